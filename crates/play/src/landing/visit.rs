//! One planet, being explored: its parts, and the order in which they act in a tick.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Biome, Entity, Planet, Setting, Tile, TileMap};
use seedscope_core::elements::{Elements, Report};

use super::craft::{Craft, Drill, Drilling, tools};
use super::ground::Ground;
use super::instruments::{Guide, Hint, Scanner, targets};
use super::light::{Light, LightMap};
use super::log::{Event, Log};
use super::planet::{Finds, Machines, Scan, Storm, Wildlife, forces};
use super::tables::upgrades::Kit;
use crate::centre_of;
use crate::rover::{Controls, Rover};
use crate::space::Source;

/// In tiles a second, as the Rover appears.
const DROP_SPEED: f32 = 4.0;

/// One planet, being explored.
#[derive(Clone, Debug)]
pub struct Landing {
    pub(super) ground: Ground,
    pub(super) light: LightMap,
    pub(super) craft: Craft,
    pub(super) drill: Drill,
    pub(super) finds: Finds,
    pub(super) machines: Machines,
    pub(super) wildlife: Wildlife,
    pub(super) storm: Storm,
    pub(super) scanner: Scanner,
    pub(super) guide: Guide,
    pub(super) log: Log,
}

impl Landing {
    /// Drops the Rover from the sky of `map`. `None` if that is neither a planet nor a worm world.
    pub fn new(map: &TileMap) -> Option<Self> {
        let planet = map.planet().filter(|_| !matches!(map.setting, Setting::Sandbox(_)))?;
        let mut rover = placed(centre_of(map.start().unwrap_or_default()), map);
        rover.velocity.y = DROP_SPEED;
        let ground = Ground::new(map, planet, rover.at);
        // Until a hunt says otherwise, nothing on a planet with a landform is locked.
        let kit = if ground.has_landform() { Kit::FULL } else { Kit::default() };
        Some(Self {
            light: LightMap::new(&ground.elements, &map.entities, planet),
            ground,
            craft: Craft::new(rover, kit, planet),
            drill: Drill::default(),
            finds: Finds::among(&map.entities),
            machines: Machines::of(map),
            wildlife: Wildlife::of(map),
            storm: Storm::default(),
            scanner: Scanner::default(),
            guide: Guide::default(),
            log: Log::default(),
        })
    }

