//! Hills from Bézier curves, and mountains from noise of their own that rain wears down.
//!
//! Source: Marttinen 2017, sections 3.2.2, 7.2.2 and 7.2.4.

use super::idle;
use super::world::World;
use crate::Stream;
use crate::blocks::worm::Wave;
use crate::content::{Ink, Overlay};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};

params! {
    pub(super) struct Settings {
        "Hills and mountains" at ["Mountains"] {
            hills: Option<i32> = Param::integer("Hills", 0, 60, 0).auto().at(&["Hills"])
                .help("Round hills, each one cubic Bézier curve."),
            mountains: Option<i32> = Param::integer("Mountains", 0, 30, 0).auto().help("Ranges with a rough height map of their own."),
            rain: i32 = Param::integer("Rain", 0, 100, 4).unit("drops").idle_when(idle::no_mountains)
                .help("For each column of a range. They carry its peaks down to its feet."),
        }
    }
}

const COLUMNS_A_HILL: i32 = 110;
const COLUMNS_A_MOUNTAIN: i32 = 160;

pub(super) fn add(world: &mut World, settings: &Settings, trace: &mut Trace) {
    for number in 0..trace.chose("hills", settings.hills.unwrap_or(world.width / COLUMNS_A_HILL)) {
        let controls = hill(world, &mut world.streams.nested("hill", number as u32).stage("shape"));
        trace.step("Hills", || {
            let caption = "Four control points bend a Bézier curve into a hill.";
            Step::new(caption, world.picture()).with(control_marks(world, controls))
        });
    }
    let mountains =
        trace.chose("mountains", settings.mountains.unwrap_or((world.width / COLUMNS_A_MOUNTAIN).max(1)));
    for number in 0..mountains {
        let mut stream = world.streams.nested("mountain", number as u32).stage("shape");
        // Each range has its own stretch of the map, and stands somewhere about the middle of that.
        let share = (f64::from(number) + stream.uniform(0.2, 0.65)) / f64::from(mountains);
        let columns = mountain(world, share, &mut stream);
        let outline = |world: &World| {
            let ridge = columns.clone().map(|x| [x as f32, world.skyline(x) as f32]);
            Overlay::Path(ridge.collect(), Ink::Focus)
        };
        trace.step("Mountains", || {
            Step::new("A range rises from five octaves of ridged noise.", world.picture())
                .with([outline(world)])
        });
        let before = outline(world);
        let drops = settings.rain * columns.len() as i32;
        for _ in 0..drops {
            rain_drop(&mut world.heights, stream.between(columns.start, columns.end - 1) as usize);
        }
        trace.step("Mountains", || {
            let caption = format!("{drops} drops of rain carry rock downhill from the old outline.");
            Step::new(caption, world.picture()).with([before])
        });
    }
}

/// A hill's control points, joined by a line.
fn control_marks(world: &World, controls: [[f64; 2]; 4]) -> Vec<Overlay> {
    let foot = |x: f64| f64::from(world.skyline(x as i32));
    let ground = f64::midpoint(foot(controls[0][0]), foot(controls[3][0]));
    let polygon = controls.map(|[x, rise]| [x as f32, (ground - rise) as f32]);
    let mut marks = vec![Overlay::Path(polygon.to_vec(), Ink::Focus)];
    marks.extend(polygon.map(|point| Overlay::Circle(point, 1.0, Ink::Focus)));
    marks
}

/// Adds a hill, and returns its control points as columns and heights.
fn hill(world: &mut World, stream: &mut Stream) -> [[f64; 2]; 4] {
    let middle = stream.unit() * f64::from(world.width);
    let reach = stream.uniform(12.0, 24.0);
    let rise = (reach * 0.7).min(world.base() * 0.3);
    let mut shoulder =
        |side: f64| [middle + side * reach * stream.uniform(0.2, 0.6), rise * stream.uniform(0.7, 1.2)];
    let controls = [[middle - reach, 0.0], shoulder(-1.0), shoulder(1.0), [middle + reach, 0.0]];
    // Enough samples that no column is missed; each column takes the first that reaches it.
    let samples = reach as i32 * 8;
    let mut next = 0;
    for sample in 0..=samples {
        let [x, height] = bezier(controls, f64::from(sample) / f64::from(samples));
        if (next..world.width).contains(&(x.floor() as i32)) {
            world.heights[x as usize] += height;
            next = x as i32 + 1;
        }
    }
    controls
}

/// De Casteljau's construction: blend neighbouring points until one is left.
fn bezier(mut points: [[f64; 2]; 4], along: f64) -> [f64; 2] {
    for left in (1..4).rev() {
        for index in 0..left {
            points[index] =
                [0, 1].map(|axis| points[index][axis] * (1.0 - along) + points[index + 1][axis] * along);
        }
    }
    points[0]
}

/// Adds a range whose middle is `share` of the way across the map, and returns its columns.
fn mountain(world: &mut World, share: f64, stream: &mut Stream) -> std::ops::Range<i32> {
    let middle = share * f64::from(world.width);
    let reach = world.base() * stream.uniform(0.7, 1.0);
    let stature = stream.uniform(0.85, 1.1);
    let noise = Wave::new(reach * 0.55, 5, stream);
    let columns = ((middle - reach) as i32).max(0)..((middle + reach) as i32).min(world.width);
    for x in columns.clone() {
        let nearness = (1.0 - (f64::from(x) - middle).abs() / reach).max(0.0);
        // Folded at zero, noise has a sharp crest wherever it changes sign.
        let ridge = 1.0 - 0.55 * noise.at(f64::from(x), 0.0).abs();
        // A share of the sky that is left, so that ranges can overlap without reaching the top.
        let room = (world.base() * 0.9 - world.heights[x as usize]).max(0.0);
        world.heights[x as usize] += room * stature * ridge * nearness;
    }
    columns
}

/// Takes a little from where the drop lands and leaves it where the slope has become gentle.
fn rain_drop(heights: &mut [f64], start: usize) {
    const GENTLE: f64 = 0.6;
    const LONGEST_RUN: usize = 60;
    const HEAVIEST_LOAD: f64 = 0.3;
    let downhill = |x: &usize| {
        let (left, right) = (x.saturating_sub(1), (x + 1).min(heights.len() - 1));
        let lower = if heights[left] < heights[right] { left } else { right };
        (heights[*x] - heights[lower] > GENTLE).then_some(lower)
    };
    let Some(next) = downhill(&start) else { return };
    let end = std::iter::successors(Some(next), downhill).take(LONGEST_RUN).last().unwrap_or(next);
    // Only a part of the step down, so that no pit is left.
    let load = ((heights[start] - heights[next]) / 4.0).min(HEAVIEST_LOAD);
    heights[start] -= load;
    heights[end] += load;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rain_lowers_a_peak_and_loses_no_rock() {
        let mut heights = [0.0, 0.0, 0.0, 4.0, 12.0, 4.0, 0.0, 0.0, 0.0];
        (0..900).for_each(|drop| rain_drop(&mut heights, drop % 9));
        assert!(heights[4] < 5.0 && heights[2] > 1.0, "{heights:?}");
        assert!((heights.iter().sum::<f64>() - 20.0).abs() < 1e-9);
    }

    #[test]
    fn a_curve_meets_its_ends_and_only_leans_to_the_other_points() {
        let controls = [[0.0, 0.0], [1.0, 4.0], [3.0, 4.0], [4.0, 0.0]];
        assert_eq!(
            [0.0, 0.5, 1.0].map(|along| bezier(controls, along)),
            [[0.0, 0.0], [2.0, 3.0], [4.0, 0.0]]
        );
    }
}
