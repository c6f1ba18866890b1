//! The tunnel digger: short tunnels that join separate regions into one.
//!
//! Idea: all regions grow into the rock at once, breadth first. Where two meet lies the shortest
//! tunnel between them. Taking those tunnels from the shortest up, and skipping any whose ends are
//! already joined, gives a spanning tree (Kruskal's algorithm).
//!
//! Source: the breadth-first tunnels that Sękowski 2017 proposes in his conclusion.
//!
//! Trade-off: one pass over the map however many regions there are, but a tree has no loops.

use std::collections::VecDeque;

use super::bits::BitGrid;
use super::flood::Regions;
use super::order::Order;
use super::sets::DisjointSets;
use crate::{Grid, Point};

/// A four-way path whose first and last cells are open and whose others are to be dug.
pub(crate) type Tunnel = Vec<Point>;

/// Tunnels, shortest first, that join all regions that can be joined through `diggable` cells.
pub(crate) fn plan(regions: Regions, diggable: impl Fn(Point) -> bool) -> Vec<Tunnel> {
    let count = regions.count();
    if count < 2 {
        return Vec::new();
    }
    let growth = Growth::from(regions, diggable);
    let mut meetings = growth.meetings();
    meetings.order_by(|(a, b)| growth.depths[*a] + growth.depths[*b]);
    let mut joined = DisjointSets::new(count + 1);
    meetings.retain(|(a, b)| joined.join(growth.owners[*a], growth.owners[*b]));
    let tunnel = |(a, b)| growth.way_home(a).into_iter().rev().chain(growth.way_home(b)).collect();
    meetings.into_iter().map(tunnel).collect()
}

/// For each cell, the nearest region and how far away it is.
struct Growth {
    owners: Grid<u32>,
    depths: Grid<u32>,
}

impl Growth {
    fn from(regions: Regions, diggable: impl Fn(Point) -> bool) -> Self {
        let mut owners = regions.labels;
        let mut depths = Grid::new(owners.width(), owners.height(), 0);
        // Only the shores can grow.
        let open = BitGrid::from_grid(&owners, |owner| owner != 0);
        let mut inland = open.clone();
        for side in Point::SIDES {
            inland = inland.zip(&open.looking(side), |inland, beside| inland & beside);
        }
        let mut frontier = VecDeque::from(open.zip(&inland, |open, inland| open & !inland).points());
        while let Some(cell) = frontier.pop_front() {
            for next in cell.sides() {
                if owners.get(next) == Some(0) && diggable(next) {
                    owners[next] = owners[cell];
                    depths[next] = depths[cell] + 1;
                    frontier.push_back(next);
                }
            }
        }
        Self { owners, depths }
    }

    /// Pairs of cells, side by side, that different regions reached.
    fn meetings(&self) -> Vec<(Point, Point)> {
        let mut meetings = Vec::new();
        let owners = self.owners.cells();
        let width = self.owners.width() as usize;
        for (y, row) in (0..).zip(owners.chunks(width)) {
            let below = owners.get((y as usize + 1) * width..).unwrap_or_default();
            for (x, &owner) in row.iter().enumerate() {
                let is_other =
                    |next: Option<&u32>| next.is_some_and(|next| *next != owner && *next != 0 && owner != 0);
                let cell = Point::new(x as i32, y);
                if is_other(row.get(x + 1)) {
                    meetings.push((cell, cell + Point::new(1, 0)));
                }
                if is_other(below.get(x)) {
                    meetings.push((cell, cell + Point::new(0, 1)));
                }
            }
        }
        meetings
    }

    /// The cells from `start` back to the region that reached it.
    fn way_home(&self, start: Point) -> Vec<Point> {
        let nearer = |cell: &Point| {
            // Preferring each axis in turn makes a slanting tunnel instead of one with a corner.
            let mut sides = cell.sides();
            sides.rotate_left(self.depths[*cell] as usize % 2);
            sides.into_iter().find(|next| {
                self.owners.get(*next) == Some(self.owners[*cell]) && self.depths[*next] < self.depths[*cell]
            })
        };
        std::iter::successors(Some(start), nearer).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::blocks::bits::tests::{drawn, noise};

    fn dug(mut open: BitGrid, diggable: impl Fn(Point) -> bool) -> BitGrid {
        for cell in plan(Regions::of(&open), diggable).concat() {
            open.set(cell, true);
        }
        open
    }

    #[test]
    fn it_digs_where_the_wall_is_thinnest() {
        let before = drawn(&[".#####.", "...#...", ".#####."]);
        assert_eq!(dug(before, |_| true), drawn(&[".#####.", ".......", ".#####."]));
    }

    #[test]
    fn it_goes_round_fixed_walls_and_leaves_what_they_seal() {
        let before = drawn(&[".#.#.", "#####"]);
        let diggable = |cell: Point| cell != Point::new(1, 0) && cell.x != 3;
        assert_eq!(dug(before, diggable), drawn(&[".#.#.", "...##"]));
    }

    #[test]
    fn any_noise_ends_up_as_one_region() {
        for number in 0..200 {
            let open = noise(31 + number as i32 % 40, 23, 2 + number as i32 % 60, number);
            assert_eq!(Regions::of(&dug(open, |_| true)).count(), 1, "case {number}");
        }
    }
}
