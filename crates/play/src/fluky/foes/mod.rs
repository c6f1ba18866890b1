//! Enemies. What each kind does is a row of the bestiary; here is how any of them goes about it.
//!
//! An enemy [walks](walking) until the hero is in range of its next move, winds up while a warning
//! shows, makes the [move](moves), and rests. The rest is the time to strike.

mod moves;
mod walking;

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Behaviour, Enemy, Move, TileMap, Trait};

use super::Game;
use super::combat::angle_between;
use crate::{TICK, centre_of};

/// Further from the hero than this, enemies wait, so a huge level costs no more than a small one.
const AWAKE_WITHIN: f32 = 18.0;
/// Where a level has no act to toughen them, enemies get faster down to this depth, and tougher for ever.
const FASTEST_DEPTH: u32 = 12;
const TOUGHENS_FROM: u32 = 8;
/// In each act after the first, enemies do everything this much faster.
const HASTE_AN_ACT: f32 = 0.08;

/// What an enemy is in the middle of.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stance {
    /// A mimic that has not been found out, or a boss that has not been disturbed.
    Waiting,
    Walking,
    WindingUp(Move),
    Charging,
    /// In the air or under the ground, on its way from this place.
    Travelling(Move, Vec2),
    Bristling,
    Resting,
}

/// A living enemy.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Foe {
    /// Its centre.
    pub at: Vec2,
    /// The way that it is going; zero while it rests.
    pub heading: Vec2,
    /// Its kind.
    pub behaviour: Behaviour,
    /// The health that it has left.
    pub health: u32,
    /// The health that it began with.
    pub full_health: u32,
    /// The seconds for which a wound keeps it from moving or hurting.
    pub stunned: f32,
    /// Where it last saw the hero, if it is on their trail.
    pub quarry: Option<Vec2>,
    /// The way that it looks, and holds its shield.
    pub facing: Vec2,
    #[doc(hidden)]
    pub stance: Stance,
    /// The seconds that its stance has left, and those that it began with.
    #[doc(hidden)]
    pub timer: [f32; 2],
    /// The seconds for which it still shows a wound, burns and is slowed.
    #[doc(hidden)]
    pub flash: f32,
    #[doc(hidden)]
    pub burning: f32,
    #[doc(hidden)]
    pub slowed: f32,
    /// Tells it from all others on this level.
    #[doc(hidden)]
    pub number: u32,
    /// Whether it was in the level from the start. Others give no reward.
    pub(super) is_original: bool,
    /// The number of whoever summoned it.
    pub(super) master: Option<u32>,
    pub(super) loot: u32,
    /// Where it began, which is the room that it counts for in a side quest.
    pub(super) home: Point,
    /// Whether the swing in progress has hit it already.
    pub(super) is_struck: bool,
    /// The seconds until a trap can hurt it again.
    pub(super) trapped: f32,
    pub(super) speed: f32,
    knockback: Vec2,
    /// Where its move is aimed.
    target: Vec2,
    moves_made: usize,
    /// The seconds until a wanderer picks another way, or a chaser gives up.
    patience: f32,
}

impl Foe {
    pub(super) const HALF: f32 = 0.33;

    pub(super) fn new(number: u32, behaviour: Behaviour, health: u32, tile: Point) -> Self {
        let waits = behaviour.has(Trait::Disguised) || behaviour.has(Trait::Boss);
        Self {
            at: centre_of(tile),
            heading: Vec2::ZERO,
            behaviour,
            health,
            full_health: health,
            stunned: 0.0,
            quarry: None,
            facing: Vec2::Y,
            stance: if waits { Stance::Waiting } else { Stance::Walking },
            timer: [0.0; 2],
            flash: 0.0,
            burning: 0.0,
            slowed: 0.0,
            number,
            is_original: false,
            master: None,
            loot: 0,
            home: tile,
            is_struck: false,
            trapped: 0.0,
            speed: behaviour.profile().speed,
            knockback: Vec2::ZERO,
            target: Vec2::ZERO,
            moves_made: 0,
            patience: 0.0,
        }
    }

    /// One that `map` has, on level `depth` of a run.
    pub(super) fn placed(number: u32, enemy: Enemy, tile: Point, map: &TileMap, depth: u32) -> Self {
        let depth = if map.dungeon().is_some_and(|dungeon| dungeon.act.is_some()) { 1 } else { depth };
        let health = (enemy.health + depth.saturating_sub(TOUGHENS_FROM)).max(1);
        let mut foe =
            Self { is_original: true, loot: enemy.loot, ..Self::new(number, enemy.behaviour, health, tile) };
        foe.speed *= 1.0 + 0.05 * (depth.clamp(1, FASTEST_DEPTH) - 1) as f32;
        if enemy.behaviour.has(Trait::Patrols) {
            let room = |step: Point| (1..8).take_while(|far| !map.is_solid(tile + step * *far)).count();
            let [up, right, down, left] = Point::SIDES.map(room);
            foe.heading = if left + right >= up + down { Vec2::X } else { Vec2::Y };
        }
        foe
    }

    /// How far its body reaches from its centre.
    pub fn radius(&self) -> f32 {
        if self.behaviour.has(Trait::Boss) { 0.7 } else { Self::HALF }
    }

