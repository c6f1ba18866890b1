//! What a blow does to an enemy, and a touch to the hero.

use glam::Vec2;

use crate::fluky::foes::{Foe, Foes, Stance};
use crate::fluky::hazards::Blasts;
use crate::fluky::hero::Hero;
use crate::fluky::log::{Cause, Event, Log};
use crate::fluky::tables::perks::{Perk, ember, frost, heavy_hand, opportunist, spark};

/// The speed at which a shield throws back a hero who strikes it.
const SHIELD_REBOUND: f32 = 5.0;

/// One of the hero's blows or missiles, as it lands.
#[derive(Clone, Copy)]
pub(super) struct Blow {
    pub damage: u32,
    /// The way that it was going.
    pub push: Vec2,
    /// 1 for the usual knock-back. A blow of no force brings no perk with it either.
    pub force: f32,
    /// Whether the hero is touching the enemy.
    pub is_close: bool,
}

/// The two sides, and the log of what they do to each other.
pub(crate) struct Fight<'a> {
    pub hero: &'a mut Hero,
    pub foes: &'a mut Foes,
    pub log: &'a mut Log,
}

impl Fight<'_> {
    pub fn wound_foe(&mut self, index: usize, damage: u32) {
        self.foes[index].wound(damage, self.hero.at, self.log);
    }

    pub fn hurt_hero(&mut self, cause: Cause, from: Vec2, blasts: &mut Blasts) {
        self.hero.hurt(cause, from, blasts, self.log);
    }

    /// The hero is hurt by the first enemy that stings or charges, and touches them.
    pub fn suffer_contact(&mut self, blasts: &mut Blasts) {
        let touches =
            |foe: &&Foe| foe.hurts_on_touch() && foe.at.distance(self.hero.at) < Hero::HALF + foe.radius();
        if let Some(foe) = self.foes.iter().find(touches) {
            self.hurt_hero(Cause::Foe(foe.behaviour), foe.at, blasts);
        }
    }

    pub(super) fn strike(&mut self, index: usize, blow: Blow, blasts: &mut Blasts) {
        let foe = &self.foes[index];
        if foe.shields_from(-blow.push) && !self.hero.kit.has(Perk::Piercing) {
            let rebound = if blow.is_close { SHIELD_REBOUND } else { 0.0 };
            self.hero.knockback = -blow.push * rebound;
            self.log.push(Event::Blocked(foe.at));
        } else if blow.is_close && foe.stance == Stance::Bristling {
            self.log.push(Event::Blocked(foe.at));
            self.hurt_hero(Cause::Foe(foe.behaviour), foe.at, blasts);
        } else if blow.force > 0.0 {
            self.strike_hard(index, blow);
        } else {
            self.wound_foe(index, blow.damage);
        }
    }

    fn strike_hard(&mut self, index: usize, blow: Blow) {
        let kit = self.hero.kit;
        let foe = &mut self.foes[index];
        let mut damage = blow.damage;
        let is_open = foe.burning > 0.0 || foe.slowed > 0.0 || foe.stance == Stance::Resting;
        if kit.has(Perk::Opportunist) && is_open {
            damage += opportunist::MORE_DAMAGE;
        }
        if kit.has(Perk::HeavyHand) {
            foe.knock(blow.push * blow.force * heavy_hand::KNOCK_TIMES, true);
        } else {
            foe.knock(blow.push * blow.force, false);
        }
        if kit.has(Perk::Ember) {
            foe.burning = ember::SECONDS;
        }
        if kit.has(Perk::Frost) {
            foe.slowed = frost::SECONDS;
        }
        self.wound_foe(index, damage);
        if kit.has(Perk::Spark) {
            self.spark_from(index);
        }
    }

    fn spark_from(&mut self, index: usize) {
        let from = self.foes[index].at;
        for other in 0..self.foes.len() {
            let foe = &self.foes[other];
            if other != index && foe.can_be_struck() && foe.at.distance(from) < spark::RANGE {
                self.log.push(Event::Sparked(from, foe.at));
                self.wound_foe(other, spark::DAMAGE);
                return;
            }
        }
    }
}
