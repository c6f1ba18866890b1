//! Fire, water and lava on a tile map that is seen from the side.
//!
//! Idea: keep a list of the cells that something has happened to, and look only at those. Liquid is
//! counted in whole units, so none is lost to rounding, and a world at rest costs next to nothing.
//!
//! Source: Broman et al. 2018, sections 3.4.3, 3.4.6, 4.3.8 and 4.4.6. The paper gave up its liquids.
//!
//! Trade-off: liquid has no momentum, so it never splashes or makes waves.
//!
//! ```
//! use seedscope_core::content::Tile;
//! use seedscope_core::elements::{Elements, FULL, Liquid};
//! use seedscope_core::{Grid, Point, Seed};
//!
//! let mut world = Elements::new(&Grid::new(2, 3, Tile::Cave), Seed::default().streams());
//! world.paint(Point::new(0, 0), Tile::Water);
//! while !world.is_asleep() {
//!     world.step();
//! }
//! assert_eq!(world.liquid(Point::new(1, 2)), Some((Liquid::Water, FULL / 2)));
//! ```

mod fire;
mod liquids;

use std::collections::BTreeMap;

pub use fire::{Spread, vent_flame};

pub use crate::content::liquid::{FULL, Liquid};
use crate::content::{Entity, Tag, Thing, Tile, TileMap};
use crate::{Grid, Point, Seed, Stream, Streams};

/// The pace that speeds and burning times are tuned for.
pub const STEPS_PER_SECOND: u32 = 20;

/// Where one liquid has gone. `present` always equals `added` less the other three.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ledger {
    /// On the map at the start, or painted since.
    pub added: u64,
    /// Painted over.
    pub erased: u64,
    /// Water that boiled away on a fire.
    pub quenching: u64,
    /// Lava that set, or water that boiled away on it.
    pub hardening: u64,
}

impl Ledger {
    /// The units that are on the map.
    pub fn present(self) -> u64 {
        self.added - self.erased - self.quenching - self.hardening
    }
}

/// What has happened since the last report. Each list is sorted and has no cell twice.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// Cells whose [terrain](Elements::terrain) changed: dug, burnt out, hardened or painted.
    pub terrain: Vec<Point>,
    /// Cells whose amount of liquid changed.
    pub liquids: Vec<Point>,
    /// Cells that caught fire.
    pub lit: Vec<Point>,
    /// Cells whose tree, decoration or vent is gone: burnt, buried, or left without support.
    pub cleared: Vec<Point>,
    /// Cells in which water met fire or lava.
    pub steam: Vec<Point>,
}

impl Report {
    pub(crate) fn tidied(mut self) -> Self {
        let Self { terrain, liquids, lit, cleared, steam } = &mut self;
        for cells in [terrain, liquids, lit, cleared, steam] {
            sort(cells);
            cells.dedup();
        }
        self
    }
}

/// What is in a cell besides its terrain.
#[derive(Clone, Copy, Debug)]
struct Cell {
    /// Meaningless while `amount` is 0.
    liquid: Liquid,
    amount: u8,
    /// Whether it is among the fires, which is asked far more often than it changes.
    is_burning: bool,
    /// Whether it is among the cells that are awake, so that it is listed only once.
    is_awake: bool,
    /// The last step in which it was levelled.
    levelled: u32,
}

/// A tree, a decoration or a vent.
#[derive(Clone, Copy, Debug)]
struct Fixture {
    support: Point,
    /// For how many steps it burns; 0 if it does not.
    fuel: u16,
}

/// A map on which liquids flow and fires burn. The same calls always give the same results.
#[derive(Clone, Debug)]
pub struct Elements {
    /// The rule by which fire spreads.
    pub spread: Spread,
    /// The chance, in each step, that fire spreads to a cell which the rule allows.
    pub spread_chance: f64,
    terrain: Grid<Tile>,
    cells: Grid<Cell>,
    fixtures: BTreeMap<Point, Fixture>,
    vents: Vec<fire::Vent>,
    /// The steps that each fire has left.
    fires: BTreeMap<Point, u16>,
    /// The cells whose liquid may be able to move or to react.
    awake: Vec<Point>,
    ledgers: [Ledger; 2],
    report: Report,
    steps: u32,
    /// How many times a cell has been looked at.
    effort: u64,
    stream: Stream,
}

