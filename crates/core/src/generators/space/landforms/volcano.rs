//! A volcano: a cone, a throat to fly down against the rising heat, and a chamber with a lake of lava.

use std::f64::consts::PI;

use super::Row;
use crate::content::Tile;
use crate::content::exploration::{Current, Upgrade};
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, Place, bell, oval, stroke, tile_at};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Recipe, Rect, Stream};

pub(super) static ROW: Row = Row {
    suits: |planet| planet.temperature >= 110 || planet.gravity >= 1.35,
    weight: 5,
    why: "Heat is trapped under its crust, and has to break out.",
    danger: 2,
    lock: Some(Upgrade::HeatShield),
    size: [196, 156],
    solidity: 12.0,
    shape,
};

params! {
    pub(in super::super) struct Settings {
        "Volcano" {
            chamber: i32 = Param::integer("Chamber", 25, 70, 54).unit("%").only_with("landform", "volcano")
                .help("How much of the map's width the magma chamber takes."),
            dikes: Option<i32> = Param::integer("Dikes", 0, 12, 0).auto().only_with("landform", "volcano")
                .help("Branching veins of lava, sealed in the rock until someone digs."),
        }
    }
}

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let (settings, [width, height]) = (Settings::read(recipe), site.size());
    let mut stream = site.streams.stage("volcano");
    let (middle, summit) = (width * stream.uniform(0.4, 0.6), height * stream.uniform(0.14, 0.22));
    let (crags, vent) = (Bumps::new(18.0, &mut stream), middle + width * stream.uniform(-0.38, 0.38));
    site.raise(&site.profile(|x| {
        let slope = (1.0 - ((x - middle).abs() - 12.0).max(0.0) / (0.46 * width)).max(0.0);
        let cone = (0.62 * height - summit) * slope * slope - 11.0 * bell(x - middle, 13.0);
        0.62 * height - cone.max(0.13 * height * bell(x - vent, 22.0)) + 2.2 * crags.at(x)
    }));
    site.spread_soil(2);
    site.report(trace, "Cone", || "The cone steepens towards its crater, as heaped ash does.".to_owned());

    let (centre, reach) = ([middle, 0.79 * height], width * f64::from(settings.chamber) / 200.0);
    let roof = Bumps::new(9.0, &mut stream);
    for tile in oval(centre, [reach, 0.15 * height]) {
        let hanging = centre[1] - 0.15 * height + 3.0 + 9.0 * roof.at(f64::from(tile.x));
        if f64::from(tile.y) > hanging && tile.x > 4 && tile.x < site.width - 5 {
            site.dig(tile);
        }
    }
    let side = if middle < width / 2.0 { 1.0 } else { -1.0 };
    let (level, shore) = ((centre[1] + 0.03 * height) as i32, middle + side * 0.75 * reach);
    site.paint_over(oval([shore, f64::from(level) + 12.0], [0.5 * reach, 16.0]), Tile::Rock);
    site.fill_lake(Point::new(middle as i32, level), level, Tile::Lava);
    let sway = Bumps::new(45.0, &mut stream);
    for y in (summit as i32..level - 8).map(f64::from) {
        let x = middle + 7.0 * sway.at(y) * ((y - summit) / 25.0).min(1.0);
        oval([x, y], [4.2 + 1.5 * sway.at(3.0 * y), 1.5]).for_each(|tile| site.dig(tile));
    }
    let area = Rect::new(middle as i32 - 12, summit as i32 - 8, 24, (0.66 * height - summit) as i32);
    site.geography.currents.push(Current { area, push: [0, -20] });
    site.report(trace, "Chamber", || "A throat leads down to the chamber, which is half full.".to_owned());

    let count = trace.chose("dikes", settings.dikes.unwrap_or(stream.between(4, 6)));
    for number in 0..count {
        let side = if number % 2 == 0 { 1.0 } else { -1.0 };
        let out = (f64::from(number / 2) + stream.uniform(0.3, 0.7)) / f64::from((count + 1) / 2);
        let start =
            [middle + side * (8.0 + 0.8 * reach * out), centre[1] - 0.13 * height * (1.0 - 0.5 * out)];
        dike(site, start, side * (0.05 + 0.45 * out), 0.36 * height * (1.0 - 0.5 * out), 2, &mut stream);
        site.report(trace, "Dikes", || {
            format!("Dike {}: magma forces its way up, and branches.", number + 1)
        });
    }
    site.geography.horizon = site.height * 6 / 10;
    tile_at([shore + side * 6.0, f64::from(level) - 4.0])
}

/// A vein that wanders upwards at `heading` and may fork `forks` times. It keeps clear of all air.
fn dike(site: &mut Site, mut at: Place, mut heading: f64, length: f64, forks: u32, stream: &mut Stream) {
    const STEP: f64 = 5.0;
    let steps = (length / STEP) as i32;
    for step in 0..steps {
        heading = (heading + stream.uniform(-0.3, 0.3)).clamp(-PI / 2.0, PI / 2.0);
        let (sin, cos) = libm::sincos(heading);
        let next = [at[0] + STEP * sin, at[1] - STEP * cos];
        let radius = 0.75 + 0.4 * f64::from(forks) * (1.0 - f64::from(step) / f64::from(steps));
        for tile in stroke(at, next, [radius; 2]) {
            let is_ground =
                |near| site.tiles.get(near).is_some_and(|near| near.is_solid() || near == Tile::Lava);
            if !site.is_open(tile) && Rect::around(tile, 2).points().all(is_ground) {
                site.tiles[tile] = Tile::Lava;
                site.keep_with_banks(tile);
            }
        }
        if forks > 0 && stream.chance(0.22) {
            dike(site, next, heading + 0.8 * sin.signum(), 0.45 * length, forks - 1, stream);
        }
        at = next;
    }
}
