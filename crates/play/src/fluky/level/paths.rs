//! How many steps each tile is from one place. Enemies find the hero this way, and the bot its way.

use seedscope_core::{Grid, Point, Rect};

const UNSEEN: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub(crate) struct Distances {
    steps: Grid<u32>,
    visited: Vec<Point>,
}

impl Distances {
    pub fn new(bounds: Rect) -> Self {
        Self { steps: Grid::new(bounds.width, bounds.height, UNSEEN), visited: Vec::new() }
    }

    /// Spreads up to `reach` steps. A tile that `stops` the spread is reached, as a door is, but not passed.
    pub fn spread(&mut self, source: Point, reach: u32, stops: &dyn Fn(Point) -> bool) {
        for tile in self.visited.drain(..) {
            self.steps[tile] = UNSEEN;
        }
        self.steps[source] = 0;
        self.visited.push(source);
        let mut next = 0;
        while let Some(&tile) = self.visited.get(next) {
            next += 1;
            if self.steps[tile] >= reach || (tile != source && stops(tile)) {
                continue;
            }
            for side in tile.sides() {
                if self.steps.get(side) == Some(UNSEEN) {
                    self.steps[side] = self.steps[tile] + 1;
                    self.visited.push(side);
                }
            }
        }
    }

    pub fn source(&self) -> Option<Point> {
        self.visited.first().copied()
    }

    pub fn visited(&self) -> &[Point] {
        &self.visited
    }

    pub fn to(&self, tile: Point) -> Option<u32> {
        self.steps.get(tile).filter(|steps| *steps != UNSEEN)
    }

    /// The side of `tile` that is one step nearer to the source.
    pub fn nearer(&self, tile: Point, stops: &dyn Fn(Point) -> bool) -> Option<Point> {
        let wanted = self.to(tile)?.checked_sub(1)?;
        tile.sides().into_iter().find(|side| self.to(*side) == Some(wanted) && (wanted == 0 || !stops(*side)))
    }

    /// Every tile from `start` to the source, with both ends.
    pub fn way_from(&self, start: Point, stops: &dyn Fn(Point) -> bool) -> Vec<Point> {
        std::iter::successors(Some(start), |tile| self.nearer(*tile, stops)).collect()
    }
}
