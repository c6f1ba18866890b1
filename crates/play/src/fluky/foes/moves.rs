//! What each move needs, how it is announced and what it does. Its numbers are in `tables/moves.rs`.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::internal::bestiary::{Move, Trait, has, profile};
use seedscope_core::{Point, Stream};

use super::foe::{Foe, Stance};
use super::roster::Foes;
use super::scene::Scene;
use super::walking::{Brink, step};
use crate::fluky::hazards::{Blasts, Hazards, Missile, Warning, fan};
use crate::fluky::level::Terrain;
use crate::fluky::log::{Cause, Event, Log};
use crate::fluky::tables::bomb::Bomb;
use crate::fluky::tables::moves::{
    blink, burrow, charge, curse, explode, heal, leap, ring, shoot, slam, summon, swipe, timing,
};
use crate::{TICK, centre_of, tile_of};

/// An enraged boss takes these shares of its usual wind-up and rest.
const ENRAGED_WIND_UP: f32 = 0.8;
const ENRAGED_REST: f32 = ENRAGED_WIND_UP * ENRAGED_WIND_UP;
/// After this many seconds without getting in range, a boss goes on to the move after.
const GIVES_UP: f32 = 2.5;
/// A shy enemy takes this long between moves, in which to back away.
const RETREAT: f32 = 0.6;
/// The puff of dust where a charge ends: how far ahead of the enemy, and how large.
const CRASH_AHEAD: f32 = 0.4;
const CRASH_RADIUS: f32 = 0.6;

/// Begins the wind-up of the enemy's next move, if the hero is in range of it. True if it did.
pub(super) fn begin(foes: &mut [Foe], index: usize, hero: Vec2, log: &mut Log) -> bool {
    let moves = profile(foes[index].behaviour).moves;
    if moves.is_empty() {
        return false;
    }
    let next = moves[foes[index].moves_made % moves.len()];
    let is_pointless = is_pointless(next, &foes[index], foes);

    let foe = &mut foes[index];
    let to_hero = hero - foe.at;
    let is_in_front = foe.facing.dot(to_hero) > 0.0;
    let is_in_range = is_in_front && to_hero.length() < timing(next).range + foe.radius() - Foe::HALF;
    let walked_for = -foe.timer.left;
    let gives_up = !is_in_range && walked_for > GIVES_UP && has(foe.behaviour, Trait::Boss);
    if is_pointless || gives_up {
        foe.moves_made += 1;
        foe.timer.left = 0.0;
        return false;
    }
    let is_retreating = has(foe.behaviour, Trait::Shy) && walked_for < RETREAT;
    if !is_in_range || is_retreating {
        return false;
    }

    let mut wind_up = timing(next).wind_up;
    // A swipe is already about as quick as a player can answer.
    if foe.is_enraged() && next != Move::Swipe {
        wind_up *= ENRAGED_WIND_UP;
    }
    foe.target = hero;
    foe.heading = Vec2::ZERO;
    foe.moves_made += 1;
    foe.enter(Stance::WindingUp(next), wind_up);
    log.push(Event::WoundUp(foe.at));
    true
}

fn is_pointless(next: Move, foe: &Foe, all: &[Foe]) -> bool {
    match next {
        Move::Heal => !all.iter().any(|other| can_heal(foe, other)),
        Move::Summon(_) => {
            let minions = all.iter().filter(|other| other.master == Some(foe.number));
            minions.count() >= summon::MOST_MINIONS
        }
        _ => false,
    }
}

