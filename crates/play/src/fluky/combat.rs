//! Swings, wounds and knock-back.

use glam::Vec2;
use seedscope_core::content::{Entity, Task, Thing, Weapon, WeaponClass};

use super::{Event, Foe, Game, Hero, Outcome, blocks, cardinal};
use crate::{TICK, sight, tile_of};

/// Seconds of safety after a wound, in which to run or strike back.
const REELING: f32 = 1.1;
const KILL_POINTS: u32 = 5;

/// One stroke of a weapon or a fist.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Swing {
    /// One of the four directions.
    pub direction: Vec2,
    /// `None` for a fist.
    pub class: Option<WeaponClass>,
    /// How far it reaches from the hero's centre.
    pub range: f32,
    /// How wide it is, in radians.
    pub arc: f32,
    /// The seconds since it began.
    pub age: f32,
    damage: u32,
    /// The seconds until the next can begin.
    duration: f32,
    has_landed: bool,
}

impl Swing {
    /// The seconds for which a swing cuts. The rest of it is recovery.
    pub const STROKE: f32 = 0.16;

    pub(super) fn new(weapon: Option<Weapon>, direction: Vec2) -> Self {
        let (damage, speed, range, arc) = weapon
            .map_or((1, 3.0, 1.1, 80), |weapon| (weapon.damage, weapon.speed, weapon.range, weapon.arc));
        Self {
            direction: cardinal(direction),
            class: weapon.map(|weapon| weapon.class),
            range: range as f32,
            arc: (arc as f32).to_radians(),
            age: 0.0,
            damage,
            duration: (1.0 / speed as f32).max(Self::STROKE),
            has_landed: false,
        }
    }

    /// Whether any part of an enemy at `offset` from the hero lies in the swing's wedge.
    pub(super) fn covers(&self, offset: Vec2) -> bool {
        const BULK: f32 = Foe::HALF + 0.15;
        let distance = offset.length();
        let off_centre = libm::atan2f(self.direction.perp_dot(offset).abs(), self.direction.dot(offset));
        distance < self.range + BULK && off_centre < self.arc / 2.0 + libm::atan2f(BULK, distance)
    }
}

impl Game {
    pub(super) fn attack(&mut self, direction: Option<Vec2>) {
        let hero = &mut self.hero;
        hero.swing = hero
            .swing
            .map(|swing| Swing { age: swing.age + TICK, ..swing })
            .filter(|swing| swing.age < swing.duration);
        if let (None, Some(direction)) = (hero.swing, direction.filter(|direction| direction.is_finite())) {
            let swing = Swing::new(hero.kit.weapon(), direction);
            (hero.swing, hero.facing) = (Some(swing), swing.direction);
            self.foes.iter_mut().for_each(|foe| foe.is_struck = false);
            self.events.push(Event::Swung);
        }
        if let Some(swing) = self.hero.swing.filter(|swing| swing.age < Swing::STROKE)
            && self.cut(swing)
            && !swing.has_landed
        {
            self.hero.swing = Some(Swing { has_landed: true, ..swing });
            if swing.class == self.hero.kit.weapon().map(|weapon| weapon.class) {
                self.wear_weapon();
            }
        }
    }

    /// Wounds each enemy in the swing, once. Returns whether there was any.
    fn cut(&mut self, swing: Swing) -> bool {
        let from = self.hero.at;
        let mut has_landed = false;
        for foe in self.foes.iter_mut().filter(|foe| !foe.is_struck && foe.at.distance_squared(from) < 16.0) {
            if swing.covers(foe.at - from) && sight::is_clear(from, foe.at, blocks(&self.blocked)) {
                has_landed = true;
                foe.wound(swing.damage, (foe.at - from).normalize_or_zero() + swing.direction);
                self.events.push(Event::Hit(foe.at, swing.damage));
            }
        }
        for foe in Vec::from_iter(self.foes.extract_if(.., |foe| foe.health == 0)) {
            self.hero.kit.score = self.hero.kit.score.saturating_add(KILL_POINTS);
            self.events.push(Event::Slain(foe.at));
            self.credit(Task::Eliminate, foe.home);
            if foe.loot > 0 {
                self.items.push(Entity::new(Thing::Treasure { value: foe.loot }, tile_of(foe.at)));
            }
        }
        has_landed
    }

    fn wear_weapon(&mut self) {
        let kit = &mut self.hero.kit;
        let Some(weapon) = &mut kit.weapons[kit.held] else { return };
        weapon.durability = weapon.durability.saturating_sub(1);
        if weapon.durability == 0 {
            kit.weapons[kit.held] = None;
            if kit.weapons[1 - kit.held].is_some() {
                kit.held = 1 - kit.held;
            }
            self.events.push(Event::Broke);
        }
    }

    pub(super) fn suffer_contact(&mut self) {
        let hero = &mut self.hero;
        if hero.reeling > 0.0 || hero.grace > 0.0 || self.outcome.is_some() {
            return;
        }
        let touches = |foe: &&Foe| foe.stunned == 0.0 && foe.at.distance(hero.at) < Hero::HALF + Foe::HALF;
        let Some(foe) = self.foes.iter().find(touches) else { return };
        let away = (hero.at - foe.at).try_normalize().unwrap_or(-hero.facing);
        hero.knockback = away * 13.0;
        hero.reeling = REELING;
        hero.kit.health = hero.kit.health.saturating_sub(1);
        self.events.push(Event::Hurt);
        if hero.kit.health == 0 {
            self.end(Outcome::Died);
        }
    }
}
