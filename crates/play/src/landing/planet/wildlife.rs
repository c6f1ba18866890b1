//! All the animals of a planet, and the study of their species.

use std::collections::BTreeSet;

use glam::Vec2;
use seedscope_core::content::{Thing, TileMap};
use seedscope_core::internal::exploration::{Habit, Lifeform};
use seedscope_core::{Seed, Stream};

use super::creature::{Creature, DECIDES_EVERY};
use crate::landing::craft::Craft;
use crate::landing::ground::Ground;
use crate::landing::log::{Encounter, Event, Log};
use crate::landing::tables::animals::hunts;
use crate::{TICK, centre_of};

/// Animals further from the Rover than this many tiles keep still.
const AWAKE_WITHIN: f32 = 48.0;
const STUDY_REACH: f32 = 5.0;
const STUDY_SECONDS: f32 = 0.8;

/// An animal that is being scanned.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Study {
    pub at: Vec2,
    /// From 0 to 1.
    pub progress: f32,
}

#[derive(Clone, Debug)]
pub struct Wildlife {
    creatures: Vec<Creature>,
    species: Vec<Lifeform>,
    /// The numbers of the species that have been scanned.
    pub(crate) known: BTreeSet<u32>,
    study: Option<Study>,
    whims: Stream,
}

impl Wildlife {
    pub(crate) fn of(map: &TileMap) -> Self {
        let mut creatures = Vec::new();
        for entity in &map.entities {
            if let Thing::Creature { species } = entity.thing {
                creatures.push(Creature::new(species, centre_of(entity.at)));
            }
        }
        Self {
            creatures,
            species: map.geography.as_ref().map(|geography| geography.species.clone()).unwrap_or_default(),
            known: BTreeSet::new(),
            study: None,
            whims: Seed::default().streams().stage("wildlife"),
        }
    }

    pub fn creatures(&self) -> &[Creature] {
        &self.creatures
    }

    pub fn lifeform(&self, creature: &Creature) -> &Lifeform {
        &self.species[creature.species as usize]
    }

    pub fn study(&self) -> Option<Study> {
        self.study
    }

    /// Sends all hunters within `reach` of `craft` running.
    pub(crate) fn scare(&mut self, craft: &Craft, reach: f32) {
        for creature in &mut self.creatures {
            let is_hunter = self.species[creature.species as usize].habit == Habit::Hunts;
            if is_hunter && creature.at.distance(craft.rover.at) < reach {
                creature.frighten(craft.peril.fright_after_pulse);
            }
        }
    }

    /// Sates the hunters round a wreck in this tick's `events`. Otherwise a pack on the way to the clue could
    /// wreck one Rover after another for ever.
    pub(crate) fn heed(&mut self, events: &[Event]) {
        for event in events {
            let Event::Encounter(Encounter::Wrecked(wreck)) = event else { continue };
            for creature in &mut self.creatures {
                creature.is_sated |= creature.at.distance(*wreck) < hunts::SATED_WITHIN;
            }
        }
    }

    /// One tick for every animal that is near the Rover.
    pub(crate) fn take_turns(&mut self, craft: &mut Craft, ground: &Ground, log: &mut Log) {
        for index in 0..self.creatures.len() {
            if self.creatures[index].at.distance(craft.rover.at) > AWAKE_WITHIN {
                continue;
            }
            // A copy, so that it can look at the others while it changes.
            let mut creature = self.creatures[index].clone();
            let lifeform = &self.species[creature.species as usize];
            // The index spreads their decisions over the ticks.
            if (log.ticks + index as u32).is_multiple_of(DECIDES_EVERY) {
                let x = self.whims.uniform(-1.0, 1.0) as f32;
                let y = self.whims.uniform(-1.0, 1.0) as f32;
                creature.look_out(lifeform.habit, craft, ground);
                creature.decide(lifeform, Vec2::new(x, y), craft, &self.creatures);
            }
            creature.travel(lifeform, ground, log);
            creature.bite(lifeform, craft, ground, log);
            self.creatures[index] = creature;
        }
    }

    /// Goes on scanning the first animal of an unknown species that a Rover at `rover` can see.
    pub(crate) fn study_near(&mut self, rover: Vec2, ground: &Ground, log: &mut Log) {
        let done = self.study.take().map_or(0.0, |study| study.progress);
        if ground.is_vault() {
            return;
        }
        let is_new = |creature: &&Creature| {
            !self.known.contains(&creature.species) && ground.is_in_sight(rover, creature.at, STUDY_REACH)
        };
        let Some(creature) = self.creatures.iter().find(is_new) else { return };
        let progress = done + TICK / STUDY_SECONDS;
        if progress < 1.0 {
            self.study = Some(Study { at: creature.at, progress });
        } else {
            self.known.insert(creature.species);
            log.meet(Encounter::Studied(creature.species));
        }
    }
}
