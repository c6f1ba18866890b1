//! A visit to a planet: the Rover, the live fire and liquids, the light, and what there is to find.
//!
//! Make a [`Landing`] from a planet, call [`Landing::tick`] once for each [`TICK`], and
//! draw from its getters. The tile map is only the starting point: from then on the ground is
//! [`Landing::elements`], and [`Event::Changed`] lists the tiles to redraw.
//!
//! ```
//! use seedscope_core::Recipe;
//! use seedscope_play::expedition::{Expedition, Source};
//! use seedscope_play::landing::{Event, Landing, autopilot};
//!
//! let mut expedition = Expedition::new(&Recipe::new("galaxy")?)?;
//! let site = expedition.suggestion();
//! let planet = expedition.planet(site)?.generate()?;
//! let mut landing = planet.tile_map().and_then(Landing::new).expect("it is a planet");
//! landing.recall(|kind, number| expedition.has_found(kind, site, number));
//! while expedition.log().is_empty() {
//!     for event in landing.tick(autopilot(&landing)) {
//!         if let Event::Scanned { number, .. } = event {
//!             expedition.scan(site, number);
//!         }
//!     }
//! }
//! assert!(landing.has_found(Source::Relic, 0));
//! # Ok::<(), seedscope_core::Error>(())
//! ```

mod drill;
mod finds;
mod guide;
mod heat;
mod light;
mod pilot;
mod routes;
#[cfg(test)]
mod tests;

use glam::Vec2;
use seedscope_core::content::{Biome, Entity, Planet, Setting, Tile, TileMap};
use seedscope_core::elements::{Elements, Liquid, Report, STEPS_PER_SECOND};
use seedscope_core::{Grid, Point};

pub use drill::Drilling;
pub use finds::Scan;
pub use guide::Hint;
pub use light::Light;
pub use pilot::autopilot;

use crate::rover::{Controls, Medium, Rover};
use crate::{TICK, body, centre_of, tile_of};

pub(crate) const TICKS_PER_STEP: u32 = (1.0 / TICK + 0.5) as u32 / STEPS_PER_SECOND;

/// Something that happened during a tick.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The Rover touched down, at this many tiles a second. A full drop is about 15.
    Landed(f32),
    /// The Rover plunged into a liquid.
    Splashed(Liquid),
    /// The drill broke this tile, which was of this kind.
    Dug(Point, Tile),
    /// The drill met bedrock or a ruin's wall here. Sent once for each attempt.
    Clanged(Point),
    /// The Rover overheated here, and is now on the nearest cool ledge. Nothing is lost.
    Rescued(Vec2),
    /// A relic has been scanned: pass it on to [`Expedition::scan`](crate::expedition::Expedition::scan).
    Scanned {
        /// Its number on this planet.
        number: u32,
        /// Where it stands.
        at: Point,
    },
    /// The Rover came to the door of this vault. See [`Landing::vault`].
    ReachedVault(u32),
    /// The vent here began to spit fire.
    Erupted(Point),
    /// Tiles were dug, burnt or hardened, liquid moved or scenery went. Sent at most 20 times a
    /// second, and never while the planet is at rest.
    Changed(Report),
}

/// One planet, being explored.
#[derive(Clone, Debug)]
pub struct Landing {
    planet: Planet,
    rover: Rover,
    elements: Elements,
    biomes: Option<Grid<Biome>>,
    entities: Vec<Entity>,
    /// The relics and vaults among the entities.
    treasures: Vec<finds::Treasure>,
    spawn: Vec2,
    medium: Medium,
    heat: f32,
    drill: drill::Drill,
    search: finds::Search,
    guide: guide::Guide,
    light: light::LightMap,
    ticks: u32,
    events: Vec<Event>,
}

impl Landing {
    /// Drops the Rover from the sky of `map`. `None` if that is neither a planet nor a worm world.
    pub fn new(map: &TileMap) -> Option<Self> {
        let planet = map.planet().filter(|_| !matches!(map.setting, Setting::Sandbox(_)))?;
        let elements = Elements::of(map);
        let mut rover = placed(centre_of(map.start().unwrap_or_default()), map);
        rover.velocity.y = 4.0;
        Some(Self {
            planet: planet.clone(),
            biomes: map.biomes().cloned(),
            entities: map.entities.clone(),
            treasures: map.entities.iter().filter_map(finds::Treasure::of).collect(),
            spawn: rover.at,
            medium: Medium::Sky,
            heat: 0.0,
            drill: drill::Drill::default(),
            search: finds::Search::default(),
            guide: guide::Guide::default(),
            light: light::LightMap::new(&elements, &map.entities, planet),
            ticks: 0,
            events: Vec::new(),
            rover,
            elements,
        })
    }

