//! The Perlin worm: a walk whose heading is read from noise, one sample a step.

use std::f64::consts::{PI, TAU};

use crate::basics::choice::choices;
use crate::blocks::profile::Field;
use crate::content::{Ink, Overlay};
use crate::{Point, Stream};

choices! {
    pub(crate) enum Headings {
        Any = ("any", "Any direction"),
        Four = ("four", "Four, as in the paper"),
    }
}

/// A worm begins anywhere up to here on any of these lanes of the noise, so that no two are alike.
const FARTHEST_OFFSET: f64 = 5000.0;
const LAST_LANE: i32 = 255;
/// How far from level it may set off, in radians.
const STEEPEST_BEARING: f64 = 0.7;
/// It turns back this many tiles from a side of the map.
const TURNING_ROOM: i32 = 12;
/// How far the noise can swing it from its bearing, in whole turns.
const MOST_SWING: f64 = 0.3;
/// The pull downwards at the start of a dive, where its own heading counts 1.
const DIVE: f64 = 2.0;
/// Its girth varies by this share. That is read from another lane of the noise, at a slower pace.
const GIRTH_SPREAD: f64 = 0.3;
const GIRTH_LANE: f64 = 7.0;
const GIRTH_PACE: f64 = 0.8;

/// How a worm moves.
pub(crate) struct Gait {
    /// How far apart its samples of the noise are, in hundredths of a wavelength.
    pub turning: i32,
    pub octaves: i32,
    pub headings: Headings,
}

/// Octaves of Perlin noise along a line, each twice as fine and half as strong as the last.
pub(crate) struct Wave(Vec<Field>);

impl Wave {
    pub fn new(wavelength: f64, octaves: i32, stream: &mut Stream) -> Self {
        Self(
            (0..octaves)
                .map(|octave| Field::new([wavelength / f64::from(2_i32.pow(octave as u32)), 1.0], stream))
                .collect(),
        )
    }

    /// From about -1 to 1. Each whole `lane` is another line through the same noise.
    pub fn at(&self, along: f64, lane: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |finer, octave| octave.at(along, lane) + finer / 2.0)
    }
}

/// The map that worms keep inside.
pub(crate) struct Habitat<'a> {
    pub width: i32,
    pub height: i32,
    /// For each column, the row that they stay below.
    pub roof: &'a dyn Fn(i32) -> i32,
}

/// Worms of one kind, which share a map of noise.
pub(crate) struct Brood {
    noise: Wave,
    headings: Headings,
    /// The number of points in a worm, and the tiles between them.
    length: i32,
    spacing: f64,
    /// Below 1, worms keep more to one depth.
    pub climb: f64,
}

/// The points of one worm, and how thick it is at each beside its usual diameter.
pub(crate) struct Worm(pub Vec<([f64; 2], f64)>);

impl Brood {
    pub fn new(gait: &Gait, length: i32, spacing: f64, stream: &mut Stream) -> Self {
        let noise = Wave::new(100.0 / f64::from(gait.turning), gait.octaves, stream);
        Self { noise, headings: gait.headings, length, spacing, climb: 1.0 }
    }

    /// A worm from `start`. One that `dives` sets off downwards.
    pub fn hatch(&self, habitat: &Habitat, start: Point, dives: bool, stream: &mut Stream) -> Worm {
        let offset = stream.uniform(0.0, FARTHEST_OFFSET);
        let lane = f64::from(stream.between(0, LAST_LANE));
        let tilt = stream.uniform(-STEEPEST_BEARING, STEEPEST_BEARING);
        let left_or_right = if stream.chance(0.5) { PI } else { 0.0 };
        let mut bearing = tilt + left_or_right;
        let [mut x, mut y] = [start.x, start.y].map(|part| f64::from(part) + 0.5);
        let mut points = Vec::new();
        for step in 0..self.length {
            // A worm that has met a side of the map turns back, or worms would pile up there.
            if x < f64::from(TURNING_ROOM) {
                bearing = 0.0;
            } else if x > f64::from(habitat.width - TURNING_ROOM) {
                bearing = PI;
            }
            let along = offset + f64::from(step);
            let sample = self.noise.at(along, lane);
            let ([right, down], girth) = match self.headings {
                Headings::Four => (four_ways(sample), 1.0),
                Headings::Any => {
                    let (sin, cos) = libm::sincos(bearing + sample * TAU * MOST_SWING);
                    let way_left = 1.0 - f64::from(step) / f64::from(self.length);
                    let dive = if dives { DIVE * way_left } else { 0.0 };
                    let [right, down] = kept_inside([cos, sin + dive], [x, y], habitat);
                    let swelling = self.noise.at(along * GIRTH_PACE, lane + GIRTH_LANE);
                    ([right, down * self.climb], 1.0 + GIRTH_SPREAD * swelling)
                }
            };
            points.push(([x, y], girth));
            x = (x + right * self.spacing).clamp(0.0, f64::from(habitat.width));
            y = (y + down * self.spacing).clamp(0.0, f64::from(habitat.height));
        }
        Worm(points)
    }
}

/// The paper's table, in its order: left, right, up, down.
fn four_ways(sample: f64) -> [f64; 2] {
    const BAND: f64 = 0.25;
    if sample > BAND {
        [-1.0, 0.0]
    } else if sample > 0.0 {
        [1.0, 0.0]
    } else if sample > -BAND {
        [0.0, -1.0]
    } else {
        [0.0, 1.0]
    }
}

/// `heading`, turned away from the sky and the bedrock, and of length 1.
fn kept_inside([right, down]: [f64; 2], [x, y]: [f64; 2], habitat: &Habitat) -> [f64; 2] {
    /// An edge begins to push from this many tiles away.
    const REACH: f64 = 14.0;
    /// More than the heading's own 1, so that at the very edge the push wins.
    const HARDEST_PUSH: f64 = 1.6;
    /// Keeps a heading that the pushes cancel from being divided by 0.
    const LEAST_LENGTH: f64 = 0.01;
    let push = |room: f64| (1.0 - room / REACH).max(0.0) * HARDEST_PUSH;
    let depth = y - f64::from((habitat.roof)(x as i32));
    let right = right + push(x) - push(f64::from(habitat.width) - x);
    let down = down + push(depth) - push(f64::from(habitat.height) - y);
    let length = (right * right + down * down).sqrt().max(LEAST_LENGTH);
    [right / length, down / length]
}

impl Worm {
    /// Its path, with a ring at its start.
    pub fn marks(&self, diameter: f64) -> [Overlay; 2] {
        let path: Vec<[f32; 2]> = self.0.iter().map(|(place, _)| place.map(|part| part as f32)).collect();
        [Overlay::Circle(path[0], diameter as f32 / 2.0, Ink::Focus), Overlay::Path(path, Ink::Focus)]
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn four_headings_follow_the_papers_table() {
        let headings = [0.3, 0.25, 0.0, -0.3].map(super::four_ways);
        assert_eq!(headings, [[-1.0, 0.0], [1.0, 0.0], [0.0, -1.0], [0.0, 1.0]]);
    }
}
