//! `worms`: what Marttinen's algorithm promises, and each of his improvements.

use seedscope_core::content::{Biome, Setting, Tile, TileMap, WormWorld};
use seedscope_core::{Point, Recipe};

const BARE: &str = "tunnels=0&pockets=0&decorations=0";

fn world(fields: &str) -> (TileMap, WormWorld) {
    let content = Recipe::from_link(&format!("#g=worms&{fields}")).unwrap().generate().unwrap();
    let map = content.tile_map().unwrap().clone();
    let Setting::Worms(world) = map.setting.clone() else { panic!("not a worm world") };
    (map, world)
}

fn skyline(map: &TileMap) -> Vec<i32> {
    let top = |x| (0..).find(|y| map.tiles[Point::new(x, *y)] != Tile::Sky).unwrap();
    (0..map.tiles.width()).map(top).collect()
}

#[test]
fn the_spawn_is_over_whole_level_ground_and_starts_keep_their_distance() {
    for seed in 0..40 {
        let (map, world) = world(&format!("seed={seed}&tunnels=80&separation=20"));
        let (spawn, skyline) = (map.start().unwrap(), skyline(&map));
        let ground = skyline[spawn.x as usize];
        for x in spawn.x - 10..spawn.x + 10 {
            assert_eq!((skyline[x as usize], map.tiles[Point::new(x, ground)]), (ground, Tile::Soil));
        }
        let starts = [world.tunnels, world.pockets].concat();
        assert!(starts.len() > 40 && starts.iter().all(|start| start.y >= skyline[start.x as usize]));
        for (index, start) in starts.iter().enumerate() {
            assert!(
                starts[..index]
                    .iter()
                    .map(|other| *other - *start)
                    .all(|gap| gap.x.pow(2) + gap.y.pow(2) >= 400)
            );
        }
    }
}

#[test]
fn tunnels_are_one_biome_and_pockets_are_lined_with_another() {
    let (map, tunnels) = world("pockets=0");
    let mut dug = map.tiles.bounds().points().filter(|tile| map.tiles[*tile] == Tile::Cave).peekable();
    assert!(dug.peek().is_some() && dug.all(|tile| tunnels.biomes[tile] == Biome::Tunnel));

    let (map, pockets) = world("tunnels=0");
    let holes = map.tiles.bounds().points().filter(|tile| map.tiles[*tile] == Tile::Cave);
    let mut lining = holes.flat_map(Point::sides).filter(|side| map.tiles[*side] == Tile::Rock).peekable();
    assert!(lining.peek().is_some() && lining.all(|tile| pockets.biomes[tile] == Biome::Moss));
}

#[test]
fn each_plateau_band_adds_a_level() {
    for bands in [1, 3] {
        let plain = "width=4096&height=128&lands=1&hills=0&mountains=0&spawn_width=0&octaves=1&relief=100";
        let skyline = skyline(&world(&format!("{BARE}&{plain}&plateaus={bands}&plateau_width=80")).0);
        let is_common = |row: &i32| skyline.iter().filter(|top| *top == row).count() > 300;
        assert_eq!((0..128).filter(is_common).count(), bands);
    }
}

#[test]
fn depth_keeps_magma_low_and_blending_lengthens_the_borders() {
    let highest_magma = |fields: &str| {
        let biomes = world(&format!("{BARE}&biome_worms=60&{fields}")).1.biomes;
        biomes.rows().position(|row| row.contains(&Biome::Magma)).unwrap()
    };
    let rows = ["by_depth=true", "by_depth=false"].map(highest_magma);
    assert!(rows[0] > 196 / 2 && rows[1] < 196 / 2, "{rows:?}");
    let borders = |blend| {
        let biomes = world(&format!("{BARE}&blend={blend}")).1.biomes;
        biomes.cells().windows(2).filter(|pair| pair[0] != pair[1]).count()
    };
    assert!(borders(4) > 2 * borders(0));
}

#[test]
fn the_tunnel_sliders_leave_the_surface_alone() {
    assert_eq!(skyline(&world("").0), skyline(&world("tunnels=90&diameter=9&turning=50").0));
}
