//! An ice shell over a dark sea. The only ways in are its cracks, or the drill.

use super::Row;
use crate::content::exploration::{Current, Upgrade};
use crate::content::{PlanetType, Tile};
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, bell, spread_out, stroke};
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
        "Ice shell" {
            shell: i32 = Param::integer("Thickness", 5, 25, 13).unit("%").only_with("landform", "ice_shell")
                .help("How much of the map's height is ice, without its ridges and keels."),
            cracks: Option<i32> = Param::integer("Cracks", 1, 8, 1).auto().only_with("landform", "ice_shell")
                .help("Ways through the ice. It is pushed up into a ridge beside each."),
        }
    }
}

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let (settings, [width, height]) = (Settings::read(recipe), site.size());
    let mut stream = site.streams.stage("ice shell");
    let (bed, mount) = (Bumps::new(34.0, &mut stream), width * stream.uniform(0.25, 0.75));
    let seamount = |x: f64| (0.38 * bell(x - mount, 0.24 * width)).min(0.28);
    let tops = site.profile(|x| height * (0.92 + 0.04 * bed.at(x) - seamount(x)));
    site.raise(&tops);
    for number in 0..site.width / 28 {
        let x = spread_out(number, site.width / 28, width, &mut stream);
        let (foot, rise) = (tops[x as usize], height * stream.uniform(0.06, 0.2));
        if (x - mount).abs() > 24.0 {
            site.paint_over(
                stroke([x, foot], [x + stream.uniform(-3.0, 3.0), foot - rise], [4.0, 1.1]),
                Tile::Rock,
            );
            let area = Rect::new(x as i32 - 3, (foot - rise) as i32 - 26, 6, 26);
            site.geography.currents.extend((number % 2 == 0).then_some(Current { area, push: [0, -28] }));
        }
    }
    site.report(trace, "Sea bed", || "Hot chimneys and one mountain stand on the sea bed.".to_owned());

    let count = trace.chose("cracks", settings.cracks.unwrap_or(stream.between(2, 3)));
    let cracks: Vec<f64> = (0..count).map(|number| spread_out(number, count, width, &mut stream)).collect();
    let (top, thickness) = ((0.19 * height).max(12.0), height * f64::from(settings.shell) / 100.0);
    freeze(site, top, thickness, &cracks, &mut stream);
    site.report(trace, "Shell", || format!("Ice {thickness:.0} tiles thick covers it, with keels beneath."));
    for (number, x) in (1..).zip(&cracks) {
        split(site, [*x, top - 14.0], top + thickness + 0.2 * height, &mut stream);
        site.report(trace, "Cracks", || format!("Crack {number} zigzags down to the water."));
    }

    site.sea_level = Some((top + 0.55 * thickness) as i32);
    (site.geography.horizon, site.geography.deep_water) = (top as i32, Some(site.height * 72 / 100));
    Point::new(mount as i32, tops[mount as usize] as i32)
}

/// Lays the ice, and makes all the sky under it into cave.
fn freeze(site: &mut Site, top: f64, thickness: f64, cracks: &[f64], stream: &mut Stream) {
    let (snow, keels, icicles) =
        (Bumps::new(40.0, stream), Bumps::new(30.0, stream), Bumps::new(7.0, stream));
    for x in 0..site.width {
        let along = f64::from(x);
        let ridge = cracks.iter().map(|crack| (11.0 - 0.8 * (along - crack).abs()).max(0.0)).sum::<f64>();
        let first = (top + 2.0 * snow.at(along) - ridge.min(11.0)).max(6.0) as i32;
        let keel = (0.6 - 1.3 * keels.at(along).abs()).max(0.0);
        let last = top + thickness + site.size()[1] * (0.3 * keel * keel + 0.03 * icicles.at(along).abs());
        site.paint(Rect::new(x, first, 1, site.height).points(), Tile::Cave, |tile| tile == Tile::Sky);
        site.tiles.fill(Rect::new(x, first, 1, last as i32 - first), Tile::Ice);
        site.tiles.fill(Rect::new(x, first, 1, 2), Tile::Soil);
    }
    site.find_skyline();
}

fn split(site: &mut Site, [middle, mut y]: [f64; 2], bottom: f64, stream: &mut Stream) {
    let (mut x, mut side) = (middle, 1.0);
    while y < bottom {
        let next = [middle + side * stream.uniform(1.0, 5.0), y + stream.uniform(6.0, 11.0)];
        let is_shell = |tile| matches!(tile, Tile::Ice | Tile::Soil);
        site.paint(stroke([x, y], next, [2.6; 2]), Tile::Cave, is_shell);
        ([x, y], side) = (next, -side);
    }
}
