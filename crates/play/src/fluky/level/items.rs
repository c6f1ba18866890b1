//! All that lies or stands still: loot, keys, shut doors, crates, the start and the goal.

use std::ops::{Deref, DerefMut};

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Entity, Thing};

use crate::centre_of;

/// How near the hero's centre has to come to an item's. Less than the width of a wall and a hero.
const REACH: f32 = 0.72;

/// It is used as the list that it is.
#[derive(Clone, Debug)]
pub(crate) struct Items(Vec<Entity>);

impl Items {
    /// Those of `entities` that are not enemies.
    pub fn among(entities: impl Iterator<Item = Entity>) -> Self {
        Self(entities.filter(|entity| !matches!(entity.thing, Thing::Enemy(_))).collect())
    }

    /// The index of `thing` on `tile`.
    pub fn find(&self, thing: Thing, tile: Point) -> Option<usize> {
        self.iter().position(|item| item.at == tile && item.thing == thing)
    }

    pub fn has(&self, thing: Thing, tile: Point) -> bool {
        self.find(thing, tile).is_some()
    }

    /// The index of the weapon, ware or altar that a hero at `place` stands on.
    pub fn usable_from(&self, place: Vec2) -> Option<usize> {
        self.iter().position(|item| {
            matches!(item.thing, Thing::Weapon(_) | Thing::Ware { .. } | Thing::Altar)
                && is_underfoot(item.at, place)
        })
    }
}

impl Deref for Items {
    type Target = Vec<Entity>;

    fn deref(&self) -> &Vec<Entity> {
        &self.0
    }
}

impl DerefMut for Items {
    fn deref_mut(&mut self) -> &mut Vec<Entity> {
        &mut self.0
    }
}

pub(crate) fn is_underfoot(tile: Point, hero: Vec2) -> bool {
    centre_of(tile).distance_squared(hero) < REACH * REACH
}
