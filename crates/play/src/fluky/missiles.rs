//! Arrows, bolts and darts. They fly straight, cross chasms and stop at walls.

use glam::Vec2;
use seedscope_core::content::WeaponClass;

use super::blasts::Blast;
use super::wounds::{Blow, Cause};
use super::{Event, Game, Hero};
use crate::{TICK, tile_of};

#[doc(hidden)]
#[derive(Clone, Debug, PartialEq)]
pub struct Missile {
    pub at: Vec2,
    /// Tiles a second.
    pub velocity: Vec2,
    /// `None` for the hero's own.
    pub cause: Option<Cause>,
    /// The weapon that sent it, if the hero did.
    pub class: Option<WeaponClass>,
    /// How much farther it can fly.
    pub(super) range: f32,
    /// What it does to enemies.
    pub(super) damage: u32,
    pub(super) pierces: bool,
    /// The enemies that it has passed through.
    struck: Vec<u32>,
}

impl Missile {
    pub(super) const RADIUS: f32 = 0.12;

    pub(super) fn hostile(at: Vec2, velocity: Vec2, range: f32, cause: Cause) -> Self {
        Self {
            at,
            velocity,
            cause: Some(cause),
            class: None,
            range,
            damage: 0,
            pierces: false,
            struck: Vec::new(),
        }
    }

    pub(super) fn of_hero(
        at: Vec2,
        direction: Vec2,
        class: Option<WeaponClass>,
        damage: u32,
        range: f32,
    ) -> Self {
        let speed = if class == Some(WeaponClass::Wand) { 11.0 } else { 17.0 };
        let pierces = class == Some(WeaponClass::Javelin);
        Self {
            at,
            velocity: direction * speed,
            cause: None,
            class,
            range,
            damage,
            pierces,
            struck: Vec::new(),
        }
    }

    /// `count` directions round `middle`, `gap` radians apart.
    pub(super) fn fan(middle: Vec2, count: u8, gap: f32) -> impl Iterator<Item = Vec2> {
        (0..count).map(move |number| {
            let angle = (f32::from(number) - f32::from(count - 1) / 2.0) * gap;
            Vec2::new(libm::cosf(angle), libm::sinf(angle)).rotate(middle)
        })
    }
}

impl Game {
    pub(super) fn move_missiles(&mut self) {
        let mut missiles = std::mem::take(&mut self.missiles);
        missiles.retain_mut(|missile| {
            let flies_on = self.fly(missile);
            if !flies_on {
                self.land(missile);
            }
            flies_on
        });
        self.missiles = missiles;
    }

    fn fly(&mut self, missile: &mut Missile) -> bool {
        let next = missile.at + missile.velocity * TICK;
        missile.range -= missile.velocity.length() * TICK;
        if missile.range < 0.0 || self.terrain.stops_flight(tile_of(next)) {
            return false;
        }
        missile.at = next;
        if let Some(cause) = missile.cause
            && missile.at.distance(self.hero.at) < Hero::HALF + Missile::RADIUS
            && !self.hero.is_safe()
        {
            self.take_apples(1, cause, missile.at - missile.velocity);
            return false;
        }
        let Some(index) = (missile.damage > 0).then(|| self.foe_in_the_way_of(missile)).flatten() else {
            return true;
        };
        missile.struck.push(self.foes[index].number);
        match missile.cause {
            None => {
                let push = missile.velocity.normalize_or_zero();
                self.strike(index, Blow { damage: missile.damage, push, force: 0.6, is_close: false });
            }
            Some(_) => self.wound(index, missile.damage),
        }
        missile.pierces
    }

    fn foe_in_the_way_of(&self, missile: &Missile) -> Option<usize> {
        self.foes.iter().position(|foe| {
            foe.at.distance(missile.at) < foe.radius() + 2.0 * Missile::RADIUS
                && foe.can_be_struck()
                && !missile.struck.contains(&foe.number)
        })
    }

    fn land(&mut self, missile: &Missile) {
        match missile.class {
            Some(WeaponClass::Wand) => {
                self.blasts.push(Blast::friendly(missile.at, 1.6, 0.0, missile.damage / 2 + 1))
            }
            _ => self.events.push(Event::Landed(missile.at)),
        }
    }

    pub(super) fn deflect_missiles(&mut self, is_in_swing: impl Fn(Vec2) -> bool) {
        for missile in
            self.missiles.iter_mut().filter(|missile| missile.cause.is_some() && is_in_swing(missile.at))
        {
            *missile = Missile::of_hero(missile.at, -missile.velocity.normalize_or_zero(), None, 5, 10.0);
            self.events.push(Event::Blocked(missile.at));
        }
    }
}
