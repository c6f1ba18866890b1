//! One animal. Its habit chooses where it wants to go, and its body decides how it gets there.
//!
//! Flocks follow three rules of Reynolds's: keep together, keep apart, and go the same way.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Tile;
use seedscope_core::internal::exploration::{Body, Habit, Lifeform};

use crate::landing::craft::Craft;
use crate::landing::ground::Ground;
use crate::landing::log::{Harm, Log};
use crate::landing::tables::animals::{
    flees, flier, floater, flocks, grazes, hopper, hunts, is_on_foot, shy_within, swimmer, walker,
};
use crate::{TICK, TICKS_PER_STEP, body};

/// An animal makes up its mind once in this many ticks, which is so many seconds.
pub(super) const DECIDES_EVERY: u32 = TICKS_PER_STEP;
const BETWEEN_DECISIONS: f32 = DECIDES_EVERY as f32 * TICK;
/// How those on foot fall, on any planet.
const GRAVITY: f32 = 22.0;
const TOP_FALL_SPEED: f32 = 16.0;
/// Half of its width, as walls feel it: a share of its length, but small enough for a gap of two tiles.
const HALF_A_LENGTH: f32 = 0.4;
const LARGEST_HALF: f32 = 0.95;
/// One that began too near a wall is this small until it is clear of it.
const SQUEEZED_HALF: f32 = 0.3;

#[derive(Clone, Debug, PartialEq)]
pub struct Creature {
    pub species: u32,
    pub at: Vec2,
    pub velocity: Vec2,
    /// For how many seconds a hunter has had the Rover in sight.
    pub alarm: f32,
    /// For how many more seconds it runs from the Rover.
    pub fright: f32,
    home: Vec2,
    /// The velocity that it wants.
    wish: Vec2,
    is_grounded: bool,
    /// A hunter that has had a wreck to feed on hunts no more.
    pub(super) is_sated: bool,
}

impl Creature {
    pub(super) fn new(species: u32, at: Vec2) -> Self {
        Self {
            species,
            at,
            velocity: Vec2::ZERO,
            alarm: 0.0,
            fright: 0.0,
            home: at,
            wish: Vec2::ZERO,
            is_grounded: false,
            is_sated: false,
        }
    }

    pub(super) fn frighten(&mut self, seconds: f32) {
        self.fright = seconds;
        self.alarm = 0.0;
    }

    /// A shy one takes fright at the Rover, and a hunter that is not frightened takes an interest.
    pub(super) fn look_out(&mut self, habit: Habit, craft: &Craft, ground: &Ground) {
        let place = self.at;
        let sees_rover = |reach| ground.is_in_sight(craft.rover.at, place, reach);
        if shy_within(habit).is_some_and(sees_rover) {
            self.fright = flees::SECONDS;
        }
        self.fright -= BETWEEN_DECISIONS;
        let may_hunt = habit == Habit::Hunts && !craft.is_calm && !self.is_sated && self.fright <= 0.0;
        if may_hunt && sees_rover(craft.peril.hunters_notice_within) {
            self.alarm += BETWEEN_DECISIONS;
        } else {
            self.alarm = 0.0;
        }
    }

    /// Chooses the velocity that it wants. `stray` is a random way.
    pub(super) fn decide(&mut self, lifeform: &Lifeform, stray: Vec2, craft: &Craft, all: &[Self]) {
        let speed = lifeform.speed as f32;
        let to_rover = (craft.rover.at - self.at).normalize_or_zero();
        let to_home = self.home - self.at;
        let roaming = self.wish.normalize_or_zero() + grazes::STRAYING * stray + grazes::HOMING * to_home;
        self.wish = if self.fright > 0.0 {
            (flees::STRAYING * stray - to_rover).normalize_or_zero() * speed
        } else if self.is_attacking() {
            to_rover * craft.peril.hunters_speed_times * speed
        } else if self.alarm > 0.0 {
            to_rover * hunts::CREEPING_SPEED
        } else if lifeform.habit == Habit::Flocks {
            (roaming + self.pull_of_flock(all)).normalize_or_zero() * speed
        } else {
            roaming.normalize_or_zero() * speed.min(grazes::TOP_SPEED)
        };
    }

