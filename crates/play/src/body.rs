//! Square bodies that move among solid tiles without ever entering one.

use glam::{BVec2, Vec2};
use seedscope_core::{Point, Rect};

/// The gap kept between a body and a wall, so that rounding cannot put it inside.
const SKIN: f32 = 0.002;
/// A move is cut into this many parts for each tile of its length, so that it cannot jump a wall.
const PARTS_A_TILE: f32 = 4.0;
/// A way round a corner is looked for at this many distances, and must be clear for this far ahead.
const PROBES: u32 = 8;
const CLEAR_AHEAD: f32 = 0.1;

/// The tile that `place` lies in.
pub fn tile_of(place: Vec2) -> Point {
    Point::new(place.x.floor() as i32, place.y.floor() as i32)
}

/// The middle of `tile`.
pub fn centre_of(tile: Point) -> Vec2 {
    Vec2::new(tile.x as f32 + 0.5, tile.y as f32 + 0.5)
}

/// Whichever of the four directions is nearest to `direction`.
pub(crate) fn cardinal(direction: Vec2) -> Vec2 {
    if direction.x.abs() >= direction.y.abs() {
        Vec2::new(direction.x.signum(), 0.0)
    } else {
        Vec2::new(0.0, direction.y.signum())
    }
}

/// From 0 to π. The cross and the dot product are its sine and its cosine, times the same lengths.
pub(crate) fn angle_between(one: Vec2, other: Vec2) -> f32 {
    libm::atan2f(one.perp_dot(other).abs(), one.dot(other))
}

/// How far `place` is from the nearest point between `from` and `to`.
pub(crate) fn distance_to_line(place: Vec2, from: Vec2, to: Vec2) -> f32 {
    let way = to - from;
    if way == Vec2::ZERO {
        return place.distance(from);
    }
    // The dot product projects `place` on to the line: 0 is at `from`, and 1 at `to`.
    let along = (place - from).dot(way) / way.length_squared();
    place.distance(from + way * along.clamp(0.0, 1.0))
}

/// The tiles that a square reaching `half` from `centre` touches.
pub(crate) fn footprint(centre: Vec2, half: f32) -> Rect {
    let first = tile_of(centre - half);
    let last = tile_of(centre + half);
    Rect::new(first.x, first.y, last.x - first.x + 1, last.y - first.y + 1)
}

pub(crate) fn fits(centre: Vec2, half: f32, is_solid: &impl Fn(Point) -> bool) -> bool {
    !footprint(centre, half).points().any(is_solid)
}

/// Moves a body by `step`, one axis at a time so that it slides along walls. Returns the axes on
/// which it was stopped.
pub(crate) fn slide(centre: &mut Vec2, half: f32, step: Vec2, is_solid: &impl Fn(Point) -> bool) -> BVec2 {
    let parts = (step.abs().max_element() * PARTS_A_TILE).ceil().max(1.0);
    let mut stopped = [false; 2];
    for _ in 0..parts as u32 {
        for axis in 0..2 {
            let mut next = *centre;
            next[axis] += step[axis] / parts;
            if !fits(next, half, is_solid) {
                stopped[axis] = true;
                // Back to just short of the edge of the tile that it has run into.
                next[axis] = if step[axis] > 0.0 {
                    (next[axis] + half).floor() - half - SKIN
                } else {
                    (next[axis] - half).floor() + 1.0 + half + SKIN
                };
            }
            if fits(next, half, is_solid) {
                *centre = next;
            }
        }
    }
    BVec2::new(stopped[0], stopped[1])
}

/// The sideways step that would take a body round the corner that it is pressing on, if the corner
/// overlaps it by no more than `reach`. `heading` lies along one axis.
pub(crate) fn way_round(
    centre: Vec2,
    half: f32,
    heading: Vec2,
    reach: f32,
    is_solid: &impl Fn(Point) -> bool,
) -> Option<Vec2> {
    for probe in 1..=PROBES {
        let aside = heading.perp() * reach * probe as f32 / PROBES as f32;
        for offset in [aside, -aside] {
            let place = centre + offset;
            if fits(place, half, is_solid) && fits(place + heading * CLEAR_AHEAD, half, is_solid) {
                return Some(offset.normalize());
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fast_body_stops_at_a_thin_wall_and_slides_along_it() {
        let mut centre = Vec2::new(0.5, 0.5);
        let stopped = slide(&mut centre, 0.3, Vec2::new(40.0, 8.0), &|tile| tile.x == 5);
        assert_eq!(stopped, BVec2::new(true, false));
        assert!(centre.abs_diff_eq(Vec2::new(4.7, 8.5), 0.01), "{centre}");
    }

    #[test]
    fn a_body_cannot_squeeze_between_two_corners() {
        let mut centre = Vec2::new(0.5, 0.5);
        slide(&mut centre, 0.3, Vec2::splat(1.0), &|tile| tile.x + tile.y == 1);
        assert_eq!(tile_of(centre), Point::new(0, 0));
    }

    #[test]
    fn the_way_round_leads_to_a_near_gap_only() {
        let wall_with_gap = |tile: Point| tile.x == 1 && tile.y != 1;
        assert_eq!(way_round(Vec2::new(0.69, 1.0), 0.3, Vec2::X, 0.6, &wall_with_gap), Some(Vec2::Y));
        assert_eq!(way_round(Vec2::new(0.69, 0.2), 0.3, Vec2::X, 0.6, &wall_with_gap), None);
    }
}
