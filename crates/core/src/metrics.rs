//! Numbers that describe a world, worked out from its content alone.

use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::content::{Content, Galaxy, Setting, System, Thing, Tile, TileMap, rounded};
use crate::level::measures::{self, Route};

/// Named measurements, in the order in which they are shown.
pub(crate) type Metrics = Vec<(&'static str, f64)>;

impl Content {
    /// Measurements of this world. Worlds of one kind all have the same names.
    pub fn metrics(&self) -> Vec<(&'static str, f64)> {
        let metrics = match self {
            Self::TileMap(map) => tile_map(map),
            Self::Galaxy(stars) => galaxy(stars),
            Self::System(planets) => system(planets),
        };
        metrics.into_iter().map(|(name, value)| (name, rounded(value, 4))).collect()
    }
}

fn tile_map(map: &TileMap) -> Metrics {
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

fn galaxy(galaxy: &Galaxy) -> Metrics {
    let stars = &galaxy.stars;
    vec![
        ("stars", stars.len() as f64),
        ("mean_radius", mean(stars.iter().map(|star| libm::hypot(star.x, star.y)))),
        ("mean_alien_presence", mean(stars.iter().map(|star| star.alien_presence))),
    ]
}

fn system(system: &System) -> Metrics {
    let planets = &system.planets;
    vec![
        ("planets", planets.len() as f64),
        ("mean_temperature", mean(planets.iter().map(|planet| f64::from(planet.temperature)))),
        ("mean_gravity", mean(planets.iter().map(|planet| planet.gravity))),
    ]
}

fn share(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len().max(1);
    values.sum::<f64>() / count as f64
}
