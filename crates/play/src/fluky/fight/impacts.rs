//! What missiles and blasts do to whoever is in their way.

use super::wounds::{Blow, Fight};
use crate::fluky::foes::Foe;
use crate::fluky::hazards::{Blast, Blasts, Hazards, Missile};
use crate::fluky::hero::Hero;
use crate::fluky::level::Terrain;
use crate::fluky::log::{Cause, Event, Log};
use crate::fluky::tables::bomb::Bomb;
use crate::fluky::tables::weapons::shot_of;

/// How hard a missile knocks an enemy back, where a blow is 1.
const MISSILE_FORCE: f32 = 0.6;

pub(crate) fn fly_missiles(fight: &mut Fight, hazards: &mut Hazards, terrain: &Terrain) {
    let Hazards { missiles, blasts } = hazards;
    missiles.fly_each(|missile| {
        let flies_on = missile.advance(terrain)
            && !is_stopped_by_hero(missile, fight, blasts)
            && !is_stopped_by_foe(missile, fight, blasts);
        if !flies_on {
            land(missile, blasts, fight.log);
        }
        flies_on
    });
}

/// A hostile missile passes through a hero who is safe.
fn is_stopped_by_hero(missile: &Missile, fight: &mut Fight, blasts: &mut Blasts) -> bool {
    let Some(cause) = missile.cause else { return false };
    let hits = missile.at.distance(fight.hero.at) < Hero::HALF + Missile::RADIUS && !fight.hero.is_safe();
    if hits {
        fight.hurt_hero(cause, missile.at - missile.velocity, blasts);
    }
    hits
}

/// It wounds the first enemy that it touches and has not wounded before.
fn is_stopped_by_foe(missile: &mut Missile, fight: &mut Fight, blasts: &mut Blasts) -> bool {
    if missile.damage == 0 {
        return false;
    }
    // To enemies a missile is twice as thick as to the hero.
    let is_in_the_way = |foe: &Foe| {
        foe.at.distance(missile.at) < foe.radius() + 2.0 * Missile::RADIUS
            && foe.can_be_struck()
            && !missile.struck.contains(&foe.number)
    };
    let Some(index) = fight.foes.iter().position(is_in_the_way) else { return false };
    missile.struck.push(fight.foes[index].number);
    if missile.cause.is_some() {
        fight.wound_foe(index, missile.damage);
    } else {
        let push = missile.velocity.normalize_or_zero();
        fight.strike(
            index,
            Blow { damage: missile.damage, push, force: MISSILE_FORCE, is_close: false },
            blasts,
        );
    }
    !missile.pierces
}

fn land(missile: &Missile, blasts: &mut Blasts, log: &mut Log) {
    match shot_of(missile.class).burst {
        Some(radius) => {
            // About half of a direct hit, and never nothing.
            let damage = missile.damage / 2 + 1;
            blasts.lay_friendly(missile.at, Bomb { radius, delay: 0.0, damage });
        }
        None => log.push(Event::Landed(missile.at)),
    }
}

pub(crate) fn set_off_blasts(fight: &mut Fight, blasts: &mut Blasts, terrain: &Terrain) {
    for blast in blasts.count_down() {
        fight.log.push(Event::Burst(blast.at, blast.bomb.radius));
        blow_foes_away(blast, fight, terrain);
        // A toe over the line is forgiven.
        if let Some(cause) = blast.cause
            && blast.reaches(fight.hero.at, Hero::HALF / 2.0, terrain)
        {
            fight.hurt_hero(cause, blast.at, blasts);
        }
    }
}

fn blow_foes_away(blast: Blast, fight: &mut Fight, terrain: &Terrain) {
    let mut damage = blast.bomb.damage;
    if blast.cause.is_some_and(Cause::is_trap) {
        damage = fight.hero.kit.trap_damage(damage);
    }
    for index in 0..fight.foes.len() {
        let foe = &mut fight.foes[index];
        if damage > 0 && foe.can_be_struck() && blast.reaches(foe.at, foe.radius(), terrain) {
            foe.knock((foe.at - blast.at).normalize_or_zero(), false);
            fight.wound_foe(index, damage);
        }
    }
}
