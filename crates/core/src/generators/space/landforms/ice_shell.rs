//! An ice shell over a dark sea. The only ways in are its cracks, or the drill.

use super::Row;
use super::surface::{Surface, Swell};
use crate::content::exploration::{Current, Upgrade};
use crate::content::{PlanetType, Tile};
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, Place, bell, spread_out, stroke};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Recipe, Rect, Stream};

pub(super) static ROW: Row = Row {
    suits: |planet| planet.kind == PlanetType::Ice && planet.humidity >= 0.35,
    weight: 5,
    why: "Its sea has frozen over, but tides keep the depths liquid.",
    danger: 2,
    lock: Some(Upgrade::PressureHull),
    size: [196, 150],
    solidity: 12.0,
    shape,
};

params! {
    pub(in super::super) struct Settings {
        "Ice shell" at ["Surface", "Cracks"] {
            shell: i32 = Param::integer("Thickness", 5, 25, 13).unit("%").only_with("landform", "ice_shell")
                .idle_when(idle::in_a_vault)
                .help("How much of the map's height is ice, without its ridges and keels."),
            cracks: Option<i32> = Param::integer("Cracks", 1, 8, 1).auto().only_with("landform", "ice_shell")
                .idle_when(idle::in_a_vault)
                .help("Ways through the ice. It is pushed up into a ridge beside each."),
        }
    }
}

const SWELL: Swell = Swell { wavelength: 40.0, relief: 0.07 };

// Shares of the map's height. Levels count from its top.
const ICE_LEVEL: f64 = 0.19;
const BED_LEVEL: f64 = 0.92;
const BED_RELIEF: f64 = 0.04;
const MOUNT_HEIGHT: f64 = 0.28;
const DEEP_WATER_PERCENT: i32 = 72;
/// How far down the shell the water stands in a crack.
const WATERLINE: f64 = 0.55;

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let settings = Settings::read(recipe);
    let [width, height] = site.size();
    let top = (ICE_LEVEL * height).max(12.0);
    site.geography.horizon = top as i32;
    let mut stream = site.streams.stage("ice shell");
    let mut surface = Surface::new(site, recipe, SWELL);
    let bed = Bumps::new(34.0, &mut stream);
    let mount = width * stream.uniform(0.25, 0.75);
    // The bell is cut off, which leaves a flat top for the ruin.
    let seamount = |x: f64| (0.38 * bell(x - mount, 0.24 * width)).min(MOUNT_HEIGHT);
    let ground = |x: f64, surface: &Surface| {
        height * (BED_LEVEL + BED_RELIEF * surface.fixed(bed.at(x)) - seamount(x)) + surface.along(x)
    };
    let chimneys = plan_chimneys(site, mount, &mut stream);
    let lay_bed = |site: &mut Site, surface: &Surface| {
        let tops = site.profile(|x| ground(x, surface));
        site.raise(&tops);
        raise_chimneys(site, &chimneys, &tops);
    };
    lay_bed(site, &surface);
    site.report(trace, "Surface", || "Hot chimneys and one mountain stand on the sea bed.".to_owned());

    let count = trace.chose("cracks", settings.cracks.unwrap_or(stream.between(2, 3)));
    let cracks: Vec<f64> = (0..count).map(|number| spread_out(number, count, width, &mut stream)).collect();
    let thickness = height * f64::from(settings.shell) / 100.0;
    let shell = Shell::new(top, thickness, &mut stream);
    shell.freeze(site, &cracks, &surface);
    site.report(trace, "Surface", || {
        format!("Ice {thickness:.0} tiles thick covers it, with keels beneath.")
    });
    surface.roughen(site, trace, |site, surface| {
        lay_bed(site, surface);
        shell.freeze(site, &cracks, surface);
    });

    for (number, x) in (1..).zip(&cracks) {
        split(site, [*x, top - 14.0], top + thickness + 0.2 * height, &mut stream);
        site.report(trace, "Cracks", || format!("Crack {number} zigzags down to the water."));
    }

    site.sea_level = Some((top + WATERLINE * thickness) as i32);
    site.geography.deep_water = Some(site.height * DEEP_WATER_PERCENT / 100);
    Point::new(mount as i32, ground(mount.floor(), &surface) as i32)
}

/// A spire on the sea bed.
struct Chimney {
    x: f64,
    /// From its foot to its tip, in tiles.
    rise: f64,
    lean: f64,
    is_warm: bool,
}

