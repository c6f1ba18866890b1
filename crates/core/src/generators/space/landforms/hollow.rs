//! A hollow world: a second land inside the first, round a small sun. Things fall away from that sun.

use std::f64::consts::TAU;

use super::Row;
use super::surface::{Surface, Swell};
use crate::blocks::profile::Field;
use crate::content::Tile;
use crate::content::exploration::Gravity;
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, Place, oval, place_of, spread_out, stroke, tile_at};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Recipe, Rect, Stream};

pub(super) static ROW: Row = Row {
    suits: |planet| planet.size >= 1.05 && planet.gravity < 0.95 * planet.size,
    weight: 5,
    why: "It is too light for its size, because there is little inside.",
    danger: 1,
    lock: None,
    size: [172, 156],
    solidity: 10.0,
    shape,
};

params! {
    pub(in super::super) struct Settings {
        "Hollow world" at ["Surface"] {
            cavity: i32 = Param::integer("Cavity", 50, 100, 94).unit("%").only_with("landform", "hollow")
                .idle_when(idle::in_a_vault)
                .help("How much of the room inside the crust is hollow."),
            inner_peaks: i32 = Param::integer("Inner peaks", 0, 60, 44).unit("%").only_with("landform", "hollow")
                .idle_when(idle::in_a_vault)
                .help("How far the mountains inside reach towards the inner sun."),
        }
    }
}

const SWELL: Swell = Swell { wavelength: 44.0, relief: 0.09 };

// Shares of the map's height. Levels count from its top.
const CRUST_LEVEL: f64 = 0.13;
const HORIZON_LEVEL: f64 = 0.14;
const SUN_LEVEL: f64 = 0.585;
const SUN_RADIUS: f64 = 0.042;
/// Half the width and height of the largest cavity, as shares of the map's.
const LARGEST_CAVITY: [f64; 2] = [0.47, 0.37];
/// The share of the noise that moves the outside, where the crust is thin.
const ON_THE_CRUST: f64 = 0.35;

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let settings = Settings::read(recipe);
    let [width, height] = site.size();
    site.geography.horizon = (HORIZON_LEVEL * height) as i32;
    let mut stream = site.streams.stage("hollow");
    let mut surface = Surface::new(site, recipe, SWELL);
    let hills = Bumps::new(40.0, &mut stream);
    let lay_crust = |site: &mut Site, surface: &Surface| {
        site.raise(&site.profile(|x| {
            // The ground curves away to both sides, as on a ball.
            let off_centre = x / width - 0.5;
            let ball =
                CRUST_LEVEL * height + 3.0 * surface.fixed(hills.at(x)) + 24.0 * off_centre * off_centre;
            ball + ON_THE_CRUST * surface.along(x)
        }));
    };
    lay_crust(site, &surface);
    site.report(trace, "Surface", || "From outside it is a dull, low world.".to_owned());

    let share = f64::from(settings.cavity) / 100.0;
    let centre = [0.5 * width, SUN_LEVEL * height];
    let reach = [LARGEST_CAVITY[0] * width * share, LARGEST_CAVITY[1] * height * share];
    let peaks = Field::new([0.36; 2], &mut stream);
    let cavity = Cavity { centre, reach, peaks, tallest: f64::from(settings.inner_peaks) / 100.0 };
    cavity.hollow_out(site, &surface);
    site.report(trace, "Surface", || {
        "An oval is hollowed out. Ridged noise leaves mountains round it.".to_owned()
    });
    surface.roughen(site, trace, |site, surface| {
        lay_crust(site, surface);
        cavity.hollow_out(site, surface);
    });

    scatter_islets(site, centre, reach, &mut stream);
    site.spread_soil(3);
    let bottom = Point::new(site.width / 2, site.floor_under(site.width / 2, centre[1] as i32) - 1);
    site.fill_lake(bottom, bottom.y - 2, site.native_liquid());
    hang_sun(site, centre, SUN_RADIUS * height);
    sink_wells(site, centre[1] as i32, &mut stream);
    site.report(trace, "Sun", || "A crystal sun hangs among islets, and two wells lead in.".to_owned());

    let corner = tile_at([centre[0] - reach[0], centre[1] - reach[1]]);
    let cavity = Rect::new(corner.x, corner.y, (2.0 * reach[0]) as i32, (2.0 * reach[1]) as i32);
    site.geography.gravity = Gravity::Outwards { cavity };
    let halfway_out = if stream.chance(0.5) { 0.5 } else { -0.5 };
    let x = (centre[0] + reach[0] * halfway_out) as i32;
    Point::new(x, site.floor_under(x, centre[1] as i32))
}

