//! Tints that give a planet's rock depth: its layers, and for the overview a light from every cave.

use glam::Vec3;
use seedscope_core::content::{Biome, Tile, TileMap};
use seedscope_core::{Grid, Point};

use crate::art::palette::{Palette, biome_colour};
use crate::art::{Colour, Image, scatter};

/// Wavy bands of warmer and cooler rock, darker with depth. In a world of biomes the art
/// is grey, and these tints give the rock and the caves their colours.
pub(super) fn strata(map: &TileMap, seed: u32) -> Grid<Vec3> {
    let tiles = &map.tiles;
    let phase = |salt| 7.0 * scatter(salt, 0, seed);
    let wave =
        |x: i32| 5.0 * (x as f32 / 23.0 + phase(0)).sin() + 1.6 * (x as f32 / 7.3 + phase(1)).sin() + 8.0;
    let waves: Vec<f32> = (0..tiles.width()).map(wave).collect();
    let tint = |band: i32| {
        let warmth = 0.14 * (scatter(band, 1, seed) - 0.5);
        Vec3::new(1.0 + warmth, 1.0, 1.0 - warmth) * (0.86 + 0.24 * scatter(band, 2, seed))
    };
    let bands: Vec<Vec3> = (0..tiles.height() / 4 + 6).map(tint).collect();
    let dyes: Vec<Vec3> = Biome::ALL.iter().map(|biome| biome_colour(*biome).rgb() * 2.0).collect();
    // Biomes that are sprinkled into each other are averaged into an even blend.
    let dye = |tile: Point| {
        let Some(biomes) = map.biomes() else { return Vec3::ONE };
        let rock = |near| biomes.get(near).filter(|biome| *biome != Biome::Tunnel).unwrap_or(biomes[tile]);
        let sum = tile.sides().into_iter().fold(Vec3::ZERO, |sum, side| sum + dyes[rock(side) as usize]);
        (sum + dyes[biomes[tile] as usize]) / 5.0
    };
    Grid::from_fn(tiles.width(), tiles.height(), |tile| match tiles[tile] {
        Tile::Rock | Tile::Bedrock => {
            let band = (tile.y as f32 + waves[tile.x as usize]) / 4.0;
            let tint =
                bands[band as usize].lerp(bands[band as usize + 1], (band.fract() * 3.0 - 2.0).max(0.0));
            dye(tile) * tint * (1.08 - 0.22 * tile.y as f32 / tiles.height() as f32)
        }
        Tile::Cave if map.biomes().is_some() => dye(tile) * 0.5 + 0.75,
        _ => Vec3::ONE,
    })
}

/// The light of the workbench: rock is brightest at its edges, and lava and fire glow.
pub(super) fn overview(
    tiles: &Grid<Tile>,
    burning: &[Point],
    strata: &Grid<Vec3>,
    palette: &Palette,
) -> Image {
    let rim = spread(tiles.map(|tile| f32::from(u8::from(!tile.is_solid()))), 0.8);
    let mut glow = tiles.map(|tile| f32::from(u8::from(tile == Tile::Lava)));
    burning.iter().for_each(|tile| glow[*tile] = 0.4);
    if glow.cells().iter().any(|heat| *heat > 0.0) {
        glow = spread(glow, 0.8);
    }
    Image::from_fn(tiles.width(), tiles.height(), |x, y| {
        let tile = Point::new(x, y);
        let light = match tiles[tile] {
            Tile::Sky | Tile::Lava | Tile::AlienWall => Vec3::ONE,
            kind if kind.is_solid() => {
                strata[tile] * (0.72 + 0.42 * rim[tile]) + palette.lava[3].rgb() * glow[tile] * 0.9
            }
            Tile::Cave => strata[tile] * 0.66 + palette.lava[3].rgb() * glow[tile] * 2.0,
            _ => Vec3::ONE + palette.lava[3].rgb() * glow[tile] * 1.6,
        };
        Colour::opaque(light / 2.0)
    })
}

/// Lets each value reach its neighbours, of which `kept` is left after each step.
fn spread(mut values: Grid<f32>, kept: f32) -> Grid<f32> {
    let (width, height) = (values.width(), values.height());
    for forwards in [true, false] {
        let (step, turn) = (
            if forwards { 1 } else { -1 },
            |index: i32, count: i32| if forwards { index } else { count - 1 - index },
        );
        for y in (0..height).map(|y| turn(y, height)) {
            let mut beside = 0.0_f32;
            for tile in (0..width).map(|x| Point::new(turn(x, width), y)) {
                let before = values.get(tile - Point::new(0, step)).unwrap_or(0.0);
                beside = values[tile].max(beside.max(before) * kept);
                values[tile] = beside;
            }
        }
    }
    values
}
