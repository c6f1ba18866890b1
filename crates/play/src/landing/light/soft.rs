//! Light that spreads from tile to tile, and is worked out again only where something has changed.

use std::collections::VecDeque;

use seedscope_core::content::Tile;
use seedscope_core::{Grid, Point, Rect};

/// What it loses in crossing a tile, out of 255.
const LOST_IN_AIR: u8 = 12;
const LOST_IN_ROCK: u8 = 40;

/// One kind of light that spreads from its sources.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct SoftLight {
    sources: Grid<u8>,
    levels: Grid<u8>,
    /// Tiles whose source or terrain is not what `levels` was worked out from.
    changed: Vec<Point>,
}

impl SoftLight {
    /// It stays dark until it is [switched on](Self::switch_on).
    pub fn unlit(sources: Grid<u8>) -> Self {
        Self { levels: Grid::new(sources.width(), sources.height(), 0), sources, changed: Vec::new() }
    }

    pub fn level(&self, tile: Point) -> u8 {
        self.levels[tile]
    }

    pub fn source(&self, tile: Point) -> u8 {
        self.sources[tile]
    }

    #[inline]
    pub fn set(&mut self, tile: Point, source: u8) {
        if self.sources[tile] != source {
            self.sources[tile] = source;
            self.changed.push(tile);
        }
    }

    /// For when the terrain of `tile` has changed.
    pub fn note_change(&mut self, tile: Point) {
        self.changed.push(tile);
    }

    /// Lights a map that was dark. Light spreads only from sources that have a dimmer tile next to
    /// them, which leaves out nearly all of the sky.
    pub fn switch_on(&mut self, terrain: &Grid<Tile>) {
        self.levels = self.sources.clone();
        self.changed = Vec::new();
        let rows: Vec<&[u8]> = self.sources.rows().collect();
        let mut lit = VecDeque::new();
        for (y, row) in rows.iter().enumerate() {
            let above = rows[y.saturating_sub(1)];
            let below = rows[(y + 1).min(rows.len() - 1)];
            let dimmest = |x: usize| above[x].min(row[x]).min(below[x]);
            for (x, &source) in row.iter().enumerate() {
                let left = x.saturating_sub(1);
                let right = (x + 1).min(row.len() - 1);
                if source > 0 && dimmest(left).min(dimmest(x)).min(dimmest(right)) < source {
                    lit.push_back(Point::new(x as i32, y as i32));
                }
            }
        }
        self.spread(lit, terrain);
    }

    /// Brings the levels up to date with all that has changed.
    pub fn settle(&mut self, terrain: &Grid<Tile>) {
        let to_spread = self.put_out_changed();
        self.spread(to_spread, terrain);
    }

    /// Darkens all that may have been lit by way of a changed tile: whatever lies downhill of it.
    /// Returns the tiles from which light can come back.
    fn put_out_changed(&mut self) -> VecDeque<Point> {
        // Each with the level that it had.
        let mut darkened: Vec<(Point, u8)> =
            self.changed.drain(..).map(|tile| (tile, std::mem::take(&mut self.levels[tile]))).collect();
        let mut lit = VecDeque::new();
        let mut next = 0;
        while let Some(&(tile, was)) = darkened.get(next) {
            next += 1;
            for near in Rect::around(tile, 1).points() {
                match self.levels.get(near) {
                    None | Some(0) => {}
                    Some(level) if level < was => {
                        self.levels[near] = 0;
                        darkened.push((near, level));
                    }
                    Some(_) => lit.push_back(near),
                }
            }
        }
        for (tile, _) in darkened {
            if self.sources[tile] > 0 {
                self.levels[tile] = self.sources[tile];
                lit.push_back(tile);
            }
        }
        lit
    }

    fn spread(&mut self, mut lit: VecDeque<Point>, terrain: &Grid<Tile>) {
        while let Some(tile) = lit.pop_front() {
            let loss = if terrain[tile].is_solid() { LOST_IN_ROCK } else { LOST_IN_AIR };
            let at_sides = self.levels[tile].saturating_sub(loss);
            // A diagonal is about two fifths longer than a side.
            let at_corners = self.levels[tile].saturating_sub(loss + loss * 2 / 5);
            for near in Rect::around(tile, 1).points() {
                let is_diagonal = tile.steps_to(near) == 2;
                let level = if is_diagonal { at_corners } else { at_sides };
                if self.levels.get(near).is_some_and(|old| old < level) {
                    self.levels[near] = level;
                    lit.push_back(near);
                }
            }
        }
    }
}
