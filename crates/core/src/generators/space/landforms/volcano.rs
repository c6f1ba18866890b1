//! A volcano: a cone, a throat to fly down against the rising heat, and a chamber with a lake of lava.

use std::f64::consts::PI;

use super::Row;
use super::surface::{Surface, Swell};
use crate::content::Tile;
use crate::content::exploration::{Current, Upgrade};
use crate::generators::space::idle;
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
        "Volcano" at ["Chamber"] {
            chamber: i32 = Param::integer("Chamber", 25, 70, 54).unit("%").only_with("landform", "volcano")
                .idle_when(idle::in_a_vault)
                .help("How much of the map's width the magma chamber takes."),
            dikes: Option<i32> = Param::integer("Dikes", 0, 12, 0).auto().only_with("landform", "volcano")
                .at(&["Dikes"]).idle_when(idle::in_a_vault)
                .help("Branching veins of lava, sealed in the rock until someone digs."),
        }
    }
}

const SWELL: Swell = Swell { wavelength: 40.0, relief: 0.06 };

// Shares of the map's height. Levels count from its top.
const PLAIN_LEVEL: f64 = 0.62;
const SIDE_CONE_HEIGHT: f64 = 0.13;
const CHAMBER_LEVEL: f64 = 0.79;
const CHAMBER_HALF_HEIGHT: f64 = 0.15;
// In tiles.
const CRATER_RADIUS: f64 = 12.0;
const CRATER_DEPTH: f64 = 11.0;
const HEAT_PUSH: [i32; 2] = [0, -20];

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let settings = Settings::read(recipe);
    let [width, height] = site.size();
    site.geography.horizon = site.height * 6 / 10;
    let mut stream = site.streams.stage("volcano");
    let mut surface = Surface::new(site, recipe, SWELL);
    let middle = width * stream.uniform(0.4, 0.6);
    let summit = height * stream.uniform(0.14, 0.22);
    let crags = Bumps::new(18.0, &mut stream);
    let vent = middle + width * stream.uniform(-0.38, 0.38);
    let plain = PLAIN_LEVEL * height;
    let ground = |x: f64, surface: &Surface| {
        let from_crater = ((x - middle).abs() - CRATER_RADIUS).max(0.0);
        // From 1 at the crater to 0 at the foot. Squared, it is steepest at the top.
        let slope = (1.0 - from_crater / (0.46 * width)).max(0.0);
        let crater = CRATER_DEPTH * bell(x - middle, CRATER_RADIUS + 1.0);
        let cone = (plain - summit) * slope * slope - crater;
        let side_cone = SIDE_CONE_HEIGHT * height * bell(x - vent, 22.0);
        // The octaves fade out at the crater, or they might stop its throat.
        let noise = surface.along(x) * (1.0 - bell(x - middle, 2.0 * CRATER_RADIUS));
        plain - cone.max(side_cone) + 2.2 * surface.fixed(crags.at(x)) + noise
    };
    let heap_ash = |site: &mut Site, surface: &Surface| {
        site.raise(&site.profile(|x| ground(x, surface)));
        site.spread_soil(2);
    };
    heap_ash(site, &surface);
    site.report(trace, "Surface", || "The cone steepens towards its crater, as heaped ash does.".to_owned());
    surface.roughen(site, trace, heap_ash);

    let centre = [middle, CHAMBER_LEVEL * height];
    let reach = width * f64::from(settings.chamber) / 200.0;
    dig_chamber(site, centre, [reach, CHAMBER_HALF_HEIGHT * height], &mut stream);
    // One shore of the lake is dry, for the ruin.
    let side = if middle < width / 2.0 { 1.0 } else { -1.0 };
    let level = (centre[1] + 0.03 * height) as i32;
    let shore = middle + side * 0.75 * reach;
    site.paint_over(oval([shore, f64::from(level) + 12.0], [0.5 * reach, 16.0]), Tile::Rock);
    site.fill_lake(Point::new(middle as i32, level), level, Tile::Lava);
    dig_throat(site, [middle, summit], level - 8, &mut stream);
    let area = Rect::new(middle as i32 - 12, summit as i32 - 8, 24, (0.66 * height - summit) as i32);
    site.geography.currents.push(Current { area, push: HEAT_PUSH });
    site.report(trace, "Chamber", || "A throat leads down to the chamber, which is half full.".to_owned());

    let count = trace.chose("dikes", settings.dikes.unwrap_or(stream.between(4, 6)));
    for number in 0..count {
        let side = if number % 2 == 0 { 1.0 } else { -1.0 };
        // From 0 at the throat to 1. Dikes further out start lower, lean more and are shorter.
        let out = (f64::from(number / 2) + stream.uniform(0.3, 0.7)) / f64::from((count + 1) / 2);
        let size = 1.0 - 0.5 * out;
        let start = [middle + side * (8.0 + 0.8 * reach * out), centre[1] - 0.13 * height * size];
        let lean = side * (0.05 + 0.45 * out);
        dike(site, start, lean, 0.36 * height * size, 2, &mut stream);
        site.report(trace, "Dikes", || {
            format!("Dike {}: magma forces its way up, and branches.", number + 1)
        });
    }
    tile_at([shore + side * 6.0, f64::from(level) - 4.0])
}

