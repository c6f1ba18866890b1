//! What each move needs, how it is announced and what it does.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::content::{Move, Trait};

use super::super::blasts::{Blast, Warning};
use super::super::missiles::Missile;
use super::super::wounds::Cause;
use super::super::{Event, Game};
use super::{Foe, Stance};
use crate::{TICK, centre_of, sight, tile_of};

const CHARGE_SPEED: f32 = 12.0;
const LONGEST_FLIGHT: f32 = 11.0;
const FAN_GAP: f32 = 0.3;
const MOST_MINIONS: usize = 4;
/// An enraged boss takes this share of its usual time.
const ENRAGED: f32 = 0.8;

/// How near the hero must be for a move, and the seconds of its wind-up and of the rest after it.
fn timing(next: Move) -> (f32, f32, f32) {
    match next {
        Move::Swipe => (2.3, 0.55, 0.75),
        Move::Slam => (2.3, 0.85, 1.0),
        Move::Charge => (7.0, 0.7, 0.6),
        Move::Shoot(_) => (8.0, 0.7, 0.9),
        Move::Ring(_) => (9.0, 0.7, 0.9),
        Move::Leap => (6.0, 0.25, 1.0),
        Move::Burrow => (6.0, 0.4, 1.2),
        Move::Curse(_) => (8.0, 0.4, 1.1),
        Move::Summon(_) => (9.0, 1.0, 1.4),
        Move::Explode => (1.9, 0.85, 0.0),
        Move::Heal => (9.0, 0.6, 0.5),
        Move::Blink => (9.0, 0.4, 0.4),
        Move::Bristle => (3.5, 0.35, 1.4),
    }
}

impl Foe {
    /// The ring in which `next` will hurt, if it is one that strikes the floor.
    fn ring(&self, next: Move) -> Option<(Vec2, f32)> {
        let bulk = self.radius() - Self::HALF;
        match next {
            Move::Swipe => {
                Some((self.at + (self.target - self.at).clamp_length_max(1.4 + bulk), 0.95 + bulk))
            }
            Move::Slam => Some((self.at, 2.4 + bulk)),
            Move::Explode => Some((self.at, 2.1)),
            Move::Leap | Move::Burrow => Some((self.target, 1.15 + 2.0 * bulk)),
            _ => None,
        }
    }

    fn aim(&self) -> Vec2 {
        (self.target - self.at).try_normalize().unwrap_or(self.facing)
    }

    fn missiles(&self, next: Move) -> Vec<Vec2> {
        match next {
            Move::Shoot(count) => Missile::fan(self.aim(), count, FAN_GAP).collect(),
            Move::Ring(count) => Missile::fan(self.aim(), count, TAU / f32::from(count)).collect(),
            _ => Vec::new(),
        }
    }

    fn rest_after(&mut self, made: Move) {
        self.enter(Stance::Resting, timing(made).2 * if self.is_enraged() { ENRAGED * ENRAGED } else { 1.0 });
    }
}

impl Game {
    /// Everywhere that it will soon hurt to stand.
    #[doc(hidden)]
    pub fn warnings(&self) -> Vec<Warning> {
        let mut warnings: Vec<Warning> = self.blasts.iter().map(Blast::warning).collect();
        for foe in &self.foes {
            let [left, total] = foe.timer;
            let mut warn = |from, to, radius| {
                warnings.push(Warning { from, to, radius, left, total, is_friendly: false })
            };
            let line_end = |way: Vec2| {
                let places = (1..=2 * LONGEST_FLIGHT as u32).map(|half| foe.at + way * half as f32 / 2.0);
                places
                    .take_while(|place| !self.terrain.stops_flight(tile_of(*place)))
                    .last()
                    .unwrap_or(foe.at)
            };
            match foe.stance {
                Stance::WindingUp(Move::Leap | Move::Burrow | Move::Ring(_)) => {}
                Stance::WindingUp(Move::Charge) => warn(foe.at, line_end(foe.aim()), foe.radius()),
                Stance::WindingUp(next) | Stance::Travelling(next, _) => {
                    if let Some((centre, radius)) = foe.ring(next) {
                        warn(centre, centre, radius);
                    }
                    for way in foe.missiles(next) {
                        warn(foe.at, line_end(way), Missile::RADIUS);
                    }
                }
                _ => {}
            }
        }
        warnings
    }

    /// Begins the wind-up of the enemy's next move, if the hero is in range of it.
    pub(super) fn begin_move(&mut self, index: usize) -> bool {
        /// After this long without getting in range, it goes on to the move after.
        const GIVES_UP: f32 = 2.5;
        /// A shy enemy takes this long between moves, in which to back away.
        const RETREAT: f32 = 0.6;
        let foe = &self.foes[index];
        let moves = foe.behaviour.profile().moves;
        let Some(&next) = moves.get(foe.moves_made % moves.len().max(1)) else { return false };
        let ((range, wind_up, _), offset, walked) = (timing(next), self.hero.at - foe.at, -foe.timer[0]);
        let is_pointless = match next {
            Move::Heal => !self.foes.iter().any(|other| can_heal(foe, other)),
            Move::Summon(_) => {
                self.foes.iter().filter(|other| other.master == Some(foe.number)).count() >= MOST_MINIONS
            }
            _ => false,
        };
        let is_in_range = offset.length() < range + foe.radius() - Foe::HALF && foe.facing.dot(offset) > 0.0;
        let foe = &mut self.foes[index];
        if is_pointless || (!is_in_range && walked > GIVES_UP && foe.behaviour.has(Trait::Boss)) {
            foe.moves_made += 1;
            foe.timer[0] = 0.0;
            return false;
        }
        if !is_in_range || (foe.behaviour.has(Trait::Shy) && walked < RETREAT) {
            return false;
        }
        (foe.target, foe.heading) = (self.hero.at, Vec2::ZERO);
        foe.moves_made += 1;
        foe.enter(
            Stance::WindingUp(next),
            wind_up * if foe.is_enraged() && next != Move::Swipe { ENRAGED } else { 1.0 },
        );
        self.events.push(Event::WoundUp(foe.at));
        true
    }

