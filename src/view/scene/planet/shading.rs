//! Tints that give a planet's rock depth: its layers, and for the overview a light from every cave.

use glam::Vec3;
use seedscope_core::content::{Tile, TileMap};
use seedscope_core::{Grid, Point};

use crate::art::palette::Palette;
use crate::art::{Colour, Image, scatter};

/// Wavy bands of warmer and cooler rock, darker with depth. The air is left as it is.
pub(super) fn strata(tiles: &Grid<Tile>, seed: u32) -> Grid<Vec3> {
    let phase = |salt| 7.0 * scatter(salt, 0, seed);
    let wave =
        |x: i32| 5.0 * (x as f32 / 23.0 + phase(0)).sin() + 1.6 * (x as f32 / 7.3 + phase(1)).sin() + 8.0;
    let waves: Vec<f32> = (0..tiles.width()).map(wave).collect();
    let tint = |band: i32| {
        let warmth = 0.14 * (scatter(band, 1, seed) - 0.5);
        Vec3::new(1.0 + warmth, 1.0, 1.0 - warmth) * (0.86 + 0.24 * scatter(band, 2, seed))
    };
    let bands: Vec<Vec3> = (0..tiles.height() / 4 + 6).map(tint).collect();
    Grid::from_fn(tiles.width(), tiles.height(), |tile| match tiles[tile] {
        Tile::Rock | Tile::Bedrock => {
            let band = (tile.y as f32 + waves[tile.x as usize]) / 4.0;
            let tint =
                bands[band as usize].lerp(bands[band as usize + 1], (band.fract() * 3.0 - 2.0).max(0.0));
            tint * (1.08 - 0.22 * tile.y as f32 / tiles.height() as f32)
        }
        _ => Vec3::ONE,
    })
}

/// The light of the workbench: rock is brightest at its edges, and lava glows.
pub(super) fn overview(map: &TileMap, strata: &Grid<Vec3>, palette: &Palette) -> Image {
    let (width, height) = (map.tiles.width(), map.tiles.height());
    let rim = spread(map.tiles.map(|tile| f32::from(u8::from(!tile.is_solid()))), 0.8);
    let glow = spread(map.tiles.map(|tile| f32::from(u8::from(tile == Tile::Lava))), 0.8);
    Image::from_fn(width, height, |x, y| {
        let tile = Point::new(x, y);
        let light = match map.tiles[tile] {
            Tile::Sky | Tile::Lava | Tile::AlienWall => Vec3::ONE,
            kind if kind.is_solid() => {
                strata[tile] * (0.72 + 0.42 * rim[tile]) + palette.lava[3].rgb() * glow[tile] * 0.9
            }
            Tile::Cave => Vec3::splat(0.66) + palette.lava[3].rgb() * glow[tile] * 2.0,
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
