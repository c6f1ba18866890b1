//! What the hero sees now, and what they remember.

use glam::Vec2;
use seedscope_core::content::{Theme, TileMap};
use seedscope_core::{Grid, Point, Rect};

use super::terrain::Terrain;
use crate::stored;
use crate::{centre_of, tile_of};

/// What was in view at the last look lies at most this many tiles beyond what can be in view now.
const DRIFT: i32 = 3;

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

#[derive(Clone, Debug)]
pub(crate) struct Fog(Grid<Sight>);

impl Fog {
    pub fn over(map: &TileMap) -> Self {
        Self(map.tiles.map(|_| Sight::Unknown))
    }

    pub fn tiles(&self) -> &Grid<Sight> {
        &self.0
    }

    pub fn shows(&self, tile: Point) -> bool {
        self.0.get(tile) == Some(Sight::Visible)
    }

    /// Everything but secret rooms becomes remembered.
    pub fn reveal(&mut self, map: &TileMap) {
        let rooms = map.dungeon().map_or(&[][..], |dungeon| &dungeon.rooms);
        let is_secret = |tile| {
            rooms.iter().any(|room| room.theme == Theme::Secret && room.area.shrunk(-1).contains(tile))
        };
        for floor in self.0.bounds().points() {
            if !map.is_solid(floor) && !is_secret(floor) {
                for tile in self.near(floor, 1).points() {
                    self.learn_of(tile);
                }
            }
        }
    }

    pub fn look_from(&mut self, eye: Vec2, terrain: &Terrain) {
        for tile in self.near(tile_of(eye), Sight::RANGE + DRIFT).points() {
            if self.0[tile] == Sight::Visible {
                self.0[tile] = Sight::Remembered;
            }
        }
        for floor in self.near(tile_of(eye), Sight::RANGE).points() {
            let centre = centre_of(floor);
            let is_in_view = !terrain.stops_sight(floor)
                && centre.distance(eye) < Sight::RANGE as f32
                && terrain.is_clear_view(eye, centre);
            if !is_in_view {
                continue;
            }
            // Walls are seen along with the floor beside them; lines to their centres would leave gaps.
            for tile in self.near(floor, 1).points() {
                if tile == floor || terrain.stops_sight(tile) {
                    self.0[tile] = Sight::Visible;
                }
            }
            // One unknown tile behind a corner would look like a stain on the floor.
            for side in floor.sides() {
                self.learn_of(side);
            }
        }
    }

    /// The lengths of the stretches of unknown and of known tiles in turn, row by row.
    pub fn stretches(&self) -> Vec<u32> {
        stored::stretches(self.0.cells().iter().map(|sight| *sight != Sight::Unknown))
    }

    /// Takes back what [`Self::stretches`] gave.
    pub fn recall(&mut self, stretches: &[u32]) {
        for (tile, is_known) in self.0.bounds().points().zip(stored::unstretched(stretches)) {
            self.0[tile] = if is_known { Sight::Remembered } else { Sight::Unknown };
        }
    }

    fn learn_of(&mut self, tile: Point) {
        if self.0.get(tile) == Some(Sight::Unknown) {
            self.0[tile] = Sight::Remembered;
        }
    }

    /// The part of the map within `reach` of `tile`.
    fn near(&self, tile: Point, reach: i32) -> Rect {
        Rect::around(tile, reach).overlap(self.0.bounds())
    }
}
