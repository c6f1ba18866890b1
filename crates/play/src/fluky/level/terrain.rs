//! What is in the way of feet, of missiles and of sight, as doors open and crates move.

use glam::Vec2;
use seedscope_core::content::{Entity, Thing, Tile};
use seedscope_core::{Grid, Point};

use crate::sight;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ground {
    Open,
    /// A chasm, a hole or a bridge that is not out. It stops only feet.
    Drop,
    /// A crate or a grate, which can be seen past.
    Low,
    /// A wall or a door.
    Tall,
}

#[derive(Clone, Debug)]
pub(crate) struct Terrain(Grid<Ground>);

impl Terrain {
    pub fn new(tiles: &Grid<Tile>, items: &[Entity]) -> Self {
        let mut ground = tiles.map(|tile| match tile {
            Tile::Chasm => Ground::Drop,
            _ if tile.is_solid() => Ground::Tall,
            _ => Ground::Open,
        });
        for item in items {
            match item.thing {
                Thing::Door | Thing::SecretWall => ground[item.at] = Ground::Tall,
                Thing::Crate | Thing::Grate { .. } => ground[item.at] = Ground::Low,
                Thing::Hole | Thing::Bridge { .. } => ground[item.at] = Ground::Drop,
                _ => {}
            }
        }
        Self(ground)
    }

    pub fn at(&self, tile: Point) -> Ground {
        self.0.get(tile).unwrap_or(Ground::Tall)
    }

    pub fn stops_feet(&self, tile: Point) -> bool {
        self.at(tile) != Ground::Open
    }

    pub fn stops_flight(&self, tile: Point) -> bool {
        matches!(self.at(tile), Ground::Low | Ground::Tall)
    }

    pub fn stops_sight(&self, tile: Point) -> bool {
        self.at(tile) == Ground::Tall
    }

    /// Whether a missile or a blade could get from one place to another.
    pub fn is_clear_shot(&self, from: Vec2, to: Vec2) -> bool {
        sight::is_clear(from, to, |tile| self.stops_flight(tile))
    }

    pub fn is_clear_view(&self, from: Vec2, to: Vec2) -> bool {
        sight::is_clear(from, to, |tile| self.stops_sight(tile))
    }
}
