//! Rain-drop erosion.
//!
//! Idea: a drop lands anywhere and rolls downhill. The steeper the ground, the more silt it can
//! carry, so it digs on slopes and leaves its load in hollows. Later drops follow its groove.
//!
//! Source: Marttinen 2017, section 3.2.2, where a drop moves ground in a single jump.
//!
//! Trade-off: gullies and fans from a few lines, but they take thousands of drops, one after another.

use crate::{Grid, Point, Stream};

const LIFETIME: u32 = 28;
/// How much of its heading a drop keeps from step to step.
const INERTIA: f32 = 0.3;
/// The silt that a fresh drop can carry, against the height that it loses in a step.
const CAPACITY: f32 = 7.0;
/// How much of the gap between load and capacity is closed in a step.
const HASTE: f32 = 0.25;

/// Lets one drop fall. Its way is added to `track` until it leaves the map.
pub(super) fn roll_drop(
    levels: &mut Grid<f32>,
    wraps: bool,
    stream: &mut Stream,
    mut track: Option<&mut Vec<[f32; 2]>>,
) {
    // A drop lies between cells, and beyond the last cell there is another only if the map wraps.
    let margin = if wraps { 0 } else { 1 };
    let size = [levels.width(), levels.height()].map(|side| (side - margin) as f32);
    let mut place = size.map(|side| side * stream.unit() as f32);
    let mut here = Patch::at(levels, place);
    let mut heading = [0.0_f32; 2];
    let mut silt = 0.0_f32;
    for age in 0..LIFETIME {
        if let Some(track) = &mut track {
            track.push([place[0] + 0.5, place[1] + 0.5]);
        }
        let [rise_x, rise_y] = here.slope();
        let downhill = unit([-rise_x, -rise_y]);
        let turned = |axis: usize| INERTIA * heading[axis] + (1.0 - INERTIA) * downhill[axis];
        heading = unit([turned(0), turned(1)]);
        for axis in [0, 1] {
            place[axis] += heading[axis];
            if !(0.0..size[axis]).contains(&place[axis]) {
                if !wraps {
                    return;
                }
                place[axis] -= size[axis].copysign(place[axis]);
                track = None;
            }
        }
        let next = Patch::at(levels, place);
        let fall = here.height() - next.height();
        let water = 1.0 - age as f32 / LIFETIME as f32;
        // It never digs below the next place nor fills above it, or it would leave pits and spikes.
        let dug = if fall > 0.0 {
            lesser((CAPACITY * fall * water - silt) * HASTE, fall)
        } else {
            -lesser(-fall, silt)
        };
        here.raise(levels, -dug);
        silt += dug;
        here = next;
    }
}

/// `f32::min` also looks out for NaN, and in WebAssembly that makes it a call.
fn lesser(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

fn unit([x, y]: [f32; 2]) -> [f32; 2] {
    let scale = 1.0 / (x * x + y * y).sqrt().clamp(1e-9, f32::INFINITY);
    [x * scale, y * scale]
}

/// The four cells round a place, on a map that wraps round.
pub(super) struct Patch {
    cells: [Point; 4],
    heights: [f32; 4],
    /// How far right of and below the first cell the place is.
    offset: [f32; 2],
}

impl Patch {
    #[inline(always)]
    pub fn at(levels: &Grid<f32>, [x, y]: [f32; 2]) -> Self {
        let pair = |place: f32, side: i32| {
            let first = (place as i32).min(side - 1);
            (first, if first + 1 == side { 0 } else { first + 1 })
        };
        let (left, right) = pair(x, levels.width());
        let (top, bottom) = pair(y, levels.height());
        let cells = [
            Point::new(left, top),
            Point::new(right, top),
            Point::new(left, bottom),
            Point::new(right, bottom),
        ];
        let heights = [levels[cells[0]], levels[cells[1]], levels[cells[2]], levels[cells[3]]];
        Self { cells, heights, offset: [x - left as f32, y - top as f32] }
    }

    /// The nearer a cell is to the place, the more it counts. They add up to 1.
    fn weights(&self) -> [f32; 4] {
        let [x, y] = self.offset;
        [(1.0 - x) * (1.0 - y), x * (1.0 - y), (1.0 - x) * y, x * y]
    }

    #[inline(always)]
    pub fn height(&self) -> f32 {
        let weights = self.weights();
        let [top_left, top_right, bottom_left, bottom_right] = self.heights;
        weights[0] * top_left + weights[1] * top_right + weights[2] * bottom_left + weights[3] * bottom_right
    }

    /// How much the ground rises to the right and downwards: a blend of the rises along two sides.
    fn slope(&self) -> [f32; 2] {
        let [top_left, top_right, bottom_left, bottom_right] = self.heights;
        let [x, y] = self.offset;
        let rightwards = (top_right - top_left) * (1.0 - y) + (bottom_right - bottom_left) * y;
        let downwards = (bottom_left - top_left) * (1.0 - x) + (bottom_right - top_right) * x;
        [rightwards, downwards]
    }

    fn raise(&self, levels: &mut Grid<f32>, amount: f32) {
        // Written out, since this runs at every step of every drop.
        let weights = self.weights();
        levels[self.cells[0]] += amount * weights[0];
        levels[self.cells[1]] += amount * weights[1];
        levels[self.cells[2]] += amount * weights[2];
        levels[self.cells[3]] += amount * weights[3];
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Seed;

    #[test]
    fn rain_moves_ground_from_a_hill_to_the_plain_round_it() {
        let before =
            Grid::from_fn(48, 48, |at| (1.0 - at.steps_to(Point::new(24, 24)) as f32 / 12.0).max(0.0));
        let (mut after, mut stream) = (before.clone(), Seed::default().streams().stage("test"));
        (0..2000).for_each(|_| roll_drop(&mut after, true, &mut stream, None));
        let gain = |on_hill: bool| -> f32 {
            before
                .bounds()
                .points()
                .filter(|at| (before[*at] > 0.2) == on_hill)
                .map(|at| after[at] - before[at])
                .sum()
        };
        assert!(gain(true) < -5.0 && gain(false) > 5.0, "{} and {}", gain(true), gain(false));
        assert!(gain(true) + gain(false) <= 0.01, "ground came from nowhere");
    }
}