impl Elements {
    /// A world of `tiles`, in which each water or lava tile is full. Its edges hold liquid in.
    pub fn new(tiles: &Grid<Tile>, streams: Streams) -> Self {
        let mut world = Self {
            spread: Spread::Graded,
            spread_chance: USUAL_SPREAD_CHANCE,
            terrain: tiles.clone(),
            cells: tiles.map(|_| Cell {
                liquid: Liquid::Water,
                amount: 0,
                is_burning: false,
                is_awake: false,
                levelled: 0,
            }),
            fixtures: BTreeMap::new(),
            vents: Vec::new(),
            fires: BTreeMap::new(),
            awake: Vec::new(),
            ledgers: Default::default(),
            report: Report::default(),
            steps: 0,
            effort: 0,
            stream: streams.stage("elements"),
        };
        for point in tiles.bounds().points().filter(|point| matches!(tiles[*point], Tile::Water | Tile::Lava))
        {
            let above = world.terrain.get(point - Point::new(0, 1));
            world.terrain[point] = above.filter(|tile| !tile.is_solid()).unwrap_or(Tile::Cave);
            world.fill(point, tiles[point]);
        }
        world.report = Report::default();
        world
    }

    /// The world of `map`, with its plants and vents. Fire spreads faster on hot, dry planets.
    pub fn of(map: &TileMap) -> Self {
        let planet = map.planet();
        let streams = Seed::default().streams().nested("planet", planet.map_or(0, |planet| planet.look.seed));
        let mut world = Self::new(&map.tiles, streams);
        if let Some(planet) = planet {
            world.spread_chance = spread_chance_on(planet.temperature, planet.humidity);
        }
        for entity in map.entities.iter().filter(|entity| is_fixture(entity.thing)) {
            let fuel = fire::fuel_of(entity.thing);
            if let Some(support) = entity.support() {
                world.fixtures.insert(entity.at, Fixture { support, fuel });
            }
            if entity.thing == Thing::Vent {
                world.vents.push(fire::Vent::new(entity.at, &mut world.stream));
            }
        }
        world
    }

    /// Moves time on by one step, and reports all that has changed since the last.
    pub fn step(&mut self) -> Report {
        self.step_untidily().tidied()
    }

    /// The same, for a caller that may not read the report: its lists are in any order, with repeats.
    pub(crate) fn step_untidily(&mut self) -> Report {
        self.steps = self.steps.wrapping_add(1);
        self.effort += (self.awake.len() + self.fires.len()) as u64;
        self.flow();
        self.burn();
        std::mem::take(&mut self.report)
    }

    /// Whether nothing flows or burns. Digging, painting or a vent can wake the world again.
    pub fn is_asleep(&self) -> bool {
        self.awake.is_empty() && self.fires.is_empty()
    }

    pub(crate) fn effort(&self) -> u64 {
        self.effort
    }

    /// The tiles without their liquids: where there is water or lava, this has the air behind it.
    pub fn terrain(&self) -> &Grid<Tile> {
        &self.terrain
    }

    /// The tile at `point`, which is water or lava if it is at least half full.
    pub fn tile(&self, point: Point) -> Option<Tile> {
        match self.liquid(point).filter(|(_, amount)| *amount >= FULL / 2) {
            Some((Liquid::Water, _)) => Some(Tile::Water),
            Some((Liquid::Lava, _)) => Some(Tile::Lava),
            None => self.terrain.get(point),
        }
    }

    /// The liquid at `point` and how much there is, from 1 to [`FULL`].
    #[inline]
    pub fn liquid(&self, point: Point) -> Option<(Liquid, u8)> {
        self.cells.get(point).filter(|cell| cell.amount > 0).map(|cell| (cell.liquid, cell.amount))
    }

    /// Where all of `liquid` has come from and gone to.
    pub fn ledger(&self, liquid: Liquid) -> Ledger {
        self.ledgers[liquid as usize]
    }

    /// Whether an entity of the map is still there: not burnt, buried or left without support.
    pub fn holds(&self, entity: &Entity) -> bool {
        if is_fixture(entity.thing) {
            return self.fixtures.contains_key(&entity.at);
        }
        entity.support().is_none_or(|support| self.is_solid(support) && !self.is_solid(entity.at))
    }

