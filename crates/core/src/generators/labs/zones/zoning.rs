//! Finds the zones and gates of a map from its fixed cells alone, so a painted map has them too.
//!
//! A path that squeezes past a border is plugged. What a flood fill then finds are the zones, and a
//! plug that touches two of them is a gate.

use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::search::Search;
use crate::content::{Gate, Tile, Zoning};
use crate::{Grid, Point, Rect};

/// A sliver between borders is no zone.
pub(super) const SMALLEST_ZONE: u32 = 12;

pub(super) fn of(tiles: &Grid<Tile>) -> Zoning {
    let (width, height) = (tiles.width(), tiles.height());
    let tightness = |cell| {
        Rect::around(cell, 1).points().filter(|near| tiles.get(*near) == Some(Tile::FixedWall)).count()
    };
    let plugs = BitGrid::from_fn(width, height, |cell| tiles[cell] == Tile::FixedOpen && tightness(cell) > 0);
    let inside = BitGrid::from_fn(width, height, |cell| tiles[cell] != Tile::FixedWall && !plugs.get(cell));
    let mut zones = Regions::of(&inside);
    zones.close_pockets(SMALLEST_ZONE);

    let plugs = Regions::of(&plugs);
    let mut cells_of_plugs = vec![Vec::new(); plugs.count()];
    for cell in tiles.bounds().points().filter(|cell| plugs.labels[*cell] > 0) {
        cells_of_plugs[plugs.labels[cell] as usize - 1].push(cell);
    }
    let gate = |cells: &Vec<Point>| {
        let sides = cells.iter().flat_map(|cell| cell.sides());
        let touched = sides.filter_map(|side| zones.labels.get(side)?.checked_sub(1));
        let between = [touched.clone().min()?, touched.max()?];
        // Of the narrowest cells, the one nearest to the middle of the plug.
        let middle = cells[cells.len() / 2];
        let at = *cells.iter().max_by_key(|cell| (tightness(**cell).min(2), -cell.steps_to(middle)))?;
        (between[0] != between[1]).then_some(Gate { at, between })
    };
    let gates = cells_of_plugs.iter().filter_map(gate).collect();
    Zoning { zones: middles(&zones, &clearance(&zones)), gates, labels: zones.labels }
}

/// How many steps each cell is from the edge of its zone.
pub(super) fn clearance(zones: &Regions) -> Search {
    let bounds = zones.labels.bounds();
    let is_edge = |cell: &Point| zones.labels[*cell] == 0 || !bounds.shrunk(1).contains(*cell);
    Search::flood(bounds, &bounds.points().filter(is_edge).collect::<Vec<_>>(), |_| true)
}

/// For each zone, the cell nearest to its centre of mass of those that are clear of its edge.
pub(super) fn middles(zones: &Regions, clearance: &Search) -> Vec<Point> {
    let zone_of = |cell: Point| Some((zones.labels[cell].checked_sub(1)? as usize, cell));
    let cells = || zones.labels.bounds().points().filter_map(zone_of);
    let mut sums = vec![Point::default(); zones.count()];
    cells().for_each(|(zone, cell)| sums[zone] = sums[zone] + cell);
    let mut best = vec![None; zones.count()];
    for (zone, cell) in cells() {
        // Scaling the cell up, instead of the sum down, keeps to whole numbers.
        let offset = (cell * zones.sizes()[zone] as i32).steps_to(sums[zone]);
        best[zone] = best[zone].max(Some((clearance.steps(cell).min(Some(4)), -offset, cell)));
    }
    best.into_iter().flatten().map(|(.., cell)| cell).collect()
}
