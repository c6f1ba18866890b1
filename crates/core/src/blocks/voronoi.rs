//! Voronoi cells, on a plane that noise has bent.

use super::profile::Field;
use crate::{Grid, Point, Rect, Stream};

pub(crate) fn squared_distance(a: Point, b: Point) -> i32 {
    (a.x - b.x).pow(2) + (a.y - b.y).pow(2)
}

/// Each site is the loneliest of a few candidates (Mitchell's best-candidate sampling).
pub(crate) fn spread_sites(bounds: Rect, count: i32, stream: &mut Stream) -> Vec<Point> {
    const CANDIDATES: usize = 12;
    /// Sites keep between these shares of each side, or the loneliest would all lie on the rim.
    const NEAREST: f64 = 0.08;
    const FARTHEST: f64 = 0.92;
    let mut along = |side: i32| (f64::from(side) * stream.uniform(NEAREST, FARTHEST)) as i32;
    let mut sites: Vec<Point> = Vec::new();
    for _ in 0..count {
        let candidates = (0..CANDIDATES).map(|_| Point::new(along(bounds.width), along(bounds.height)));
        let loneliness =
            |candidate: &Point| sites.iter().map(|site| squared_distance(*site, *candidate)).min();
        sites.extend(candidates.max_by_key(loneliness));
    }
    sites
}

/// The nearest site to each cell, counted from 1.
pub(crate) fn owners(bounds: Rect, sites: &[Point], distortion: i32, stream: &mut Stream) -> Grid<u32> {
    /// As shares of a region's side: the size of the noise's bumps, and its push for each % of distortion.
    const BUMP_SIZE: f64 = 0.7;
    const PUSH: f64 = 0.004;
    // The side that a region would have if all were equal squares.
    let span = (f64::from(bounds.width * bounds.height) / sites.len() as f64).sqrt();
    let across = Field::new([span * BUMP_SIZE; 2], stream);
    let down = Field::new([span * BUMP_SIZE; 2], stream);
    let reach = span * PUSH * f64::from(distortion);
    let bent = |cell: Point| {
        let (x, y) = (f64::from(cell.x), f64::from(cell.y));
        [x + reach * across.at(x, y), y + reach * down.at(x, y)]
    };
    let sites: Vec<[f64; 2]> = sites.iter().copied().map(bent).collect();
    Grid::from_fn(bounds.width, bounds.height, |cell| {
        let [x, y] = bent(cell);
        let distances =
            sites.iter().map(|site| (site[0] - x) * (site[0] - x) + (site[1] - y) * (site[1] - y));
        let nearest = (1..).zip(distances).min_by(|(_, one), (_, other)| one.total_cmp(other));
        nearest.map_or(0, |(owner, _)| owner)
    })
}
