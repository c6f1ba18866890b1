//! A dune sea: waves of sand with oases in their troughs, over a city that it has buried.

use std::f64::consts::PI;

use super::Row;
use super::surface::{Surface, Swell};
use crate::content::exploration::Current;
use crate::content::{Tag, Tile};
use crate::generators::space::idle;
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
        "Dune sea" at ["Surface"] {
            dune_length: Option<i32> = Param::integer("Dune length", 20, 100, 20).auto().unit("tiles").only_with("landform", "dunes")
                .idle_when(idle::in_a_vault)
                .help("From crest to crest. Longer dunes are taller."),
            oases: i32 = Param::integer("Oases", 0, 6, 2).only_with("landform", "dunes")
                .at(&["Oases"]).idle_when(idle::in_a_vault)
                .help("Ponds in the troughs, with trees round them."),
        }
    }
}

const SWELL: Swell = Swell { wavelength: 36.0, relief: 0.05 };

// Shares of the map's height. Levels count from its top.
const TROUGH_LEVEL: f64 = 0.38;
const TALLEST_DUNE: f64 = 0.18;
const ROCK_LEVEL: f64 = 0.47;
const HORIZON_PERCENT: i32 = 36;
const STREET_PERCENT: i32 = 86;
// Shares of a dune's length.
const WINDWARD: f64 = 0.7;
const LEEWARD: f64 = 0.3;
const DUNE_HEIGHT: f64 = 0.3;
/// Half an oasis's width, in tiles.
const OASIS_REACH: i32 = 10;
const WIND_PUSH: [i32; 2] = [26, 0];

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let settings = Settings::read(recipe);
    let [width, height] = site.size();
    site.geography.horizon = site.height * HORIZON_PERCENT / 100;
    let mut stream = site.streams.stage("dunes");
    let mut surface = Surface::new(site, recipe, SWELL);
    let length =
        f64::from(trace.chose("dune_length", settings.dune_length.unwrap_or(stream.between(42, 64))));
    let drift = Bumps::new(2.0 * length, &mut stream);
    let phase = stream.unit();
    let tops = site.profile(|x| {
        // A long slope faces the wind, and a steep one falls away behind the crest.
        let along = (x / length + phase + 0.2 * drift.at(x) + 1.0).fract();
        let rise = if along < WINDWARD { along / WINDWARD } else { (1.0 - along) / LEEWARD };
        let crest = (DUNE_HEIGHT * length).min(TALLEST_DUNE * height);
        // Hollowing the slopes sharpens the crest.
        let hollowing = 0.45 + 0.55 * rise;
        let variety = 1.0 + 0.3 * drift.at(x + 99.0);
        TROUGH_LEVEL * height - crest * rise * hollowing * variety
    });
    let heap_sand = |site: &mut Site, surface: &Surface| {
        site.raise(&site.profile(|x| tops[x as usize] + surface.along(x)));
        for x in 0..site.width {
            let bed = (ROCK_LEVEL * height + 4.0 * drift.at(3.0 * f64::from(x))) as i32;
            site.paint(Rect::new(x, 0, 1, bed).points(), Tile::Soil, Tile::is_solid);
        }
    };
    heap_sand(site, &surface);
    site.report(trace, "Surface", || format!("The sand lies in a lopsided wave, about {length} tiles long."));
    surface.roughen(site, trace, heap_sand);

    let plaza = bury_city(site, &mut stream);
    site.report(trace, "City", || {
        "Towers stand in vaults under the sand. The tallest break through.".to_owned()
    });

    for number in 0..settings.oases {
        let wish = spread_out(number, settings.oases, width, &mut stream) as i32;
        let Some(x) = deepest_trough_near(site, wish) else { continue };
        let shores = &site.skyline[(x - OASIS_REACH) as usize..(x + OASIS_REACH) as usize];
        // The water stays below the lowest ground round it, or it would run out.
        let level = shores.iter().copied().max().unwrap_or(0);
        site.paint_over(oval([f64::from(x), f64::from(level) - 1.0], [9.5, 5.0]), Tile::Sky);
        site.fill_lake(Point::new(x, level + 1), level + 1, site.native_liquid());
        site.report(trace, "Oases", || format!("Oasis {}: a trough is dug down to a spring.", number + 1));
    }
    let high_air = Rect::new(0, 4, site.width, site.height / 10);
    site.geography.currents.push(Current { area: high_air, push: WIND_PUSH });
    plaza
}

