//! Caretakers, consoles, caches, coffers and a vault's glyphs, which being near works, and the beams and geysers
//! that keep their own time.

use std::collections::BTreeSet;

use glam::Vec2;
use seedscope_core::content::{Entity, Thing, TileMap};
use seedscope_core::{Point, Rect};

use super::errands::Errands;
use super::finds::Finds;
use crate::body::distance_to_line;
use crate::centre_of;
use crate::landing::craft::Craft;
use crate::landing::ground::Ground;
use crate::landing::log::{Encounter, Harm, Log};

const REACH: f32 = 2.8;
/// A cache stays shut while its tile holds this many units of liquid, or more.
const TOO_WET: u8 = 32;

/// A beam is on for the last `BEAM_ON` seconds of each `BEAM_PERIOD`.
const BEAM_PERIOD: f32 = 3.0;
const BEAM_ON: f32 = 1.2;
/// Each is ahead by this many seconds for each column, so that they are not all on at once.
const BEAM_LEAD_A_COLUMN: f32 = 0.23;
const BEAM_HURTS_WITHIN: f32 = 0.8;

/// A geyser spouts for the first `SPOUTS_FOR` seconds of a turn. It misses every third turn, so that
/// a row of them can be passed.
const GEYSER_TURN: f32 = 5.0;
const GEYSER_ROUND: f32 = 3.0 * GEYSER_TURN;
const SPOUTS_FOR: f32 = 1.8;
const GEYSER_LEAD_A_COLUMN: f32 = 0.37;
/// In tiles, above the geyser and in all.
const SPOUT_HEIGHT: i32 = 12;
const SPOUT_WIDTH: i32 = 3;

/// What has been done with a map's machines.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Worked {
    pub errands: u32,
    pub caches: BTreeSet<u32>,
    pub coffers: BTreeSet<u32>,
    /// They can only be touched from the outermost inwards.
    pub glyphs: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Beam {
    pub ends: [Vec2; 2],
    /// The seconds until it comes on; negative while it is on.
    pub wait: f32,
}

impl Beam {
    pub fn distance_to(self, place: Vec2) -> f32 {
        let [from, to] = self.ends;
        distance_to_line(place, from, to)
    }
}

#[derive(Clone, Debug)]
pub struct Machines {
    all: Vec<Entity>,
    pub(crate) errands: Errands,
    open_caches: BTreeSet<u32>,
    open_coffers: BTreeSet<u32>,
    pub(crate) glyphs_touched: u32,
}

impl Machines {
    pub(crate) fn of(map: &TileMap) -> Self {
        Self {
            all: map.entities.iter().copied().filter(|entity| is_machine(entity.thing)).collect(),
            errands: map.geography.as_deref().map(Errands::of).unwrap_or_default(),
            open_caches: BTreeSet::new(),
            open_coffers: BTreeSet::new(),
            glyphs_touched: 0,
        }
    }

    pub fn all(&self) -> &[Entity] {
        &self.all
    }

    /// Whether a console is on, a cache or a coffer open, a glyph touched or a caretaker content.
    pub fn is_worked(&self, machine: &Entity) -> bool {
        match machine.thing {
            Thing::Console { number } => self.errands.is_switched(number),
            Thing::Caretaker { number } => self.errands.is_content(number),
            Thing::Cache { number } => self.open_caches.contains(&number),
            Thing::Coffer { number } => self.open_coffers.contains(&number),
            Thing::Glyph { .. } => {
                self.glyphs().take(self.glyphs_touched as usize).any(|glyph| glyph == machine)
            }
            _ => false,
        }
    }

    /// As they are `seconds` after the Rover came.
    pub fn beams(&self, seconds: f32) -> impl Iterator<Item = Beam> {
        self.all.iter().filter_map(move |entity| {
            let Thing::Beam { to } = entity.thing else { return None };
            let into_period = (seconds + BEAM_LEAD_A_COLUMN * entity.at.x as f32) % BEAM_PERIOD;
            Some(Beam { ends: [entity.at, to].map(centre_of), wait: BEAM_PERIOD - BEAM_ON - into_period })
        })
    }

    /// The column of each geyser that is spouting, `seconds` after the Rover came.
    pub fn spouts(&self, seconds: f32) -> impl Iterator<Item = Rect> {
        let geysers = self.all.iter().filter(|entity| entity.thing == Thing::Geyser);
        geysers.filter_map(move |geyser| spout_of(geyser.at, seconds))
    }

