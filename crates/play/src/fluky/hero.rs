//! The player's character, what they carry, and how they walk and dodge.

use glam::Vec2;
use seedscope_core::content::Weapon;

use super::blasts::Blast;
use super::{Event, Game, Input, Perk, Swing, cardinal};
use crate::{TICK, body, tile_of};

/// How far a corner may overlap the hero and still be walked round.
const CORNER_REACH: f32 = 0.62;
/// Seconds of safety on entering a level, which a hand-made level may not give by itself.
const ARRIVAL_GRACE: f32 = 2.1;
const DODGE_SPEED: f32 = 13.0;
const DODGE_COOLDOWN: f32 = 1.1;

/// What the hero takes from one level to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Kit {
    /// From 0 to `most_health`.
    pub health: u32,
    /// The points so far.
    pub score: u32,
    /// The two weapon slots.
    pub weapons: [Option<Weapon>; 2],
    /// The slot that is in hand.
    pub held: usize,
    /// The most health that apples restore.
    pub most_health: u32,
    /// What is left of the treasure, to spend in shops.
    pub gold: u32,
    /// How often the stick of randomness can still be waved.
    pub sticks: u32,
    /// Experience towards the next perk.
    pub experience: u32,
    /// How many perks have been chosen.
    pub rank: u32,
    /// The enemies slain so far.
    pub slain: u32,
    /// A bit for each perk.
    pub(super) perks: u64,
    /// Which shuffle of the perks this run deals from.
    pub(super) deck: u32,
}

impl Kit {
    /// The health that a run begins with.
    pub const FULL_HEALTH: u32 = 6;

    /// The weapon in hand; `None` is bare fists.
    pub fn weapon(&self) -> Option<Weapon> {
        self.weapons.get(self.held).copied().flatten()
    }

    pub(super) fn heal(&mut self, apples: u32) {
        self.health = self.health.saturating_add(apples).min(self.most_health.max(self.health));
    }

    pub(super) fn is_hurt(&self) -> bool {
        self.health < self.most_health
    }

    pub(super) fn earn(&mut self, points: u32) {
        self.score = self.score.saturating_add(points);
        self.gold = self.gold.saturating_add(points);
    }
}

impl Default for Kit {
    fn default() -> Self {
        Self {
            health: Self::FULL_HEALTH,
            score: 0,
            weapons: [None; 2],
            held: 0,
            most_health: Self::FULL_HEALTH,
            gold: 0,
            sticks: 0,
            experience: 0,
            rank: 0,
            slain: 0,
            perks: 0,
            deck: 0,
        }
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
    /// How many more full blows they can strike without a pause.
    pub breath: f32,
    /// The seconds since the last dodge began.
    pub since_dodge: f32,
    /// Whether the next wound will do nothing.
    pub is_warded: bool,
    pub(super) since_swing: f32,
    pub(super) grace: f32,
    pub(super) knockback: Vec2,
    /// The seconds until a lock may be reported again.
    pub(super) barred: f32,
    dodge_heading: Vec2,
}

impl Hero {
    /// The blows in a row that a rested hero can strike.
    pub const FULL_BREATH: f32 = 3.0;
    /// The seconds for which a dodge carries them.
    pub const DODGE: f32 = 0.22;
    pub(super) const HALF: f32 = 0.3;
    pub(super) const SPEED: f32 = 5.5;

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
            breath: Self::FULL_BREATH,
            since_dodge: f32::MAX,
            is_warded: kit.has(Perk::Ward),
            since_swing: f32::MAX,
            grace: ARRIVAL_GRACE,
            knockback: Vec2::ZERO,
            barred: 0.0,
            dodge_heading: Vec2::X,
        }
    }

    /// From 0, just after a dodge, to 1, when there can be another.
    pub fn dodge_readiness(&self) -> f32 {
        let cooldown = if self.kit.has(Perk::QuickFeet) { DODGE_COOLDOWN / 2.0 } else { DODGE_COOLDOWN };
        (self.since_dodge / cooldown).min(1.0)
    }

    /// Whether they have dodged on this level.
    pub fn has_dodged(&self) -> bool {
        self.since_dodge < f32::MAX
    }

    /// A dodge protects a little longer than it carries.
    pub(super) fn is_safe(&self) -> bool {
        self.reeling > 0.0 || self.grace > 0.0 || self.since_dodge < Self::DODGE + 0.08
    }

    /// Whoever is swinging cannot run.
    pub(super) fn pace(&self) -> f32 {
        if self.swing.is_some() { 0.6 * Self::SPEED } else { Self::SPEED }
    }
}

impl Game {
    pub(super) fn move_hero(&mut self, input: Input) {
        let walk = if input.walk.is_finite() { input.walk.clamp_length_max(1.0) } else { Vec2::ZERO };
        self.lean_on(walk);
        if input.dodge && self.hero.dodge_readiness() == 1.0 {
            self.dodge(walk);
        }
        let (hero, is_solid) = (&mut self.hero, |tile| self.terrain.stops_feet(tile));
        for timer in [&mut hero.reeling, &mut hero.grace, &mut hero.barred] {
            *timer = (*timer - TICK).max(0.0);
        }
        hero.since_dodge += TICK;
        hero.is_walking = walk != Vec2::ZERO;
        if hero.is_walking && hero.swing.is_none() {
            hero.facing = cardinal(walk);
        }

        let from = hero.at;
        let velocity = if hero.since_dodge < Hero::DODGE {
            hero.dodge_heading * DODGE_SPEED
        } else {
            walk * hero.pace()
        };
        body::slide(&mut hero.at, Hero::HALF, (velocity + hero.knockback) * TICK, &is_solid);
        hero.knockback *= 1.0 - 9.0 * TICK;
        let is_held_up = hero.is_walking && from.distance(hero.at) < 0.4 * velocity.length() * TICK;
        if is_held_up
            && self.puzzles.leaning == 0.0
            && let Some(aside) = body::way_round(hero.at, Hero::HALF, cardinal(walk), CORNER_REACH, &is_solid)
        {
            body::slide(&mut hero.at, Hero::HALF, aside * Hero::SPEED * TICK, &is_solid);
        }
        if tile_of(from * 2.0) != tile_of(self.hero.at * 2.0) {
            self.look_around();
        }
    }

    fn dodge(&mut self, walk: Vec2) {
        let hero = &mut self.hero;
        hero.dodge_heading = walk.try_normalize().unwrap_or(hero.facing);
        (hero.since_dodge, hero.swing) = (0.0, None);
        if hero.kit.has(Perk::QuickFeet) {
            hero.breath = Hero::FULL_BREATH;
        }
        if hero.kit.has(Perk::PartingGift) {
            self.blasts.push(Blast::friendly(hero.at, 1.8, 0.5, 4));
        }
        self.forget_blows();
        self.events.push(Event::Dodged);
    }
}
