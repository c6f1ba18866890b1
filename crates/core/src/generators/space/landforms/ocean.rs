//! An ocean: mountains rise from a sea bed, and only their tops are dry.

use super::Row;
use super::surface::{Surface, Swell};
use crate::blocks::profile::Field;
use crate::content::Tile;
use crate::content::exploration::{Current, Upgrade};
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, bell, spread_out};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Recipe, Rect};

pub(super) static ROW: Row = Row {
    suits: |planet| planet.humidity >= 0.45 && (-35..110).contains(&planet.temperature),
    weight: 9,
    why: "It has so much water that only its peaks are dry.",
    danger: 1,
    lock: Some(Upgrade::PressureHull),
    size: [240, 126],
    solidity: 16.0,
    shape,
};

params! {
    pub(in super::super) struct Settings {
        "Ocean world" at ["Surface"] {
            sea_level: i32 = Param::integer("Sea level", 50, 80, 68).unit("%").only_with("landform", "ocean")
                .at(&["Surface", "Pools"]).idle_when(idle::in_a_vault)
                .help("How far up the map the water stands."),
            seamounts: Option<i32> = Param::integer("Islands", 1, 8, 1).auto().only_with("landform", "ocean")
                .idle_when(idle::in_a_vault)
                .help("Mountains that rise from the sea bed into the air."),
        }
    }
}

const SWELL: Swell = Swell { wavelength: 48.0, relief: 0.08 };

// Shares of the map's height, from its top.
const BED_LEVEL: f64 = 0.87;
const BED_RELIEF: f64 = 0.06;
// Shares of the way from the sea's surface to the map's bottom.
const SHELF_DEPTH: f64 = 0.3;
const DEEP_WATER: f64 = 0.55;
/// How many tiles from the shore the shelf ends, and the ruin on it stands.
const SHELF_WIDTH: f64 = 34.0;
const RUIN_OFFSHORE: f64 = 22.0;
// Rows that the ground falls for each column.
const FLANK_SLOPE: f64 = 3.2;
const SHELF_EDGE_SLOPE: f64 = 3.0;
const CURRENT_PUSH: i32 = 22;

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let settings = Settings::read(recipe);
    let [width, height] = site.size();
    let mut stream = site.streams.stage("ocean");
    let mut surface = Surface::new(site, recipe, SWELL);
    let sea = height * f64::from(100 - settings.sea_level) / 100.0;
    site.geography.horizon = sea as i32 - 3;
    let bed = Bumps::new(50.0, &mut stream);
    let mut tops = site.profile(|x| height * (BED_LEVEL + BED_RELIEF * surface.fixed(bed.at(x))));
    site.raise(&tops);
    site.report(trace, "Surface", || "The sea bed lies far down.".to_owned());

    let count = trace.chose("seamounts", settings.seamounts.unwrap_or(stream.between(2, 3)));
    let crags = Bumps::new(16.0, &mut stream);
    let tallest = stream.between(0, count - 1);
    let mut shelf = Point::default();
    for number in 0..count {
        let middle = spread_out(number, count, width, &mut stream);
        // Half the width of what stands above the water.
        let dry = width / f64::from(count) * stream.uniform(0.12, 0.2);
        let share = if number == tallest { stream.uniform(0.55, 0.75) } else { stream.uniform(0.12, 0.3) };
        let peak = sea * share;
        let side = if middle < width / 2.0 { 1.0 } else { -1.0 };
        let ledge = sea + SHELF_DEPTH * (height - sea);
        for (x, top) in (0..).map(f64::from).zip(&mut tops) {
            let offshore = (x - middle).abs() - dry;
            // A round hill above the water, and a straight slope below it.
            let flank = sea - 1.0 - peak * bell(x - middle, dry) + offshore.max(0.0) * FLANK_SLOPE;
            // The tallest island has a shelf on its inner side, for a drowned ruin.
            let has_shelf = number == tallest && (x - middle) * side > 0.0;
            let terrace =
                if has_shelf { ledge + (offshore - SHELF_WIDTH).max(0.0) * SHELF_EDGE_SLOPE } else { height };
            *top = top.min(flank.min(terrace) + 2.5 * surface.fixed(crags.at(x)));
        }
        if number == tallest {
            shelf = Point::new((middle + side * (dry + RUIN_OFFSHORE)) as i32, ledge as i32);
        }
        site.raise(&tops);
        site.report(trace, "Surface", || {
            format!("Island {} rises {peak:.0} tiles out of the sea.", number + 1)
        });
    }
    surface.roughen(site, trace, |site, surface| {
        site.raise(&site.profile(|x| tops[x as usize] + surface.along(x)));
    });

    undercut(site, sea as i32 + 5);
    site.spread_soil(3);
    site.report(trace, "Arches", || "Currents eat into the cliffs and leave arches.".to_owned());

    let deep = (sea + DEEP_WATER * (height - sea)) as i32;
    site.sea_level = Some(sea as i32);
    site.geography.deep_water = Some(deep);
    let flow = if stream.chance(0.5) { CURRENT_PUSH } else { -CURRENT_PUSH };
    let under_the_waves = Rect::new(0, sea as i32 + 6, site.width, 7);
    site.geography.currents.push(Current { area: under_the_waves, push: [flow, 0] });
    shelf
}

/// Removes rock wherever a coarse noise is high, between the row `first` and the sea bed.
fn undercut(site: &mut Site, first: i32) {
    const THRESHOLD: f64 = 0.6;
    /// The noise fades over this many rows at the band's edges, so that no arch is cut off flat.
    const FADE: i32 = 6;
    let hollows = Field::new([30.0, 17.0], &mut site.streams.stage("arches"));
    let band = Rect::new(0, first, site.width, site.height * 4 / 5 - first);
    for tile in band.points() {
        let from_edge = (tile.y - first).min(band.bottom() - tile.y);
        let strength = f64::from(from_edge.min(FADE)) / f64::from(FADE);
        if site.tiles[tile] == Tile::Rock
            && strength * hollows.at(f64::from(tile.x), f64::from(tile.y)) > THRESHOLD
        {
            site.tiles[tile] = Tile::Cave;
        }
    }
}
