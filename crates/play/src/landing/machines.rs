//! Caretakers and their errands, consoles, caches, and a vault's glyphs and beams. Being near works them.

use std::collections::BTreeSet;

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::exploration::Errand;
use seedscope_core::content::{Entity, Task, Thing};

use super::{Event, Harm, Landing};
use crate::expedition::Source;
use crate::{centre_of, sight};

const REACH: f32 = 2.8;
/// A beam is on for the last `BEAM_ON` seconds of each `BEAM_PERIOD`.
const BEAM_PERIOD: f32 = 3.0;
const BEAM_ON: f32 = 1.2;

/// What has been done with a map's machines.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Worked {
    pub errands: u32,
    pub caches: BTreeSet<u32>,
    /// They can only be touched from the outermost inwards.
    pub glyphs: u32,
}

/// How far the errand in hand has got.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub(super) struct Running {
    pub ore: u16,
    is_switched: bool,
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
        let share = ((place - from).dot(to - from) / from.distance_squared(to).max(0.01)).clamp(0.0, 1.0);
        from.lerp(to, share).distance(place)
    }
}

pub(super) fn is_machine(entity: &&Entity) -> bool {
    use Thing::*;
    matches!(
        entity.thing,
        Caretaker { .. } | Console { .. } | Cache { .. } | Geyser | Glyph { .. } | Beam { .. }
    )
}

#[doc(hidden)]
impl Landing {
    /// Takes up from earlier visits: which `species` are known, and what was `worked`.
    pub fn resume(&mut self, species: BTreeSet<u32>, worked: Worked) {
        for (glyph, _) in self.glyphs().into_iter().zip(0..worked.glyphs).skip(self.worked.glyphs as usize) {
            if let Thing::Glyph { opens } = glyph.thing {
                self.unseal(opens);
            }
        }
        if worked.errands > self.worked.errands {
            self.running = Some(Running::default());
        }
        (self.wildlife.known, self.worked) = (species, worked);
        self.guide.forget();
    }

    pub fn machines(&self) -> &[Entity] {
        &self.machines
    }

    /// Whether a console is on, a cache open, a glyph touched or a caretaker content.
    pub fn is_worked(&self, machine: &Entity) -> bool {
        let done = self.worked.errands;
        match machine.thing {
            Thing::Console { number } => {
                number < done || (number == done && self.running.is_some_and(|errand| errand.is_switched))
            }
            Thing::Caretaker { number } => number <= done && self.running.is_some(),
            Thing::Cache { number } => self.worked.caches.contains(&number),
            Thing::Glyph { .. } => {
                self.glyphs().iter().take(self.worked.glyphs as usize).any(|glyph| glyph == machine)
            }
            _ => false,
        }
    }

    pub fn beams(&self) -> impl Iterator<Item = Beam> {
        self.machines.iter().filter_map(|entity| {
            let Thing::Beam { to } = entity.thing else { return None };
            let wait = BEAM_PERIOD - BEAM_ON - (self.time() + 0.23 * entity.at.x as f32) % BEAM_PERIOD;
            Some(Beam { ends: [entity.at, to].map(centre_of), wait })
        })
    }

    /// The errand in hand, as an order.
    pub fn errand(&self) -> Option<String> {
        let (errand, running) = self.errand_in_hand()?;
        let ruin = self.geography.as_ref()?.ruins[errand.to as usize];
        let place = format!("the {} {}", ruin.ending.label(), ruin.purpose.label());
        Some(match errand.task {
            _ if self.is_fulfilled(errand, running) && errand.task != Task::Deliver => {
                format!("Report to the caretaker of {place}.")
            }
            Task::Gather => {
                format!("Dig {} more ore for the caretaker of {place}.", errand.amount - running.ore)
            }
            Task::Interact => format!("Switch on the console under the roof of {place}."),
            Task::Explore => format!("Scan the relic of {place}."),
            _ => format!("Carry a spare part to the caretaker of {place}."),
        })
    }

    /// Where the errand in hand leads, or the next glyph of a vault.
    pub(super) fn next_machine(&self) -> Option<Point> {
        let Some((errand, running)) = self.errand_in_hand() else {
            return self.glyphs().get(self.worked.glyphs as usize).map(|glyph| glyph.at);
        };
        let wanted = match errand.task {
            Task::Interact if !running.is_switched => Thing::Console { number: self.worked.errands },
            Task::Gather | Task::Explore if !self.is_fulfilled(errand, running) => return None,
            _ => Thing::Caretaker { number: self.worked.errands + 1 },
        };
        self.machines.iter().find(|machine| machine.thing == wanted).map(|machine| machine.at)
    }

    fn glyphs(&self) -> Vec<Entity> {
        self.machines.iter().copied().filter(|entity| matches!(entity.thing, Thing::Glyph { .. })).collect()
    }

    fn errand_in_hand(&self) -> Option<(Errand, Running)> {
        Some((*self.geography.as_ref()?.errands.get(self.worked.errands as usize)?, self.running?))
    }

    fn is_fulfilled(&self, errand: Errand, running: Running) -> bool {
        let is_there = |at: Point| {
            self.geography.as_ref().is_some_and(|land| land.ruins[errand.to as usize].area.contains(at))
        };
        match errand.task {
            Task::Gather => running.ore >= errand.amount,
            Task::Interact => running.is_switched,
            Task::Explore => self
                .treasures
                .iter()
                .all(|find| !is_there(find.at) || self.has_found(Source::Relic, find.number)),
            _ => true,
        }
    }

    pub(super) fn work_machines(&mut self) {
        if self.beams().any(|beam| beam.wait < 0.0 && beam.distance_to(self.rover.at) < 0.8) {
            self.hurt(Harm::Beam);
        }
        for number in 0..self.machines.len() {
            let (machine, rover) = (self.machines[number], self.rover.at);
            let there = centre_of(machine.at);
            if rover.distance(there) < REACH
                && !self.is_worked(&machine)
                && sight::is_clear(rover, there, |tile| self.is_solid(tile))
            {
                self.work(machine);
            }
        }
    }

    fn work(&mut self, machine: Entity) {
        let done = self.worked.errands;
        let is_ready =
            self.errand_in_hand().is_some_and(|(errand, running)| self.is_fulfilled(errand, running));
        let event = match (machine.thing, &mut self.running) {
            (Thing::Caretaker { number: 0 }, None) => {
                self.running = Some(Running::default());
                Event::GivenErrand
            }
            (Thing::Caretaker { number }, _) if number == done + 1 && is_ready => {
                (self.worked.errands, self.running) = (number, Some(Running::default()));
                Event::RanErrand(done)
            }
            (Thing::Caretaker { .. }, _) => return self.events.push(Event::Greeted),
            (Thing::Console { number }, Some(running)) if number == done => {
                running.is_switched = true;
                Event::Switched(machine.at)
            }
            (Thing::Cache { .. }, _) if matches!(self.elements.liquid(machine.at), Some((_, 32..))) => {
                return self.events.push(Event::FoundCacheWet);
            }
            (Thing::Cache { number }, _) => {
                self.worked.caches.insert(number);
                Event::OpenedCache(number)
            }
            (Thing::Glyph { opens }, _) => {
                self.worked.glyphs += 1;
                self.unseal(opens);
                Event::TouchedGlyph(self.worked.glyphs)
            }
            _ => return,
        };
        self.events.push(event);
        self.guide.forget();
    }
}
