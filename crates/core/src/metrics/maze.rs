//! The measurements in which maze algorithms differ.

use super::{Metrics, share};
use crate::Point;
use crate::blocks::search::Search;
use crate::content::{Thing, TileMap};
use crate::level::zones::places;

pub(super) fn measure(map: &TileMap) -> Metrics {
    let is_cell = |tile: &Point| tile.x % 2 == 1 && tile.y % 2 == 1 && !map.is_solid(*tile);
    let cells: Vec<Point> = map.tiles.bounds().points().filter(is_cell).collect();
    let mut dead_ends = 0;
    let mut junctions = 0;
    let mut straights = 0;
    let mut across = 0;
    let mut downwards = 0;
    for cell in &cells {
        let exits = cell.sides().map(|side| !map.is_solid(side));
        let [up, right, down, _] = exits;
        match exits.iter().filter(|is_open| **is_open).count() {
            1 => dead_ends += 1,
            2 if up == down => straights += 1,
            3.. => junctions += 1,
            _ => {}
        }
        if right {
            across += 1;
        }
        if down {
            downwards += 1;
        }
    }
    let search = Search::flood(map.tiles.bounds(), &places(map, Thing::Start), |tile| !map.is_solid(tile));
    let steps_to = |tile: Option<&Point>| tile.and_then(|tile| search.steps(*tile)).map_or(0.0, f64::from);
    vec![
        ("dead_end_share", share(dead_ends, cells.len())),
        ("solution_length", steps_to(places(map, Thing::Goal { locked: false }).first())),
        ("junction_share", share(junctions, cells.len())),
        ("straight_share", share(straights, cells.len())),
        ("horizontal_share", share(across, across + downwards)),
        ("farthest", steps_to(search.visited().last())),
        // A tree has one passage fewer than it has cells.
        ("loops", (across + downwards + 1).saturating_sub(cells.len()) as f64),
    ]
}
