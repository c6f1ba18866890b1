//! A zone graph, laid out as distorted Voronoi cells with gates and paths.
//!
//! Idea: every cell belongs to the nearest site, measured after noise has bent the plane. Borders run
//! where the owner changes. A spanning tree of neighbouring zones, and some edges more, get a gate
//! each, and a path leads from every gate to the middles of its zones.
//!
//! Source: Sękowski 2017, "The context", which describes the result but not the method.
//!
//! Trade-off: the graph is chosen among zones that already touch, so it always fits, but it cannot
//! be given in advance.

use std::collections::BTreeMap;

use super::idle;
use super::zoning::{self, SMALLEST_ZONE};
use crate::basics::text::counted;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::search::Search;
use crate::blocks::sets::DisjointSets;
use crate::blocks::voronoi::{self, spread_sites, squared_distance};
use crate::content::{Ink, Overlay, Setting, Tile, TileMap};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Grid, Point, Recipe, Rect};

params! {
    pub(super) struct Settings {
        "Zone graph" at ["Voronoi", "Gates"] {
            zones: i32 = Param::integer("Zones", 1, 40, 8).idle_when(idle::no_graph)
                .help("A small map gets fewer: one for each 100 cells."),
            distortion: i32 = Param::integer("Distortion", 0, 100, 50).unit("%").idle_when(idle::no_borders)
                .help("How far noise bends the borders."),
            loops: i32 = Param::integer("Extra gates", 0, 100, 30).unit("%").at(&["Gates"])
                .idle_when(idle::no_borders)
                .help("The chance of a gate in a border where none is needed."),
        }
    }
}

/// A straight way through a border: a cell of one zone, the border's cells, and a cell of the other.
type Crossing = Vec<Point>;

const LEAST_CELLS_A_ZONE: i32 = 100;

pub(super) fn lay_out(recipe: &Recipe, (width, height): (i32, i32), trace: &mut Trace) -> Grid<Tile> {
    let settings = Settings::read(recipe);
    let streams = recipe.streams();
    let bounds = Rect::new(0, 0, width, height);
    let count = settings.zones.min(width * height / LEAST_CELLS_A_ZONE);
    let sites = spread_sites(bounds, count, &mut streams.stage("sites"));
    let owners = voronoi::owners(bounds, &sites, settings.distortion, &mut streams.stage("distortion"));
    trace.step("Voronoi", || {
        let caption = format!(
            "Each cell joins the nearest of {}, on a plane bent by noise.",
            counted(sites.len(), "site")
        );
        let rings = sites.iter().map(|site| Overlay::Circle(Overlay::centre(*site), 1.0, Ink::Focus));
        step(caption, &owners.map(|_| Tile::Open)).with([Overlay::Groups(owners.clone())]).with(rings)
    });

    let zones = enclose(&owners, sites.len());
    let mut tiles = zones.labels.map(|zone| if zone == 0 { Tile::FixedWall } else { Tile::Open });
    trace.step("Voronoi", || step("A border of fixed walls runs wherever two zones meet.".into(), &tiles));

    let clearance = zoning::clearance(&zones);
    let middles = zoning::middles(&zones, &clearance);
    let middle_of = |cell: &Point| middles[zones.labels[*cell] as usize - 1];
    let mut joined = DisjointSets::new(zones.count() + 1);
    let mut luck = streams.stage("gates");
    let mut search = Search::new(bounds);
    let mut edges = Vec::new();
    for crossing in crossings(&zones, &middles) {
        let ends = [crossing[0], crossing[crossing.len() - 1]];
        let is_lucky = luck.chance(f64::from(settings.loops) / 100.0);
        // `join` says whether the two zones were still apart.
        let is_needed = joined.join(zones.labels[ends[0]], zones.labels[ends[1]]);
        if is_needed || is_lucky {
            let paths = ends.map(|end| path(end, middle_of(&end), &zones, &clearance, &mut search));
            for cell in crossing.iter().chain(paths.iter().flatten()) {
                tiles[*cell] = Tile::FixedOpen;
            }
            edges.push(ends.each_ref().map(middle_of));
            trace.step("Gates", || {
                let why = if is_needed { "These zones are not joined yet" } else { "Chance adds a loop" };
                let ink = |number| if number == edges.len() { Ink::Focus } else { Ink::Guide };
                step(format!("{why}: a gate opens, with a fixed path to the middle of each zone."), &tiles)
                    .with((1..).zip(&edges).map(|(number, edge)| Overlay::through(*edge, ink(number))))
            });
        }
    }
    tiles
}

