//! How near a level comes to what was asked for.

use crate::content::TileMap;
use crate::level::measures::Route;

/// Without this share of floor, the easiest way to a short path is a map that is nearly all rock.
const LEAST_FLOOR: f64 = 0.28;
/// These bring the misses to one scale, on which a miss of 1 halves a perfect fitness.
const LENGTH_WEIGHT: f64 = 2.0;
const BRANCHING_WEIGHT: f64 = 2.0;
const DANGER_FOR_A_MISS: f64 = 40.0;
const FLOOR_WEIGHT: f64 = 10.0;

/// What the [`Route`] through a level should measure.
pub(super) struct Targets {
    pub length: f64,
    pub branching: f64,
    pub danger: f64,
}

impl Targets {
    /// 1 for a level that meets every target, and towards 0 the farther it is from them.
    pub fn fitness(&self, level: &TileMap, route: Route) -> f64 {
        let tiles = level.tiles.cells();
        let floor = tiles.iter().filter(|tile| !tile.is_solid()).count() as f64 / tiles.len() as f64;
        let misses = [
            LENGTH_WEIGHT * (route.length - self.length) / self.length.max(route.length),
            BRANCHING_WEIGHT * (route.branching - self.branching),
            (route.danger - self.danger) / DANGER_FOR_A_MISS,
            FLOOR_WEIGHT * (LEAST_FLOOR - floor).max(0.0),
        ];
        let total_miss: f64 = misses.iter().map(|miss| miss.abs()).sum();
        1.0 / (1.0 + total_miss)
    }
}
