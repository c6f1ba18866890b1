//! The hero's swings and shots.
//!
//! Each takes a breath, and breath comes back only in a pause. A blow without it does one damage and
//! moves nobody, so holding the key down loses to striking and stepping back.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::content::{Thing, Weapon, WeaponClass};

use super::blasts::Blast;
use super::missiles::Missile;
use super::wounds::Blow;
use super::{Event, Foe, Game, Hero, Kit, Perk, cardinal};
use crate::{TICK, centre_of, sight};

/// Breaths a second, once a swing is over.
const RECOVERY: f32 = 3.2;
/// A blow is turned towards an enemy that is within this angle of it, so that four keys can aim.
const AIM_HELP: f32 = 0.8;

/// One stroke of a weapon or a fist.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Swing {
    /// The way that it goes, with a length of 1.
    pub direction: Vec2,
    /// `None` for a fist.
    pub class: Option<WeaponClass>,
    /// How far it reaches from the hero's centre.
    pub range: f32,
    /// How wide it is, in radians.
    pub arc: f32,
    /// The seconds since it began.
    pub age: f32,
    /// Whether it was struck without breath.
    pub is_weak: bool,
    damage: u32,
    /// The seconds until the next can begin.
    duration: f32,
    has_landed: bool,
}

impl Swing {
    /// The seconds for which a swing cuts. The rest of it is recovery.
    pub const STROKE: f32 = 0.16;

    pub(super) fn new(kit: &Kit, direction: Vec2) -> Self {
        let weapon = kit.weapon();
        let (damage, speed, range, arc) = weapon
            .map_or((2, 3.0, 1.1, 80), |weapon| (weapon.damage, weapon.speed, weapon.range, weapon.arc));
        let longer = if kit.has(Perk::LongArm) { 0.6 } else { 0.0 };
        Self {
            direction: direction.try_normalize().unwrap_or(Vec2::X),
            class: weapon.map(|weapon| weapon.class),
            range: range as f32 + longer,
            arc: (arc as f32).to_radians() + longer,
            age: 0.0,
            is_weak: false,
            damage,
            duration: (1.0 / speed as f32).max(Self::STROKE),
            has_landed: false,
        }
    }

    pub(super) fn is_ranged(&self) -> bool {
        self.class.is_some_and(WeaponClass::is_ranged)
    }

    /// Whether any part of a body with this `radius`, at `offset` from the hero, lies in the swing's wedge.
    pub(super) fn covers(&self, offset: Vec2, radius: f32) -> bool {
        let (distance, bulk) = (offset.length(), radius + 0.15);
        distance < self.range + bulk
            && angle_between(self.direction, offset) < self.arc / 2.0 + libm::atan2f(bulk, distance)
    }
}

pub(super) fn angle_between(one: Vec2, other: Vec2) -> f32 {
    libm::atan2f(one.perp_dot(other).abs(), one.dot(other))
}

impl Game {
    pub(super) fn attack(&mut self, direction: Option<Vec2>) {
        let hero = &mut self.hero;
        hero.swing = hero
            .swing
            .map(|swing| Swing { age: swing.age + TICK, ..swing })
            .filter(|swing| swing.age < swing.duration);
        hero.since_swing += TICK;
        let is_dodging = hero.since_dodge < Hero::DODGE;
        match (hero.swing, direction.filter(|direction| direction.is_finite())) {
            (None, Some(direction)) if !is_dodging => self.begin_swing(direction),
            (None, _) => hero.breath = (hero.breath + RECOVERY * TICK).min(Hero::FULL_BREATH),
            _ => {}
        }
        if let Some(swing) = self.hero.swing.filter(|swing| swing.age < Swing::STROKE && !swing.is_ranged()) {
            self.cut(swing);
        }
        if is_dodging && self.hero.kit.has(Perk::BladeDash) {
            let dash = Swing { range: 0.5, arc: TAU, ..Swing::new(&self.hero.kit, Vec2::X) };
            self.strike_all_in(Swing { damage: 4, ..dash });
        }
    }

