//! How enemies move: patrolling, wandering or chasing.

use glam::Vec2;
use seedscope_core::content::{Behaviour, Enemy, TileMap};
use seedscope_core::{Point, Stream};

use super::{Game, blocks, cardinal};
use crate::{TICK, body, centre_of, sight};

/// Further from the hero than this, enemies wait, so a huge level costs no more than a small one.
const AWAKE_WITHIN: f32 = 18.0;
const SEES_WITHIN: f32 = 7.5;
/// Enemies get faster down to this depth, and tougher for ever after the levels stop getting harder.
const FASTEST_DEPTH: u32 = 12;
const TOUGHENS_FROM: u32 = 8;

/// A living enemy.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Foe {
    /// Its centre.
    pub at: Vec2,
    /// The way that it is going; zero while it rests.
    pub heading: Vec2,
    /// How it moves.
    pub behaviour: Behaviour,
    /// The health that it has left.
    pub health: u32,
    /// The health that it began with.
    pub full_health: u32,
    /// The seconds for which a wound keeps it from moving or hurting.
    pub stunned: f32,
    /// Where it last saw the hero, if it is on their trail.
    pub quarry: Option<Vec2>,
    pub(super) loot: u32,
    /// Where it began, which is the room that it counts for in a side quest.
    pub(super) home: Point,
    /// Whether the swing in progress has hit it already.
    pub(super) is_struck: bool,
    speed: f32,
    knockback: Vec2,
    /// The seconds until a wanderer picks another way.
    patience: f32,
}

impl Foe {
    pub(super) const HALF: f32 = 0.33;

    pub(super) fn new(enemy: Enemy, tile: Point, map: &TileMap, depth: u32) -> Self {
        let room = |step: Point| (1..8).take_while(|far| !map.is_solid(tile + step * *far)).count();
        let [up, right, down, left] = Point::SIDES.map(room);
        let speed = match enemy.behaviour {
            Behaviour::Patrol => 2.6,
            Behaviour::Chase => 2.9,
            _ => 1.9,
        };
        let health = (enemy.health + depth.saturating_sub(TOUGHENS_FROM)).max(1);
        Self {
            at: centre_of(tile),
            heading: if left + right >= up + down { Vec2::X } else { Vec2::Y },
            behaviour: enemy.behaviour,
            health,
            full_health: health,
            stunned: 0.0,
            quarry: None,
            loot: enemy.loot,
            home: tile,
            is_struck: false,
            speed: speed * (1.0 + 0.05 * (depth.clamp(1, FASTEST_DEPTH) - 1) as f32),
            knockback: Vec2::ZERO,
            patience: 0.0,
        }
    }

    pub(super) fn wound(&mut self, damage: u32, push: Vec2) {
        self.health = self.health.saturating_sub(damage);
        self.knockback = push.normalize_or_zero() * 8.0;
        self.stunned = 0.18;
        self.is_struck = true;
    }

    /// `hero` is `None` while they have only just arrived, and are not noticed yet.
    fn advance(&mut self, hero: Option<Vec2>, stream: &mut Stream, is_solid: &impl Fn(Point) -> bool) {
        body::slide(&mut self.at, Self::HALF, self.knockback * TICK, is_solid);
        self.knockback *= 1.0 - 10.0 * TICK;
        self.stunned = (self.stunned - TICK).max(0.0);
        if self.stunned > 0.0 {
            return;
        }
        match self.behaviour {
            Behaviour::Wander => self.wander(stream),
            Behaviour::Chase => self.chase(hero, is_solid),
            _ => {}
        }
        if body::slide(&mut self.at, Self::HALF, self.heading * self.speed * TICK, is_solid).any() {
            self.meet_wall(is_solid);
        }
    }

    fn wander(&mut self, stream: &mut Stream) {
        self.patience -= TICK;
        if self.patience <= 0.0 {
            self.patience = stream.uniform(0.5, 1.6) as f32;
            self.heading =
                Vec2::new(stream.between(-1, 1) as f32, stream.between(-1, 1) as f32).normalize_or_zero();
        }
    }

    fn chase(&mut self, hero: Option<Vec2>, is_solid: &impl Fn(Point) -> bool) {
        let in_sight = hero.filter(|hero| {
            self.at.distance(*hero) < SEES_WITHIN && sight::is_clear(self.at, *hero, is_solid)
        });
        self.quarry = in_sight.or(self.quarry).filter(|quarry| quarry.distance(self.at) > 0.1);
        self.heading = self.quarry.map_or(Vec2::ZERO, |quarry| (quarry - self.at).normalize_or_zero());
    }

    fn meet_wall(&mut self, is_solid: &impl Fn(Point) -> bool) {
        if self.behaviour != Behaviour::Chase {
            self.heading = -self.heading;
        } else if let Some(aside) =
            body::way_round(self.at, Self::HALF, cardinal(self.heading), 0.7, is_solid)
        {
            body::slide(&mut self.at, Self::HALF, aside * self.speed * TICK, is_solid);
        }
    }
}

impl Game {
    pub(super) fn move_foes(&mut self) {
        let (hero, is_solid) = (self.hero.at, blocks(&self.blocked));
        let mut chasers: Vec<Vec2> = Vec::new();
        for foe in
            self.foes.iter_mut().filter(|foe| foe.at.distance_squared(hero) < AWAKE_WITHIN * AWAKE_WITHIN)
        {
            foe.advance((self.hero.grace == 0.0).then_some(hero), &mut self.stream, &is_solid);
            if foe.quarry.is_some() {
                // A pack spreads out instead of merging into what looks like one enemy.
                if let Some(other) = chasers.iter().find(|other| other.distance(foe.at) < 2.0 * Foe::HALF) {
                    let apart = (foe.at - *other).try_normalize().unwrap_or(Vec2::X);
                    body::slide(&mut foe.at, Foe::HALF, apart * foe.speed * TICK, &is_solid);
                }
                chasers.push(foe.at);
            }
        }
    }
}
