//! A coarse grid over a map: lines one tile thick, posts where they cross and cells between them.
//!
//! The outermost lines lie on the frame. Where the frame does not divide evenly, some cells are a tile
//! larger than the others, so no strip of the map is left over.

use crate::{Point, Rect};

#[derive(Clone, Copy)]
pub(crate) struct Lattice {
    frame: Rect,
    /// The cells' own coordinates. Post (x, y) is at the top left of cell (x, y).
    pub cells: Rect,
}

impl Lattice {
    /// Lines about `pitch` tiles apart, or closer if that gives fewer than `least` cells on a side.
    pub fn new(frame: Rect, pitch: i32, least: i32) -> Self {
        let count = |side: i32| ((side - 1) / pitch).max(least);
        Self { frame, cells: Rect::new(0, 0, count(frame.width), count(frame.height)) }
    }

    pub fn count(&self) -> usize {
        (self.cells.width * self.cells.height) as usize
    }

    /// The tile of a post.
    pub fn post(&self, post: Point) -> Point {
        Point::new(
            self.frame.x + post.x * (self.frame.width - 1) / self.cells.width,
            self.frame.y + post.y * (self.frame.height - 1) / self.cells.height,
        )
    }

    /// The tiles of a block of cells, with the lines between them but not those round them.
    pub fn block(&self, cells: Rect) -> Rect {
        let from = self.post(Point::new(cells.x, cells.y));
        let to = self.post(Point::new(cells.right(), cells.bottom()));
        Rect::new(from.x + 1, from.y + 1, to.x - from.x - 1, to.y - from.y - 1)
    }

    pub fn cell(&self, cell: Point) -> Rect {
        self.block(Rect::around(cell, 0))
    }

    /// The cell that holds `tile`. A line counts with the cell to its right or below it.
    pub fn cell_at(&self, tile: Point) -> Point {
        // `post` backwards. That rounds down, so this finds the last post that lies before the next tile.
        Point::new(
            ((tile.x - self.frame.x + 1) * self.cells.width - 1) / (self.frame.width - 1),
            ((tile.y - self.frame.y + 1) * self.cells.height - 1) / (self.frame.height - 1),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_reach_the_frame_and_each_tile_finds_its_own() {
        for (width, pitch) in (16..40).zip((2..9).cycle()) {
            let frame = Rect::new(3, 5, width, 17);
            let lattice = Lattice::new(frame, pitch, 3);
            assert_eq!(lattice.block(lattice.cells), frame.shrunk(1));
            for cell in lattice.cells.points() {
                let mut tiles = lattice.cell(cell).points().chain([lattice.post(cell)]);
                assert!(tiles.all(|tile| lattice.cell_at(tile) == cell));
            }
        }
    }
}
