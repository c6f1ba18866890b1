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
#[doc(hidden)]
mod forces;
mod guide;
mod heat;
#[doc(hidden)]
mod hull;
#[doc(hidden)]
mod kit;
#[cfg(test)]
mod landform_tests;
mod light;
#[doc(hidden)]
mod machines;
mod pilot;
mod routes;
#[doc(hidden)]
mod save;
#[doc(hidden)]
mod scanner;
#[cfg(test)]
mod tests;
#[doc(hidden)]
mod wildlife;

use glam::Vec2;
use seedscope_core::content::exploration::{Geography, Upgrade};
use seedscope_core::content::{Biome, Entity, Planet, Setting, Tile, TileMap};
use seedscope_core::elements::{Elements, Liquid, Report, STEPS_PER_SECOND};
use seedscope_core::{Grid, Point};

pub use drill::Drilling;
pub use finds::Scan;
pub use guide::Hint;
pub use light::Light;
pub use pilot::autopilot;
#[doc(hidden)]
pub use {
    forces::Lightning,
    hull::Harm,
    kit::Kit,
    machines::{Beam, Worked},
    save::{SavedFlight, SavedRover},
    scanner::{Echo, Signal},
    wildlife::Creature,
};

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
    // The rest happen only on a planet with a landform.
    #[doc(hidden)]
    Hurt(Harm),
    /// The hull was lost here, and a new Rover is dropping.
    #[doc(hidden)]
    Wrecked(Vec2),
    /// The Rover is at something that takes this upgrade. It may be sent in every tick.
    #[doc(hidden)]
    Lacks(Upgrade),
    #[doc(hidden)]
    Pulsed,
    /// The species with this number has been scanned.
    #[doc(hidden)]
    Studied(u32),
    #[doc(hidden)]
    Sprayed(Vec2),
    #[doc(hidden)]
    Unsealed(Point),
    /// Lightning struck the ground here.
    #[doc(hidden)]
    Struck(Vec2),
    /// The first caretaker has spoken.
    #[doc(hidden)]
    GivenErrand,
    /// The errand with this number is done, and the next is given.
    #[doc(hidden)]
    RanErrand(u32),
    /// The Rover is at a caretaker whose turn has not come. It may be sent in every tick.
    #[doc(hidden)]
    Greeted,
    #[doc(hidden)]
    Switched(Point),
    #[doc(hidden)]
    OpenedCache(u32),
    /// It may be sent in every tick.
    #[doc(hidden)]
    FoundCacheWet,
    /// So many of a vault's glyphs have now been touched.
    #[doc(hidden)]
    TouchedGlyph(u32),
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
    // The rest matter only on a planet with a landform.
    geography: Option<Box<Geography>>,
    kit: Kit,
    is_calm: bool,
    hull: hull::Hull,
    wildlife: wildlife::Wildlife,
    /// The caretakers, consoles, caches, geysers, glyphs and beams among the entities.
    machines: Vec<Entity>,
    worked: Worked,
    /// `None` until the first caretaker has spoken.
    running: Option<machines::Running>,
    lightning: Option<Lightning>,
    pulsed_at: f32,
}

impl Landing {
    /// Drops the Rover from the sky of `map`. `None` if that is neither a planet nor a worm world.
    pub fn new(map: &TileMap) -> Option<Self> {
        let planet = map.planet().filter(|_| !matches!(map.setting, Setting::Sandbox(_)))?;
        let elements = Elements::of(map);
        let mut rover = placed(centre_of(map.start().unwrap_or_default()), map);
        rover.velocity.y = 4.0;
        let mut landing = Self {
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
            geography: map.geography.clone(),
            kit: Kit::default(),
            is_calm: true,
            hull: hull::Hull { points: hull::POINTS, grace: 0.0 },
            wildlife: wildlife::Wildlife::of(map),
            machines: map.entities.iter().filter(machines::is_machine).copied().collect(),
            worked: Worked::default(),
            running: None,
            lightning: None,
            pulsed_at: f32::NEG_INFINITY,
        };
        if map.geography.is_some() {
            landing.equip(Kit::FULL, true);
        }
        Some(landing)
    }

    /// Flies on in a planet that a slider has rebuilt, from the same place or the nearest free one.
    /// What has been found is kept; what was dug or burnt is not, so redraw everything. Does
    /// nothing if `map` is not a planet.
    pub fn reshape(&mut self, map: &TileMap) {
        if let Some(fresh) = Self::new(map) {
            self.move_into(fresh, map);
        }
    }

    /// The same, for a caller that has a `fresh` landing on `map` already.
    #[doc(hidden)]
    pub fn move_into(&mut self, fresh: Self, map: &TileMap) {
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
        if self.geography.is_some() {
            self.meet_the_planet(controls);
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

    #[doc(hidden)]
    pub fn geography(&self) -> Option<&Geography> {
        self.geography.as_deref()
    }

    /// What the Rover is moving through.
    #[cfg(test)]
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
        let landed = self.rover.fly(controls, self.forces(), medium, solid(&self.elements));
        self.events.extend(landed.map(Event::Landed));
    }

    /// One tick of all that only a planet with a landform has.
    fn meet_the_planet(&mut self, controls: Controls) {
        if controls.pulse {
            self.pulse();
        }
        if self.ticks.is_multiple_of(TICKS_PER_STEP) {
            self.use_lamp();
            if let Some(aim) = controls.dig.filter(|aim| aim.length() > 0.0) {
                self.use_tank(body::cardinal(aim));
            }
        }
        self.move_wildlife();
        self.work_machines();
        self.weather_storm();
        self.feel_pressure();
    }

    /// Where a new Rover appears.
    fn fresh_start(&self) -> Vec2 {
        Rover::placed(self.spawn, self.elements.terrain().bounds(), |tile| self.is_solid(tile)).at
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
