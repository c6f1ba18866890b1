//! Canyons: gorges cut down through level strata. Hard layers resist, and stand out as ledges and bridges.

use super::Row;
use super::surface::{Surface, Swell};
use crate::content::Tile;
use crate::content::exploration::Current;
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, part_way, spread_out};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Recipe, Rect, Stream};

pub(super) static ROW: Row = Row {
    suits: |planet| planet.wind >= 8,
    weight: 4,
    why: "Its winds have scoured every crack into a gorge.",
    danger: 1,
    lock: None,
    size: [200, 150],
    solidity: 11.0,
    shape,
};

params! {
    pub(in super::super) struct Settings {
        "Canyon world" at ["Gorges"] {
            gorges: Option<i32> = Param::integer("Gorges", 1, 6, 1).auto().only_with("landform", "canyons")
                .idle_when(idle::in_a_vault)
                .help("How many cut through the plateau. A crevasse opens beside each."),
            ledges: i32 = Param::integer("Ledges", 0, 12, 6).unit("tiles").only_with("landform", "canyons")
                .idle_when(idle::in_a_vault)
                .help("How far the hard layers stand out from the soft ones."),
        }
    }
}

const SWELL: Swell = Swell { wavelength: 56.0, relief: 0.08 };

/// A share of the map's height, from its top.
const PLATEAU_LEVEL: f64 = 0.2;
/// The rows between one mesa and the next.
const MESA_STEP: f64 = 6.0;
/// The share of the noise that is rounded to those steps. The rest weathers the mesas' tops.
const STEPPED: f64 = 0.65;
/// The share of the noise that moves a gorge's walls.
const ON_WALLS: f64 = 0.4;
/// Half the width of a crevasse, whose walls have no ledges.
const CREVASSE_REACH: f64 = 2.5;
const UPDRAUGHT_PUSH: [i32; 2] = [0, -34];
/// From the middle of a gorge's floor: up on its right wall.
const RUIN_OFFSET: Point = Point::new(20, -16);

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let settings = Settings::read(recipe);
    let [width, height] = site.size();
    site.geography.horizon = site.height * 4 / 10;
    let mut stream = site.streams.stage("canyons");
    let mut surface = Surface::new(site, recipe, SWELL);
    let mesas = Bumps::new(60.0, &mut stream);
    let lay_plateau = |site: &mut Site, surface: &Surface| {
        site.raise(&site.profile(|x| {
            let noise = surface.along(x);
            // Rounding the ground to whole steps makes mesas.
            let steps = 1.6 * surface.fixed(mesas.at(x)) + STEPPED * noise / MESA_STEP;
            height * PLATEAU_LEVEL + MESA_STEP * steps.round() + (1.0 - STEPPED) * noise
        }));
    };
    lay_plateau(site, &surface);
    site.report(trace, "Surface", || "A high plateau is laid, whose ground rises only in steps.".to_owned());
    surface.roughen(site, trace, lay_plateau);

    let strata = strata(site.height, f64::from(settings.ledges), &mut stream);
    let count = trace.chose("gorges", settings.gorges.unwrap_or(stream.between(2, 3)));
    let share = width / f64::from(count);
    let mut floors = Vec::new();
    for number in 0..count {
        let middle = spread_out(number, count, width, &mut stream);
        let bottom = stream.uniform(0.74, 0.92);
        let gorge = Gorge { middle, mouth: share * stream.uniform(0.22, 0.3), bottom: height * bottom };
        let floor = gorge.cut(site, &strata, &surface, &mut stream);
        site.fill_lake(floor, floor.y - stream.between(3, 7), site.native_liquid());
        gorge.bridge(site, &mut stream);
        if number % 2 == 0 {
            let area = Rect::new(floor.x - 3, site.height / 5, 7, floor.y - site.height / 5 - 12);
            site.geography.currents.push(Current { area, push: UPDRAUGHT_PUSH });
        }
        floors.push(floor);
        site.report(trace, "Gorges", || {
            format!("Gorge {} is cut. One hard layer is left as a bridge.", number + 1)
        });
    }
    for number in 1..count {
        let middle = part_way(f64::from(number), count, width);
        let crevasse = Gorge { middle, mouth: 1.0, bottom: height * stream.uniform(0.4, 0.6) };
        crevasse.cut(site, &vec![-CREVASSE_REACH; strata.len()], &surface, &mut stream);
    }
    site.spread_soil(2);
    site.report(trace, "Gorges", || "Narrow crevasses split the mesas between them.".to_owned());
    floors[stream.index(floors.len())] + RUIN_OFFSET
}

/// For each row, how far its rock stands out from a wall.
fn strata(rows: i32, ledges: f64, stream: &mut Stream) -> Vec<f64> {
    let mut strata = Vec::new();
    while strata.len() < rows as usize {
        let hardness = ledges * stream.uniform(-0.6, 0.6);
        // A layer is worn back towards its underside, so each ledge has a flat top.
        strata.extend((0..stream.between(4, 11)).map(|row| hardness - 0.25 * f64::from(row)));
    }
    strata
}

struct Gorge {
    middle: f64,
    /// How much wider it is at the top than at the bottom, on each side.
    mouth: f64,
    bottom: f64,
}

impl Gorge {
    /// Returns the middle of its floor.
    fn cut(&self, site: &mut Site, strata: &[f64], surface: &Surface, stream: &mut Stream) -> Point {
        let meander = Bumps::new(70.0, stream);
        let mut floor = Point::default();
        for y in 0..self.bottom as i32 {
            // From 1 at the top to 0 at the bottom.
            let left = 1.0 - f64::from(y) / self.bottom;
            // Only the last rows close in, which rounds the floor.
            let taper = (left * 14.0).min(1.0).sqrt();
            // The walls flare out faster the higher they are.
            let is_crevasse = self.mouth <= 1.0;
            let body = if is_crevasse { 0.0 } else { 7.0 + 1.25 * self.mouth * left * left.sqrt() };
            let crags = if is_crevasse { 0.0 } else { ON_WALLS * surface.at([self.middle, f64::from(y)]) };
            let reach = ((body - strata[y as usize] + crags) * taper).max(2.0) as i32;
            floor = Point::new((self.middle + 9.0 * meander.at(f64::from(y))) as i32, y);
            let span = Rect::new(floor.x - reach, y, 2 * reach + 1, 1);
            site.paint_over(span.overlap(site.tiles.bounds().shrunk(4)).points(), Tile::Sky);
        }
        floor
    }

    /// An arch from wall to wall.
    fn bridge(&self, site: &mut Site, stream: &mut Stream) {
        let row = (self.bottom * stream.uniform(0.38, 0.7)) as i32;
        let is_air = |x: &i32| site.is_open(Point::new(*x, row));
        let middle = self.middle as i32;
        let left = (0..middle).rev().find(|x| !is_air(x)).unwrap_or(0);
        let right = (middle..site.width).find(|x| !is_air(x)).unwrap_or(site.width);
        for x in left - 3..right + 3 {
            // From -1 to 1. The fourth power keeps the arch thin until it is near the walls.
            let out = f64::from(2 * x - left - right) / f64::from(right - left + 6);
            let sag = (2.0 * out * out) as i32;
            let thickness = 3 + (9.0 * out * out * out * out) as i32;
            site.paint(Rect::new(x, row + sag, 1, thickness).points(), Tile::Rock, |tile| tile == Tile::Sky);
        }
    }
}
