//! What the hero sees now, and what they remember.

use seedscope_core::content::Theme;
use seedscope_core::{Point, Rect};

use super::Game;
use crate::{centre_of, sight, tile_of};

/// What the hero knows of a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sight {
    /// It has never been in view.
    Unknown,
    /// It has been in view or beside floor that was, but is not in view now.
    Remembered,
    /// It is in view.
    Visible,
}

impl Sight {
    /// How many tiles the hero can see.
    pub const RANGE: i32 = 11;
}

impl Game {
    /// Everything but secret rooms becomes remembered.
    pub(super) fn reveal_map(&mut self) {
        let rooms = self.map.dungeon().map_or(&[][..], |dungeon| &dungeon.rooms);
        let is_secret = |tile| {
            rooms.iter().any(|room| room.theme == Theme::Secret && room.area.shrunk(-1).contains(tile))
        };
        let bounds = self.sight.bounds();
        for floor in bounds.points().filter(|tile| !self.map.is_solid(*tile) && !is_secret(*tile)) {
            for tile in Rect::around(floor, 1).overlap(bounds).points() {
                if self.sight[tile] == Sight::Unknown {
                    self.sight[tile] = Sight::Remembered;
                }
            }
        }
    }

    pub(super) fn look_around(&mut self) {
        let (eye, is_opaque, bounds) =
            (self.hero.at, |tile| self.terrain.stops_sight(tile), self.sight.bounds());
        let near = |reach| Rect::around(tile_of(eye), reach).overlap(bounds).points();
        for tile in near(Sight::RANGE + 3) {
            if self.sight[tile] == Sight::Visible {
                self.sight[tile] = Sight::Remembered;
            }
        }
        let is_in_view = |tile: &Point| {
            let centre = centre_of(*tile);
            !is_opaque(*tile)
                && centre.distance(eye) < Sight::RANGE as f32
                && sight::is_clear(eye, centre, is_opaque)
        };
        for floor in near(Sight::RANGE).filter(is_in_view) {
            // Walls are seen along with the floor beside them; lines to their centres would leave gaps.
            for tile in Rect::around(floor, 1)
                .overlap(bounds)
                .points()
                .filter(|tile| *tile == floor || is_opaque(*tile))
            {
                self.sight[tile] = Sight::Visible;
            }
            // One unknown tile behind a corner would look like a stain on the floor.
            for side in floor.sides() {
                if self.sight.get(side) == Some(Sight::Unknown) {
                    self.sight[side] = Sight::Remembered;
                }
            }
        }
    }
}
