//! A line that wanders over the whole map, for the main path to lean towards. Rooms that are placed only
//! by the room before wall themselves into a corner and leave the rest of the map empty.

use crate::blocks::lattice::Lattice;
use crate::{Point, Rect, Stream};

/// `stops` tiles along such a line, about `stride` apart.
pub(super) fn stops(bounds: Rect, stops: usize, stride: i32, random: &mut Stream) -> Vec<Point> {
    let pitch = (bounds.width * bounds.height / (stops as i32 * stride)).max(stride);
    let lattice =
        Lattice::new(bounds, pitch, if 2 * bounds.width.min(bounds.height) < 5 * stride { 1 } else { 2 });
    // The line keeps just far enough from the rim for a room.
    let margin = (stride * 3 / 4).min(bounds.width.min(bounds.height) / 5);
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
    let (legs, last) = (corners.len() - 1, (stops - 1).max(1));
    let stop = |number: usize| {
        let (leg, part) = (number * legs / last, (number * legs % last) as i32);
        let way = corners[(leg + 1).min(legs)] - corners[leg];
        corners[leg] + Point::new(way.x * part / last as i32, way.y * part / last as i32)
    };
    (0..stops).map(stop).collect()
}

/// A walk that visits each cell once. It begins as a zigzag and is scrambled by *backbites*: an end
/// steps onto a neighbour, and the loop that this closes is opened again at the other side.
fn every_cell(lattice: Lattice, random: &mut Stream) -> Vec<Point> {
    const MOST_BACKBITES: usize = 2000;
    let mut walk: Vec<Point> = lattice.cells.points().collect();
    walk.chunks_mut(lattice.cells.width as usize).step_by(2).for_each(<[Point]>::reverse);
    for _ in 0..(10 * walk.len()).min(MOST_BACKBITES) {
        if random.chance(0.5) {
            walk.reverse();
        }
        let bitten = walk[0] + Point::SIDES[random.index(4)];
        if let Some(at) = walk.iter().position(|cell| *cell == bitten) {
            walk[..at].reverse();
        }
    }
    walk
}