    /// Breaks the tile at `point`, if it can be dug. True if it could.
    pub fn dig(&mut self, point: Point) -> bool {
        let is_diggable = self.terrain.get(point).is_some_and(|tile| tile.is(Tag::Diggable));
        if is_diggable {
            self.set_terrain(point, self.air_at(point));
        }
        is_diggable
    }

    /// Replaces whatever is at `point`. Outside the map it does nothing.
    pub fn paint(&mut self, point: Point, tile: Tile) {
        let Some(old) = self.terrain.get(point) else { return };
        if let Some((liquid, _)) = self.liquid(point) {
            self.ledgers[liquid as usize].erased += self.drain(point, FULL);
        }
        if !tile.is(Tag::Liquid) {
            return self.set_terrain(point, tile);
        }
        if old.is_solid() {
            self.set_terrain(point, self.air_at(point));
        }
        self.fill(point, tile);
    }

    /// Whether a tree, a decoration or a vent stands at `point`.
    pub(crate) fn has_fixture(&self, point: Point) -> bool {
        self.fixtures.contains_key(&point)
    }

    pub(crate) fn remove_fixture(&mut self, point: Point) {
        if self.has_fixture(point) {
            self.clear(point);
        }
    }

    #[inline]
    fn is_solid(&self, point: Point) -> bool {
        self.terrain.get(point).is_none_or(Tile::is_solid)
    }

    /// What is left when a tile goes. An overhang has sky behind it, and the ground has cave.
    fn air_at(&self, point: Point) -> Tile {
        const THICKEST_OVERHANG: i32 = 7;
        let beneath = (1..=THICKEST_OVERHANG)
            .filter_map(|rows| self.terrain.get(point + Point::new(0, rows)))
            .find(|tile| !tile.is_solid());
        if beneath == Some(Tile::Sky) { Tile::Sky } else { Tile::Cave }
    }

    fn set_terrain(&mut self, point: Point, tile: Tile) {
        self.terrain[point] = tile;
        self.put_out(point);
        self.report.terrain.push(point);
        for near in [point, point + Point::new(0, 1), point - Point::new(0, 1)] {
            let Some(fixture) = self.fixtures.get(&near) else { continue };
            if self.is_solid(near) || !self.is_solid(fixture.support) {
                self.clear(near);
            }
        }
        self.wake_around(point);
    }

    fn clear(&mut self, point: Point) {
        self.fixtures.remove(&point);
        self.put_out(point);
        self.vents.retain(|vent| vent.at != point);
        self.report.cleared.push(point);
    }

    fn wake_around(&mut self, point: Point) {
        let [up, right, down, left] = point.sides();
        for near in [point, up, right, down, left] {
            if self.liquid(near).is_some() {
                self.wake(near);
            }
        }
    }

    #[inline]
    fn wake(&mut self, point: Point) {
        if !self.cells[point].is_awake {
            self.cells[point].is_awake = true;
            self.awake.push(point);
        }
    }
}

/// Puts cells of the map in the order of [`Point`], with one comparison for each pair instead of two.
#[allow(clippy::disallowed_methods, reason = "cells with equal keys are equal, so no order of ties can show")]
fn sort(cells: &mut [Point]) {
    cells.sort_unstable_by_key(|cell| (cell.x as u64) << 32 | cell.y as u64);
}

const USUAL_SPREAD_CHANCE: f64 = 0.03;

/// Fire spreads faster on hot, dry planets.
pub(crate) fn spread_chance_on(temperature: i32, humidity: f64) -> f64 {
    const WHEN_DRY_AT_FREEZING: f64 = 1.2;
    const DEGREES_TO_ADD_ONE: f64 = 600.0;
    const MOST_DAMPING: f64 = 0.4;
    let heat = f64::from(temperature) / DEGREES_TO_ADD_ONE;
    USUAL_SPREAD_CHANCE * (WHEN_DRY_AT_FREEZING + heat - MOST_DAMPING * humidity)
}

fn is_fixture(thing: Thing) -> bool {
    matches!(thing, Thing::Tree(_) | Thing::Decoration { .. } | Thing::Vent)
}