    /// Whether it looks like a chest.
    #[doc(hidden)]
    pub fn is_hiding(&self) -> bool {
        self.stance == Stance::Waiting && self.behaviour.has(Trait::Disguised)
    }

    /// Whether it is a boss that has lost half its health.
    #[doc(hidden)]
    pub fn is_enraged(&self) -> bool {
        self.behaviour.has(Trait::Boss) && 2 * self.health <= self.full_health
    }

    /// Whether its shield is up.
    #[doc(hidden)]
    pub fn is_guarding(&self) -> bool {
        self.behaviour.has(Trait::Shielded) && self.stance != Stance::Resting
    }

    /// Where it stands, or will when its leap is over.
    pub(super) fn footing(&self) -> Vec2 {
        if matches!(self.stance, Stance::Travelling(..)) { self.target } else { self.at }
    }

    pub(super) fn shields_from(&self, direction: Vec2) -> bool {
        self.is_guarding() && angle_between(self.facing, direction) < 1.3
    }

    pub(super) fn can_be_struck(&self) -> bool {
        self.health > 0 && !matches!(self.stance, Stance::Travelling(..))
    }

    pub(super) fn hurts_on_touch(&self) -> bool {
        self.health > 0
            && self.stunned == 0.0
            && (self.behaviour.has(Trait::Stings) || self.stance == Stance::Charging)
    }

    /// An enemy that has begun a move sees it through, so trading blows with it costs health.
    pub(super) fn knock(&mut self, push: Vec2, is_forceful: bool) {
        let is_braced = match self.stance {
            Stance::WindingUp(Move::Explode) => false,
            Stance::WindingUp(_) => !is_forceful,
            stance => stance == Stance::Charging,
        };
        if !is_braced && !self.behaviour.has(Trait::Heavy) {
            self.knockback = push * 10.0;
            self.stunned = 0.18;
        }
    }

    pub(super) fn rouse(&mut self, hero: Vec2) {
        const MEMORY: f32 = 6.0;
        if self.stance == Stance::Waiting {
            self.enter(Stance::Resting, if self.behaviour.has(Trait::Boss) { 1.0 } else { 0.25 });
        }
        if self.quarry.is_none() {
            self.facing = (hero - self.at).try_normalize().unwrap_or(self.facing);
        }
        self.quarry = Some(hero);
        if !self.behaviour.has(Trait::Wanders) {
            self.patience = MEMORY;
        }
    }

    fn enter(&mut self, stance: Stance, seconds: f32) {
        (self.stance, self.timer) = (stance, [seconds; 2]);
    }
}

impl Game {
    pub(super) fn move_foes(&mut self) {
        self.find_ways_to_hero();
        for index in 0..self.foes.len() {
            if self.foes[index].at.distance_squared(self.hero.at) < AWAKE_WITHIN * AWAKE_WITHIN {
                self.wear_off(index);
                self.stagger(index);
                self.act(index);
            }
        }
        self.spread_packs();
    }

    fn wear_off(&mut self, index: usize) {
        let foe = &mut self.foes[index];
        let burns = (foe.burning - TICK).ceil() < foe.burning.ceil() && foe.burning > 0.0;
        for timer in [&mut foe.stunned, &mut foe.flash, &mut foe.burning, &mut foe.slowed, &mut foe.trapped] {
            *timer = (*timer - TICK).max(0.0);
        }
        if burns {
            self.wound(index, 1);
        }
    }

    fn act(&mut self, index: usize) {
        let act = self.map.dungeon().and_then(|dungeon| dungeon.act).map_or(0, |act| act as u8);
        let foe = &mut self.foes[index];
        let seconds =
            TICK * (1.0 + HASTE_AN_ACT * f32::from(act)) * if foe.slowed > 0.0 { 0.65 } else { 1.0 };
        foe.timer[0] -= seconds;
        let is_due = foe.timer[0] <= 0.0;
        match foe.stance {
            _ if foe.health == 0 => {}
            Stance::Waiting => self.wait(index),
            Stance::Walking if foe.stunned > 0.0 => {}
            Stance::Walking => self.walk(index, seconds),
            Stance::WindingUp(next) if is_due => self.make_move(index, next),
            Stance::Charging => self.charge_on(index),
            Stance::Travelling(..) => self.travel_on(index),
            Stance::Bristling | Stance::Resting if is_due => foe.enter(Stance::Walking, 0.0),
            _ => {}
        }
    }

    /// Two small enemies, which give no reward.
    pub(super) fn spawn_two(&mut self, kind: Behaviour, at: Vec2, master: Option<u32>) {
        for side in [-1.0, 1.0] {
            self.foes_made += 1;
            let mut foe = Foe::new(self.foes_made, kind, kind.profile().health, crate::tile_of(at));
            let away = (at - self.hero.at).try_normalize().unwrap_or(Vec2::X);
            (foe.master, foe.knockback, foe.stunned) = (master, (away.perp() * side + away * 0.5) * 7.0, 0.6);
            foe.rouse(self.hero.at);
            self.foes.push(foe);
        }
    }
}
