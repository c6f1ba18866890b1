//! Lines of sight across tiles.

use glam::Vec2;
use seedscope_core::Point;

use crate::tile_of;

/// A line that runs along one axis is taken to move this far along the other, to avoid dividing by zero.
const HAIR: f32 = 1e-6;

/// Every tile that the line from `from` to `to` passes through, in order, with both ends.
pub fn tiles_along(from: Vec2, to: Vec2) -> impl Iterator<Item = Point> {
    let mut tile = tile_of(from);
    let last = tile_of(to);
    let span = to - from;
    let step = Point::new(span.x.signum() as i32, span.y.signum() as i32);
    // How much of the line is used up by crossing one column or row, and by reaching the next one.
    let per_tile = span.abs().max(Vec2::splat(HAIR)).recip();
    let inside = from - from.floor();
    let to_edge = Vec2::select(span.cmplt(Vec2::ZERO), inside, 1.0 - inside);
    let mut next = per_tile * to_edge;
    let rest = (0..tile.steps_to(last)).map(move |_| {
        // Whichever edge the line reaches first is crossed first.
        if tile.y == last.y || (tile.x != last.x && next.x < next.y) {
            tile.x += step.x;
            next.x += per_tile.x;
        } else {
            tile.y += step.y;
            next.y += per_tile.y;
        }
        tile
    });
    std::iter::once(tile_of(from)).chain(rest)
}

/// Whether nothing opaque lies between two places. The tile of `to` may be opaque: walls are seen.
pub(crate) fn is_clear(from: Vec2, to: Vec2, is_opaque: impl Fn(Point) -> bool) -> bool {
    let last = tile_of(to);
    tiles_along(from, to).all(|tile| tile == last || !is_opaque(tile))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_crosses_tiles_side_by_side() {
        let tiles: Vec<_> =
            tiles_along(Vec2::new(2.5, 1.5), Vec2::new(0.5, 0.6)).map(|p| (p.x, p.y)).collect();
        assert_eq!(tiles, [(2, 1), (1, 1), (1, 0), (0, 0)]);
        assert_eq!(tiles_along(Vec2::ONE, Vec2::ONE).count(), 1);
    }

    #[test]
    fn a_wall_is_seen_but_not_seen_through() {
        let eye = Vec2::splat(0.5);
        let wall = |tile: Point| tile.x == 2;
        assert!(is_clear(eye, Vec2::new(2.5, 0.5), wall));
        assert!(!is_clear(eye, Vec2::new(3.5, 0.5), wall));
    }
}
