//! The hero's swings and shots: where they go, whom they reach, and what they cost the weapon.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::Stream;
use seedscope_core::content::{Entity, Thing};

use super::wounds::{Blow, Fight};
use crate::body::angle_between;
use crate::centre_of;
use crate::fluky::foes::Foe;
use crate::fluky::hazards::{Blasts, Hazards, Missile, Missiles, fan};
use crate::fluky::hero::{Hero, Swing};
use crate::fluky::level::{Level, Terrain};
use crate::fluky::log::{Event, Log};
use crate::fluky::tables::perks::{Perk, beam, blade_dash, deflect, smith, volley};

/// A blow is turned towards an enemy that is within this angle of it, so that four keys can aim.
const AIM_HELP: f32 = 0.8;
/// That goes for an enemy who is this far out of reach, too, and may be about to come in.
const AIM_HELP_BEYOND: f32 = 0.5;
/// No blade cuts an enemy that is farther off than this, whatever its range.
const LONGEST_CUT: f32 = 5.0;
/// How large a cracked wall counts as, to a swing.
const CRACK_RADIUS: f32 = 0.3;

/// One tick of the hero's attack. If they are free to and there is a `direction`, a new swing begins.
pub(crate) fn attack(
    direction: Option<Vec2>,
    fight: &mut Fight,
    level: &mut Level,
    hazards: &mut Hazards,
    luck: &mut Stream,
) {
    fight.hero.follow_through();
    if fight.hero.swing.is_none() {
        match direction {
            Some(direction) if direction.is_finite() && !fight.hero.is_dodging() => {
                begin_swing(direction, fight, &level.terrain, hazards, luck);
            }
            _ => fight.hero.catch_breath(),
        }
    }
    if let Some(swing) = fight.hero.swing.filter(Swing::is_cutting) {
        cut(swing, fight, level, hazards, luck);
    }
    if fight.hero.is_dodging() && fight.hero.kit.has(Perk::BladeDash) {
        let plain = Swing::new(&fight.hero.kit, Vec2::X);
        let dash = Swing { range: blade_dash::RANGE, arc: TAU, damage: blade_dash::DAMAGE, ..plain };
        strike_all_in(dash, fight, &level.terrain, &mut hazards.blasts);
    }
}

fn begin_swing(
    direction: Vec2,
    fight: &mut Fight,
    terrain: &Terrain,
    hazards: &mut Hazards,
    luck: &mut Stream,
) {
    let hero = &mut *fight.hero;
    let mut swing = Swing::new(&hero.kit, direction);
    swing.direction = helped_aim(swing, hero.at, fight.foes, terrain);
    let swing = hero.begin_swing(swing);
    fight.foes.forget_blows();
    fight.log.push(Event::Swung);
    if swing.is_ranged() {
        shoot(swing, hero, &mut hazards.missiles);
        wear_weapon(hero, &mut hazards.blasts, luck, fight.log);
    } else if hero.kit.has(Perk::Beam) && !hero.kit.is_hurt() && !swing.is_weak {
        let bolt = Swing { damage: beam::DAMAGE, range: beam::RANGE, class: None, ..swing };
        shoot(bolt, hero, &mut hazards.missiles);
    }
}

fn helped_aim(swing: Swing, from: Vec2, foes: &[Foe], terrain: &Terrain) -> Vec2 {
    let is_in_reach = |foe: &&Foe| {
        foe.can_be_struck()
            && foe.at.distance(from) < swing.range + foe.radius() + AIM_HELP_BEYOND
            && angle_between(swing.direction, foe.at - from) < AIM_HELP
            && terrain.is_clear_shot(from, foe.at)
    };
    // The nearest is best, but one that is a radian aside counts as twice as far.
    let effort = |offset: &Vec2| offset.length() * (1.0 + angle_between(swing.direction, *offset));
    let offsets = foes.iter().filter(is_in_reach).map(|foe| foe.at - from);
    let best = offsets.min_by(|a, b| effort(a).total_cmp(&effort(b)));
    best.and_then(Vec2::try_normalize).unwrap_or(swing.direction)
}

fn shoot(swing: Swing, hero: &Hero, missiles: &mut Missiles) {
    let count = if hero.kit.has(Perk::Volley) { volley::MISSILES } else { 1 };
    for direction in fan(swing.direction, count, volley::FAN_GAP) {
        let mut missile = Missile::of_hero(hero.at, direction, swing.class, swing.damage, swing.range);
        if hero.kit.has(Perk::Piercing) {
            missile.pierces = true;
        }
        missiles.launch(missile);
    }
}

/// One tick of a blade's stroke, against missiles, cracked walls and enemies.
fn cut(swing: Swing, fight: &mut Fight, level: &mut Level, hazards: &mut Hazards, luck: &mut Stream) {
    let from = fight.hero.at;
    if fight.hero.kit.has(Perk::Deflect) {
        hazards.missiles.deflect(|at| swing.covers(at - from, deflect::CATCH_RADIUS), fight.log);
    }
    let is_cracked_wall = |item: &Entity| {
        item.thing == Thing::SecretWall && swing.covers(centre_of(item.at) - from, CRACK_RADIUS)
    };
    if let Some(wall) = level.items.iter().position(is_cracked_wall) {
        level.crumble(wall, from, fight.log);
    }
    let has_landed = strike_all_in(swing, fight, &level.terrain, &mut hazards.blasts);
    // A swing wears its weapon once, and does not wear another that has come to hand since it began.
    if has_landed && !swing.has_landed {
        fight.hero.swing = Some(Swing { has_landed, ..swing });
        if swing.class == fight.hero.kit.weapon().map(|weapon| weapon.class) {
            wear_weapon(fight.hero, &mut hazards.blasts, luck, fight.log);
        }
    }
}

/// Wounds each enemy in the swing, once. Returns whether there was any.
fn strike_all_in(swing: Swing, fight: &mut Fight, terrain: &Terrain, blasts: &mut Blasts) -> bool {
    let from = fight.hero.at;
    let mut has_landed = false;
    for index in 0..fight.foes.len() {
        let foe = &mut fight.foes[index];
        if foe.is_struck || foe.at.distance_squared(from) > LONGEST_CUT * LONGEST_CUT || !foe.can_be_struck()
        {
            continue;
        }
        if swing.covers(foe.at - from, foe.radius()) && terrain.is_clear_shot(from, foe.at) {
            foe.is_struck = true;
            has_landed = true;
            let push = (foe.at - from).try_normalize().unwrap_or(swing.direction);
            let force = if swing.is_weak { 0.0 } else { 1.0 };
            fight.strike(index, Blow { damage: swing.damage, push, force, is_close: true }, blasts);
        }
    }
    has_landed
}

fn wear_weapon(hero: &mut Hero, blasts: &mut Blasts, luck: &mut Stream, log: &mut Log) {
    let is_smith = hero.kit.has(Perk::Smith);
    if is_smith && luck.chance(smith::CHANCE_OF_NO_WEAR) {
        return;
    }
    let has_broken = hero.kit.wear_weapon();
    if has_broken {
        if is_smith {
            blasts.lay_friendly(hero.at, smith::BOMB);
        }
        log.push(Event::Broke);
    }
}
