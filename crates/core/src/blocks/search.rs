//! Breadth-first search: how many four-way steps each tile is from where the search began.
//!
//! One [`Search`] can be run many times. Each run costs only as much as the tiles that it visits, so
//! a thousand short searches on a large map stay cheap.

use crate::content::Tile;
use crate::{Grid, Point, Rect};

const UNSEEN: u32 = u32::MAX;
const SIDES: usize = Point::SIDES.len();

pub(crate) struct Search {
    steps: Grid<u32>,
    visited: Vec<Point>,
}

impl Search {
    /// A search of a map with these bounds that has not run yet.
    pub fn new(bounds: Rect) -> Self {
        Self { steps: Grid::new(bounds.width, bounds.height, UNSEEN), visited: Vec::new() }
    }

    /// A search that has spread from `sources` as far as it can.
    pub fn flood(bounds: Rect, sources: &[Point], passable: impl Fn(Point) -> bool) -> Self {
        let mut search = Self::new(bounds);
        search.run(sources, passable, |_, _| false);
        search
    }

    /// Spreads from `sources` and returns the first tile for which `stop(tile, steps)` holds.
    pub fn run(
        &mut self,
        sources: &[Point],
        passable: impl Fn(Point) -> bool,
        mut stop: impl FnMut(Point, u32) -> bool,
    ) -> Option<Point> {
        self.begin(sources);
        let mut next = 0;
        while let Some(&tile) = self.visited.get(next) {
            let steps = self.steps[tile];
            if stop(tile, steps) {
                return Some(tile);
            }
            for side in tile.sides() {
                if self.steps.get(side) == Some(UNSEEN) && passable(side) {
                    self.visit(side, steps + 1);
                }
            }
            next += 1;
        }
        None
    }

    /// Spreads from `source` over all the floor of a map that is walled in.
    pub fn cover_floor(&mut self, source: Point, tiles: &Grid<Tile>) {
        self.cover(source, tiles, Tile::Floor, |_| false);
    }

    /// Spreads from `source` over the cells that hold `wanted`, until `stop(tile)`. None may be on the rim.
    ///
    /// It gives what [`Self::run`] would, several times faster. Whether a side is new is too random
    /// for a processor to guess, so every side is written to the queue, and only a new one stays.
    pub fn cover<T: Copy + PartialEq>(
        &mut self,
        source: Point,
        cells: &Grid<T>,
        wanted: T,
        mut stop: impl FnMut(Point) -> bool,
    ) {
        const QUEUE_GROWTH: usize = 512;
        self.begin(&[source]);
        if !cells.bounds().shrunk(1).contains(source) {
            return;
        }
        let width = cells.width() as usize;
        let cells = cells.cells();
        let steps = self.steps.cells_mut();
        let mut next = 0;
        let mut end = self.visited.len();
        while next < end && !stop(self.visited[next]) {
            if self.visited.len() < end + SIDES {
                self.visited.resize(end + QUEUE_GROWTH, source);
            }
            let Point { x, y } = self.visited[next];
            // From the cell above to the cell below.
            let above = (y as usize - 1) * width + x as usize;
            let steps = &mut steps[above..][..=2 * width];
            let cells = &cells[above..][..=2 * width];
            let queue = &mut self.visited[end..][..SIDES];
            let further = steps[width] + 1;
            let mut added = 0;
            // A closure would be a call in a build for size.
            macro_rules! offer {
                ($index:expr, $x:expr, $y:expr) => {
                    let is_new = (steps[$index] == UNSEEN) & (cells[$index] == wanted);
                    // If it is new, this takes `UNSEEN` down to `further`.
                    steps[$index] -= u32::from(is_new) * (UNSEEN - further);
                    queue[added] = Point::new($x, $y);
                    added += usize::from(is_new);
                };
            }
            offer!(0, x, y - 1);
            offer!(width + 1, x + 1, y);
            offer!(2 * width, x, y + 1);
            offer!(width - 1, x - 1, y);
            next += 1;
            end += added;
        }
        self.visited.truncate(end);
    }

    /// Forgets the last run.
    fn begin(&mut self, sources: &[Point]) {
        /// Once one tile in this many has been visited, the whole grid is wiped in one go.
        const WIPE_FROM: usize = 16;
        if self.visited.len() > self.steps.cells().len() / WIPE_FROM {
            self.steps.cells_mut().fill(UNSEEN);
        } else {
            for tile in &self.visited {
                self.steps[*tile] = UNSEEN;
            }
        }
        self.visited.clear();
        for source in sources {
            if self.steps.get(*source) == Some(UNSEEN) {
                self.visit(*source, 0);
            }
        }
    }

    #[inline]
    fn visit(&mut self, tile: Point, steps: u32) {
        self.steps[tile] = steps;
        self.visited.push(tile);
    }

    /// How far `tile` is, if the last run got there.
    #[inline]
    pub fn steps(&self, tile: Point) -> Option<u32> {
        self.steps.get(tile).filter(|steps| *steps != UNSEEN)
    }

    /// The tiles that the last run got to, nearest first.
    pub fn visited(&self) -> &[Point] {
        &self.visited
    }

    /// A shortest walk from a source to `end`, with both. It goes straight on wherever it can.
    pub fn path_to(&self, end: Point) -> Vec<Point> {
        let mut path = vec![end];
        let mut here = end;
        let mut heading = Point::SIDES[0];
        for steps in (0..self.steps(end).unwrap_or(0)).rev() {
            let mut headings = std::iter::once(heading).chain(Point::SIDES);
            heading = headings.find(|step| self.steps(here + *step) == Some(steps)).unwrap_or(heading);
            here = here + heading;
            path.push(here);
        }
        path.reverse();
        path
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::blocks::bits::BitGrid;
    use crate::blocks::bits::tests::{drawn, noise};

    #[test]
    fn covering_the_floor_visits_what_a_run_does_in_the_same_order() {
        let open = noise(70, 40, 70, 0).zip(&BitGrid::rim(70, 40), |open, rim| open & !rim);
        let mut quick = Search::new(open.bounds());
        for source in open.points().into_iter().step_by(97) {
            let plain = Search::flood(open.bounds(), &[source], |tile| open.get(tile));
            quick.cover_floor(source, &open.to_grid(Tile::Wall, Tile::Floor));
            assert_eq!((&quick.visited, &quick.steps), (&plain.visited, &plain.steps));
        }
    }

    #[test]
    fn it_goes_round_walls_and_forgets_the_run_before() {
        let open = drawn(&[".#.#.", "...#."]);
        let (start, end) = (Point::new(0, 0), Point::new(2, 0));
        let mut search = Search::flood(open.bounds(), &[start], |tile| open.get(tile));
        assert_eq!((search.steps(end), search.steps(Point::new(4, 0))), (Some(4), None));
        assert_eq!(
            search.path_to(end),
            [(0, 0), (0, 1), (1, 1), (2, 1), (2, 0)].map(|(x, y)| Point::new(x, y))
        );
        assert_eq!(search.run(&[end], |tile| open.get(tile), |_, steps| steps == 1), Some(Point::new(2, 1)));
        assert_eq!(search.steps(start), None);
    }
}