/// Makes the move whose wind-up is over.
pub(super) fn make(
    made: Move,
    foes: &mut Foes,
    index: usize,
    scene: Scene,
    hazards: &mut Hazards,
    luck: &mut Stream,
    log: &mut Log,
) {
    let foe = &mut foes[index];
    let at = foe.at;
    rest_after(foe, made);
    match made {
        Move::Swipe | Move::Slam => strike_floor(foe, made, &mut hazards.blasts),
        Move::Explode => {
            foe.health = 0;
            strike_floor(foe, made, &mut hazards.blasts);
        }
        Move::Charge => {
            foe.heading = aim(foe);
            foe.enter(Stance::Charging, charge::DISTANCE / charge::SPEED);
        }
        Move::Shoot(_) | Move::Ring(_) => {
            for shot in shots(foe, made) {
                let velocity = shot.direction * shot.speed;
                hazards.missiles.launch(Missile::hostile(
                    at,
                    velocity,
                    shot.range,
                    Cause::Foe(foe.behaviour),
                ));
            }
            log.push(Event::Sprung(at));
        }
        Move::Leap => {
            foe.target = scene.hero.at;
            foe.enter(Stance::Travelling(made, at), leap::SECONDS);
        }
        Move::Burrow => {
            foe.target = scene.hero.at;
            foe.enter(Stance::Travelling(made, at), burrow::SECONDS);
        }
        Move::Curse(count) => lay_curses(count, Cause::Foe(foe.behaviour), scene, &mut hazards.blasts),
        Move::Summon(kind) => {
            let master = Some(foe.number);
            foes.spawn_two(kind, at, master, scene.hero.at);
        }
        Move::Heal => heal_friends(foes, index, log),
        Move::Blink => blink_away(foe, scene, luck, log),
        Move::Bristle => foe.enter(Stance::Bristling, timing(made).rest),
    }
}

pub(super) fn charge_on(foe: &mut Foe, terrain: &Terrain, log: &mut Log) {
    let brink = if has(foe.behaviour, Trait::Boss) { Brink::Stops } else { Brink::GoesOver };
    let has_crashed = step(foe, foe.heading * charge::SPEED * TICK, terrain, brink);
    if has_crashed {
        foe.enter(Stance::Resting, charge::DAZED);
        log.push(Event::Burst(foe.at + foe.heading * CRASH_AHEAD, CRASH_RADIUS));
    } else if foe.timer.left <= 0.0 {
        rest_after(foe, Move::Charge);
    }
    if foe.stance != Stance::Charging {
        foe.heading = Vec2::ZERO;
    }
}

/// Goes on with the leap or the burrow that was `made` at `from`.
pub(super) fn travel_on(foe: &mut Foe, made: Move, from: Vec2, scene: Scene, blasts: &mut Blasts) {
    let follows = made == Move::Burrow && foe.timer.left > burrow::COMMITS;
    if follows && scene.level.terrain.is_clear_shot(foe.target, scene.hero.at) {
        foe.target = scene.hero.at;
    }
    let share_left = foe.timer.left.max(0.0) / foe.timer.total;
    foe.at = foe.target.lerp(from, share_left);
    if foe.timer.left <= 0.0 {
        rest_after(foe, made);
        strike_floor(foe, made, blasts);
    }
}

/// Adds where the move that `foe` has begun will hurt.
pub(crate) fn warn_of_move(foe: &Foe, terrain: &Terrain, warnings: &mut Vec<Warning>) {
    let mut warn = |from, to, radius| {
        warnings.push(Warning {
            from,
            to,
            radius,
            left: foe.timer.left,
            total: foe.timer.total,
            is_friendly: false,
        })
    };
    match foe.stance {
        // The first two do not know yet where they will end, and a ring's lines would fill the room.
        Stance::WindingUp(Move::Leap | Move::Burrow | Move::Ring(_)) => {}
        Stance::WindingUp(Move::Charge) => {
            warn(foe.at, end_of_line(foe.at, aim(foe), charge::DISTANCE, terrain), foe.radius());
        }
        Stance::WindingUp(next) | Stance::Travelling(next, _) => {
            if let Some(circle) = circle_of(foe, next) {
                warn(circle.centre, circle.centre, circle.radius);
            }
            for shot in shots(foe, next) {
                warn(foe.at, end_of_line(foe.at, shot.direction, shot.range, terrain), Missile::RADIUS);
            }
        }
        _ => {}
    }
}

/// How far something gets that flies in `direction`, to the nearest half of a tile.
fn end_of_line(from: Vec2, direction: Vec2, range: f32, terrain: &Terrain) -> Vec2 {
    let mut end = from;
    for halves in 1..=2 * range as u32 {
        let place = from + direction * halves as f32 / 2.0;
        if terrain.stops_flight(tile_of(place)) {
            break;
        }
        end = place;
    }
    end
}

struct Circle {
    centre: Vec2,
    radius: f32,
}

