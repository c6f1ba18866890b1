//! Kinds of fault that people have reported in other generators, ruled out here.
//!
//! | Fault | Its test |
//! |---|---|
//! | Caves left apart; solid small maps; rooms of no height; rare seeds that hang | This file |
//! | Triangulating one, two or three rooms | `dungeons.rs`, and `blocks/delaunay.rs` for rooms in a line |
//! | 32 and 64 bits disagree | `tests/browser/generators.test.js` |
//! | A shared link gives another map | `registry.rs`, `links.rs` and `tests/browser/visit.test.js` |
//! | The player starts on an enemy or the goal | `dungeons.rs`, and `fluky/tests.rs` in `seedscope-play` |
//! | A doubling rule | `input.rs`, `figures.rs` and `tests/browser/labs.test.js` |
//! | Names that repeat or copy the list | `figures.rs` and `galaxies.rs` |

use seedscope_core::content::{Setting, TileMap};
use seedscope_core::params::Value;
use seedscope_core::{Recipe, generators, level};

fn seeds(recipe: &Recipe, count: u32) -> impl Iterator<Item = Recipe> {
    (0..count).map(|seed| recipe.clone().with_seed(&seed.to_string()).unwrap())
}

fn maps(link: &str, count: u32) -> Vec<(String, TileMap)> {
    let map = |recipe: Recipe| (recipe.link(), recipe.generate().unwrap().tile_map().unwrap().clone());
    seeds(&Recipe::from_link(link).unwrap(), count).map(map).collect()
}

/// How many open areas there are that cannot be walked between.
fn caves(map: &TileMap) -> usize {
    let mut unseen = map.tiles.map(|tile| !tile.is_solid());
    let mut count = 0;
    for first in map.tiles.bounds().points() {
        count += usize::from(unseen[first]);
        let mut pending = vec![first];
        while let Some(tile) = pending.pop() {
            if unseen.get(tile) == Some(true) {
                unseen[tile] = false;
                pending.extend(tile.sides());
            }
        }
    }
    count
}

/// `recipe` with each of `keys` that it has at the low end of its range.
fn smallest(recipe: Recipe, keys: &[&str]) -> Recipe {
    let params = recipe.generator().params().into_iter().filter(|param| keys.contains(&param.key));
    params.fold(recipe, |recipe, param| {
        let least = Value::Number(recipe.range(param).unwrap().min);
        recipe.with(param.key, &param.format(&least)).unwrap()
    })
}

#[test]
fn dense_caves_of_odd_sizes_are_joined() {
    let mut needed_joining = 0;
    let settings = "g=cave&width=37&height=23&fill=56&iterations=2";
    for ((link, joined), (_, apart)) in
        maps(settings, 1000).into_iter().zip(maps(&format!("{settings}&connect=false"), 1000))
    {
        assert_eq!(caves(&joined), 1, "{link}");
        needed_joining += usize::from(caves(&apart) > 1);
    }
    assert!(needed_joining > 900, "only {needed_joining} of these put the joining to the test");
}

#[test]
fn the_smallest_maps_are_not_solid_at_either_end_of_the_fill() {
    let mut solid = Vec::new();
    for settings in [
        "cave&fill=0",
        "cave&fill=40",
        "cave",
        "cave&fill=100",
        "zones&probability=0",
        "zones&probability=1",
        "dungeon.cellular&fill=20",
        "dungeon.cellular&fill=70",
    ] {
        let link =
            smallest(Recipe::from_link(&format!("g={settings}")).unwrap(), &["width", "height"]).link();
        solid.extend(maps(&link, 100).into_iter().filter(|(_, map)| caves(map) == 0).map(|(link, _)| link));
    }
    assert!(solid.is_empty(), "{solid:#?}");
}

#[test]
fn rooms_that_are_asked_to_be_larger_than_a_flat_map_shrink_to_fit() {
    for generator in generators().iter().filter(|generator| generator.id.starts_with("dungeon.")) {
        let Ok(mut recipe) = Recipe::from_link(&format!("g={}&width=200&height=16", generator.id)) else {
            continue;
        };
        for param in generator.params().into_iter().filter(|param| param.unit == "tiles") {
            if !["width", "height"].contains(&param.key) {
                recipe.set_nearest(param.key, "9999");
            }
        }
        for (link, map) in maps(&recipe.link(), if generator.id == "dungeon.evolved" { 1 } else { 20 }) {
            let Setting::Dungeon(dungeon) = &map.setting else { panic!("{link} is no dungeon") };
            assert!(dungeon.rooms.iter().all(|room| room.area.width > 0 && room.area.height > 0), "{link}");
            assert!(level::check(&map).is_fair(), "{link}");
        }
    }
}

/// `SEEDS=10000` makes this the long search. `scripts/fairness` does that for dungeons of the usual size.
#[test]
fn no_seed_hangs_or_fails_on_a_small_world() {
    let count = std::env::var("SEEDS").map_or(100, |seeds| seeds.parse().expect("SEEDS is a number"));
    for generator in generators() {
        let sizes = ["width", "height", "stars", "population", "generations"];
        let small = smallest(Recipe::of(generator), &sizes);
        for recipe in seeds(&small, count) {
            assert_eq!(recipe.generate().err(), None, "{}", recipe.link());
        }
    }
}