    /// Advances by one [`TICK`](crate::TICK).
    pub fn tick(&mut self, controls: Controls) -> Vec<Event> {
        let Self { ground, light, craft, drill, finds, machines, wildlife, storm, scanner, guide, log } =
            self;
        log.begin_tick();

        // The Rover digs, or else flies.
        let digging = controls.dig_direction();
        let is_biting = drill.dig(digging, &mut craft.rover, craft.kit, ground, log);
        if !is_biting {
            craft.feel_medium(ground, log);
            let forces = forces::on(craft, ground, machines, log.seconds());
            craft.fly(controls, forces, ground, log);
        }

        // The ground changes.
        if log.is_step() {
            let ore = drill.break_through(ground, log);
            machines.errands.add_ore(ore);
            let report = ground.stir(craft.rover.at, log);
            light.update(&ground.elements, &report);
            if report != Report::default() {
                log.push(Event::Changed(report));
            }
        }

        if ground.has_landform() {
            // The Rover uses its other tools.
            if controls.pulse {
                scanner.pulse(craft, wildlife, log);
            }
            if log.is_step() {
                tools::use_lamp(craft.rover.at, craft.kit, ground, log);
                if let Some(direction) = digging {
                    tools::use_tank(craft.rover.at, direction, craft.kit, ground, log);
                }
            }

            // The planet answers.
            wildlife.take_turns(craft, ground, log);
            wildlife.study_near(craft.rover.at, ground, log);
            machines.fire_beams(craft, ground, log);
            machines.work_near(craft.rover.at, finds, ground, log);
            storm.rage(craft, ground, log);
            craft.hull.recover();
            craft.feel_pressure(ground, log);
        }
        craft.feel_heat(ground, log);
        wildlife.heed(log.events());

        // The search goes on.
        finds.scan_relic(craft, ground, log);
        finds.look_for_vault(craft, ground, log);
        guide.heed(log.events());
        // Setting up a search is dear on a large map, so it is not done for nothing.
        if !finds.all().is_empty() {
            let targets = || targets(finds, machines, craft.kit, ground);
            guide.find_the_way(targets, craft.rover.at, craft.kit, ground, log);
        }
        log.take_events()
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
    pub(super) fn move_into(&mut self, mut fresh: Self, map: &TileMap) {
        fresh.craft.rover = Rover { at: placed(self.craft.rover.at, map).at, ..self.craft.rover };
        fresh.craft.medium = self.craft.medium;
        fresh.finds = fresh.finds.going_on_from(&self.finds);
        *self = fresh;
    }

    /// Sets which relics are scanned and which vaults are finished. Call it on landing, and on
    /// coming back out of a vault.
    pub fn recall(&mut self, has_found: impl Fn(Source, u32) -> bool) {
        self.finds.recall(has_found);
        self.guide.forget();
    }

    /// The player's robot.
    pub fn rover(&self) -> &Rover {
        &self.craft.rover
    }

    /// How hot the Rover is, from 0 to 1. At 1 it is [rescued](Event::Rescued).
    pub fn heat(&self) -> f32 {
        self.craft.heat
    }

    /// The cut that is being made, if the drill is biting.
    pub fn drilling(&self) -> Option<&Drilling> {
        self.drill.cut()
    }

    /// The planet's facts and colours.
    pub fn planet(&self) -> &Planet {
        &self.ground.planet
    }

    /// The biome of `tile`, in a world that has them.
    pub fn biome(&self, tile: Point) -> Option<Biome> {
        self.ground.biomes.as_ref()?.get(tile)
    }

    /// The ground as it is now: `terrain()`, `liquid(tile)`, `burning()` and `erupting()`.
    pub fn elements(&self) -> &Elements {
        &self.ground.elements
    }

    /// The map's entities, less the trees, decorations and vents that were burnt or dug away.
    pub fn entities(&self) -> &[Entity] {
        &self.ground.entities
    }

    /// Whether `tile` blocks the way. All that is outside the map does.
    pub fn is_solid(&self, tile: Point) -> bool {
        self.ground.is_solid(tile)
    }

    /// The light on `tile`, or on the nearest tile of the map, without the Rover's lamp. It is only
    /// looked up, so it can be asked for every tile in every frame.
    pub fn light(&self, tile: Point) -> Light {
        self.light.at(tile)
    }

    /// Whether that relic is scanned, or that vault finished.
    pub fn has_found(&self, kind: Source, number: u32) -> bool {
        self.finds.has_found(kind, number)
    }

    /// The scan that is under way. It ends in [`Event::Scanned`].
    pub fn scan(&self) -> Option<Scan> {
        self.finds.scan()
    }

    /// The unfinished vault whose door the Rover is at. To enter it, play the dungeon of
    /// [`Expedition::vault`](crate::expedition::Expedition::vault), and keep this landing for the way back.
    pub fn vault(&self) -> Option<u32> {
        self.finds.vault(&self.craft, &self.ground)
    }

    /// Where to fly next. `None` when nothing is left, and for a moment while the way is worked out.
    pub fn hint(&self) -> Option<&Hint> {
        self.guide.hint()
    }
}

/// A Rover at `at`, or at the nearest place on `map` that is neither rock nor lava.
fn placed(at: Vec2, map: &TileMap) -> Rover {
    Rover::placed(at, map.tiles.bounds(), |tile| map.is_solid(tile) || map.tiles[tile] == Tile::Lava)
}
