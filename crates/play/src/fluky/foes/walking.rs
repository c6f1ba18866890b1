//! How enemies get about: patrolling, wandering, chasing round walls, backing off and being knocked back.

use glam::Vec2;
use seedscope_core::Stream;
use seedscope_core::content::Theme;
use seedscope_core::internal::bestiary::{Trait, has};

use super::foe::{Foe, Stance};
use super::scene::{SEES_WITHIN, Scene};
use crate::body::{self, cardinal};
use crate::fluky::level::{Ground, Terrain};
use crate::fluky::log::{Event, Log};
use crate::fluky::tables::perks::{Perk, wall_slam};
use crate::{TICK, centre_of, sight, tile_of};

const MIMIC_STIRS_WITHIN: f32 = 1.7;
const SHY_WITHIN: f32 = 4.0;
/// Radians a second.
const SHIELD_TURNS: f32 = 2.0;
/// The seconds for which a wanderer keeps to one way.
const SHORTEST_STROLL: f64 = 0.5;
const LONGEST_STROLL: f64 = 1.6;
/// How far a corner may overlap a chaser and still be walked round.
const CORNER_REACH: f32 = 0.7;
/// Tiles a second, for one that stands where it cannot.
const SCRAMBLE_SPEED: f32 = 4.0;
/// How many times over knock-back fades in a second, and the speed at which it is over.
const KNOCKBACK_FADES: f32 = 10.0;
const KNOCKBACK_ENDS: f32 = 0.5;
/// Chasers keep a little more than a body's width between their centres.
const PACK_SPACING: f32 = 2.4 * Foe::HALF;

/// What a moving enemy does at the edge of a chasm.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Brink {
    Stops,
    GoesOver,
}

/// Moves `foe`, and says whether something was in the way.
pub(super) fn step(foe: &mut Foe, by: Vec2, terrain: &Terrain, brink: Brink) -> bool {
    let crosses_drops = brink == Brink::GoesOver || has(foe.behaviour, Trait::Flies);
    let is_solid = |tile| if crosses_drops { terrain.stops_flight(tile) } else { terrain.stops_feet(tile) };
    if !body::fits(foe.at, Foe::HALF, &is_solid) {
        // It was left on a brink, or a crate came down on it.
        let here = tile_of(foe.at);
        let free = [here].into_iter().chain(here.sides()).find(|tile| !is_solid(*tile));
        foe.at += (centre_of(free.unwrap_or(here)) - foe.at).clamp_length_max(SCRAMBLE_SPEED * TICK);
        return false;
    }
    let is_stopped = body::slide(&mut foe.at, Foe::HALF, by, &is_solid).any();
    if is_stopped
        && foe.quarry.is_some()
        && brink == Brink::Stops
        && let Some(aside) = body::way_round(foe.at, Foe::HALF, cardinal(by), CORNER_REACH, &is_solid)
    {
        body::slide(&mut foe.at, Foe::HALF, aside * by.length(), &is_solid);
    }
    is_stopped
}

/// A mimic wakes when the hero comes close, and a boss when they are well inside its arena.
pub(super) fn wait(foe: &mut Foe, scene: Scene, log: &mut Log) {
    let hero = scene.hero.at;
    let mut rooms = scene.level.rooms().iter();
    let is_disturbed = if foe.is_hiding() {
        foe.at.distance(hero) < MIMIC_STIRS_WITHIN
    } else if let Some(arena) = rooms.find(|room| room.theme == Theme::Arena && room.area.contains(foe.home))
    {
        arena.area.shrunk(1).contains(tile_of(hero))
    } else {
        foe.at.distance(hero) < SEES_WITHIN
    };
    if is_disturbed && scene.shows_hero_to(foe) {
        log.push(Event::Roused(foe.at));
        foe.rouse(hero);
    }
}

/// Patrols and wanderers turn back at whatever they meet.
pub(super) fn roam(foe: &mut Foe, seconds: f32, terrain: &Terrain, luck: &mut Stream) {
    foe.patience -= seconds;
    if has(foe.behaviour, Trait::Wanders) && foe.patience <= 0.0 {
        foe.patience = luck.uniform(SHORTEST_STROLL, LONGEST_STROLL) as f32;
        let x = luck.between(-1, 1) as f32;
        let y = luck.between(-1, 1) as f32;
        foe.heading = Vec2::new(x, y).normalize_or_zero();
    }
    if step(foe, foe.heading * foe.speed * seconds, terrain, Brink::Stops) {
        foe.heading = -foe.heading;
    }
    foe.facing = foe.heading.try_normalize().unwrap_or(foe.facing);
}

