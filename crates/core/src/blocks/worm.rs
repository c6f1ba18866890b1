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
                .map(|octave| Field::new([wavelength / f64::from(1 << octave), 1.0], stream))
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
        let (offset, lane) = (stream.uniform(0.0, 5000.0), f64::from(stream.between(0, 255)));
        let mut bearing = stream.uniform(-0.7, 0.7) + if stream.chance(0.5) { PI } else { 0.0 };
        let [mut x, mut y] = [start.x, start.y].map(|part| f64::from(part) + 0.5);
        let mut points = Vec::new();
        for step in 0..self.length {
            // A worm that has met a side of the map turns back, or worms would pile up there.
            if x < 12.0 || x > f64::from(habitat.width - 12) {
                bearing = if x < 12.0 { 0.0 } else { PI };
            }
            let along = offset + f64::from(step);
            let sample = self.noise.at(along, lane);
            let ([right, down], girth) = match self.headings {
                Headings::Four => (four_ways(sample), 1.0),
                Headings::Any => {
                    let (sin, cos) = libm::sincos(bearing + sample * TAU * 0.3);
                    let dive =
                        if dives { 2.0 * (1.0 - f64::from(step) / f64::from(self.length)) } else { 0.0 };
                    let [right, down] = kept_inside([cos, sin + dive], [x, y], habitat);
                    ([right, down * self.climb], 1.0 + 0.3 * self.noise.at(along * 0.8, lane + 7.0))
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
    let table = [(0.25, [-1.0, 0.0]), (0.0, [1.0, 0.0]), (-0.25, [0.0, -1.0])];
    table.into_iter().find(|(limit, _)| sample > *limit).map_or([0.0, 1.0], |(_, heading)| heading)
}

/// `heading`, turned away from the sky and the bedrock, and of length 1.
fn kept_inside([right, down]: [f64; 2], [x, y]: [f64; 2], habitat: &Habitat) -> [f64; 2] {
    let push = |room: f64| (1.0 - room / 14.0).max(0.0) * 1.6;
    let depth = y - f64::from((habitat.roof)(x as i32));
    let right = right + push(x) - push(f64::from(habitat.width) - x);
    let down = down + push(depth) - push(f64::from(habitat.height) - y);
    let length = (right * right + down * down).sqrt().max(0.01);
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
