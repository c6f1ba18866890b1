//! Waving the stick of randomness.

use seedscope_core::Point;
use seedscope_core::content::Trait;
use seedscope_core::level::reroll;

use super::{Event, Game, traps};
use crate::{centre_of, tile_of};

impl Game {
    /// The room is made anew, and the enemies in it are gone with the old one.
    pub(super) fn wave_stick(&mut self) {
        let here = tile_of(self.hero.at);
        if self.hero.kit.sticks == 0 {
            return;
        }
        let mut random = self.streams.nested("stick", self.times_waved).stage("room");
        let Some(level) = reroll::reroll(&self.map, here, &mut random) else {
            return self.events.push(Event::Fizzled);
        };
        self.hero.kit.sticks -= 1;
        self.times_waved += 1;
        self.hero.at = centre_of(here);
        for foe in &mut self.foes {
            if level.tiles.contains(&tile_of(foe.at)) && !foe.behaviour.has(Trait::Boss) {
                foe.health = 0;
            }
        }
        self.items.retain(|item| item.thing.is_essential() || !level.tiles.contains(&item.at));
        self.items.extend(level.added);
        self.map = level.map;
        self.traps = traps::set(&self.map);
        self.events.push(Event::Rerolled(self.hero.at));
        self.ground_changed();
        self.settle_quests_among(&level.tiles);
        self.last_reroll = Some((here, level.tiles));
    }

    /// Where the stick was last waved, and the tiles that it made anew.
    #[doc(hidden)]
    pub fn last_reroll(&self) -> Option<(Point, &[Point])> {
        self.last_reroll.as_ref().map(|(from, tiles)| (*from, &tiles[..]))
    }
}
