//! All the enemies of a level.

use std::ops::{Deref, DerefMut};

use glam::Vec2;
use seedscope_core::content::{Behaviour, Thing, TileMap};
use seedscope_core::internal::bestiary::{Trait, has, profile};

use super::foe::Foe;
use crate::tile_of;

/// An enemy that is after the hero is a threat within this distance.
const THREATENS_WITHIN: f32 = 7.0;
/// Two that are spawned are thrown to either side, and half as much away from the hero.
const SPAWN_SPEED: f32 = 7.0;
const SPAWN_AWAY: f32 = 0.5;
const SPAWN_STUNNED: f32 = 0.6;

/// It is used as a slice. The dead stay in it until the end of the tick, so that indices hold.
#[derive(Clone, Debug)]
pub(crate) struct Foes {
    list: Vec<Foe>,
    /// No enemy has had a higher number.
    last_number: u32,
}

impl Foes {
    /// Those that `map` has, as level `depth` of a run.
    pub fn of(map: &TileMap, depth: u32) -> Self {
        let mut list = Vec::new();
        for entity in &map.entities {
            if let Thing::Enemy(enemy) = entity.thing {
                list.push(Foe::placed(list.len() as u32, enemy, entity.at, map, depth));
            }
        }
        Self { last_number: list.len() as u32, list }
    }

    /// Puts those of a save in their place.
    pub fn replace(&mut self, list: Vec<Foe>) {
        for foe in &list {
            self.last_number = self.last_number.max(foe.number);
        }
        self.list = list;
    }

    pub fn boss(&self) -> Option<&Foe> {
        self.iter().find(|foe| has(foe.behaviour, Trait::Boss))
    }

    pub fn are_hunting_near(&self, hero: Vec2) -> bool {
        self.iter().any(|foe| foe.quarry.is_some() && foe.at.distance(hero) < THREATENS_WITHIN)
    }

    /// A new swing or dodge can wound every enemy again.
    pub fn forget_blows(&mut self) {
        for foe in &mut self.list {
            foe.is_struck = false;
        }
    }

    /// Two small enemies, which give no reward.
    pub fn spawn_two(&mut self, kind: Behaviour, at: Vec2, master: Option<u32>, hero: Vec2) {
        let away = (at - hero).try_normalize().unwrap_or(Vec2::X);
        for side in [-1.0, 1.0] {
            self.last_number += 1;
            let mut foe = Foe::new(self.last_number, kind, profile(kind).health, tile_of(at));
            foe.master = master;
            foe.knockback = (away.perp() * side + away * SPAWN_AWAY) * SPAWN_SPEED;
            foe.stunned = SPAWN_STUNNED;
            foe.rouse(hero);
            self.list.push(foe);
        }
    }

    /// Takes out the first that has no health left. Its minions die with it.
    pub fn take_dead(&mut self) -> Option<Foe> {
        let index = self.iter().position(|foe| foe.health == 0)?;
        let dead = self.list.remove(index);
        for foe in &mut self.list {
            if foe.master == Some(dead.number) {
                foe.health = 0;
            }
        }
        Some(dead)
    }
}

impl Deref for Foes {
    type Target = [Foe];

    fn deref(&self) -> &[Foe] {
        &self.list
    }
}

impl DerefMut for Foes {
    fn deref_mut(&mut self) -> &mut [Foe] {
        &mut self.list
    }
}
