//! The Delaunay triangulation: triangles whose circumcircles hold no other point.
//!
//! Idea (Bowyer and Watson): begin with one huge triangle. Each new point removes the triangles whose
//! circles hold it, and is joined to the rim of the hole.
//!
//! Trade-off: quadratic, but short, and exact in whole numbers, so points in a line or on a circle
//! need no special case. A very flat triangle on the hull may be missed; the edges of a shortest
//! spanning tree never are.

use std::collections::BTreeSet;

use crate::Point;

/// The corners of the first triangle are this far out, well beyond any map.
const FAR: i32 = 1 << 20;

/// The edges between distinct `points`, as pairs of their numbers with the lower first, in order.
pub(crate) fn edges(points: &[Point]) -> Vec<[usize; 2]> {
    let count = points.len();
    let corners = [points, &[Point::new(-FAR, -FAR), Point::new(FAR, -FAR), Point::new(0, FAR)]].concat();
    let sides = |[a, b, c]: [usize; 3]| [[a, b], [b, c], [c, a]];
    let mut triangles = vec![[count, count + 1, count + 2]];
    for (number, point) in points.iter().enumerate() {
        let is_broken = |triangle: &mut [usize; 3]| circle_holds(triangle.map(|at| corners[at]), *point);
        let hole: Vec<[usize; 2]> = triangles.extract_if(.., is_broken).flat_map(sides).collect();
        // Two broken triangles run along the side that they share in opposite directions.
        let rim = hole.iter().filter(|[a, b]| !hole.contains(&[*b, *a]));
        triangles.extend(rim.map(|[a, b]| [*a, *b, number]));
    }
    let all = triangles.into_iter().flat_map(sides);
    // The corners of the first triangle are numbered from `count`, and their edges are left out.
    all.filter(|[a, b]| a < b && *b < count).collect::<BTreeSet<_>>().into_iter().collect()
}

/// Whether `point` is strictly inside the circle through a triangle that turns as the first one does.
fn circle_holds(triangle: [Point; 3], point: Point) -> bool {
    // The in-circle determinant, with `point` as the origin: each corner's squared distance, times
    // the cross product of the other two.
    let [a, b, c] = triangle.map(|corner| [i64::from(corner.x - point.x), i64::from(corner.y - point.y)]);
    let term = |[x, y]: [i64; 2], [from_x, from_y]: [i64; 2], [to_x, to_y]: [i64; 2]| {
        i128::from(x * x + y * y) * i128::from(from_x * to_y - from_y * to_x)
    };
    term(a, b, c) + term(b, c, a) + term(c, a, b) > 0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rect;

    fn of(points: &[(i32, i32)]) -> Vec<[usize; 2]> {
        edges(&points.iter().map(|(x, y)| Point::new(*x, *y)).collect::<Vec<_>>())
    }

    #[test]
    fn one_two_and_three_points_in_a_line_are_joined_in_order() {
        assert!(of(&[(4, 4)]).is_empty());
        assert_eq!(of(&[(4, 4), (9, 4)]), [[0, 1]]);
        assert_eq!(of(&[(4, 4), (20, 4), (9, 4)]), [[0, 2], [1, 2]]);
        assert_eq!(of(&[(1, 1), (2, 2), (500, 500)]), [[0, 1], [1, 2]]);
    }

    #[test]
    fn a_rhombus_gets_its_short_diagonal() {
        assert_eq!(of(&[(0, 5), (20, 5), (10, 0), (10, 10)]), [[0, 2], [0, 3], [1, 2], [1, 3], [2, 3]]);
    }

    #[test]
    fn a_square_grid_gets_one_diagonal_in_each_square() {
        let points: Vec<Point> = Rect::new(0, 0, 5, 5).points().collect();
        assert_eq!(edges(&points).len(), 40 + 16);
    }
}
