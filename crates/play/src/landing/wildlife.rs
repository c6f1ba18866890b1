//! Animals. A habit chooses where each wants to go, and its body decides how it gets there.
//!
//! Flocks follow three rules of Reynolds's: keep together, keep apart, and go the same way.

use std::collections::BTreeSet;

use glam::Vec2;
use seedscope_core::content::exploration::{Body, Habit, Lifeform};
use seedscope_core::content::{Thing, Tile, TileMap};
use seedscope_core::{Seed, Stream};

use super::{Event, Harm, Landing, TICKS_PER_STEP};
use crate::{TICK, body, centre_of, sight};

/// Animals further from the Rover than this many tiles keep still.
const AWAKE_WITHIN: f32 = 48.0;
const NOTICES_WITHIN: f32 = 12.0;
/// A hunter shows itself for this many seconds before it comes.
const WIND_UP: f32 = 0.7;
const STUDY_REACH: f32 = 5.0;
const STUDY_SECONDS: f32 = 0.8;

#[derive(Clone, Debug, PartialEq)]
pub struct Creature {
    pub species: u32,
    pub at: Vec2,
    pub velocity: Vec2,
    /// For how many seconds a hunter has had the Rover in sight.
    pub alarm: f32,
    /// For how many more seconds it runs from the Rover.
    pub fright: f32,
    home: Vec2,
    /// The velocity that it wants.
    wish: Vec2,
    is_grounded: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Wildlife {
    creatures: Vec<Creature>,
    species: Vec<Lifeform>,
    pub known: BTreeSet<u32>,
    /// The creature that is being scanned, and how far that has got, from 0 to 1.
    study: Option<(usize, f32)>,
    stream: Stream,
}

impl Wildlife {
    pub fn of(map: &TileMap) -> Self {
        let mut creatures = Vec::new();
        for entity in &map.entities {
            if let Thing::Creature { species } = entity.thing {
                let (at, still) = (centre_of(entity.at), Vec2::ZERO);
                creatures.push(Creature {
                    species,
                    at,
                    velocity: still,
                    alarm: 0.0,
                    fright: 0.0,
                    home: at,
                    wish: still,
                    is_grounded: false,
                });
            }
        }
        let species = map.geography.as_ref().map(|geography| geography.species.clone()).unwrap_or_default();
        Self {
            creatures,
            species,
            known: BTreeSet::new(),
            study: None,
            stream: Seed::default().streams().stage("wildlife"),
        }
    }

    /// Sends all hunters within `reach` of `place` running.
    pub fn scare(&mut self, place: Vec2, reach: f32) {
        for creature in &mut self.creatures {
            if self.species[creature.species as usize].habit == Habit::Hunts
                && creature.at.distance(place) < reach
            {
                (creature.fright, creature.alarm) = (4.0, 0.0);
            }
        }
    }

    fn flock(&self, own: &Creature) -> Vec2 {
        let mut pull = Vec2::ZERO;
        for other in self.creatures.iter().filter(|other| other.species == own.species) {
            let offset = other.at - own.at;
            match offset.length() {
                ..1.3 => pull -= offset.normalize_or_zero(),
                ..7.0 => pull += 0.03 * offset + 0.04 * other.velocity,
                _ => {}
            }
        }
        pull
    }
}

#[doc(hidden)]
impl Landing {
    pub fn creatures(&self) -> &[Creature] {
        &self.wildlife.creatures
    }

    pub fn lifeform(&self, creature: &Creature) -> &Lifeform {
        &self.wildlife.species[creature.species as usize]
    }

    /// Where the animal that is being scanned is, and how far that has got.
    pub fn study(&self) -> Option<(Vec2, f32)> {
        self.wildlife.study.map(|(number, progress)| (self.wildlife.creatures[number].at, progress))
    }

    pub(super) fn move_wildlife(&mut self) {
        for number in 0..self.wildlife.creatures.len() {
            let mut creature = self.wildlife.creatures[number].clone();
            if creature.at.distance(self.rover.at) > AWAKE_WITHIN {
                continue;
            }
            if (self.ticks + number as u32).is_multiple_of(TICKS_PER_STEP) {
                self.decide(&mut creature);
            }
            self.carry(&mut creature);
            let bite = 0.35 * self.lifeform(&creature).length as f32 + 0.6;
            if creature.alarm > WIND_UP && creature.at.distance(self.rover.at) < bite {
                (creature.fright, creature.alarm) = (1.4, 0.0);
                self.rover.velocity += 9.0 * (self.rover.at - creature.at).normalize_or_zero();
                self.hurt(Harm::Bite);
            }
            self.wildlife.creatures[number] = creature;
        }
        self.study_wildlife();
    }

