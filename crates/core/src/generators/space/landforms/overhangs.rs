//! Ledges, arches and undercut cliffs.
//!
//! Idea: a tile is ground if its depth under the skyline, plus some noise, is positive. Where the
//! noise changes faster from row to row than the depth does, ground comes to lie over air.
//!
//! Source: Broman et al. 2018 leave overhangs as future work (5.5).
//!
//! Trade-off: no shapes are drawn by hand, but the noise also makes floating rocks and sealed
//! bubbles, which have to be found and removed.

use crate::Point;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::profile::Field;
use crate::content::{PlanetType, rounded};
use crate::generators::space::site::{HEADROOM, Site};
use crate::trace::{Step, Trace};

pub(super) fn carve(site: &mut Site, amount: Option<f64>, trace: &mut Trace) {
    let amount = trace.chose("overhangs", amount.unwrap_or_else(|| natural_amount(site)));
    let mut stream = site.streams.stage("overhangs");
    let ledges = Field::new([stream.uniform(13.0, 20.0), stream.uniform(7.0, 10.0)], &mut stream);
    let crags = Field::new([45.0, 1.0], &mut stream);
    let furthest = f64::from(site.height / 6).min(24.0) * amount.sqrt();
    // Crags come in stretches, with plain ground between them and at the map's sides.
    let reaches: Vec<f64> = (0..site.width)
        .map(|x| {
            let inland = f64::from((x.min(site.width - 1 - x) - 3).clamp(0, 10)) / 10.0;
            furthest * inland * (2.5 * crags.at(f64::from(x), 0.0) + amount).clamp(0.0, 1.0)
        })
        .collect();
    // Nothing changes below this band, and its last row is all ground.
    let band = site.skyline.iter().max().map_or(0, |lowest| lowest + furthest as i32 + 2);
    let ground = BitGrid::from_fn(site.width, band, |point| {
        let (depth, reach) = (f64::from(site.depth(point)) + 0.5, reaches[point.x as usize]);
        let noise = if depth.abs() < reach { ledges.at(f64::from(point.x), f64::from(point.y)) } else { 0.0 };
        point.y >= HEADROOM && depth + reach * noise > 0.0
    });

    let land = joined_to(Point::new(0, band - 1), &ground);
    let sky = joined_to(Point::new(0, 0), &land.zip(&land, |land, _| !land));
    site.lay_ground(|point| sky.get(point));
    trace.step("Overhangs", || {
        let caption =
            format!("Noise shifts the ground by up to {furthest:.0} tiles, differently in each row.");
        Step::new(caption, site.picture())
    });
}

fn joined_to(anchor: Point, cells: &BitGrid) -> BitGrid {
    let labels = Regions::of(cells).labels;
    BitGrid::from_grid(&labels, |label| label == labels[anchor])
}

fn natural_amount(site: &Site) -> f64 {
    let planet = &site.planet;
    let hardness = if planet.kind == PlanetType::Desert { 0.25 } else { 0.45 };
    let luck = site.streams.stage("crags").uniform(-0.15, 0.25);
    rounded((hardness + luck + 0.02 * f64::from(planet.wind) - 0.2 * planet.gravity).clamp(0.05, 1.0), 2)
}
