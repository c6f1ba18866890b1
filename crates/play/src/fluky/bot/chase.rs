//! Where the careful bot goes to get at an enemy.
//!
//! It forgets an enemy that is out of view. If the way to one leads out of its view, and the way on leads
//! back into it, that would turn the bot round for ever. So in the end it goes to where it last saw it.

use glam::Vec2;
use seedscope_core::Point;

use crate::tile_of;

/// It stops forgetting an enemy that it has lost on one tile this many times in a row.
const LOSSES_BORNE: u32 = 8;

#[derive(Clone, Debug, Default)]
pub(super) struct Chase {
    quarry: Option<Point>,
    lost_at: Option<Point>,
    losses: u32,
}

impl Chase {
    /// The tile to walk to, if any.
    pub fn quarry(&self) -> Option<Point> {
        self.quarry
    }

    /// Takes in one glance of a bot at `hero`, which showed it a `target` or none.
    pub fn note(&mut self, target: Option<Vec2>, hero: Vec2) {
        if let (None, Some(last_seen)) = (target, self.quarry) {
            self.losses = if self.lost_at == Some(last_seen) { self.losses.saturating_add(1) } else { 1 };
            self.lost_at = Some(last_seen);
            if self.losses >= LOSSES_BORNE && tile_of(hero) != last_seen {
                return;
            }
        }
        self.quarry = target.map(tile_of);
    }
}