/// An oval with mountains round its rim.
struct Cavity {
    centre: Place,
    reach: [f64; 2],
    peaks: Field,
    /// About how far in the mountains reach, as a share of the way to the centre.
    tallest: f64,
}

impl Cavity {
    fn hollow_out(&self, site: &mut Site, surface: &Surface) {
        /// The most that octaves take of the way to the centre.
        const DEEPEST_LUMP: f64 = 0.3;
        let Self { centre, reach, ref peaks, tallest } = *self;
        for tile in oval(centre, reach) {
            // In these units the oval is a circle of radius 1.
            let [x, y] = [0, 1].map(|axis| (place_of(tile)[axis] - centre[axis]) / reach[axis]);
            let out = (x * x + y * y).sqrt().max(0.01);
            // Noise is read on a circle, so that the ridges meet. Folding it at zero makes them sharp.
            let ridge =
                |fineness: f64| (0.6 - 1.2 * peaks.at(fineness * x / out, fineness * y / out).abs()).max(0.0);
            let mountain = || 1.6 * ridge(1.0) * ridge(1.0) + 0.2 * surface.fixed(ridge(3.1));
            // The octaves only ever add rock, so the cavity never breaks through the crust.
            let on_the_rim = [reach[0] * x / out, reach[1] * y / out];
            let rim = 1.0 - (surface.at(on_the_rim).abs() / reach[1]).min(DEEPEST_LUMP);
            // The floor is tamer than the roof, to build on.
            let wild = (1.0 - 1.1 * y / out).clamp(0.25, 1.3);
            let is_above_all_peaks = out < rim - tallest * 1.5;
            if is_above_all_peaks || out < rim - tallest * wild * mountain() {
                site.tiles[tile] = Tile::Sky;
            }
        }
    }
}

/// A disc of crystal with rays that are long and short in turn.
fn hang_sun(site: &mut Site, centre: Place, radius: f64) {
    const RAYS: i32 = 8;
    const LONG_RAY: f64 = 2.1;
    const SHORT_RAY: f64 = 1.6;
    site.paint_over(oval(centre, [radius; 2]), Tile::Crystal);
    for ray in 0..RAYS {
        let (sin, cos) = libm::sincos(TAU * f64::from(ray) / f64::from(RAYS));
        let length = radius * if ray % 2 == 0 { LONG_RAY } else { SHORT_RAY };
        let tip = [centre[0] + length * cos, centre[1] + length * sin];
        site.paint_over(stroke(centre, tip, [0.55 * radius, 0.6]), Tile::Crystal);
    }
}

/// Winding shafts from the sky down to the row `bottom`, well inside the map's sides.
fn sink_wells(site: &mut Site, bottom: i32, stream: &mut Stream) {
    const WELLS: i32 = 2;
    const BORE: [f64; 2] = [3.2, 1.2];
    let [width, _] = site.size();
    for number in 0..WELLS {
        let x = 0.15 * width + spread_out(number, WELLS, 0.7 * width, stream);
        let sway = Bumps::new(20.0, stream);
        for y in (0..bottom).map(f64::from) {
            let is_crust = |tile| matches!(tile, Tile::Rock | Tile::Soil);
            site.paint(oval([x + 4.0 * sway.at(y), y], BORE), Tile::Cave, is_crust);
        }
    }
}

/// Stones that hang round the sun, to the left and the right of it, where there is little weight.
fn scatter_islets(site: &mut Site, centre: Place, reach: [f64; 2], stream: &mut Stream) {
    const ISLETS: i32 = 8;
    for number in 0..ISLETS {
        // They take the two sides in turn, and each is a tenth of a turn further round than the last on its side.
        let side = 0.5 * f64::from(number % 2);
        let slot = f64::from(number / 2) + 0.6 * stream.unit();
        let turns = side - 0.18 + 0.1 * slot;
        let (sin, cos) = libm::sincos(TAU * turns);
        let out = stream.uniform(0.38, 0.62);
        let at = [centre[0] + out * reach[0] * cos, centre[1] + out * reach[1] * sin];
        let size = stream.uniform(2.5, 6.0);
        site.paint_over(oval(at, [size, 0.4 * size]), Tile::Rock);
        let root = stroke([at[0], at[1] + 0.3 * size], [at[0], at[1] + 1.1 * size], [0.6 * size, 0.6]);
        site.paint_over(root, Tile::Rock);
    }
}