    fn can_see(&self, place: Vec2, reach: f32) -> bool {
        place.distance(self.rover.at) < reach
            && sight::is_clear(self.rover.at, place, |tile| self.is_solid(tile))
    }

    fn decide(&mut self, creature: &mut Creature) {
        const SECONDS: f32 = TICKS_PER_STEP as f32 * TICK;
        let &Lifeform { habit, speed, .. } = self.lifeform(creature);
        let (speed, to_rover) = (speed as f32, (self.rover.at - creature.at).normalize_or_zero());
        let stray = Vec2::from([(); 2].map(|()| self.wildlife.stream.uniform(-1.0, 1.0) as f32));
        let roaming = creature.wish.normalize_or_zero() + 0.3 * stray + 0.004 * (creature.home - creature.at);
        let is_shy = matches!(habit, Habit::Flees | Habit::Flocks);
        if is_shy && self.can_see(creature.at, if habit == Habit::Flees { 7.0 } else { 3.0 }) {
            creature.fright = 0.8;
        }
        creature.fright -= SECONDS;
        let is_hunting = habit == Habit::Hunts
            && !self.is_calm
            && creature.fright <= 0.0
            && self.can_see(creature.at, NOTICES_WITHIN);
        creature.alarm = if is_hunting { creature.alarm + SECONDS } else { 0.0 };
        creature.wish = match habit {
            _ if creature.fright > 0.0 => (0.4 * stray - to_rover).normalize_or_zero() * speed,
            Habit::Hunts if creature.alarm > WIND_UP => to_rover * 1.7 * speed,
            Habit::Hunts if is_hunting => to_rover * 0.1,
            Habit::Flocks => (roaming + self.wildlife.flock(creature)).normalize_or_zero() * speed,
            _ => roaming.normalize_or_zero() * speed.min(2.0),
        };
    }

    fn carry(&self, creature: &mut Creature) {
        let body = self.lifeform(creature).body;
        let (is_on_foot, length) =
            (matches!(body, Body::Walker | Body::Hopper), self.lifeform(creature).length as f32);
        let is_barred = |tile| match self.elements.tile(tile) {
            Some(Tile::Water) => body != Body::Swimmer,
            Some(Tile::Lava) | None => true,
            Some(tile) => tile.is_solid() || body == Body::Swimmer,
        };
        let velocity = &mut creature.velocity;
        match body {
            Body::Walker => velocity.x += (creature.wish.x - velocity.x) * 8.0 * TICK,
            Body::Hopper if creature.is_grounded => {
                let is_due = self.ticks.is_multiple_of(if creature.wish.length() > 2.5 { 20 } else { 150 });
                *velocity = if is_due { Vec2::new(1.3 * creature.wish.x, -11.0) } else { Vec2::ZERO };
            }
            Body::Hopper => {}
            Body::Floater => {
                *velocity +=
                    (creature.wish + Vec2::Y * libm::sinf(2.5 * self.time()) - *velocity) * 1.5 * TICK
            }
            Body::Flier | Body::Swimmer => *velocity += (creature.wish - *velocity) * 4.0 * TICK,
        }
        if is_on_foot {
            velocity.y = (velocity.y + 22.0 * TICK).min(16.0);
        }
        let half = (0.4 * length).min(0.95);
        // One that began too near a wall is smaller until it is clear of it.
        let half = if body::fits(creature.at, half, &is_barred) { half } else { 0.3 };
        let stopped = body::slide(&mut creature.at, half, *velocity * TICK, &is_barred);
        creature.is_grounded = stopped.y && velocity.y > 0.0;
        if stopped.y {
            (velocity.y, creature.wish.y) = (0.0, -creature.wish.y);
        }
        // A walker scrambles up a step, and turns round at a wall.
        let is_step =
            || body::fits(creature.at + Vec2::new(0.2 * velocity.x.signum(), -1.1), half, &is_barred);
        if stopped.x && body == Body::Walker && is_step() {
            velocity.y = -5.0;
        } else if stopped.x {
            (velocity.x, creature.wish.x) = (0.0, -creature.wish.x);
        }
    }

    fn study_wildlife(&mut self) {
        let is_new = |creature: &Creature| {
            !self.wildlife.known.contains(&creature.species) && self.can_see(creature.at, STUDY_REACH)
        };
        let nearby = self.wildlife.creatures.iter().position(is_new).filter(|_| !self.is_in_vault());
        let done = self.wildlife.study.map_or(0.0, |(_, progress)| progress);
        self.wildlife.study = nearby.map(|number| (number, done + TICK / STUDY_SECONDS));
        if let Some((number, _)) = self.wildlife.study.take_if(|(_, progress)| *progress >= 1.0) {
            let species = self.wildlife.creatures[number].species;
            self.wildlife.known.insert(species);
            self.events.push(Event::Studied(species));
        }
    }
}
