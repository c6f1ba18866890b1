//! A line that wanders over the whole map, for the main path to lean towards. Rooms that are placed only
//! by the room before wall themselves into a corner and leave the rest of the map empty.

use super::super::draft::any_heading;
use crate::blocks::lattice::Lattice;
use crate::{Point, Rect, Stream};

/// `stops` tiles along such a line, about `stride` apart.
pub(super) fn stops(bounds: Rect, stops: usize, stride: i32, random: &mut Stream) -> Vec<Point> {
    // A line that covers the map has its lanes as far apart as the area over its length.
    let length = stops as i32 * stride;
    let pitch = (bounds.width * bounds.height / length).max(stride);
    let shorter_side = bounds.width.min(bounds.height);
    // Two lanes take two and a half strides.
    let least_lanes = if 2 * shorter_side < 5 * stride { 1 } else { 2 };
    let lattice = Lattice::new(bounds, pitch, least_lanes);
    // The line keeps just far enough from the rim for a room: three quarters of a stride, if that is no
    // more than a fifth of the map.
    let margin = (stride * 3 / 4).min(shorter_side / 5);
    let spread = |cell: i32, cells: i32, side: i32| match cells {
        1 => side / 2,
        _ => margin + cell * (side - 2 * margin) / (cells - 1),
    };
    let corner = |cell: &Point| {
        Point::new(
            spread(cell.x, lattice.cells.width, bounds.width),
            spread(cell.y, lattice.cells.height, bounds.height),
        )
    };
    let mut corners: Vec<Point> = every_cell(lattice, random).iter().map(corner).collect();
    if corners.len() == 1 {
        corners = vec![Point::default(), Point::new(bounds.width, bounds.height)];
    }
    let legs = corners.len() - 1;
    let last = (stops - 1).max(1);
    let stop = |number: usize| {
        // It lies `number / last` of the way along: some whole legs, and `part / last` of the next.
        let leg = number * legs / last;
        let part = (number * legs % last) as i32;
        let way = corners[(leg + 1).min(legs)] - corners[leg];
        corners[leg] + Point::new(way.x * part / last as i32, way.y * part / last as i32)
    };
    (0..stops).map(stop).collect()
}

/// A walk that visits each cell once. It begins as a zigzag and is scrambled by *backbites*: an end
/// steps onto a neighbour, and the loop that this closes is opened again at the other side.
fn every_cell(lattice: Lattice, random: &mut Stream) -> Vec<Point> {
    const MOST_BACKBITES: usize = 2000;
    const BACKBITES_FOR_A_CELL: usize = 10;
    let mut walk: Vec<Point> = lattice.cells.points().collect();
    for row in walk.chunks_mut(lattice.cells.width as usize).step_by(2) {
        row.reverse();
    }
    for _ in 0..(BACKBITES_FOR_A_CELL * walk.len()).min(MOST_BACKBITES) {
        if random.chance(0.5) {
            walk.reverse();
        }
        let bitten = walk[0] + any_heading(random);
        if let Some(at) = walk.iter().position(|cell| *cell == bitten) {
            walk[..at].reverse();
        }
    }
    walk
}
