//! A dune sea: waves of sand with oases in their troughs, over a city that it has buried.

use std::f64::consts::PI;

use super::Row;
use crate::content::exploration::Current;
use crate::content::{Tag, Tile};
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, oval, spread_out};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Recipe, Rect, Stream};

pub(super) static ROW: Row = Row {
    suits: |planet| planet.humidity < 0.38,
    weight: 4,
    why: "It is so dry that its rock has worn down to sand.",
    danger: 1,
    lock: None,
    size: [250, 118],
    solidity: 13.0,
    shape,
};

params! {
    pub(in super::super) struct Settings {
        "Dune sea" {
            dune_length: Option<i32> = Param::integer("Dune length", 20, 100, 20).auto().unit("tiles").only_with("landform", "dunes")
                .help("From crest to crest. Longer dunes are taller."),
            oases: i32 = Param::integer("Oases", 0, 6, 2).only_with("landform", "dunes").help("Ponds in the troughs, with trees round them."),
        }
    }
}

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let (settings, [width, height]) = (Settings::read(recipe), site.size());
    let mut stream = site.streams.stage("dunes");
    let length =
        f64::from(trace.chose("dune_length", settings.dune_length.unwrap_or(stream.between(42, 64))));
    let (drift, phase) = (Bumps::new(2.0 * length, &mut stream), stream.unit());
    let tops = site.profile(|x| {
        // A long slope faces the wind, and a steep one falls away behind the crest.
        let along = (x / length + phase + 0.2 * drift.at(x) + 1.0).fract();
        let rise = if along < 0.7 { along / 0.7 } else { (1.0 - along) / 0.3 };
        0.38 * height
            - (0.3 * length).min(0.18 * height)
                * rise
                * (0.45 + 0.55 * rise)
                * (1.0 + 0.3 * drift.at(x + 99.0))
    });
    site.raise(&tops);
    for x in 0..site.width {
        let bed = (0.47 * height + 4.0 * drift.at(3.0 * f64::from(x))) as i32;
        site.paint(Rect::new(x, 0, 1, bed).points(), Tile::Soil, Tile::is_solid);
    }
    site.report(trace, "Dunes", || format!("A lopsided wave, {length} tiles long, is bent by noise."));

    let plaza = bury_city(site, &mut stream);
    site.report(trace, "City", || {
        "Towers stand in vaults under the sand. The tallest break through.".to_owned()
    });

    for number in 0..settings.oases {
        let wish = spread_out(number, settings.oases, width, &mut stream) as i32;
        let is_clear = |x: &i32| {
            let shores = Rect::new(x - 10, site.skyline[*x as usize] - 3, 21, 10);
            shores.points().all(|tile| !site.has(tile, Tag::Built) && !site.has(tile, Tag::Liquid))
        };
        let near = (wish - 30).max(12)..(wish + 30).min(site.width - 12);
        let Some(x) = near.filter(is_clear).max_by_key(|x| site.skyline[*x as usize]) else { continue };
        let level = site.skyline[x as usize - 10..x as usize + 10].iter().copied().max().unwrap_or(0);
        site.paint_over(oval([f64::from(x), f64::from(level) - 1.0], [9.5, 5.0]), Tile::Sky);
        site.fill_lake(Point::new(x, level + 1), level + 1, site.native_liquid());
        site.report(trace, "Oases", || format!("Oasis {}: a trough is dug down to a spring.", number + 1));
    }
    site.geography
        .currents
        .push(Current { area: Rect::new(0, 4, site.width, site.height / 10), push: [26, 0] });
    site.geography.horizon = site.height * 36 / 100;
    plaza
}

/// Returns the middle of the one hall that is left empty.
fn bury_city(site: &mut Site, stream: &mut Stream) -> Point {
    let (street, halls) = (site.height * 86 / 100, (site.width / 56).max(1));
    let (span, plaza) = ((site.width - 16) / halls, stream.between(0, halls - 1));
    for hall in 0..halls {
        let (left, rise) = (8 + hall * span, f64::from(site.height) * stream.uniform(0.27, 0.34));
        for along in 0..span {
            let arch = libm::sin(PI * (f64::from(along) + 0.5) / f64::from(span)).sqrt();
            let clear = ((rise * arch) as i32).max(5);
            site.paint_over(Rect::new(left + along, street - clear, 1, clear).points(), Tile::Cave);
        }
        let mut x = left + 4;
        while hall != plaza && x + 11 < left + span - 3 {
            let is_spire = hall % 2 != plaza % 2 && (x + 5 - left - span / 2).abs() <= 7;
            let above_sand = street - site.skyline[x as usize + 5] + stream.between(6, 14);
            let tallest = if is_spire {
                above_sand.min(street - 10)
            } else {
                (rise * stream.uniform(0.35, 0.8)) as i32
            };
            let wide = stream.between(9, 11);
            tower(site, Rect::new(x, street - tallest, wide, tallest + 1));
            x += wide + stream.between(3, 4);
        }
    }
    Point::new(8 + plaza * span + span / 2, street)
}

/// Walls with a door on each side at the top and the bottom, and floors that leave a well between them.
fn tower(site: &mut Site, walls: Rect) {
    let inside = walls.shrunk(1);
    site.tiles.fill(walls, Tile::AlienWall);
    site.tiles.fill(inside, Tile::Interior);
    for (storey, y) in (inside.y + 4..inside.bottom() - 4).rev().step_by(6).enumerate() {
        let x = if storey % 2 == 0 { inside.x } else { inside.x + 4 };
        site.tiles.fill(Rect::new(x, y, inside.width - 4, 1), Tile::AlienWall);
    }
    for y in [inside.y, inside.bottom() - 3] {
        site.tiles.fill(Rect::new(walls.x, y, walls.width, 3), Tile::Interior);
    }
    for step in 1..=3 {
        site.tiles
            .fill(Rect::new(walls.x + step, walls.y - step, walls.width - 2 * step, 1), Tile::AlienWall);
    }
}
