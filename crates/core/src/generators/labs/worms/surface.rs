//! The lie of the land: noise, plateaus, a surface for each biome and a level place to start.
//!
//! Source: Marttinen 2017, sections 5.1.1, 7.2.1 and 7.2.3.

use super::idle;
use super::world::World;
use crate::Rect;
use crate::basics::text::counted;
use crate::blocks::worm::Wave;
use crate::content::{Biome, Ink, Overlay};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};

params! {
    pub(super) struct Settings {
        "Surface" at ["Surface"] {
            octaves: i32 = Param::integer("Octaves", 1, 6, 3).idle_when(idle::no_relief)
                .help("Layers of bumps, each twice as fine as the last."),
            relief: i32 = Param::integer("Relief", 0, 100, 45).unit("%").help("How far the noise lifts the ground."),
            plateaus: i32 = Param::integer("Plateau bands", 0, 6, 3).idle_when(idle::no_relief)
                .help("At how many heights the ground is level. The paper has one."),
            plateau_width: i32 = Param::integer("Plateau width", 10, 90, 50).unit("%")
                .idle_when(idle::no_plateaus)
                .help("The share of the noise's range that is made level."),
            lands: Option<i32> = Param::integer("Lands", 1, 48, 1).auto()
                .help("Stretches of woods, desert, tundra and jungle, each with a surface of its own."),
            spawn_width: i32 = Param::integer("Level spawn", 0, 60, 20).unit("tiles").at(&["Spawn"])
                .help("The level ground where the Rover comes down."),
        }
    }
}

/// Over how many columns on each side one surface gives way to the next.
const SHOULDER: i32 = 10;
const COLUMNS_A_LAND: i32 = 80;
/// The width of the first octave's bumps, in columns.
const WAVELENGTH: f64 = 110.0;

pub(super) fn raise(world: &mut World, settings: &Settings, trace: &mut Trace) {
    let noise = Wave::new(WAVELENGTH, settings.octaves, &mut world.streams.stage("surface"));
    let values: Vec<f64> = (0..world.width).map(|x| noise.at(f64::from(x), 0.0).max(-1.0)).collect();
    // At a relief of 100%, the noise takes half the room that there is for mountains.
    let scale = world.base() * 0.005 * f64::from(settings.relief);
    world.heights = values.iter().map(|value| value * scale).collect();
    trace.step("Surface", || {
        let octaves = counted(settings.octaves as usize, "octave");
        Step::new(format!("Perlin noise in {octaves} gives each column a height."), world.picture())
    });

    if settings.plateaus > 0 {
        let share = f64::from(settings.plateau_width) / 100.0;
        world.heights =
            values.iter().map(|value| terraced(*value, settings.plateaus, share) * scale).collect();
        trace.step("Surface", || {
            let bands = counted(settings.plateaus as usize, "band");
            Step::new(
                format!("Values in {bands} are each read as one height, which makes plateaus."),
                world.picture(),
            )
        });
    }

    let lands = trace.chose("lands", settings.lands.unwrap_or((world.width / COLUMNS_A_LAND).clamp(1, 48)));
    if lands > 1 {
        divide(world, lands);
        reshape_lands(world, &values, scale);
        trace.step("Surface", || {
            let caption = "Deserts get sine dunes, tundra ridges and jungle knolls, blended where they meet.";
            Step::new(caption, world.picture())
        });
    }
}

/// Splits -1 to 1 into `bands`. The lower `share` of each is level, and the rest climbs to the next.
fn terraced(value: f64, bands: i32, share: f64) -> f64 {
    let place = (value + 1.0) / 2.0 * f64::from(bands);
    let band = place.floor().min(f64::from(bands - 1));
    let climb = ((place - band - share) / (1.0 - share)).max(0.0);
    (band + climb) / f64::from(bands) * 2.0 - 1.0
}

/// Gives each column its land. The spawn, in the middle, is in the woods.
fn divide(world: &mut World, lands: i32) {
    let mut stream = world.streams.stage("lands");
    let mut order = [Biome::Woods, Biome::Desert, Biome::Tundra, Biome::Jungle];
    stream.shuffle(&mut order[1..]);
    let span = f64::from(world.width) / f64::from(lands);
    let starts: Vec<f64> =
        (1..lands).map(|land| (f64::from(land) + stream.uniform(-0.3, 0.3)) * span).collect();
    let land_at = |x: i32| starts.partition_point(|start| *start <= f64::from(x)) as i32;
    let home = land_at(world.width / 2);
    let turn = |x: i32| (land_at(x) - home).rem_euclid(order.len() as i32);
    world.lands = (0..world.width).map(|x| order[turn(x) as usize]).collect();
}

fn reshape_lands(world: &mut World, values: &[f64], scale: f64) {
    let detail = Wave::new(24.0, 2, &mut world.streams.stage("land shapes"));
    for x in 0..world.width {
        let along = f64::from(x);
        let plateau = world.heights[x as usize];
        let rolling = values[x as usize] * scale;
        let bump = detail.at(along, 0.0);
        let height = |land: Biome| match land {
            Biome::Desert => rolling * 0.4 + 2.4 * libm::sin(along / 3.6 + bump),
            // Noise that is folded at zero has creases, which point up as ridges or down between knolls.
            Biome::Tundra => rolling + 4.0 - 11.0 * bump.abs(),
            Biome::Jungle => rolling - 2.0 + 8.0 * bump.abs(),
            _ => plateau,
        };
        // The mean over a window is a linear blend across each border.
        let window =
            (x - SHOULDER..=x + SHOULDER).map(|near| world.lands[near.clamp(0, world.width - 1) as usize]);
        world.heights[x as usize] = window.map(height).sum::<f64>() / f64::from(2 * SHOULDER + 1);
    }
}

pub(super) fn level_the_spawn(world: &mut World, settings: &Settings, trace: &mut Trace) {
    if settings.spawn_width == 0 {
        return;
    }
    let left = (world.width - settings.spawn_width) / 2;
    world.meadow = left..left + settings.spawn_width;
    let level = world.heights[world.width as usize / 2];
    for (x, height) in (0..).zip(&mut world.heights) {
        // The meadow is level, and over a shoulder on each side the ground returns to its own height.
        let outside = (world.meadow.start - x).max(x + 1 - world.meadow.end).clamp(0, SHOULDER);
        *height = level + (*height - level) * f64::from(outside) / f64::from(SHOULDER);
    }
    trace.step("Spawn", || {
        let meadow = Rect::new(left, world.skyline(left) - 4, settings.spawn_width, 8);
        Step::new("The ground is levelled where the player starts.", world.picture())
            .with([Overlay::Rect(meadow, Ink::Focus)])
    });
}

#[cfg(test)]
mod tests {
    #[test]
    fn one_band_of_half_the_range_levels_every_negative_value() {
        assert_eq!(
            [-1.0, -0.4, 0.0, 0.5].map(|value| super::terraced(value, 1, 0.5)),
            [-1.0, -1.0, -1.0, 0.0]
        );
    }
}
