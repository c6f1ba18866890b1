//! What a blow does to an enemy or to the hero.

use glam::Vec2;
use seedscope_core::content::{Behaviour, Entity, Task, Thing, Trait, TrapKind};

use super::blasts::Blast;
use super::foes::Stance;
use super::{Event, Foe, Game, Hero, Outcome, Perk};
use crate::tile_of;

/// Seconds of safety after a wound, in which to run or strike back.
const REELING: f32 = 1.1;
const KILL_POINTS: u32 = 5;

/// What hurt the hero.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Foe(Behaviour),
    Trap(TrapKind),
}

impl Cause {
    pub fn name(self) -> &'static str {
        match self {
            Self::Foe(kind) => kind.profile().name,
            Self::Trap(kind) => kind.label(),
        }
    }

    /// How it works, which is how to get past it next time.
    pub fn rule(self) -> &'static str {
        match self {
            Self::Foe(kind) => kind.profile().rule,
            Self::Trap(kind) => super::sightings::rule_of(kind),
        }
    }
}

/// One of the hero's blows or missiles, as it lands.
#[derive(Clone, Copy)]
pub(super) struct Blow {
    pub damage: u32,
    /// The way that it was going.
    pub push: Vec2,
    /// 1 for the usual knock-back.
    pub force: f32,
    /// Whether the hero is touching the enemy.
    pub is_close: bool,
}

impl Game {
    pub(super) fn strike(&mut self, index: usize, blow: Blow) {
        let (kit, foe) = (self.hero.kit, &mut self.foes[index]);
        let (at, kind) = (foe.at, foe.behaviour);
        if foe.shields_from(-blow.push) && !kit.has(Perk::Piercing) {
            self.hero.knockback = -blow.push * if blow.is_close { 5.0 } else { 0.0 };
            return self.events.push(Event::Blocked(at));
        }
        if blow.is_close && matches!(foe.stance, Stance::Bristling) {
            self.events.push(Event::Blocked(at));
            return self.hurt(Cause::Foe(kind), at);
        }
        let is_open = foe.burning > 0.0 || foe.slowed > 0.0 || matches!(foe.stance, Stance::Resting);
        let damage = blow.damage + 2 * u32::from(is_open && kit.has(Perk::Opportunist) && blow.force > 0.0);
        if blow.force > 0.0 {
            let is_heavy_handed = kit.has(Perk::HeavyHand);
            foe.knock(blow.push * blow.force * if is_heavy_handed { 2.0 } else { 1.0 }, is_heavy_handed);
            foe.burning = if kit.has(Perk::Ember) { 3.0 } else { foe.burning };
            foe.slowed = if kit.has(Perk::Frost) { 2.0 } else { foe.slowed };
        }
        self.wound(index, damage);
        if kit.has(Perk::Spark) && blow.force > 0.0 {
            let is_near = |other: &usize| {
                *other != index
                    && self.foes[*other].can_be_struck()
                    && self.foes[*other].at.distance(at) < 3.5
            };
            if let Some(other) = (0..self.foes.len()).find(is_near) {
                self.events.push(Event::Sparked(at, self.foes[other].at));
                self.wound(other, 2);
            }
        }
    }

    /// The dead stay in the list until the end of the tick, so that indices hold.
    pub(super) fn wound(&mut self, index: usize, damage: u32) {
        let foe = &mut self.foes[index];
        if foe.health > 0 {
            foe.health = foe.health.saturating_sub(damage);
            foe.flash = 0.15;
            foe.rouse(self.hero.at);
            self.events.push(Event::Hit(foe.at, damage));
        }
    }

    pub(super) fn bury_the_dead(&mut self) {
        while let Some(index) = self.foes.iter().position(|foe| foe.health == 0) {
            let foe = self.foes.remove(index);
            self.events.push(Event::Slain(foe.at));
            for minion in self.foes.iter_mut().filter(|other| other.master == Some(foe.number)) {
                minion.health = 0;
            }
            if foe.is_original {
                self.reward_for(&foe);
            }
            if self.hero.kit.has(Perk::Volatile) {
                self.blasts.push(Blast::friendly(foe.at, 1.9, 0.25, 3));
            }
            for quality in foe.behaviour.profile().traits {
                if let (Trait::Splits(kind), false) = (quality, self.terrain.stops_feet(tile_of(foe.at))) {
                    self.spawn_two(*kind, foe.at, None);
                }
            }
        }
    }

    fn reward_for(&mut self, foe: &Foe) {
        let (kit, is_boss) = (&mut self.hero.kit, foe.behaviour.has(Trait::Boss));
        kit.score = kit.score.saturating_add(if is_boss { 100 * KILL_POINTS } else { KILL_POINTS });
        kit.experience =
            kit.experience.saturating_add(foe.behaviour.profile().health / if is_boss { 3 } else { 2 });
        kit.slain = kit.slain.saturating_add(1);
        if kit.has(Perk::Vampire) && kit.slain.is_multiple_of(10) {
            kit.heal(1);
            self.events.push(Event::Healed(self.hero.at));
        }
        self.credit(Task::Eliminate, foe.home);
        let at = tile_of(foe.at);
        if foe.loot > 0 && !self.terrain.stops_feet(at) {
            self.items.push(Entity::new(Thing::Treasure { value: foe.loot }, at));
        }
        if is_boss {
            self.hero.kit.heal(2);
            self.missiles.clear();
            self.blasts.clear();
            self.events.push(Event::Vanquished(foe.at));
        }
    }

    pub(super) fn suffer_contact(&mut self) {
        let touches =
            |foe: &&Foe| foe.hurts_on_touch() && foe.at.distance(self.hero.at) < Hero::HALF + foe.radius();
        if let Some(foe) = self.foes.iter().find(touches) {
            self.hurt(Cause::Foe(foe.behaviour), foe.at);
        }
    }

    pub(super) fn hurt(&mut self, cause: Cause, from: Vec2) {
        let is_mighty = matches!(cause, Cause::Foe(kind) if kind.has(Trait::Mighty));
        self.take_apples(1 + u32::from(is_mighty), cause, from);
    }

    pub(super) fn take_apples(&mut self, apples: u32, cause: Cause, from: Vec2) {
        let hero = &mut self.hero;
        let is_spared = matches!(cause, Cause::Trap(_)) && hero.kit.has(Perk::Trapper);
        if hero.is_safe() || is_spared || self.outcome.is_some() {
            return;
        }
        hero.knockback = (hero.at - from).try_normalize().unwrap_or(-hero.facing) * 11.0;
        hero.reeling = REELING;
        if hero.kit.has(Perk::Thorns) {
            self.blasts.push(Blast::friendly(hero.at, 3.0, 0.0, 7));
        }
        if hero.is_warded {
            hero.is_warded = false;
            return self.events.push(Event::Blocked(hero.at));
        }
        hero.kit.health = hero.kit.health.saturating_sub(apples);
        self.last_hurt_by = Some(cause);
        self.events.push(Event::Hurt);
        if hero.kit.health == 0 {
            self.end(Outcome::Died);
        }
    }
}
