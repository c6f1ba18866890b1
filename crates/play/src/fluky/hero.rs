//! The player's character, what they carry and how they walk.

use glam::Vec2;
use seedscope_core::content::Weapon;

use super::{Game, Swing, blocks, cardinal};
use crate::{TICK, body, tile_of};

const SPEED: f32 = 5.5;
/// How far a corner may overlap the hero and still be walked round.
const CORNER_REACH: f32 = 0.62;
/// Seconds of safety on entering a level, which a hand-made level may not give by itself.
const ARRIVAL_GRACE: f32 = 2.1;

/// What the hero takes from one level to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Kit {
    /// From 0 to [`Kit::FULL_HEALTH`].
    pub health: u32,
    /// The points so far.
    pub score: u32,
    /// The two weapon slots.
    pub weapons: [Option<Weapon>; 2],
    /// The slot that is in hand.
    pub held: usize,
}

impl Kit {
    /// The health that a run begins with, and the most that apples restore.
    pub const FULL_HEALTH: u32 = 6;

    /// The weapon in hand; `None` is bare fists.
    pub fn weapon(&self) -> Option<Weapon> {
        self.weapons.get(self.held).copied().flatten()
    }
}

impl Default for Kit {
    fn default() -> Self {
        Self { health: Self::FULL_HEALTH, score: 0, weapons: [None; 2], held: 0 }
    }
}

/// The player's character.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hero {
    /// Their centre.
    pub at: Vec2,
    /// One of the four directions.
    pub facing: Vec2,
    /// Whether they are being steered.
    pub is_walking: bool,
    /// Health, score and weapons.
    pub kit: Kit,
    /// Keys for doors. They stay in the level that they were found in.
    pub keys: u32,
    /// Whether they can open a locked goal.
    pub has_goal_key: bool,
    /// The swing in progress.
    pub swing: Option<Swing>,
    /// The seconds for which a recent wound protects them.
    pub reeling: f32,
    pub(super) grace: f32,
    pub(super) knockback: Vec2,
    /// The seconds until a lock may be reported again.
    pub(super) barred: f32,
}

impl Hero {
    pub(super) const HALF: f32 = 0.3;

    pub(super) fn new(at: Vec2, kit: Kit) -> Self {
        Self {
            at,
            facing: Vec2::X,
            is_walking: false,
            kit: Kit { held: kit.held.min(1), ..kit },
            keys: 0,
            has_goal_key: false,
            swing: None,
            reeling: 0.0,
            grace: ARRIVAL_GRACE,
            knockback: Vec2::ZERO,
            barred: 0.0,
        }
    }
}

impl Game {
    pub(super) fn move_hero(&mut self, walk: Vec2) {
        let walk = if walk.is_finite() { walk.clamp_length_max(1.0) } else { Vec2::ZERO };
        self.try_door(walk);
        let (hero, is_solid) = (&mut self.hero, blocks(&self.blocked));
        for timer in [&mut hero.reeling, &mut hero.grace, &mut hero.barred] {
            *timer = (*timer - TICK).max(0.0);
        }
        hero.is_walking = walk != Vec2::ZERO;
        if hero.is_walking && hero.swing.is_none() {
            hero.facing = cardinal(walk);
        }

        let from = hero.at;
        body::slide(&mut hero.at, Hero::HALF, (walk * SPEED + hero.knockback) * TICK, &is_solid);
        hero.knockback *= 1.0 - 9.0 * TICK;
        let is_held_up = hero.is_walking && from.distance(hero.at) < 0.4 * walk.length() * SPEED * TICK;
        if is_held_up
            && let Some(aside) = body::way_round(hero.at, Hero::HALF, cardinal(walk), CORNER_REACH, &is_solid)
        {
            body::slide(&mut hero.at, Hero::HALF, aside * SPEED * TICK, &is_solid);
        }
        drop(is_solid);
        if tile_of(from * 2.0) != tile_of(self.hero.at * 2.0) {
            self.look_around();
        }
    }
}
