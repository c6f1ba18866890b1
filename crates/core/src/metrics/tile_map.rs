//! The measurements of caves, dungeons and planets.

use super::{Metrics, share};
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::content::{Setting, Thing, Tile, TileMap};
use crate::level::measures::{self, Route};

pub(super) fn measure(map: &TileMap) -> Metrics {
    let regions = Regions::of(&BitGrid::from_grid(&map.tiles, |tile| !tile.is_solid()));
    let open: u32 = regions.sizes().iter().sum();
    let largest = regions.sizes().iter().copied().max().unwrap_or(0);
    let mut metrics = vec![
        ("open_share", share(open as usize, map.tiles.cells().len())),
        ("regions", regions.count() as f64),
        ("largest_region_share", share(largest as usize, open as usize)),
    ];
    if let Setting::Planet(_) = map.setting {
        let count = |kind| map.tiles.cells().iter().filter(|tile| **tile == kind).count();
        metrics.push(("cave_share", share(count(Tile::Cave), map.tiles.cells().len() - count(Tile::Sky))));
    }
    if let Setting::Dungeon(_) = map.setting {
        // A dungeon is nearly always one region, so what tells dungeons apart comes first.
        metrics.splice(1..1, dungeon(map, open as usize, regions.count()));
    }
    metrics
}

fn dungeon(map: &TileMap, floor: usize, regions: usize) -> Metrics {
    let route = Route::of(map);
    let total =
        |worth: fn(Thing) -> u32| map.entities.iter().map(|entity| f64::from(worth(entity.thing))).sum();
    let points = |thing| match thing {
        Thing::Treasure { value } => value,
        Thing::Enemy(enemy) => enemy.loot,
        _ => 0,
    };
    vec![
        ("solution_length", route.length),
        ("doors", total(|thing| u32::from(thing == Thing::Door))),
        ("enemies", total(|thing| u32::from(matches!(thing, Thing::Enemy(_))))),
        ("openness", share(measures::roomy_tiles(map), floor)),
        ("backtracking", route.backtracking),
        ("branching", route.branching),
        ("loops", measures::loops(map, regions) as f64),
        ("dead_ends", measures::dead_ends(map) as f64),
        ("danger", route.danger),
        ("reward", total(points)),
    ]
}
