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
/// The share of the stars that a circle would leave before anything is known.
const WIDEST: f64 = 0.9;
/// The last circle's radius, as a share of the way to the home's nearest neighbour. It cannot hold both.
const NARROWEST: f64 = 0.49;
/// How far a circle's centre is from the home star, as a share of its radius.
const LEAST_OFF_CENTRE: f64 = 0.25;
const MOST_OFF_CENTRE: f64 = 0.7;
/// Star positions are rounded to a hundredth, so no circle needs to be smaller than this.
const FINEST: f64 = 0.004;

/// The clue for a search that is `progress` of the way, from 0 to 1, to knowing the home star.
pub(super) fn draw(galaxy: &Galaxy, progress: f64, stream: &mut Stream) -> Circle {
    let home = &galaxy.stars[galaxy.home];
    let radius = if progress < 1.0 {
        // From `most` down to `FEWEST`, by the same factor for each equal step of progress.
        let most = WIDEST * galaxy.stars.len() as f64;
        let stars_left = most * libm::pow(FEWEST / most, progress);
        distance_to_neighbour(galaxy, stars_left as usize)
    } else {
        NARROWEST * distance_to_neighbour(galaxy, 1)
    };
    let radius = radius.max(FINEST);
    let (sin, cos) = libm::sincos(TAU * stream.unit());
    let offset = radius * stream.uniform(LEAST_OFF_CENTRE, MOST_OFF_CENTRE);
    Circle { centre: [home.x + offset * cos, home.y + offset * sin], radius }
}

/// How far the home star is from the one that is `rank`th nearest to it.
fn distance_to_neighbour(galaxy: &Galaxy, rank: usize) -> f64 {
    let home = &galaxy.stars[galaxy.home];
    // The bits of positive numbers are in the same order as the numbers, and selecting is quicker than sorting.
    let mut distances: Vec<u64> =
        galaxy.stars.iter().map(|star| distance([home.x, home.y], star).to_bits()).collect();
    let (_nearer, bits, _farther) = distances.select_nth_unstable(rank);
    f64::from_bits(*bits)
}