    /// Flies on in a planet that a slider has rebuilt, from the same place or the nearest free one.
    /// What has been found is kept; what was dug or burnt is not, so redraw everything. Does
    /// nothing if `map` is not a planet.
    pub fn reshape(&mut self, map: &TileMap) {
        let Some(fresh) = Self::new(map) else { return };
        let rover = Rover { at: placed(self.rover.at, map).at, ..self.rover };
        let search = std::mem::take(&mut self.search);
        *self = Self { rover, search, medium: self.medium, ..fresh };
    }

    /// Advances by one [`TICK`].
    pub fn tick(&mut self, controls: Controls) -> Vec<Event> {
        self.ticks = self.ticks.wrapping_add(1);
        if !self.use_drill(controls.dig) {
            self.fly(controls);
        }
        if self.ticks.is_multiple_of(TICKS_PER_STEP) {
            self.cut();
            self.stir();
        }
        self.feel_heat();
        self.look_for_finds();
        self.find_the_way();
        std::mem::take(&mut self.events)
    }

    /// The player's robot.
    pub fn rover(&self) -> &Rover {
        &self.rover
    }

    /// The planet's facts and colours.
    pub fn planet(&self) -> &Planet {
        &self.planet
    }

    /// The biome of `tile`, in a world that has them.
    pub fn biome(&self, tile: Point) -> Option<Biome> {
        self.biomes.as_ref()?.get(tile)
    }

    /// The ground as it is now: `terrain()`, `liquid(tile)`, `burning()` and `erupting()`.
    pub fn elements(&self) -> &Elements {
        &self.elements
    }

    /// The map's entities, less the trees, decorations and vents that were burnt or dug away.
    pub fn entities(&self) -> &[Entity] {
        &self.entities
    }

    /// What the Rover is moving through.
    pub(crate) fn medium(&self) -> Medium {
        self.medium
    }

    /// Whether `tile` blocks the way. All that is outside the map does.
    pub fn is_solid(&self, tile: Point) -> bool {
        solid(&self.elements)(tile)
    }

    fn fly(&mut self, controls: Controls) {
        let tile = tile_of(self.rover.at);
        let medium = match self.elements.tile(tile) {
            Some(Tile::Sky) => Medium::Sky,
            Some(Tile::Water | Tile::Lava) => Medium::Liquid,
            _ => Medium::Shelter,
        };
        if medium == Medium::Liquid && self.medium != medium {
            self.events.extend(self.elements.liquid(tile).map(|(liquid, _)| Event::Splashed(liquid)));
        }
        self.medium = medium;
        let landed = self.rover.tick(controls, &self.planet, medium, solid(&self.elements));
        self.events.extend(landed.map(Event::Landed));
    }

    /// One step of the fire and the liquids, and all that follows from it.
    fn stir(&mut self) {
        let were_erupting: Vec<Point> = self.elements.erupting().collect();
        let report = self.elements.step();
        // Lava sets into rock, which can be dug, so the Rover simply cracks what sets on it.
        for tile in body::footprint(self.rover.at, Rover::HALF).points() {
            self.elements.dig(tile);
        }
        let new_eruptions = self.elements.erupting().filter(|vent| !were_erupting.contains(vent));
        self.events.extend(new_eruptions.map(Event::Erupted));
        if !report.cleared.is_empty() {
            self.entities.retain(|entity| report.cleared.binary_search(&entity.at).is_err());
        }
        self.light.update(&self.elements, &report);
        if report != Report::default() {
            self.guide.note_change();
            self.events.push(Event::Changed(report));
        }
    }
}

/// Borrows only the ground, so that the Rover of the same landing can be moved against it.
fn solid(elements: &Elements) -> impl Fn(Point) -> bool {
    |tile| elements.terrain().get(tile).is_none_or(Tile::is_solid)
}

fn placed(at: Vec2, map: &TileMap) -> Rover {
    Rover::placed(at, map.tiles.bounds(), |tile| map.is_solid(tile) || map.tiles[tile] == Tile::Lava)
}