    /// Moves for a tick, and turns round at whatever it meets.
    pub(super) fn travel(&mut self, lifeform: &Lifeform, ground: &Ground, log: &Log) {
        self.accelerate(lifeform.body, log);
        let is_barred = |tile| is_barred(tile, lifeform.body, ground);
        let mut half = (HALF_A_LENGTH * lifeform.length as f32).min(LARGEST_HALF);
        if !body::fits(self.at, half, &is_barred) {
            half = SQUEEZED_HALF;
        }
        let stopped = body::slide(&mut self.at, half, self.velocity * TICK, &is_barred);
        self.is_grounded = stopped.y && self.velocity.y > 0.0;
        if stopped.y {
            self.velocity.y = 0.0;
            self.wish.y = -self.wish.y;
        }
        if stopped.x {
            let up_a_step = Vec2::new(walker::STEP_AHEAD * self.velocity.x.signum(), -walker::STEP_HEIGHT);
            if lifeform.body == Body::Walker && body::fits(self.at + up_a_step, half, &is_barred) {
                self.velocity.y = -walker::SCRAMBLE_SPEED;
            } else {
                self.velocity.x = 0.0;
                self.wish.x = -self.wish.x;
            }
        }
    }

    /// A hunter that has caught the Rover bites it, and runs off.
    pub(super) fn bite(&mut self, lifeform: &Lifeform, craft: &mut Craft, ground: &Ground, log: &mut Log) {
        let reach = hunts::BITE_REACH_A_TILE * lifeform.length as f32 + hunts::BITE_REACH;
        if self.is_attacking() && self.at.distance(craft.rover.at) < reach {
            self.frighten(hunts::FRIGHT_AFTER_BITE);
            craft.rover.velocity += hunts::KNOCKBACK * (craft.rover.at - self.at).normalize_or_zero();
            craft.hurt(Harm::Bite, ground, log);
        }
    }

    fn is_attacking(&self) -> bool {
        self.alarm > hunts::WIND_UP
    }

    fn pull_of_flock(&self, all: &[Self]) -> Vec2 {
        let mut pull = Vec2::ZERO;
        for other in all.iter().filter(|other| other.species == self.species) {
            let offset = other.at - self.at;
            let distance = offset.length();
            if distance < flocks::APART_WITHIN {
                pull -= offset.normalize_or_zero();
            } else if distance < flocks::TOGETHER_WITHIN {
                pull += flocks::COHESION * offset + flocks::ALIGNMENT * other.velocity;
            }
        }
        pull
    }

    fn accelerate(&mut self, body: Body, log: &Log) {
        match body {
            Body::Walker => self.velocity.x += (self.wish.x - self.velocity.x) * walker::AGILITY * TICK,
            Body::Hopper if self.is_grounded => self.hop_or_sit(log.ticks),
            Body::Hopper => {}
            Body::Floater => {
                let bob = Vec2::Y * libm::sinf(floater::BOBBING * log.seconds());
                self.ease_towards(self.wish + bob, floater::AGILITY);
            }
            Body::Flier => self.ease_towards(self.wish, flier::AGILITY),
            Body::Swimmer => self.ease_towards(self.wish, swimmer::AGILITY),
        }
        if is_on_foot(body) {
            self.velocity.y = (self.velocity.y + GRAVITY * TICK).min(TOP_FALL_SPEED);
        }
    }

    fn ease_towards(&mut self, velocity: Vec2, agility: f32) {
        self.velocity += (velocity - self.velocity) * agility * TICK;
    }

    fn hop_or_sit(&mut self, ticks: u32) {
        let is_hurried = self.wish.length() > hopper::HURRIES_ABOVE;
        let period = if is_hurried { hopper::HURRIED_HOPS_EVERY } else { hopper::HOPS_EVERY };
        if ticks.is_multiple_of(period) {
            self.velocity = Vec2::new(hopper::FORWARD_TIMES * self.wish.x, -hopper::JUMP_SPEED);
        } else {
            self.velocity = Vec2::ZERO;
        }
    }
}

/// Swimmers keep to the water, and all others keep out of it.
fn is_barred(tile: Point, body: Body, ground: &Ground) -> bool {
    match ground.elements.tile(tile) {
        Some(Tile::Water) => body != Body::Swimmer,
        Some(Tile::Lava) | None => true,
        Some(tile) => tile.is_solid() || body == Body::Swimmer,
    }
}
