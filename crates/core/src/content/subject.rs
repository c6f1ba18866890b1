//! What can be pointed at on a tile map or a mosaic, and what it is called.

use std::fmt::Debug;

use super::{Content, Entity, Mosaic, Theme, Thing, TileMap};
use crate::basics::text::capitalised;
use crate::{Point, Rect};

/// A tree's crown reaches this share of its height to either side.
const CROWN: f64 = 0.25;

/// A tile, a thing, a room or a ruin.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subject {
    /// "Frozen farm".
    pub name: String,
    /// The tiles that it takes up.
    pub area: Rect,
}

/// A world that is made of cells.
#[derive(Clone, Copy)]
pub(crate) enum Board<'a> {
    Map(&'a TileMap),
    Mosaic(&'a Mosaic),
}

impl<'a> Board<'a> {
    pub fn of(content: &'a Content) -> Option<Self> {
        match content {
            Content::TileMap(map) => Some(Self::Map(map)),
            Content::Mosaic(mosaic) => Some(Self::Mosaic(mosaic)),
            _ => None,
        }
    }

    pub fn bounds(self) -> Rect {
        match self {
            Self::Map(map) => map.tiles.bounds(),
            Self::Mosaic(mosaic) => mosaic.cells.bounds(),
        }
    }

    /// A number for what is in each cell, row by row.
    pub fn cells(self) -> Vec<u8> {
        match self {
            Self::Map(map) => map.tiles.cells().iter().map(|tile| *tile as u8).collect(),
            Self::Mosaic(mosaic) => mosaic.cells.cells().iter().map(|cell| cell.unwrap_or(u8::MAX)).collect(),
        }
    }

    /// Only a tile map has things and rooms.
    pub fn map(self) -> Option<&'a TileMap> {
        if let Self::Map(map) = self { Some(map) } else { None }
    }

    pub fn ground_at(self, tile: Point) -> Option<Subject> {
        let name = match self {
            Self::Map(map) => capitalised(&map.tiles.get(tile)?.name().replace('_', " ")),
            Self::Mosaic(mosaic) => match mosaic.cells.get(tile)? {
                Some(index) => format!("Cell “{}”", mosaic.legend[usize::from(index)].symbol),
                None => "Undecided cell".to_owned(),
            },
        };
        Some(Subject { name, area: Rect::around(tile, 0) })
    }
}

/// The smallest thing that is drawn over `tile`, with its place among the entities.
pub(crate) fn thing_at(map: &TileMap, tile: Point) -> Option<(usize, Subject)> {
    let over = map.entities.iter().enumerate().filter(|(_, entity)| area_of(entity).contains(tile));
    let (number, entity) =
        over.min_by_key(|(_, entity)| (area_of(entity).height, entity.at.steps_to(tile)))?;
    Some((number, Subject { name: name_of(entity.thing, map), area: area_of(entity) }))
}

/// The rooms of a dungeon, or the ruins and buried rooms of a planet.
pub(crate) fn places(map: &TileMap) -> Vec<Subject> {
    let rooms = map.dungeon().into_iter().flat_map(|dungeon| &dungeon.rooms).map(|room| match room.theme {
        Theme::Plain => "Room".to_owned(),
        theme => format!("Room: {}", theme.key()),
    });
    let ruins = map.geography.iter().flat_map(|geography| &geography.ruins);
    let ruins = ruins.map(|ruin| capitalised(&format!("{} {}", ruin.ending.label(), ruin.purpose.label())));
    let quarters = map.geography.iter().flat_map(|geography| &geography.quarters);
    let quarters = quarters.map(|room| format!("Buried {}", in_words(room.purpose).to_lowercase()));
    let names = rooms.chain(ruins).chain(quarters);
    names.zip(areas_of_places(map)).map(|(name, area)| Subject { name, area }).collect()
}

/// The same without their names.
pub(crate) fn areas_of_places(map: &TileMap) -> Vec<Rect> {
    let rooms = map.dungeon().into_iter().flat_map(|dungeon| &dungeon.rooms).map(|room| room.area);
    let ruins = map.geography.iter().flat_map(|geography| &geography.ruins).map(|ruin| ruin.area);
    let quarters = map.geography.iter().flat_map(|geography| &geography.quarters).map(|room| room.area);
    rooms.chain(ruins).chain(quarters).collect()
}

/// Most things fill their own tile. Larger ones stand on it.
fn area_of(entity: &Entity) -> Rect {
    let (reach, height) = match entity.thing {
        Thing::Tree(tree) => ((tree.height * CROWN) as i32, tree.height.ceil() as i32),
        Thing::Vault { .. } => (1, 3),
        Thing::Relic { .. } | Thing::Furniture { .. } | Thing::Caretaker { .. } => (0, 2),
        _ => (0, 1),
    };
    Rect::new(entity.at.x - reach, entity.at.y + 1 - height, 2 * reach + 1, height)
}

fn name_of(thing: Thing, map: &TileMap) -> String {
    match thing {
        Thing::Enemy(enemy) => enemy.behaviour.profile().name.to_owned(),
        Thing::Weapon(weapon) => in_words(weapon.class),
        Thing::Trap(trap) => trap.kind.label().to_owned(),
        Thing::Ware { goods, .. } => format!("{}, for sale", goods.label()),
        Thing::Prop { form } => in_words(form),
        Thing::Decoration { form } => in_words(form),
        Thing::Furniture { form } => form.label().to_owned(),
        Thing::GoalKey => "Golden key".to_owned(),
        Thing::Spawn => "Landing place".to_owned(),
        Thing::Creature { species } => {
            let lifeform =
                map.geography.as_ref().and_then(|geography| geography.species.get(species as usize));
            lifeform.map_or("Creature".to_owned(), |lifeform| capitalised(&lifeform.name))
        }
        _ => in_words(thing),
    }
}

/// The name of an enum's variant: "Secret wall" for `SecretWall`.
fn in_words(variant: impl Debug) -> String {
    let mut words = String::new();
    for letter in format!("{variant:?}").chars().take_while(char::is_ascii_alphabetic) {
        if letter.is_ascii_uppercase() && !words.is_empty() {
            words.push(' ');
        }
        words.push(letter.to_ascii_lowercase());
    }
    capitalised(&words)
}
