//! The stick of randomness. It makes a room anew, and the enemies in it are gone with the old one.

use seedscope_core::internal::bestiary::{Trait, has};
use seedscope_core::internal::level::{is_essential, reroll};
use seedscope_core::{Point, Seed, Streams};

use crate::fluky::foes::Foe;
use crate::fluky::hero::Hero;
use crate::fluky::level::Level;
use crate::fluky::log::{Event, Log};
use crate::{centre_of, tile_of};

/// One wave of the stick.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reroll {
    /// Where the hero stood.
    pub from: Point,
    /// The tiles that were made anew.
    pub tiles: Vec<Point>,
}

#[derive(Clone, Debug)]
pub(crate) struct Stick {
    /// On this level. Each wave has a random stream of its own.
    pub times_waved: u32,
    streams: Streams,
    last_reroll: Option<Reroll>,
}

impl Stick {
    pub fn new(seed: &Seed) -> Self {
        Self { times_waved: 0, streams: seed.streams(), last_reroll: None }
    }

    pub fn last_reroll(&self) -> Option<&Reroll> {
        self.last_reroll.as_ref()
    }

    /// Returns the tiles that it made anew, unless the hero has no stick or it can do nothing here.
    pub fn wave(
        &mut self,
        hero: &mut Hero,
        foes: &mut [Foe],
        level: &mut Level,
        log: &mut Log,
    ) -> Option<&[Point]> {
        if hero.kit.sticks == 0 {
            return None;
        }
        let here = tile_of(hero.at);
        let mut random = self.streams.nested("stick", self.times_waved).stage("room");
        let Some(room) = reroll::reroll(&level.map, here, &mut random) else {
            log.push(Event::Fizzled);
            return None;
        };
        self.times_waved += 1;
        hero.kit.sticks -= 1;
        hero.at = centre_of(here);
        for foe in foes {
            if room.tiles.contains(&tile_of(foe.at)) && !has(foe.behaviour, Trait::Boss) {
                foe.health = 0;
            }
        }
        level.items.retain(|item| is_essential(item.thing) || !room.tiles.contains(&item.at));
        level.items.extend(room.added);
        level.map = room.map;
        level.ground_changed(hero.at);
        log.push(Event::Rerolled(hero.at));
        let reroll = self.last_reroll.insert(Reroll { from: here, tiles: room.tiles });
        Some(&reroll.tiles)
    }
}