/// An oval with rock left hanging from its roof, clear of the map's sides.
fn dig_chamber(site: &mut Site, centre: Place, reach: [f64; 2], stream: &mut Stream) {
    let roof = Bumps::new(9.0, stream);
    for tile in oval(centre, reach) {
        let hanging = centre[1] - reach[1] + 3.0 + 9.0 * roof.at(f64::from(tile.x));
        if f64::from(tile.y) > hanging && tile.x > 4 && tile.x < site.width - 5 {
            site.dig(tile);
        }
    }
}

/// A winding shaft from the summit down to the row `bottom`.
fn dig_throat(site: &mut Site, [middle, summit]: Place, bottom: i32, stream: &mut Stream) {
    let sway = Bumps::new(45.0, stream);
    for y in (summit as i32..bottom).map(f64::from) {
        // It starts straight, so that its mouth is in the crater.
        let freedom = ((y - summit) / 25.0).min(1.0);
        let x = middle + 7.0 * sway.at(y) * freedom;
        let radius = 4.2 + 1.5 * sway.at(3.0 * y);
        oval([x, y], [radius, 1.5]).for_each(|tile| site.dig(tile));
    }
}

/// A vein that wanders upwards at `heading` and may fork `forks` times. It keeps clear of all air.
fn dike(site: &mut Site, mut at: Place, mut heading: f64, length: f64, forks: u32, stream: &mut Stream) {
    const STEP: f64 = 5.0;
    const FORK_CHANCE: f64 = 0.22;
    const FORK_ANGLE: f64 = 0.8;
    /// Beside the vein that it forks from.
    const FORK_LENGTH: f64 = 0.45;
    let steps = (length / STEP) as i32;
    for step in 0..steps {
        heading = (heading + stream.uniform(-0.3, 0.3)).clamp(-PI / 2.0, PI / 2.0);
        let (sin, cos) = libm::sincos(heading);
        let next = [at[0] + STEP * sin, at[1] - STEP * cos];
        // It thins towards its tip, and each fork is thinner than its parent.
        let radius = 0.75 + 0.4 * f64::from(forks) * (1.0 - f64::from(step) / f64::from(steps));
        for tile in stroke(at, next, [radius; 2]) {
            let is_ground =
                |near| site.tiles.get(near).is_some_and(|near| near.is_solid() || near == Tile::Lava);
            if !site.is_open(tile) && Rect::around(tile, 2).points().all(is_ground) {
                site.tiles[tile] = Tile::Lava;
                site.keep_with_banks(tile);
            }
        }
        if forks > 0 && stream.chance(FORK_CHANCE) {
            dike(site, next, heading + FORK_ANGLE * sin.signum(), FORK_LENGTH * length, forks - 1, stream);
        }
        at = next;
    }
}
