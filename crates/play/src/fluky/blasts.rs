//! Rings on the floor that go off after a warning: curses, glyphs and bombs.

use glam::Vec2;

use super::wounds::Cause;
use super::{Event, Game, Hero, Perk};
use crate::{TICK, sight};

/// Where it will soon hurt to stand: within `radius` of the line from `from` to `to`.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Warning {
    pub from: Vec2,
    pub to: Vec2,
    pub radius: f32,
    /// The seconds until it does, of `total`.
    pub left: f32,
    pub total: f32,
    /// Whether it is the hero's own, which spares them.
    pub is_friendly: bool,
}

impl Warning {
    pub(super) fn distance_to(&self, place: Vec2) -> f32 {
        let way = self.to - self.from;
        let along = if way == Vec2::ZERO {
            0.0
        } else {
            ((place - self.from).dot(way) / way.length_squared()).clamp(0.0, 1.0)
        };
        place.distance(self.from + way * along)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Blast {
    pub at: Vec2,
    pub radius: f32,
    pub left: f32,
    pub total: f32,
    /// `None` if it spares the hero.
    pub cause: Option<Cause>,
    /// What it does to enemies.
    pub damage: u32,
}

impl Blast {
    pub fn friendly(at: Vec2, radius: f32, delay: f32, damage: u32) -> Self {
        Self { at, radius, left: delay, total: delay, cause: None, damage }
    }

    pub fn hostile(at: Vec2, radius: f32, delay: f32, cause: Cause) -> Self {
        Self { cause: Some(cause), ..Self::friendly(at, radius, delay, 0) }
    }

    pub fn warning(&self) -> Warning {
        let Self { at, radius, left, total, .. } = *self;
        Warning { from: at, to: at, radius, left, total, is_friendly: self.cause.is_none() }
    }
}

impl Game {
    pub(super) fn set_off_blasts(&mut self) {
        for blast in &mut self.blasts {
            blast.left -= TICK;
        }
        for blast in Vec::from_iter(self.blasts.extract_if(.., |blast| blast.left <= 0.0)) {
            self.set_off(blast);
        }
    }

    fn set_off(&mut self, blast: Blast) {
        self.events.push(Event::Burst(blast.at, blast.radius));
        let reaches = |game: &Self, place: Vec2, body: f32| {
            place.distance(blast.at) < blast.radius + body
                && sight::is_clear(blast.at, place, |tile| game.terrain.stops_sight(tile))
        };
        let is_trap = matches!(blast.cause, Some(Cause::Trap(_)));
        let damage = blast.damage << u32::from(is_trap && self.hero.kit.has(Perk::Trapper));
        for index in 0..self.foes.len() {
            let foe = &self.foes[index];
            if damage > 0 && foe.can_be_struck() && reaches(self, foe.at, foe.radius()) {
                let push = (foe.at - blast.at).normalize_or_zero();
                self.foes[index].knock(push, false);
                self.wound(index, damage);
            }
        }
        // A toe over the line is forgiven.
        if let Some(cause) = blast.cause.filter(|_| reaches(self, self.hero.at, Hero::HALF / 2.0)) {
            self.hurt(cause, blast.at);
        }
    }
}
