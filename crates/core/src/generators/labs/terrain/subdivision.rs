//! Midpoint displacement and diamond-square.
//!
//! Idea: give the corners of a few squares random heights. Then halve the squares again and again,
//! and set each new point to the mean of its neighbours plus a random amount that shrinks.
//!
//! Source: Broman et al. 2018, section 2.7; Marttinen 2017, section 3.1.1.
//!
//! Trade-off: each point is worked out once, however many octaves there are. But early points never
//! move again, so they stand out as spikes. Midpoint displacement also leaves creases along the
//! first squares; diamond-square softens them by letting each side hear from the squares beside it.

use crate::blocks::octaves::{Sheet, luck_at};
use crate::{Grid, Point, Rect, Streams};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scheme {
    Midpoint,
    DiamondSquare,
}

pub(super) struct Lattice {
    pub scheme: Scheme,
    sheet: Sheet,
    /// How many of the first squares the map shows, across and down.
    squares: [f32; 2],
    /// The side of a first square, in points: a power of two.
    side: i32,
    salt: u64,
}

impl Lattice {
    pub fn new(scheme: Scheme, sheet: Sheet, frequency: f32, streams: Streams) -> Self {
        // A seamless map stretches its squares to fit; any other ends partway through the last ones.
        let pitch = sheet.width.max(sheet.height) as f32 / frequency;
        let count = |length: i32| {
            let squares = length as f32 / pitch;
            if sheet.seamless { squares.round().max(1.0) } else { squares }
        };
        let squares = [count(sheet.width), count(sheet.height)];
        let side = (pitch as u32).next_power_of_two() as i32;
        Self { scheme, sheet, squares, side, salt: streams.stage("displacement").bits() }
    }

    /// How many octaves there is room for: the corners, and one for each halving.
    pub fn rounds(&self) -> usize {
        self.side.ilog2() as usize + 1
    }

    /// The map, where the new points of each round move by up to its amplitude.
    pub fn heights(&self, amplitudes: &[f32]) -> Grid<f32> {
        let mut points = self.corners(amplitudes[0]);
        for (round, amplitude) in amplitudes.iter().enumerate().skip(1) {
            points = self.halve(&points, round, *amplitude);
        }
        self.spread_out(points)
    }

    /// Round 0: a random height for each corner of the first squares.
    pub fn corners(&self, amplitude: f32) -> Grid<f32> {
        // The lattice always wraps round. Where the map should not, a spare row and column hide that.
        let spare = if self.sheet.seamless { 0 } else { 1 };
        let [columns, rows] = self.squares.map(|count| count.ceil() as i32 + spare);
        Grid::from_fn(columns, rows, |at| amplitude * self.luck(0, at))
    }

    fn luck(&self, round: usize, at: Point) -> f32 {
        // Each round has its own salt, or a point would move the same way in all of them.
        luck_at(at, self.salt.rotate_left(7 * round as u32))
    }

    /// The map that `points` give, if the rounds that are left move nothing.
    pub fn spread_out(&self, mut points: Grid<f32>) -> Grid<f32> {
        let finest = self.corners(0.0).width() * self.side;
        while points.width() < finest {
            points = self.halve(&points, 0, 0.0);
        }
        let scale = self.scale(self.side);
        Grid::from_fn(self.sheet.width, self.sheet.height, |cell| {
            super::erosion::Patch::at(&points, [cell.x as f32 / scale[0], cell.y as f32 / scale[1]]).height()
        })
    }

    /// One round. The old points land on even columns and rows of a lattice that is twice as fine.
    pub fn halve(&self, old: &Grid<f32>, round: usize, amplitude: f32) -> Grid<f32> {
        let (width, height) = (2 * old.width(), 2 * old.height());
        let mut new = Grid::from_fn(width, height, |at| old[Point::new(at.x / 2, at.y / 2)]);
        let mut displace = |at: Point, neighbours: &[(i32, i32)]| {
            let neighbour = |(x, y): &(i32, i32)| {
                new[Point::new((at.x + x + width) % width, (at.y + y + height) % height)]
            };
            let mean = neighbours.iter().map(neighbour).sum::<f32>() / neighbours.len() as f32;
            new[at] = mean + amplitude * self.luck(round, at);
        };
        let corners = || old.bounds().points().map(|corner| corner * 2);
        for corner in corners() {
            displace(corner + Point::new(1, 1), &[(-1, -1), (1, -1), (-1, 1), (1, 1)]);
        }
        // A side's middle lies between two corners, and in a diamond with the middles of two squares.
        let count = if self.scheme == Scheme::DiamondSquare { 4 } else { 2 };
        for corner in corners() {
            displace(corner + Point::new(1, 0), &[(-1, 0), (1, 0), (0, -1), (0, 1)][..count]);
            displace(corner + Point::new(0, 1), &[(0, -1), (0, 1), (-1, 0), (1, 0)][..count]);
        }
        new
    }

    /// The cells from one point to the next, when a first square is `side` points wide.
    fn scale(&self, side: i32) -> [f32; 2] {
        [
            self.sheet.width as f32 / (self.squares[0] * side as f32),
            self.sheet.height as f32 / (self.squares[1] * side as f32),
        ]
    }

    /// Where on the map the points of a round are, if they are few enough to mark.
    pub fn new_points(&self, round: usize) -> Vec<[f32; 2]> {
        const MOST_MARKED: i32 = 500;
        let side = 2_i32.pow(round as u32);
        let [columns, rows] = self.squares.map(|count| (count * side as f32) as i32 + 1);
        let all = Rect::new(0, 0, columns, rows);
        let scale = self.scale(side);
        let is_new = |at: &Point| round == 0 || at.x % 2 == 1 || at.y % 2 == 1;
        let place = |at: Point| [at.x as f32 * scale[0], at.y as f32 * scale[1]];
        if all.width * all.height > MOST_MARKED {
            Vec::new()
        } else {
            all.points().filter(is_new).map(place).collect()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Seed;

    fn lattice(scheme: Scheme) -> Lattice {
        Lattice::new(scheme, Sheet { width: 32, height: 32, seamless: false }, 2.0, Seed::default().streams())
    }

    #[test]
    fn the_octaves_on_their_own_add_up_to_the_whole_and_leave_earlier_points_alone() {
        for lattice in [Scheme::Midpoint, Scheme::DiamondSquare].map(lattice) {
            let [first, second, both] =
                [&[1.0][..], &[0.0, 0.5], &[1.0, 0.5]].map(|amplitudes| lattice.heights(amplitudes));
            assert!(both.bounds().points().all(|at| (first[at] + second[at] - both[at]).abs() < 1e-5));
            assert!(second[Point::new(16, 16)] == 0.0 && second[Point::new(8, 16)] != 0.0);
        }
    }

    #[test]
    fn only_diamond_square_lets_the_squares_bend_a_side() {
        let sag = |scheme| {
            let heights = lattice(scheme).heights(&[1.0]);
            let at = |x| heights[Point::new(x, 16)];
            (at(8) - (at(0) + at(16)) / 2.0).abs()
        };
        assert!(sag(Scheme::Midpoint) < 1e-6 && sag(Scheme::DiamondSquare) > 1e-3);
    }
}
