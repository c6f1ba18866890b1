//! One enemy: its state, and what blows do to it.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Behaviour, Enemy, TileMap};
use seedscope_core::internal::bestiary::{Move, Trait, has, profile};

use crate::body::angle_between;
use crate::fluky::log::{Event, Log};
use crate::fluky::tables::perks::ember;
use crate::{TICK, centre_of};

/// Where a level has no act to toughen them, enemies get faster down to one depth, and tougher from another.
const FASTEST_DEPTH: u32 = 12;
const SPEED_A_DEPTH: f32 = 0.05;
const TOUGHENS_FROM: u32 = 8;
/// A patrol looks this many tiles each way, and marches along the longer line.
const PATROL_LOOKS: i32 = 7;

const BOSS_RADIUS: f32 = 0.7;
/// A shield covers this many radians to either side.
const SHIELD_COVERS: f32 = 1.3;
/// The speed at which a blow throws it back, and the seconds for which that stuns it.
const KNOCKBACK: f32 = 10.0;
const STUNNED: f32 = 0.18;
/// The seconds for which a wound shows.
const FLASH: f32 = 0.15;
/// The seconds that it takes to wake.
const BOSS_WAKES: f32 = 1.0;
const MIMIC_WAKES: f32 = 0.25;
/// The seconds for which it chases a hero whom it cannot see.
const MEMORY: f32 = 6.0;

/// What an enemy is in the middle of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stance {
    /// A mimic that has not been found out, or a boss that has not been disturbed.
    Waiting,
    /// Between moves.
    Walking,
    /// About to make this move, while its warning shows.
    WindingUp(Move),
    /// Running in a straight line.
    Charging,
    /// In the air or under the ground, on its way from this place.
    Travelling(Move, Vec2),
    /// With its spines out.
    Bristling,
    /// After a move, and off its guard.
    Resting,
}

/// How long a stance lasts.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Timer {
    /// The seconds to go. A walk has no end, so there it counts below zero how long it has gone on.
    pub left: f32,
    /// The seconds that it began with.
    pub total: f32,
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
    pub(crate) stance: Stance,
    pub(crate) timer: Timer,
    /// The seconds for which it still shows a wound, burns and is slowed.
    pub(crate) flash: f32,
    pub(crate) burning: f32,
    pub(crate) slowed: f32,
    /// Tells it from all others on this level.
    pub(crate) number: u32,
    /// Whether it was in the level from the start. Others give no reward.
    pub(crate) is_original: bool,
    /// The number of whoever summoned it.
    pub(crate) master: Option<u32>,
    pub(crate) loot: u32,
    /// Where it began, which is the room that it counts for in a side quest.
    pub(crate) home: Point,
    /// Whether the swing in progress has hit it already.
    pub(crate) is_struck: bool,
    /// The seconds until a trap can hurt it again.
    pub(crate) trapped: f32,
    pub(crate) speed: f32,
    pub(super) knockback: Vec2,
    /// Where its move is aimed.
    pub(super) target: Vec2,
    pub(super) moves_made: usize,
    /// The seconds until a wanderer picks another way, or a chaser gives up.
    pub(super) patience: f32,
}

impl Foe {
    /// Half of its width, as walls feel it. A boss is no wider to them, so that it fits through doors.
    pub(crate) const HALF: f32 = 0.33;

