//! Arrows, bolts and darts. They fly straight, cross chasms and stop at walls.

use glam::Vec2;
use seedscope_core::content::WeaponClass;

use crate::fluky::level::Terrain;
use crate::fluky::log::{Cause, Event, Log};
use crate::fluky::tables::perks::deflect;
use crate::fluky::tables::weapons::shot_of;
use crate::{TICK, tile_of};

/// Something in the air.
#[derive(Clone, Debug, PartialEq)]
pub struct Missile {
    /// Its centre.
    pub at: Vec2,
    /// Tiles a second.
    pub velocity: Vec2,
    /// `None` for the hero's own.
    pub cause: Option<Cause>,
    /// The weapon that sent it, if the hero did.
    pub class: Option<WeaponClass>,
    /// What it does to enemies.
    pub(crate) damage: u32,
    pub(crate) pierces: bool,
    /// The numbers of the enemies that it has passed through.
    pub(crate) struck: Vec<u32>,
    /// How much farther it can fly.
    range: f32,
}

impl Missile {
    pub(crate) const RADIUS: f32 = 0.12;

    /// One that hurts the hero, and passes enemies by.
    pub(crate) fn hostile(at: Vec2, velocity: Vec2, range: f32, cause: Cause) -> Self {
        Self {
            at,
            velocity,
            cause: Some(cause),
            class: None,
            damage: 0,
            pierces: false,
            struck: Vec::new(),
            range,
        }
    }

    pub(crate) fn of_hero(
        at: Vec2,
        direction: Vec2,
        class: Option<WeaponClass>,
        damage: u32,
        range: f32,
    ) -> Self {
        let shot = shot_of(class);
        Self {
            at,
            velocity: direction * shot.speed,
            cause: None,
            class,
            damage,
            pierces: shot.pierces,
            struck: Vec::new(),
            range,
        }
    }

    /// Flies for a tick. False if it has met a wall or flown as far as it can.
    pub(crate) fn advance(&mut self, terrain: &Terrain) -> bool {
        let next = self.at + self.velocity * TICK;
        self.range -= self.velocity.length() * TICK;
        if self.range < 0.0 || terrain.stops_flight(tile_of(next)) {
            return false;
        }
        self.at = next;
        true
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Missiles(Vec<Missile>);

impl Missiles {
    pub fn all(&self) -> &[Missile] {
        &self.0
    }

    pub fn launch(&mut self, missile: Missile) {
        self.0.push(missile);
    }

    /// Gives each its turn, and drops those that do not fly on.
    pub fn fly_each(&mut self, flies_on: impl FnMut(&mut Missile) -> bool) {
        self.0.retain_mut(flies_on);
    }

    /// Sends the hostile ones in a swing back the way they came, as the hero's own.
    pub fn deflect(&mut self, is_in_swing: impl Fn(Vec2) -> bool, log: &mut Log) {
        for missile in &mut self.0 {
            if missile.cause.is_some() && is_in_swing(missile.at) {
                let back = -missile.velocity.normalize_or_zero();
                *missile = Missile::of_hero(missile.at, back, None, deflect::DAMAGE, deflect::RANGE);
                log.push(Event::Blocked(missile.at));
            }
        }
    }
}

/// `count` directions round `middle`, `gap` radians apart.
pub(crate) fn fan(middle: Vec2, count: u8, gap: f32) -> impl Iterator<Item = Vec2> {
    (0..count).map(move |number| {
        let gaps_from_middle = f32::from(number) - f32::from(count - 1) / 2.0;
        let angle = gaps_from_middle * gap;
        Vec2::new(libm::cosf(angle), libm::sinf(angle)).rotate(middle)
    })
}
