//! Flood fill: which open cells can be reached from which, by four-way steps.
//!
//! It works on runs instead of cells. A run joins every run in the row above that it touches, and
//! the runs that end up joined are one region.

use super::bits::BitGrid;
use super::sets::DisjointSets;
use crate::{Grid, Rect};

/// The separate open areas of a grid, numbered from 1 in reading order.
pub(crate) struct Regions {
    /// Each cell's region, or 0 for a closed cell.
    pub labels: Grid<u32>,
    sizes: Vec<u32>,
}

impl Regions {
    pub fn of(open: &BitGrid) -> Self {
        let mut runs: Vec<Rect> = Vec::new();
        let mut sets = DisjointSets::new(0);
        // The runs of the row above that may still touch one of this row.
        let mut above = 0..0;
        for y in 0..open.height() {
            let row_start = runs.len();
            for run in open.runs(y) {
                while !above.is_empty() && runs[above.start].right() <= run.start {
                    above.start += 1;
                }
                let mut touching = above.clone().take_while(|other| runs[*other].x < run.end);
                let number = sets.add(touching.next().map(|first| first as u32));
                for other in touching {
                    sets.join(number, other as u32);
                }
                runs.push(Rect::new(run.start, y, run.end - run.start, 1));
            }
            above = row_start..runs.len();
        }

        let mut regions = Self { labels: Grid::new(open.width(), open.height(), 0), sizes: Vec::new() };
        for (run, label) in runs.iter().zip(sets.into_labels()) {
            if label as usize > regions.sizes.len() {
                regions.sizes.push(0);
            }
            regions.sizes[label as usize - 1] += run.width as u32;
            let start = (run.y * open.width() + run.x) as usize;
            regions.labels.cells_mut()[start..][..run.width as usize].fill(label);
        }
        regions
    }

    pub fn count(&self) -> usize {
        self.sizes.len()
    }

    /// The number of cells in each region; region 1 comes first.
    pub fn sizes(&self) -> &[u32] {
        &self.sizes
    }

    /// The open cells, without the regions that have fewer than `least` of them.
    pub fn without_pockets(&self, least: u32) -> BitGrid {
        let is_kept: Vec<bool> =
            [false].into_iter().chain(self.sizes.iter().map(|size| *size >= least)).collect();
        BitGrid::from_grid(&self.labels, |label| is_kept[label as usize])
    }

    /// Closes the regions that have fewer than `least` cells, and numbers the others afresh.
    pub fn close_pockets(&mut self, least: u32) {
        let mut new_labels = vec![0];
        let mut kept = 0;
        for size in &self.sizes {
            if *size >= least {
                kept += 1;
                new_labels.push(kept);
            } else {
                new_labels.push(0);
            }
        }
        self.labels.cells_mut().iter_mut().for_each(|label| *label = new_labels[*label as usize]);
        self.sizes.retain(|size| *size >= least);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::blocks::bits::tests::{drawn, noise};

    #[test]
    fn corners_do_not_connect_but_a_u_does() {
        let regions = Regions::of(&drawn(&[".#.#.", "...#.", "###.#"]));
        assert_eq!(regions.labels.cells(), [1, 0, 1, 0, 2, 1, 1, 1, 0, 2, 0, 0, 0, 3, 0]);
        assert_eq!(regions.sizes(), [5, 2, 1]);
        assert_eq!(regions.without_pockets(2), drawn(&[".#.#.", "...#.", "#####"]));
    }

    #[test]
    fn closing_pockets_gives_what_a_new_fill_would() {
        let mut regions = Regions::of(&noise(70, 40, 50, 0));
        let (before, afresh) = (regions.count(), Regions::of(&regions.without_pockets(5)));
        regions.close_pockets(5);
        assert!(regions.count() < before);
        assert_eq!((regions.labels, regions.sizes), (afresh.labels, afresh.sizes));
    }

    #[test]
    fn it_matches_a_fill_that_goes_cell_by_cell() {
        for number in 0..50 {
            let open = noise(60 + number as i32, 30, 58, number);
            let mut labels = Grid::new(open.width(), open.height(), 0);
            let mut next = 0;
            for start in open.bounds().points() {
                let mut pending = vec![start];
                next += u32::from(open.get(start) && labels[start] == 0);
                while let Some(cell) = pending.pop() {
                    if open.get(cell) && labels[cell] == 0 {
                        labels[cell] = next;
                        pending.extend(cell.sides());
                    }
                }
            }
            assert_eq!(Regions::of(&open).labels, labels);
        }
    }
}
