//! The measurements of tile maps.

use super::{Metrics, share};
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::content::liquid::{FULL, Liquid};
use crate::content::{Biome, Experiment, Setting, Thing, Tile, TileMap, WormWorld, Zoning};
use crate::level::measures::{self, Route};
use crate::level::puzzles;
use crate::{Point, Rect};

pub(super) fn measure(map: &TileMap) -> Metrics {
    let regions = Regions::of(&BitGrid::from_grid(&map.tiles, |tile| !tile.is_solid()));
    let open: u32 = regions.sizes().iter().sum();
    let largest = regions.sizes().iter().copied().max().unwrap_or(0);
    let mut metrics = vec![
        ("open_share", share(open as usize, map.tiles.cells().len())),
        ("regions", regions.count() as f64),
        ("largest_region_share", share(largest as usize, open as usize)),
    ];
    let cave_share =
        || ("cave_share", share(count(map, Tile::Cave), map.tiles.cells().len() - count(map, Tile::Sky)));
    match &map.setting {
        Setting::Cave => {}
        // A dungeon is nearly always one region, so what tells dungeons apart comes first.
        Setting::Dungeon(_) => {
            metrics.splice(1..1, dungeon(map, open as usize, regions.count()));
            // Scripts may count columns, so a new one goes last.
            metrics.push(("rooms", measures::rooms(map) as f64));
        }
        Setting::Maze => metrics = super::maze::measure(map),
        Setting::Planet(_) => metrics.extend([cave_share()].into_iter().chain(landform(map))),
        Setting::Zones(zoning) => metrics.extend(zones(map, zoning)),
        Setting::Worms(world) => _ = metrics.splice(..1, [cave_share()].into_iter().chain(worms(map, world))),
        Setting::Sandbox(experiment) => metrics = sandbox(map, experiment),
    }
    metrics
}

fn count(map: &TileMap, kind: Tile) -> usize {
    map.tiles.cells().iter().filter(|tile| **tile == kind).count()
}

/// Nothing, unless the planet has a landform.
fn landform(map: &TileMap) -> Metrics {
    let Some(geography) = &map.geography else { return Vec::new() };
    let all = map.tiles.cells().len();
    let is_animal = |thing| matches!(thing, Thing::Creature { .. });
    let mut metrics = vec![
        ("sky_share", share(count(map, Tile::Sky), all)),
        ("liquid_share", share(count(map, Tile::Water) + count(map, Tile::Lava), all)),
        ("ruins", geography.ruins.len() as f64),
        ("animals", map.entities.iter().filter(|entity| is_animal(entity.thing)).count() as f64),
        ("ore", count(map, Tile::Ore) as f64),
    ];
    if !geography.quarters.is_empty() {
        metrics.push(("rooms", geography.quarters.len() as f64));
    }
    metrics
}

fn zones(map: &TileMap, zoning: &Zoning) -> Metrics {
    let open = count(map, Tile::Open);
    let walls = count(map, Tile::Wall);
    let is_edge = |cell: &Point| {
        map.tiles[*cell] == Tile::Wall && cell.sides().into_iter().any(|side| !map.is_solid(side))
    };
    vec![
        ("free_open_share", share(open, open + walls)),
        ("roughness", share(map.tiles.bounds().points().filter(is_edge).count(), walls)),
        ("zones", zoning.zones.len() as f64),
        ("gates", zoning.gates.len() as f64),
    ]
}

fn worms(map: &TileMap, world: &WormWorld) -> Metrics {
    /// Ground is level where this many columns in a row are equally high.
    const LEVEL_STRETCH: usize = 5;
    let sky_over = |x| (0..).take_while(|y| map.tiles.get(Point::new(x, *y)) == Some(Tile::Sky)).count();
    let skyline: Vec<usize> = (0..map.tiles.width()).map(sky_over).collect();
    let level = skyline.windows(LEVEL_STRETCH).filter(|stretch| stretch.iter().all(|row| *row == stretch[0]));
    let relief = skyline.iter().max().zip(skyline.iter().min()).map_or(0, |(low, high)| low - high);
    let mut is_seen = [false; Biome::ALL.len()];
    for biome in world.biomes.cells() {
        is_seen[*biome as usize] = true;
    }
    vec![
        ("tunnels", world.tunnels.len() as f64),
        ("pockets", world.pockets.len() as f64),
        ("biomes", is_seen.iter().filter(|is_seen| **is_seen).count() as f64),
        ("level_share", share(level.count(), skyline.windows(LEVEL_STRETCH).len())),
        ("relief", relief as f64),
    ]
}

fn sandbox(map: &TileMap, experiment: &Experiment) -> Metrics {
    const LEAST_FIRES_ROUND_A_GAP: usize = 6;
    let volume = |wanted: Liquid| {
        let tile = if wanted == Liquid::Water { Tile::Water } else { Tile::Lava };
        let partial = experiment.levels.iter().filter(|level| level.liquid == wanted);
        let full = count(map, tile) - partial.clone().filter(|level| map.tiles[level.at] == tile).count();
        let units: u32 = partial.map(|level| u32::from(level.amount)).sum();
        full as f64 + f64::from(units) / f64::from(FULL)
    };
    let burns = |tile: &Point| experiment.burning.binary_search(tile).is_ok();
    // Fuel that the front has passed by: most of the cells round it are on fire.
    let is_gap = |tile: &Point| {
        map.tiles[*tile] == Tile::Fuel
            && !burns(tile)
            && Rect::around(*tile, 1).points().filter(burns).count() >= LEAST_FIRES_ROUND_A_GAP
    };
    vec![
        ("burning", experiment.burning.len() as f64),
        ("burnt", f64::from(experiment.burnt)),
        ("gaps", map.tiles.bounds().points().filter(is_gap).count() as f64),
        ("fuel", count(map, Tile::Fuel) as f64),
        ("water", volume(Liquid::Water)),
        ("lava", volume(Liquid::Lava)),
        ("hardened", experiment.hardened),
    ]
}

fn dungeon(map: &TileMap, floor: usize, regions: usize) -> Metrics {
    let route = Route::of(map);
    let how_many = |is_counted: fn(Thing) -> bool| {
        map.entities.iter().filter(|entity| is_counted(entity.thing)).count() as f64
    };
    let points = |thing| match thing {
        Thing::Treasure { value } => value,
        Thing::Enemy(enemy) => enemy.loot,
        _ => 0,
    };
    vec![
        ("solution_length", route.length),
        ("doors", how_many(|thing| thing == Thing::Door)),
        ("enemies", how_many(|thing| matches!(thing, Thing::Enemy(_)))),
        ("openness", share(measures::roomy_tiles(map), floor)),
        ("backtracking", route.backtracking),
        ("branching", route.branching),
        ("loops", measures::loops(map, regions) as f64),
        ("dead_ends", measures::dead_ends(map) as f64),
        ("danger", route.danger),
        ("reward", map.entities.iter().map(|entity| f64::from(points(entity.thing))).sum()),
        ("traps", how_many(|thing| matches!(thing, Thing::Trap(_)))),
        ("chasm_tiles", count(map, Tile::Chasm) as f64),
        ("puzzles", puzzles::count(map) as f64),
    ]
}
