//! Diffusion-limited aggregation: a crystal that grows as wandering particles stick to it.
//!
//! Idea: release a particle outside the crystal and let it walk at random until it touches. Tips
//! catch walkers before hollows can, so they grow faster and branch.
//!
//! Source: Broman et al. 2018, sections 2.8 and 4.4.2.
//!
//! Trade-off: the paper found the walks too slow. Here a walker leaps as far as it safely can, since
//! a random walk leaves a circle at a random point anyway; and the crystal has a fixed number of
//! particles, however many stars gather round them.

use std::f64::consts::TAU;

use crate::{Grid, Point, Rect, Stream, Streams};

/// A place, no further than 1 from the centre once the crystal is finished.
pub(super) type Particle = [f64; 2];

const PARTICLES: usize = 1100;
const MOST_LEAPS: u32 = 2000;
/// The crystal stays within this many particle widths of the centre.
const REACH: i32 = 80;
/// How far round itself a particle marks the map of clearances.
const SIGHT: i32 = 7;
/// In particles.
const SPOKE_LENGTH: i32 = 9;
/// A walker picks one of this many directions, whose sines are worked out once.
const HEADINGS: i32 = 64;

/// A crystal grown from a seed with `spokes` points, its particles in the order in which they stuck.
pub(super) fn grow(spokes: i32, streams: Streams) -> Vec<Particle> {
    let mut crystal = Crystal::new();
    for length in 0..SPOKE_LENGTH {
        for spoke in 0..spokes {
            let (sin, cos) = libm::sincos(TAU * f64::from(spoke) / f64::from(spokes));
            crystal.add([cos, sin].map(|part| part * (f64::from(length) + 0.5)));
        }
    }
    let heading = |turn| libm::sincos(TAU * f64::from(turn) / f64::from(HEADINGS));
    let headings: Vec<(f64, f64)> = (0..HEADINGS).map(heading).collect();
    let mut stream = streams.stage("aggregation");
    for _ in crystal.particles.len()..PARTICLES {
        if let Some(place) = crystal.wander(&headings, &mut stream) {
            crystal.add(place);
        }
    }
    crystal.particles.iter().map(|particle| particle.map(|part| part / crystal.radius)).collect()
}

struct Crystal {
    particles: Vec<Particle>,
    radius: f64,
    /// For each cell, the squared distance to the nearest cell with a particle, as far as `SIGHT`.
    clearances: Grid<u8>,
}

impl Crystal {
    fn new() -> Self {
        let side = 2 * (REACH + SIGHT + 1);
        Self { particles: Vec::new(), radius: 1.0, clearances: Grid::new(side, side, (SIGHT * SIGHT) as u8) }
    }

    fn add(&mut self, place: Particle) {
        self.particles.push(place);
        self.radius = self.radius.max(length(place));
        let centre = cell(place);
        for near in Rect::around(centre, SIGHT - 1).points() {
            let Point { x, y } = near - centre;
            self.clearances[near] = self.clearances[near].min((x * x + y * y) as u8);
        }
    }

    /// Where one walker sticks, if it does so within its budget.
    fn wander(&self, headings: &[(f64, f64)], stream: &mut Stream) -> Option<Particle> {
        let release = self.radius + 3.0;
        let (sin, cos) = libm::sincos(TAU * stream.unit());
        let mut place = [release * cos, release * sin];
        for _ in 0..MOST_LEAPS {
            let from_centre = length(place);
            // One that strays far is fetched back, or it might wander for ever.
            if from_centre > 2.0 * release {
                place = place.map(|part| part * 1.5 * release / from_centre);
                continue;
            }
            let clearance = match self.clearances.get(cell(place)) {
                Some(..=1) => return (from_centre < f64::from(REACH)).then_some(place),
                Some(squared) => f64::from(squared).sqrt(),
                None => 0.0,
            };
            // It stops short of the nearest particle, so that it cannot jump into or over one.
            let room = clearance.max(from_centre - self.radius);
            let leap = (room - 1.5).max(0.8);
            let (sin, cos) = headings[stream.index(headings.len())];
            place = [place[0] + leap * cos, place[1] + leap * sin];
        }
        None
    }
}

fn length([x, y]: Particle) -> f64 {
    (x * x + y * y).sqrt()
}

fn cell(place: Particle) -> Point {
    let [x, y] = place.map(|part| (part + f64::from(REACH + SIGHT + 1)) as i32);
    Point::new(x, y)
}