/// Whether `foe` sees the hero. If it has not for a while, it gives them up.
pub(super) fn look_out(foe: &mut Foe, seconds: f32, scene: Scene) -> bool {
    let sees_hero = scene.shows_hero_to(foe);
    foe.patience -= seconds;
    if sees_hero {
        foe.rouse(scene.hero.at);
        turn_towards(foe, scene.hero.at, seconds);
    } else if foe.patience <= 0.0 {
        foe.quarry = None;
    }
    sees_hero
}

/// A shield turns slowly, so that the hero can get behind it.
fn turn_towards(foe: &mut Foe, place: Vec2, seconds: f32) {
    let Some(wanted) = (place - foe.at).try_normalize() else { return };
    let most = SHIELD_TURNS * seconds;
    if has(foe.behaviour, Trait::Shielded) && foe.facing.distance(wanted) > most {
        // For a small angle, a step sideways of that length is a turn by it, and needs no sine.
        let turn = most.copysign(foe.facing.perp_dot(wanted));
        foe.facing = (foe.facing + foe.facing.perp() * turn).normalize();
    } else {
        foe.facing = wanted;
    }
}

pub(super) fn chase(foe: &mut Foe, sees_hero: bool, seconds: f32, scene: Scene) {
    foe.heading = way_for(foe, sees_hero, scene);
    step(foe, foe.heading * foe.speed * seconds, &scene.level.terrain, Brink::Stops);
}

fn way_for(foe: &Foe, sees_hero: bool, scene: Scene) -> Vec2 {
    let Some(last_seen) = foe.quarry else { return Vec2::ZERO };
    let to_hero = scene.hero.at - foe.at;
    let flies = has(foe.behaviour, Trait::Flies);
    let stops = |tile| scene.level.terrain.stops_feet(tile);
    if sees_hero && has(foe.behaviour, Trait::Shy) {
        return if to_hero.length() < SHY_WITHIN { -to_hero.normalize_or_zero() } else { Vec2::ZERO };
    }
    if sees_hero && (flies || sight::is_clear(foe.at, scene.hero.at, stops)) {
        return to_hero.normalize_or_zero();
    }
    match scene.level.ways_to_hero.nearer(tile_of(foe.at), &stops) {
        Some(next) => (centre_of(next) - foe.at).normalize_or_zero(),
        None if flies => (last_seen - foe.at).normalize_or_zero(),
        None => Vec2::ZERO,
    }
}

/// Knock-back takes no notice of chasms.
pub(super) fn stagger(foe: &mut Foe, scene: Scene, log: &mut Log) {
    let terrain = &scene.level.terrain;
    let speed = foe.knockback.length();
    if speed > KNOCKBACK_ENDS {
        let has_met_wall = step(foe, foe.knockback * TICK, terrain, Brink::GoesOver);
        foe.knockback *= 1.0 - KNOCKBACK_FADES * TICK;
        // Only one that was just wounded counts, and not one that was thrown by being spawned.
        let is_slammed = has_met_wall && speed > wall_slam::LEAST_SPEED && foe.flash > 0.0;
        if is_slammed && scene.hero.kit.has(Perk::WallSlam) {
            foe.knockback = Vec2::ZERO;
            foe.wound(wall_slam::DAMAGE, scene.hero.at, log);
        }
    }
    let is_held_up = has(foe.behaviour, Trait::Flies) || foe.is_travelling();
    if foe.health > 0 && !is_held_up && terrain.at(tile_of(foe.at)) == Ground::Drop {
        foe.health = 0;
        log.push(Event::Fell(foe.at));
    }
}

/// A pack spreads out instead of merging into what looks like one enemy.
pub(super) fn spread_packs(foes: &mut [Foe], terrain: &Terrain) {
    let mut chasers: Vec<Vec2> = Vec::new();
    for foe in foes {
        if foe.quarry.is_none() || foe.stance != Stance::Walking {
            continue;
        }
        if let Some(other) = chasers.iter().find(|other| other.distance(foe.at) < PACK_SPACING) {
            let apart = (foe.at - *other).try_normalize().unwrap_or(Vec2::X);
            step(foe, apart * foe.speed * TICK, terrain, Brink::Stops);
        }
        chasers.push(foe.at);
    }
}