/// The lowest column near `wish` that has room for an oasis, with no tower or pond in the way.
fn deepest_trough_near(site: &Site, wish: i32) -> Option<i32> {
    const SEARCH: i32 = 30;
    const MARGIN: i32 = OASIS_REACH + 2;
    let is_clear = |x: &i32| {
        let shores = Rect::new(x - OASIS_REACH, site.skyline[*x as usize] - 3, 2 * OASIS_REACH + 1, 10);
        shores.points().all(|tile| !site.has(tile, Tag::Built) && !site.has(tile, Tag::Liquid))
    };
    let near = (wish - SEARCH).max(MARGIN)..(wish + SEARCH).min(site.width - MARGIN);
    near.filter(is_clear).max_by_key(|x| site.skyline[*x as usize])
}

/// Returns the middle of the one hall that is left empty.
fn bury_city(site: &mut Site, stream: &mut Stream) -> Point {
    const MARGIN: i32 = 8;
    const HALL_WIDTH: i32 = 56;
    const WIDEST_TOWER: i32 = 11;

    let street = site.height * STREET_PERCENT / 100;
    let halls = (site.width / HALL_WIDTH).max(1);
    let span = (site.width - 2 * MARGIN) / halls;
    let plaza = stream.between(0, halls - 1);
    for hall in 0..halls {
        let left = MARGIN + hall * span;
        let rise = f64::from(site.height) * stream.uniform(0.27, 0.34);
        for along in 0..span {
            // The root of a sine rises steeply at both ends, like a vault.
            let arch = libm::sin(PI * (f64::from(along) + 0.5) / f64::from(span)).sqrt();
            let clear = ((rise * arch) as i32).max(5);
            site.paint_over(Rect::new(left + along, street - clear, 1, clear).points(), Tile::Cave);
        }
        let mut x = left + 4;
        while hall != plaza && x + WIDEST_TOWER < left + span - 3 {
            let axis = x + WIDEST_TOWER / 2;
            // In every other hall, the towers in the middle break through the sand.
            let is_spire = hall % 2 != plaza % 2 && (axis - left - span / 2).abs() <= 7;
            let above_sand = street - site.skyline[axis as usize] + stream.between(6, 14);
            let tallest = if is_spire {
                above_sand.min(street - 10)
            } else {
                (rise * stream.uniform(0.35, 0.8)) as i32
            };
            let wide = stream.between(9, WIDEST_TOWER);
            tower(site, Rect::new(x, street - tallest, wide, tallest + 1));
            x += wide + stream.between(3, 4);
        }
    }
    Point::new(MARGIN + plaza * span + span / 2, street)
}

/// Walls with a door on each side at the top and the bottom, and floors that leave a well between them.
fn tower(site: &mut Site, walls: Rect) {
    const STOREY: usize = 6;
    const WELL: i32 = 4;
    const DOOR: i32 = 3;
    const ROOF_STEPS: i32 = 3;

    let inside = walls.shrunk(1);
    site.tiles.fill(walls, Tile::AlienWall);
    site.tiles.fill(inside, Tile::Interior);
    for (storey, y) in (inside.y + 4..inside.bottom() - 4).rev().step_by(STOREY).enumerate() {
        let x = if storey % 2 == 0 { inside.x } else { inside.x + WELL };
        site.tiles.fill(Rect::new(x, y, inside.width - WELL, 1), Tile::AlienWall);
    }
    for y in [inside.y, inside.bottom() - DOOR] {
        site.tiles.fill(Rect::new(walls.x, y, walls.width, DOOR), Tile::Interior);
    }
    for step in 1..=ROOF_STEPS {
        site.tiles
            .fill(Rect::new(walls.x + step, walls.y - step, walls.width - 2 * step, 1), Tile::AlienWall);
    }
}