/// Where `next` will hurt, if it is a move that strikes the floor. A larger body strikes more of it.
fn circle_of(foe: &Foe, next: Move) -> Option<Circle> {
    let bulk = foe.radius() - Foe::HALF;
    Some(match next {
        Move::Swipe => {
            let ahead = (foe.target - foe.at).clamp_length_max(swipe::AHEAD + bulk);
            Circle { centre: foe.at + ahead, radius: swipe::RADIUS + bulk }
        }
        Move::Slam => Circle { centre: foe.at, radius: slam::RADIUS + bulk },
        Move::Explode => Circle { centre: foe.at, radius: explode::RADIUS },
        Move::Leap => Circle { centre: foe.target, radius: leap::RADIUS + 2.0 * bulk },
        Move::Burrow => Circle { centre: foe.target, radius: burrow::RADIUS + 2.0 * bulk },
        _ => return None,
    })
}

/// The wind-up was the warning, so the blast has no delay of its own.
fn strike_floor(foe: &Foe, made: Move, blasts: &mut Blasts) {
    let Some(circle) = circle_of(foe, made) else { return };
    let damage = if made == Move::Explode { explode::DAMAGE } else { 0 };
    let bomb = Bomb { radius: circle.radius, delay: 0.0, damage };
    blasts.lay_hostile(circle.centre, bomb, Cause::Foe(foe.behaviour));
}

struct Shot {
    direction: Vec2,
    speed: f32,
    range: f32,
}

/// The missiles that `next` will send, if it is a move that sends any.
fn shots(foe: &Foe, next: Move) -> Vec<Shot> {
    match next {
        Move::Shoot(count) => {
            let speed = if count == 1 { shoot::SINGLE_SPEED } else { shoot::FAN_SPEED };
            let directions = fan(aim(foe), count, shoot::FAN_GAP);
            directions.map(|direction| Shot { direction, speed, range: shoot::DISTANCE }).collect()
        }
        Move::Ring(count) => {
            let directions = fan(aim(foe), count, TAU / f32::from(count));
            directions
                .map(|direction| Shot { direction, speed: ring::SPEED, range: ring::DISTANCE })
                .collect()
        }
        _ => Vec::new(),
    }
}

fn aim(foe: &Foe) -> Vec2 {
    (foe.target - foe.at).try_normalize().unwrap_or(foe.facing)
}

fn rest_after(foe: &mut Foe, made: Move) {
    let mut rest = timing(made).rest;
    if foe.is_enraged() {
        rest *= ENRAGED_REST;
    }
    foe.enter(Stance::Resting, rest);
}

/// One under the hero, and the others evenly round them. The second lands where the hero is heading.
fn lay_curses(count: u8, cause: Cause, scene: Scene, blasts: &mut Blasts) {
    let mut lay = |at, bomb| {
        if !scene.level.terrain.stops_feet(tile_of(at)) {
            blasts.lay_hostile(at, bomb, cause);
        }
    };
    lay(scene.hero.at, curse::UNDERFOOT);
    let others = count - 1;
    for direction in fan(scene.hero.facing, others, TAU / f32::from(others.max(1))) {
        lay(scene.hero.at + direction * curse::SPREAD, curse::ROUND_ABOUT);
    }
}

fn heal_friends(foes: &mut [Foe], index: usize, log: &mut Log) {
    let priest = foes[index].clone();
    for other in foes {
        if can_heal(&priest, other) {
            other.health = (other.health + heal::HEALTH).min(other.full_health);
            log.push(Event::Healed(other.at));
        }
    }
}

fn can_heal(priest: &Foe, other: &Foe) -> bool {
    let is_wounded = other.health > 0 && other.health < other.full_health;
    is_wounded && other.number != priest.number && other.at.distance(priest.at) < heal::RADIUS
}

/// To somewhere that the hero can see and walk to.
fn blink_away(foe: &mut Foe, scene: Scene, luck: &mut Stream, log: &mut Log) {
    let ways = &scene.level.ways_to_hero;
    let terrain = &scene.level.terrain;
    let is_fit = |tile: &Point| {
        ways.to(*tile).is_some_and(|steps| blink::STEPS_FROM_HERO.contains(&steps))
            && !terrain.stops_feet(*tile)
            && terrain.is_clear_shot(centre_of(*tile), scene.hero.at)
    };
    let spots: Vec<Point> = ways.visited().iter().copied().filter(is_fit).collect();
    if let Some(&tile) = luck.pick(&spots) {
        log.push(Event::Sparked(foe.at, centre_of(tile)));
        foe.at = centre_of(tile);
    }
}
