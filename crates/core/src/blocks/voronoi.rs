//! Voronoi cells, on a plane that noise has bent.

use super::profile::Field;
use crate::{Grid, Point, Rect, Stream};

pub(crate) fn squared_distance(a: Point, b: Point) -> i32 {
    (a.x - b.x).pow(2) + (a.y - b.y).pow(2)
}

/// Each site is the loneliest of a few candidates (Mitchell's best-candidate sampling).
pub(crate) fn spread_sites(bounds: Rect, count: i32, stream: &mut Stream) -> Vec<Point> {
    let mut along = |side: i32| (f64::from(side) * stream.uniform(0.08, 0.92)) as i32;
    let mut sites: Vec<Point> = Vec::new();
    for _ in 0..count {
        let candidates = (0..12).map(|_| Point::new(along(bounds.width), along(bounds.height)));
        let loneliness =
            |candidate: &Point| sites.iter().map(|site| squared_distance(*site, *candidate)).min();
        sites.extend(candidates.max_by_key(loneliness));
    }
    sites
}

/// The nearest site to each cell, counted from 1.
pub(crate) fn owners(bounds: Rect, sites: &[Point], distortion: i32, stream: &mut Stream) -> Grid<u32> {
    let span = (f64::from(bounds.width * bounds.height) / sites.len() as f64).sqrt();
    let shifts = [(); 2].map(|()| Field::new([span * 0.7; 2], stream));
    let reach = span * 0.004 * f64::from(distortion);
    let bent = |cell: Point| {
        let (x, y) = (f64::from(cell.x), f64::from(cell.y));
        [x + reach * shifts[0].at(x, y), y + reach * shifts[1].at(x, y)]
    };
    let sites: Vec<[f64; 2]> = sites.iter().copied().map(bent).collect();
    Grid::from_fn(bounds.width, bounds.height, |cell| {
        let [x, y] = bent(cell);
        let distances =
            sites.iter().map(|site| (site[0] - x) * (site[0] - x) + (site[1] - y) * (site[1] - y));
        (1..).zip(distances).min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(owner, _)| owner)
    })
}
