//! A hollow world: a second land inside the first, round a small sun. Things fall away from that sun.

use std::f64::consts::TAU;

use super::Row;
use crate::blocks::profile::Field;
use crate::content::Tile;
use crate::content::exploration::Gravity;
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
        "Hollow world" {
            cavity: i32 = Param::integer("Cavity", 50, 100, 94).unit("%").only_with("landform", "hollow")
                .help("How much of the room inside the crust is hollow."),
            inner_peaks: i32 = Param::integer("Inner peaks", 0, 60, 44).unit("%").only_with("landform", "hollow")
                .help("How far the mountains inside reach towards the inner sun."),
        }
    }
}

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let (settings, [width, height]) = (Settings::read(recipe), site.size());
    let mut stream = site.streams.stage("hollow");
    let hills = Bumps::new(40.0, &mut stream);
    site.raise(
        &site.profile(|x| 0.13 * height + 3.0 * hills.at(x) + 24.0 * (x / width - 0.5) * (x / width - 0.5)),
    );
    site.report(trace, "Crust", || "From outside it is a dull world of low hills.".to_owned());

    let share = f64::from(settings.cavity) / 100.0;
    let (centre, reach) = ([0.5 * width, 0.585 * height], [0.47 * width * share, 0.37 * height * share]);
    let (peaks, tallest) = (Field::new([0.36; 2], &mut stream), f64::from(settings.inner_peaks) / 100.0);
    for tile in oval(centre, reach) {
        let [x, y] = [0, 1].map(|axis| (place_of(tile)[axis] - centre[axis]) / reach[axis]);
        let out = (x * x + y * y).sqrt().max(0.01);
        // Noise is read on a circle, so that the ridges meet, and is tamed on the floor, to build on.
        let ridge =
            |fineness: f64| (0.6 - 1.2 * peaks.at(fineness * x / out, fineness * y / out).abs()).max(0.0);
        let wild = (1.0 - 1.1 * y / out).clamp(0.25, 1.3);
        if out < 1.0 - tallest * 1.5
            || out < 1.0 - tallest * wild * (1.6 * ridge(1.0) * ridge(1.0) + 0.2 * ridge(3.1))
        {
            site.tiles[tile] = Tile::Sky;
        }
    }
    scatter_islets(site, centre, reach, &mut stream);
    site.spread_soil(3);
    let bottom = Point::new(site.width / 2, site.floor_under(site.width / 2, centre[1] as i32) - 1);
    site.fill_lake(bottom, bottom.y - 2, site.native_liquid());
    site.report(trace, "Cavity", || {
        "An oval is hollowed out. Ridged noise leaves mountains round it.".to_owned()
    });

    let radius = 0.042 * height;
    site.paint_over(oval(centre, [radius; 2]), Tile::Crystal);
    for ray in 0..8 {
        let (sin, cos) = libm::sincos(TAU * f64::from(ray) / 8.0);
        let length = radius * if ray % 2 == 0 { 2.1 } else { 1.6 };
        let tip = [centre[0] + length * cos, centre[1] + length * sin];
        site.paint_over(stroke(centre, tip, [0.55 * radius, 0.6]), Tile::Crystal);
    }
    for number in 0..2 {
        let (x, sway) =
            (0.15 * width + spread_out(number, 2, 0.7 * width, &mut stream), Bumps::new(20.0, &mut stream));
        for y in (0..centre[1] as i32).map(f64::from) {
            site.paint(oval([x + 4.0 * sway.at(y), y], [3.2, 1.2]), Tile::Cave, |tile| {
                matches!(tile, Tile::Rock | Tile::Soil)
            });
        }
    }
    site.report(trace, "Cavity", || "A crystal sun hangs in the middle, and two wells lead in.".to_owned());

    let corner = tile_at([centre[0] - reach[0], centre[1] - reach[1]]);
    let cavity = Rect::new(corner.x, corner.y, (2.0 * reach[0]) as i32, (2.0 * reach[1]) as i32);
    (site.geography.gravity, site.geography.horizon) = (Gravity::Outwards { cavity }, (0.14 * height) as i32);
    let x = (centre[0] + reach[0] * if stream.chance(0.5) { 0.5 } else { -0.5 }) as i32;
    Point::new(x, site.floor_under(x, centre[1] as i32))
}

/// Stones that hang round the sun, to the left and the right of it, where there is little weight.
fn scatter_islets(site: &mut Site, centre: Place, reach: [f64; 2], stream: &mut Stream) {
    const ISLETS: i32 = 8;
    for number in 0..ISLETS {
        let turns = 0.5 * f64::from(number % 2) - 0.18 + 0.1 * (f64::from(number / 2) + 0.6 * stream.unit());
        let ((sin, cos), out) = (libm::sincos(TAU * turns), stream.uniform(0.38, 0.62));
        let (at, size) =
            ([centre[0] + out * reach[0] * cos, centre[1] + out * reach[1] * sin], stream.uniform(2.5, 6.0));
        site.paint_over(oval(at, [size, 0.4 * size]), Tile::Rock);
        site.paint_over(
            stroke([at[0], at[1] + 0.3 * size], [at[0], at[1] + 1.1 * size], [0.6 * size, 0.6]),
            Tile::Rock,
        );
    }
}