    fn begin_swing(&mut self, direction: Vec2) {
        let (hero, kit) = (&self.hero, self.hero.kit);
        let mut swing = Swing::new(&kit, direction);
        swing.direction = self.helped_aim(swing);
        let is_berserk = kit.has(Perk::Berserk) && 2 * kit.health <= kit.most_health;
        swing.is_weak = hero.breath < 1.0 && !is_berserk;
        swing.damage +=
            2 * u32::from(is_berserk) + if kit.has(Perk::Greed) { (kit.gold / 400).min(3) } else { 0 };
        if kit.has(Perk::Whirl) && (1.0..2.0).contains(&hero.breath) && !swing.is_ranged() {
            (swing.arc, swing.damage) = (TAU, swing.damage + 2);
        }
        let is_riposte = kit.has(Perk::Riposte) && hero.since_dodge < hero.since_swing.min(1.0);
        let is_patient = kit.has(Perk::Patience) && hero.since_swing > 2.0;
        swing.damage =
            if swing.is_weak { 1 } else { swing.damage << (u32::from(is_riposte) + u32::from(is_patient)) };

        let hero = &mut self.hero;
        (hero.swing, hero.facing) = (Some(swing), cardinal(swing.direction));
        (hero.breath, hero.since_swing) = ((hero.breath - 1.0).max(0.0), 0.0);
        self.forget_blows();
        self.events.push(Event::Swung);
        if swing.is_ranged() {
            self.shoot(swing);
            self.wear_weapon();
        } else if kit.has(Perk::Beam) && !kit.is_hurt() && !swing.is_weak {
            self.shoot(Swing { damage: 2, range: 6.0, class: None, ..swing });
        }
    }

    fn helped_aim(&self, swing: Swing) -> Vec2 {
        let from = self.hero.at;
        let is_in_reach = |foe: &&Foe| {
            foe.can_be_struck()
                && foe.at.distance(from) < swing.range + foe.radius() + 0.5
                && angle_between(swing.direction, foe.at - from) < AIM_HELP
                && sight::is_clear(from, foe.at, |tile| self.terrain.stops_flight(tile))
        };
        let effort = |offset: &Vec2| offset.length() * (1.0 + angle_between(swing.direction, *offset));
        let offsets = self.foes.iter().filter(is_in_reach).map(|foe| foe.at - from);
        offsets
            .min_by(|a, b| effort(a).total_cmp(&effort(b)))
            .and_then(Vec2::try_normalize)
            .unwrap_or(swing.direction)
    }

    fn shoot(&mut self, swing: Swing) {
        let kit = self.hero.kit;
        let count = if kit.has(Perk::Volley) { 3 } else { 1 };
        for direction in Missile::fan(swing.direction, count, 0.2) {
            let mut missile =
                Missile::of_hero(self.hero.at, direction, swing.class, swing.damage, swing.range);
            missile.pierces |= kit.has(Perk::Piercing);
            self.missiles.push(missile);
        }
    }

    fn cut(&mut self, swing: Swing) {
        let from = self.hero.at;
        if self.hero.kit.has(Perk::Deflect) {
            self.deflect_missiles(|at| swing.covers(at - from, 0.4));
        }
        let is_cracked_wall =
            |thing, at| thing == Thing::SecretWall && swing.covers(centre_of(at) - from, 0.3);
        if let Some(index) = self.items.iter().position(|item| is_cracked_wall(item.thing, item.at)) {
            self.crumble(index);
        }
        if self.strike_all_in(swing) && !swing.has_landed {
            self.hero.swing = self.hero.swing.map(|swing| Swing { has_landed: true, ..swing });
            if swing.class == self.hero.kit.weapon().map(|weapon| weapon.class) {
                self.wear_weapon();
            }
        }
    }

    /// Wounds each enemy in the swing, once. Returns whether there was any.
    fn strike_all_in(&mut self, swing: Swing) -> bool {
        let from = self.hero.at;
        let mut has_landed = false;
        for index in 0..self.foes.len() {
            let foe = &mut self.foes[index];
            if foe.is_struck || foe.at.distance_squared(from) > 25.0 || !foe.can_be_struck() {
                continue;
            }
            if swing.covers(foe.at - from, foe.radius())
                && sight::is_clear(from, foe.at, |tile| self.terrain.stops_flight(tile))
            {
                (foe.is_struck, has_landed) = (true, true);
                let push = (foe.at - from).try_normalize().unwrap_or(swing.direction);
                let force = if swing.is_weak { 0.0 } else { 1.0 };
                self.strike(index, Blow { damage: swing.damage, push, force, is_close: true });
            }
        }
        has_landed
    }

    /// A new swing or dodge can wound every enemy again.
    pub(super) fn forget_blows(&mut self) {
        for foe in &mut self.foes {
            foe.is_struck = false;
        }
    }

    fn wear_weapon(&mut self) {
        let kit = &mut self.hero.kit;
        let is_smith = kit.has(Perk::Smith);
        if is_smith && self.stream.chance(0.5) {
            return;
        }
        let Some(Weapon { durability, .. }) = &mut kit.weapons[kit.held] else { return };
        *durability = durability.saturating_sub(1);
        if *durability == 0 {
            kit.weapons[kit.held] = None;
            if kit.weapons[1 - kit.held].is_some() {
                kit.held = 1 - kit.held;
            }
            self.blasts.extend(is_smith.then(|| Blast::friendly(self.hero.at, 3.0, 0.0, 10)));
            self.events.push(Event::Broke);
        }
    }
}