fn step(caption: String, tiles: &Grid<Tile>) -> Step {
    Step::new(caption, TileMap::new(tiles.clone(), Setting::Zones(zoning::of(tiles))))
}

/// What lies between the borders. Where bending has torn a site's land apart, the largest piece stays.
fn enclose(owners: &Grid<u32>, sites: usize) -> Regions {
    let (width, height) = (owners.width(), owners.height());
    let pieces = Regions::of(&BitGrid::from_fn(width, height, |cell| {
        owners.bounds().shrunk(1).contains(cell)
            && Rect::new(cell.x, cell.y, 2, 2).points().all(|near| owners[near] == owners[cell])
    }));
    // For each site, the size and the number of its largest piece. One that is too small never gets in.
    let mut largest = vec![(SMALLEST_ZONE, u32::MAX); sites + 1];
    for (&owner, &piece) in owners.cells().iter().zip(pieces.labels.cells()) {
        if piece > 0 {
            let size = pieces.sizes()[piece as usize - 1];
            largest[owner as usize] = largest[owner as usize].max((size, piece));
        }
    }
    Regions::of(&BitGrid::from_fn(width, height, |cell| {
        let (_, kept) = largest[owners[cell] as usize];
        kept == pieces.labels[cell]
    }))
}

/// The best place for a gate between each two zones that touch, the closest zones first.
fn crossings(zones: &Regions, middles: &[Point]) -> Vec<Crossing> {
    const THICKEST: i32 = 6;
    // In half cells of straying from the point halfway between the two zones' middles.
    const COST_OF_A_CELL: i32 = 8;
    const COST_OF_A_CORNER: i32 = 1000;
    let zone_at = |cell: Point| zones.labels.get(cell).unwrap_or(0);
    let mut best: BTreeMap<_, (i32, Crossing)> = BTreeMap::new();
    for from in zones.labels.bounds().points().filter(|cell| zone_at(*cell) > 0) {
        for heading in [Point::new(1, 0), Point::new(0, 1)] {
            let Some(length) = (1..=THICKEST).find(|length| zone_at(from + heading * *length) > 0) else {
                continue;
            };
            let pair = [zone_at(from), zone_at(from + heading * length)];
            if pair[0] == pair[1] {
                continue;
            }
            let crossing: Crossing = (0..=length).map(|along| from + heading * along).collect();
            let beside = crossing.iter().flat_map(|cell| Rect::around(*cell, 2).points());
            let is_at_a_corner = beside.map(zone_at).any(|zone| zone > 0 && !pair.contains(&zone));
            let [a, b] = pair.map(|zone| middles[zone as usize - 1]);
            let mut cost = squared_distance(from * 2, a + b).isqrt() + COST_OF_A_CELL * length;
            if is_at_a_corner {
                cost += COST_OF_A_CORNER;
            }
            let key = (squared_distance(a, b), pair[0].min(pair[1]), pair[0].max(pair[1]));
            if best.get(&key).is_none_or(|(least, _)| cost < *least) {
                best.insert(key, (cost, crossing));
            }
        }
    }
    best.into_values().map(|(_, crossing)| crossing).collect()
}

/// A shortest walk from `gate` to `middle` within their zone, which keeps off the border where it can.
fn path(gate: Point, middle: Point, zones: &Regions, clearance: &Search, search: &mut Search) -> Vec<Point> {
    search.run(&[middle], |cell| zones.labels[cell] == zones.labels[middle], |cell, _| cell == gate);
    let onwards = |here: &Point| {
        let nearer = search.steps(*here)?.checked_sub(1)?;
        let ways = here.sides().into_iter().filter(|side| search.steps(*side) == Some(nearer));
        ways.max_by_key(|side| (clearance.steps(*side).min(Some(3)), -squared_distance(*side, middle)))
    };
    std::iter::successors(Some(gate), onwards).collect()
}