/// They stand all along the sea bed, but not on the `mount`.
fn plan_chimneys(site: &Site, mount: f64, stream: &mut Stream) -> Vec<Chimney> {
    const SPACING: i32 = 28;
    const CLEAR_OF_THE_MOUNT: f64 = 24.0;

    let [width, height] = site.size();
    let count = site.width / SPACING;
    let mut chimneys = Vec::new();
    for number in 0..count {
        let x = spread_out(number, count, width, stream);
        let rise = height * stream.uniform(0.06, 0.2);
        if (x - mount).abs() > CLEAR_OF_THE_MOUNT {
            chimneys.push(Chimney { x, rise, lean: stream.uniform(-3.0, 3.0), is_warm: number % 2 == 0 });
        }
    }
    chimneys
}

/// Water rises from the warm ones. Those plumes are this landform's only currents.
fn raise_chimneys(site: &mut Site, chimneys: &[Chimney], tops: &[f64]) {
    const RADII: [f64; 2] = [4.0, 1.1];
    const PLUME_HEIGHT: i32 = 26;
    const PLUME_PUSH: [i32; 2] = [0, -28];

    let mut plumes = Vec::new();
    for &Chimney { x, rise, lean, is_warm } in chimneys {
        let foot = tops[x as usize];
        let tip = [x + lean, foot - rise];
        site.paint_over(stroke([x, foot], tip, RADII), Tile::Rock);
        if is_warm {
            let area = Rect::new(x as i32 - 3, tip[1] as i32 - PLUME_HEIGHT, 6, PLUME_HEIGHT);
            plumes.push(Current { area, push: PLUME_PUSH });
        }
    }
    site.geography.currents = plumes;
}

struct Shell {
    top: f64,
    thickness: f64,
    snow: Bumps,
    keels: Bumps,
    icicles: Bumps,
}

impl Shell {
    fn new(top: f64, thickness: f64, stream: &mut Stream) -> Self {
        let snow = Bumps::new(40.0, stream);
        let keels = Bumps::new(30.0, stream);
        let icicles = Bumps::new(7.0, stream);
        Self { top, thickness, snow, keels, icicles }
    }

    /// Lays the ice, and makes all the sky under it into cave.
    fn freeze(&self, site: &mut Site, cracks: &[f64], surface: &Surface) {
        const RIDGE_HEIGHT: f64 = 11.0;
        const RIDGE_SLOPE: f64 = 0.8;
        const HIGHEST_ROW: f64 = 6.0;
        /// The share of the noise that heaves the whole shell up and down.
        const HEAVE: f64 = 0.5;

        let [_, height] = site.size();
        for x in 0..site.width {
            let along = f64::from(x);
            let ridge_of = |crack: &f64| (RIDGE_HEIGHT - RIDGE_SLOPE * (along - crack).abs()).max(0.0);
            let ridge = cracks.iter().map(ridge_of).sum::<f64>().min(RIDGE_HEIGHT);
            // A ridge is not heaved, or it might cover its crack.
            let top = self.top + HEAVE * surface.at([along, self.top]) * (1.0 - ridge / RIDGE_HEIGHT);
            let first = (top + 2.0 * surface.fixed(self.snow.at(along)) - ridge).max(HIGHEST_ROW) as i32;
            // Folding noise at zero makes a sharp point wherever it changes sign, and squaring narrows the point.
            let keel = (0.6 - 1.3 * self.keels.at(along).abs()).max(0.0);
            let hanging = 0.3 * keel * keel + 0.03 * surface.fixed(self.icicles.at(along).abs());
            let last = top + self.thickness + height * hanging + surface.at([along, height]).abs();
            site.paint(Rect::new(x, first, 1, site.height).points(), Tile::Cave, |tile| tile == Tile::Sky);
            site.tiles.fill(Rect::new(x, first, 1, last as i32 - first), Tile::Ice);
            site.tiles.fill(Rect::new(x, first, 1, 2), Tile::Soil);
        }
        site.find_skyline();
    }
}

/// A crack that zigzags to either side of `middle`.
fn split(site: &mut Site, [middle, top]: Place, bottom: f64, stream: &mut Stream) {
    const RADIUS: f64 = 2.6;
    let mut at = [middle, top];
    let mut side = 1.0;
    while at[1] < bottom {
        let next = [middle + side * stream.uniform(1.0, 5.0), at[1] + stream.uniform(6.0, 11.0)];
        let is_shell = |tile| matches!(tile, Tile::Ice | Tile::Soil);
        site.paint(stroke(at, next, [RADIUS; 2]), Tile::Cave, is_shell);
        at = next;
        side = -side;
    }
}
