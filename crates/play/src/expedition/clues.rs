//! Circles that close in on the home star.
//!
//! Idea: size each circle by how many stars it should leave, not by distance, and shrink that number
//! by a constant factor for each point of knowledge. The search then takes as long in a galaxy of
//! 100 stars as in one of 100,000, and in the crowded core as on the rim.
//!
//! Trade-off: the circles are off-centre at random, so how much one clue rules out is partly luck.

use std::f64::consts::TAU;

use seedscope_core::Stream;
use seedscope_core::content::{Galaxy, Star};

/// A part of the galaxy map, in the units of a star's `x` and `y`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Circle {
    /// Its middle, which is never the home star.
    pub centre: [f64; 2],
    /// How far it reaches.
    pub radius: f64,
}

impl Circle {
    /// Whether `star` is inside it.
    pub fn contains(self, star: &Star) -> bool {
        distance(self.centre, star) <= self.radius
    }
}

pub(super) fn distance([x, y]: [f64; 2], star: &Star) -> f64 {
    ((star.x - x) * (star.x - x) + (star.y - y) * (star.y - y)).sqrt()
}

/// About how many stars the last clue but one leaves.
const FEWEST: f64 = 7.0;
/// Star positions are rounded to a hundredth, so no circle needs to be smaller than this.
const FINEST: f64 = 0.004;

/// The clue for a search that is `progress` of the way, from 0 to 1, to knowing the home star.
pub(super) fn draw(galaxy: &Galaxy, progress: f64, stream: &mut Stream) -> Circle {
    let home = [galaxy.stars[galaxy.home].x, galaxy.stars[galaxy.home].y];
    let mut distances: Vec<f64> = galaxy.stars.iter().map(|star| distance(home, star)).collect();
    distances.sort_by(f64::total_cmp);
    let radius = if progress < 1.0 {
        let most = 0.9 * distances.len() as f64;
        distances[(most * libm::pow(FEWEST / most, progress)) as usize]
    } else {
        // Too narrow to hold both the home star and its nearest neighbour.
        0.49 * distances[1]
    }
    .max(FINEST);
    let (sin, cos) = libm::sincos(TAU * stream.unit());
    let offset = radius * stream.uniform(0.25, 0.7);
    Circle { centre: [home[0] + offset * cos, home[1] + offset * sin], radius }
}