    /// Where the errand in hand leads, or the next glyph of a vault.
    pub(crate) fn next_to_work(&self, finds: &Finds) -> Option<Point> {
        let machine = if self.errands.is_one_in_hand() {
            let wanted = self.errands.leads_to(finds)?;
            self.all.iter().find(|machine| machine.thing == wanted)
        } else {
            self.glyphs().nth(self.glyphs_touched as usize)
        };
        machine.map(|machine| machine.at)
    }

    /// Takes up from earlier visits. The seals of the glyphs that were touched open again.
    pub(crate) fn resume(&mut self, worked: Worked, ground: &mut Ground, log: &mut Log) {
        for glyph in self.glyphs().take(worked.glyphs as usize).skip(self.glyphs_touched as usize) {
            if let Thing::Glyph { opens } = glyph.thing {
                ground.unseal(opens, log);
            }
        }
        self.errands.resume(worked.errands);
        self.open_caches = worked.caches;
        self.open_coffers = worked.coffers;
        self.glyphs_touched = worked.glyphs;
    }

    pub(crate) fn fire_beams(&self, craft: &mut Craft, ground: &Ground, log: &mut Log) {
        let hits = |beam: Beam| beam.wait < 0.0 && beam.distance_to(craft.rover.at) < BEAM_HURTS_WITHIN;
        if self.beams(log.seconds()).any(hits) {
            craft.hurt(Harm::Beam, ground, log);
        }
    }

    /// Works those that a Rover at `rover` is near.
    pub(crate) fn work_near(&mut self, rover: Vec2, finds: &Finds, ground: &mut Ground, log: &mut Log) {
        for index in 0..self.all.len() {
            let machine = self.all[index];
            if ground.is_in_sight(rover, centre_of(machine.at), REACH) && !self.is_worked(&machine) {
                self.work(machine, finds, ground, log);
            }
        }
    }

    fn work(&mut self, machine: Entity, finds: &Finds, ground: &mut Ground, log: &mut Log) {
        match machine.thing {
            Thing::Caretaker { number } => log.meet(self.errands.meet(number, finds)),
            Thing::Console { number } => {
                let is_on = self.errands.switch_on(number);
                if is_on {
                    log.meet(Encounter::Switched(machine.at));
                }
            }
            Thing::Cache { .. } if is_flooded(machine.at, ground) => log.meet(Encounter::FoundCacheWet),
            Thing::Cache { number } => {
                self.open_caches.insert(number);
                log.meet(Encounter::OpenedCache(number));
            }
            Thing::Coffer { number } => {
                self.open_coffers.insert(number);
                log.meet(Encounter::OpenedCoffer(number));
            }
            Thing::Glyph { opens } => {
                self.glyphs_touched += 1;
                ground.unseal(opens, log);
                log.meet(Encounter::TouchedGlyph(self.glyphs_touched));
            }
            _ => {}
        }
    }

    /// The outermost first.
    fn glyphs(&self) -> impl Iterator<Item = &Entity> {
        self.all.iter().filter(|entity| matches!(entity.thing, Thing::Glyph { .. }))
    }
}

fn is_machine(thing: Thing) -> bool {
    use Thing::*;
    matches!(
        thing,
        Caretaker { .. }
            | Console { .. }
            | Cache { .. }
            | Coffer { .. }
            | Geyser
            | Glyph { .. }
            | Beam { .. }
    )
}

fn is_flooded(tile: Point, ground: &Ground) -> bool {
    ground.elements.liquid(tile).is_some_and(|(_, units)| units >= TOO_WET)
}

fn spout_of(geyser: Point, seconds: f32) -> Option<Rect> {
    let into_round = (seconds + GEYSER_LEAD_A_COLUMN * geyser.x as f32) % GEYSER_ROUND;
    let is_last_turn = into_round >= GEYSER_ROUND - GEYSER_TURN;
    let is_spouting = !is_last_turn && into_round % GEYSER_TURN < SPOUTS_FOR;
    let column =
        Rect::new(geyser.x - SPOUT_WIDTH / 2, geyser.y - SPOUT_HEIGHT, SPOUT_WIDTH, SPOUT_HEIGHT + 1);
    is_spouting.then_some(column)
}