    pub(crate) fn new(number: u32, behaviour: Behaviour, health: u32, tile: Point) -> Self {
        let waits = has(behaviour, Trait::Disguised) || has(behaviour, Trait::Boss);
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
            timer: Timer::default(),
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
            speed: profile(behaviour).speed,
            knockback: Vec2::ZERO,
            target: Vec2::ZERO,
            moves_made: 0,
            patience: 0.0,
        }
    }

    /// One that `map` has, on level `depth` of a run.
    pub(super) fn placed(number: u32, enemy: Enemy, tile: Point, map: &TileMap, depth: u32) -> Self {
        let has_act = map.dungeon().is_some_and(|dungeon| dungeon.act.is_some());
        let depth = if has_act { 1 } else { depth };
        let health = (enemy.health + depth.saturating_sub(TOUGHENS_FROM)).max(1);
        let mut foe = Self::new(number, enemy.behaviour, health, tile);
        foe.is_original = true;
        foe.loot = enemy.loot;
        foe.speed *= 1.0 + SPEED_A_DEPTH * (depth.clamp(1, FASTEST_DEPTH) - 1) as f32;
        if has(enemy.behaviour, Trait::Patrols) {
            let room =
                |step: Point| (1..=PATROL_LOOKS).take_while(|far| !map.is_solid(tile + step * *far)).count();
            let [up, right, down, left] = Point::SIDES.map(room);
            foe.heading = if left + right >= up + down { Vec2::X } else { Vec2::Y };
        }
        foe
    }

    /// How far its body reaches from its centre.
    pub fn radius(&self) -> f32 {
        if has(self.behaviour, Trait::Boss) { BOSS_RADIUS } else { Self::HALF }
    }

    /// Whether it looks like a chest.
    pub(crate) fn is_hiding(&self) -> bool {
        self.stance == Stance::Waiting && has(self.behaviour, Trait::Disguised)
    }

    /// Whether it is a boss that has lost half its health.
    pub(crate) fn is_enraged(&self) -> bool {
        has(self.behaviour, Trait::Boss) && 2 * self.health <= self.full_health
    }

    /// Whether its shield is up.
    pub(crate) fn is_guarding(&self) -> bool {
        has(self.behaviour, Trait::Shielded) && self.stance != Stance::Resting
    }

    /// Whether it goes its own way, wherever the hero is.
    pub(super) fn is_heedless(&self) -> bool {
        has(self.behaviour, Trait::Patrols) || has(self.behaviour, Trait::Wanders)
    }

    pub(super) fn is_travelling(&self) -> bool {
        matches!(self.stance, Stance::Travelling(..))
    }

    /// Where it stands, or will when its leap is over.
    pub(crate) fn footing(&self) -> Vec2 {
        if self.is_travelling() { self.target } else { self.at }
    }

    pub(crate) fn shields_from(&self, direction: Vec2) -> bool {
        self.is_guarding() && angle_between(self.facing, direction) < SHIELD_COVERS
    }

    pub(crate) fn can_be_struck(&self) -> bool {
        self.health > 0 && !self.is_travelling()
    }

    pub(crate) fn hurts_on_touch(&self) -> bool {
        self.health > 0
            && self.stunned == 0.0
            && (has(self.behaviour, Trait::Stings) || self.stance == Stance::Charging)
    }

    /// An enemy that has begun a move sees it through, so trading blows with it costs health.
    pub(crate) fn knock(&mut self, push: Vec2, is_forceful: bool) {
        let is_braced = match self.stance {
            Stance::WindingUp(Move::Explode) => false,
            Stance::WindingUp(_) => !is_forceful,
            Stance::Charging => true,
            _ => false,
        };
        if !is_braced && !has(self.behaviour, Trait::Heavy) {
            self.knockback = push * KNOCKBACK;
            self.stunned = STUNNED;
        }
    }

    /// Whatever wounds it, it blames the `hero`.
    pub(crate) fn wound(&mut self, damage: u32, hero: Vec2, log: &mut Log) {
        if self.health > 0 {
            self.health = self.health.saturating_sub(damage);
            self.flash = FLASH;
            self.rouse(hero);
            log.push(Event::Hit(self.at, damage));
        }
    }

    pub(crate) fn rouse(&mut self, hero: Vec2) {
        if self.stance == Stance::Waiting {
            let waking = if has(self.behaviour, Trait::Boss) { BOSS_WAKES } else { MIMIC_WAKES };
            self.enter(Stance::Resting, waking);
        }
        if self.quarry.is_none() {
            self.facing = (hero - self.at).try_normalize().unwrap_or(self.facing);
        }
        self.quarry = Some(hero);
        if !has(self.behaviour, Trait::Wanders) {
            self.patience = MEMORY;
        }
    }

    /// Lets a tick of all that ails it pass.
    pub(super) fn recover(&mut self, hero: Vec2, log: &mut Log) {
        // Fire hurts each time that its timer passes a whole second.
        let is_burnt = self.burning > 0.0 && (self.burning - TICK).ceil() < self.burning.ceil();
        for timer in
            [&mut self.stunned, &mut self.flash, &mut self.burning, &mut self.slowed, &mut self.trapped]
        {
            *timer = (*timer - TICK).max(0.0);
        }
        if is_burnt {
            self.wound(ember::DAMAGE_A_SECOND, hero, log);
        }
    }

    pub(super) fn enter(&mut self, stance: Stance, seconds: f32) {
        self.stance = stance;
        self.timer = Timer { left: seconds, total: seconds };
    }
}
