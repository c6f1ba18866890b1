//! Mazes are trees until they are braided, and each algorithm has its known bias.

use std::collections::BTreeMap;

use seedscope_core::content::{Content, TileMap};
use seedscope_core::level::{self, Verdict};
use seedscope_core::{Point, Recipe};

const ALGORITHMS: [&str; 6] = ["backtracker", "prim", "kruskal", "wilson", "eller", "division"];

fn maze(fields: &str) -> Content {
    Recipe::from_link(&format!("#g=maze&{fields}")).unwrap().generate().unwrap()
}

fn metric(maze: &Content, name: &str) -> f64 {
    maze.metrics().into_iter().find(|(own, _)| *own == name).unwrap().1
}

/// The floor tiles, those of them that the start leads to, and the pairs that share a side.
fn census(map: &TileMap) -> [usize; 3] {
    let floor: Vec<Point> = map.tiles.bounds().points().filter(|tile| !map.is_solid(*tile)).collect();
    let sides = floor.iter().flat_map(|tile| tile.sides()).filter(|side| !map.is_solid(*side)).count();
    let (mut is_unseen, mut pending, mut reached) =
        (map.tiles.map(|tile| !tile.is_solid()), vec![map.start().unwrap()], 0);
    while let Some(tile) = pending.pop() {
        if std::mem::take(&mut is_unseen[tile]) {
            reached += 1;
            pending.extend(tile.sides());
        }
    }
    [floor.len(), reached, sides / 2]
}

#[test]
fn without_braiding_the_floor_is_a_tree_through_every_cell() {
    for algorithm in ALGORITHMS {
        for (seed, (width, height)) in [(7, 7), (8, 30), (41, 31), (64, 9)].repeat(5).into_iter().enumerate()
        {
            let maze = maze(&format!("algorithm={algorithm}&seed={seed}&width={width}&height={height}"));
            let (map, tiles) = (maze.tile_map().unwrap(), 2 * ((width - 1) / 2) * ((height - 1) / 2) - 1);
            assert_eq!(census(map), [tiles, tiles, tiles - 1], "{algorithm}, seed {seed}");
            assert_eq!(level::check(map).verdict, Verdict::Solvable);
            assert_eq!(metric(&maze, "solution_length") as usize + 1, level::solution(map).unwrap().len());
        }
    }
}

#[test]
fn braiding_trades_dead_ends_for_loops() {
    for algorithm in ALGORITHMS {
        let mazes = [0, 50, 100].map(|braid| maze(&format!("algorithm={algorithm}&braid={braid}")));
        let [all, some, none] = mazes.each_ref().map(|maze| metric(maze, "dead_end_share"));
        assert!(all > some && some > 0.0 && none == 0.0, "{algorithm}");
        let [tiles, _, pairs] = census(mazes[2].tile_map().unwrap());
        assert_eq!(metric(&mazes[2], "loops") as usize, pairs + 1 - tiles);
    }
}

#[test]
fn the_metrics_show_each_bias() {
    let of = |algorithm, name| metric(&maze(&format!("algorithm={algorithm}&width=161&height=161")), name);
    let [backtracker, prim, wilson] =
        ["backtracker", "prim", "wilson"].map(|name| of(name, "dead_end_share"));
    // A uniform spanning tree of a large grid has 8/π² × (1 - 2/π) of its cells as leaves.
    assert!((wilson - 0.2945).abs() < 0.015, "{wilson}");
    assert!(backtracker < wilson / 2.0 && prim > wilson);
    assert!(of("backtracker", "farthest") > 3.0 * of("prim", "farthest"));
    assert!(of("division", "straight_share") > of("wilson", "straight_share"));
}

#[test]
fn wilson_makes_all_192_mazes_of_three_by_three_equally_often() {
    let mut counts: BTreeMap<String, f64> = BTreeMap::new();
    for seed in 0..192 * 20 {
        *counts
            .entry(maze(&format!("algorithm=wilson&width=7&height=7&seed={seed}")).digest())
            .or_default() += 1.0;
    }
    let chi_squared: f64 = counts.values().map(|count| (count - 20.0) * (count - 20.0) / 20.0).sum();
    // With 191 degrees of freedom, chance passes 257 once in a thousand.
    assert!(counts.len() == 192 && chi_squared < 257.0, "{} mazes, {chi_squared}", counts.len());
}
