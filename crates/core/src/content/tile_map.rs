//! Tile maps: caves, dungeons and planets.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use super::{Entity, Planet, Thing};
use crate::{Grid, Point, Rect};

/// A grid of tiles and the things that stand on them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TileMap {
    /// The terrain.
    pub tiles: Grid<Tile>,
    /// What stands on it.
    pub entities: Vec<Entity>,
    /// What kind of place it is.
    pub setting: Setting,
}

/// One square of terrain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tile {
    /// Open ground, seen from above.
    Floor,
    /// A wall, seen from above.
    Wall,
    /// The air over a planet.
    Sky,
    /// The air inside a planet.
    Cave,
    /// A planet's top layer: earth, sand, snow or ash.
    Soil,
    /// The body of a planet.
    Rock,
}

impl Tile {
    /// Its character in documents and in text.
    pub fn symbol(self) -> char {
        match self {
            Self::Floor | Self::Cave => '.',
            Self::Wall | Self::Rock => '#',
            Self::Sky => ' ',
            Self::Soil => '%',
        }
    }

    /// Its name in a document's legend.
    pub fn name(self) -> &'static str {
        match self {
            Self::Floor => "floor",
            Self::Wall => "wall",
            Self::Sky => "sky",
            Self::Cave => "cave",
            Self::Soil => "soil",
            Self::Rock => "rock",
        }
    }

    /// Whether it blocks the way.
    pub fn is_solid(self) -> bool {
        matches!(self, Self::Wall | Self::Soil | Self::Rock)
    }
}

/// The kind of place that a tile map shows. Its fields stand beside `tiles` in a document.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Setting {
    /// Bare rock and floor, seen from above.
    Cave,
    /// A level of Fluky, seen from above.
    Dungeon(Dungeon),
    /// A slice through a planet, seen from the side.
    Planet(Planet),
}

/// What a dungeon has beyond its tiles and entities.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Dungeon {
    /// What its walls are made of.
    pub stonework: Stonework,
    /// Its rectangular rooms, if its algorithm makes any.
    pub rooms: Vec<Room>,
}

/// What a dungeon's walls are made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Stonework {
    /// Laid by masons.
    Masonry,
    /// Natural rock.
    Cavern,
}

/// A rectangular room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Room {
    /// Its floor, without the walls.
    #[serde(flatten)]
    pub area: Rect,
    /// What it tends to hold.
    pub theme: Theme,
}

/// What a room tends to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Theme {
    /// Nothing in particular.
    Plain,
    /// Apples.
    Orchard,
    /// Treasure.
    Treasury,
    /// Enemies.
    Lair,
    /// Weapons.
    Armoury,
}

impl TileMap {
    pub(crate) fn new(tiles: Grid<Tile>, setting: Setting) -> Self {
        Self { tiles, entities: Vec::new(), setting }
    }

    /// Whether `point` is a solid tile or outside the map.
    pub fn is_solid(&self, point: Point) -> bool {
        self.tiles.get(point).is_none_or(Tile::is_solid)
    }

    /// Where the player begins, if this map can be played.
    pub fn start(&self) -> Option<Point> {
        let is_start = |entity: &&Entity| matches!(entity.thing, Thing::Start | Thing::Spawn);
        self.entities.iter().find(is_start).map(|entity| entity.at)
    }
}

impl Serialize for TileMap {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Meaning {
            name: &'static str,
            solid: bool,
        }
        #[derive(Serialize)]
        struct Fields<'a> {
            #[serde(flatten)]
            setting: &'a Setting,
            width: i32,
            height: i32,
            tiles: Vec<String>,
            legend: BTreeMap<char, Meaning>,
            entities: &'a [Entity],
        }
        let kinds: &[Tile] = match self.setting {
            Setting::Cave | Setting::Dungeon(_) => &[Tile::Floor, Tile::Wall],
            Setting::Planet(_) => &[Tile::Sky, Tile::Cave, Tile::Soil, Tile::Rock],
        };
        let meaning = |tile: &Tile| (tile.symbol(), Meaning { name: tile.name(), solid: tile.is_solid() });
        Fields {
            setting: &self.setting,
            width: self.tiles.width(),
            height: self.tiles.height(),
            tiles: self.tiles.rows().map(|row| row.iter().map(|tile| tile.symbol()).collect()).collect(),
            legend: kinds.iter().map(meaning).collect(),
            entities: &self.entities,
        }
        .serialize(serializer)
    }
}