    pub(super) fn make_move(&mut self, index: usize, made: Move) {
        let foe = &mut self.foes[index];
        let (at, number, cause) = (foe.at, foe.number, Cause::Foe(foe.behaviour));
        foe.rest_after(made);
        match made {
            Move::Swipe | Move::Slam => {
                self.blasts.extend(foe.ring(made).map(|(at, radius)| Blast::hostile(at, radius, 0.0, cause)))
            }
            Move::Explode => {
                foe.health = 0;
                self.blasts.extend(
                    foe.ring(made)
                        .map(|(at, radius)| Blast { damage: 8, ..Blast::hostile(at, radius, 0.0, cause) }),
                );
            }
            Move::Charge => {
                foe.heading = foe.aim();
                foe.enter(Stance::Charging, LONGEST_FLIGHT / CHARGE_SPEED);
            }
            Move::Shoot(_) | Move::Ring(_) => {
                let speed = if made == Move::Shoot(1) { 11.0 } else { 6.5 };
                self.missiles.extend(
                    foe.missiles(made)
                        .into_iter()
                        .map(|way| Missile::hostile(at, way * speed, LONGEST_FLIGHT, cause)),
                );
                self.events.push(Event::Sprung(at));
            }
            Move::Leap | Move::Burrow => {
                foe.target = self.hero.at;
                foe.enter(Stance::Travelling(made, at), if made == Move::Leap { 0.75 } else { 1.5 });
            }
            Move::Curse(count) => self.curse(count, cause),
            Move::Summon(kind) => self.spawn_two(kind, at, Some(number)),
            Move::Heal => self.heal_friends(index),
            Move::Blink => self.blink(index),
            Move::Bristle => foe.enter(Stance::Bristling, timing(made).2),
        }
    }

    pub(super) fn charge_on(&mut self, index: usize) {
        const DAZED: f32 = 1.7;
        let foe = &mut self.foes[index];
        // A boss stops at a brink.
        if foe.step(foe.heading * CHARGE_SPEED * TICK, &self.terrain, !foe.behaviour.has(Trait::Boss)) {
            foe.enter(Stance::Resting, DAZED);
            self.events.push(Event::Burst(foe.at + foe.heading * 0.4, 0.6));
        } else if foe.timer[0] <= 0.0 {
            foe.rest_after(Move::Charge);
        }
        if foe.stance != Stance::Charging {
            foe.heading = Vec2::ZERO;
        }
    }

    pub(super) fn travel_on(&mut self, index: usize) {
        /// A mole follows the hero until it is this near to coming up.
        const COMMITS: f32 = 0.7;
        let foe = &mut self.foes[index];
        let (Stance::Travelling(made, from), [left, total]) = (foe.stance, foe.timer) else { return };
        let can_follow = sight::is_clear(foe.target, self.hero.at, |tile| self.terrain.stops_flight(tile));
        if made == Move::Burrow && left > COMMITS && can_follow {
            foe.target = self.hero.at;
        }
        foe.at = foe.target.lerp(from, left.max(0.0) / total);
        if left <= 0.0 {
            foe.rest_after(made);
            self.blasts.extend(
                foe.ring(made).map(|(at, radius)| Blast::hostile(at, radius, 0.0, Cause::Foe(foe.behaviour))),
            );
        }
    }

    /// The second lands where the hero is heading.
    fn curse(&mut self, count: u8, cause: Cause) {
        let hero = self.hero.at;
        let others = Missile::fan(self.hero.facing, count - 1, TAU / f32::from(count.max(2) - 1))
            .map(|way| hero + way * 2.5);
        for (number, at) in (0_u8..).zip([hero].into_iter().chain(others)) {
            if !self.terrain.stops_feet(tile_of(at)) {
                self.blasts.push(Blast::hostile(at, 1.2, if number == 0 { 0.75 } else { 0.95 }, cause));
            }
        }
    }

    fn heal_friends(&mut self, index: usize) {
        let priest = self.foes[index].clone();
        for other in self.foes.iter_mut().filter(|other| can_heal(&priest, other)) {
            other.health = (other.health + 6).min(other.full_health);
            self.events.push(Event::Healed(other.at));
        }
    }

    /// To somewhere that the hero can see and walk to.
    fn blink(&mut self, index: usize) {
        let is_fit = |tile: &&_| {
            self.ways_to_hero.to(**tile).is_some_and(|steps| (5..=7).contains(&steps))
                && !self.terrain.stops_feet(**tile)
                && sight::is_clear(centre_of(**tile), self.hero.at, |tile| self.terrain.stops_flight(tile))
        };
        let spots: Vec<_> = self.ways_to_hero.visited().iter().filter(is_fit).collect();
        if let Some(tile) = self.stream.pick(&spots) {
            let foe = &mut self.foes[index];
            self.events.push(Event::Sparked(foe.at, centre_of(**tile)));
            foe.at = centre_of(**tile);
        }
    }
}

fn can_heal(priest: &Foe, other: &Foe) -> bool {
    other.number != priest.number
        && (1..other.full_health).contains(&other.health)
        && other.at.distance(priest.at) < 7.0
}
