//! Tints that give a planet's rock depth: its layers, and for the overview a light from every cave.

use glam::Vec3;
use seedscope_core::content::{Biome, Tile, TileMap};
use seedscope_core::internal::exploration::{self, Landform};
use seedscope_core::{Grid, Point};

use crate::art::palette::{Palette, biome_colour};
use crate::art::{Colour, Image, scatter};

/// A larger world gets one pixel of light for a square of several tiles.
const MOST_PIXELS: i32 = 1 << 19;
/// The strength of a source in [`spread`].
const FULL: u16 = u16::MAX;

/// Wavy bands of warmer and cooler rock, darker with depth. In a world of biomes the art
/// is grey, and these tints give the rock and the caves their colours.
pub(super) struct Strata {
    tiles: Grid<Tile>,
    biomes: Option<Grid<Biome>>,
    /// For each column, how far the bands are pushed up, in the steps of `tints`.
    waves: Box<[usize]>,
    /// From the top down, [`Self::STEPS`] to a tile.
    tints: Box<[Vec3]>,
    /// A fifth of each biome's colour.
    dyes: Box<[Vec3]>,
    /// On a planet with a landform: its layers, what turns its rock into each one's colour, and its sea.
    layers: Option<(Grid<Biome>, Box<[Vec3]>)>,
    sea_level: Option<i32>,
    is_under_ice: bool,
}

impl Strata {
    const STEPS: usize = 8;

    pub fn of(map: &TileMap, seed: u32, palette: &Palette) -> Self {
        let phase = |salt| 7.0 * scatter(salt, 0, seed);
        let wave =
            |x: i32| 5.0 * (x as f32 / 23.0 + phase(0)).sin() + 1.6 * (x as f32 / 7.3 + phase(1)).sin() + 8.0;
        let tint = |band: i32| {
            let warmth = 0.14 * (scatter(band, 1, seed) - 0.5);
            Vec3::new(1.0 + warmth, 1.0, 1.0 - warmth) * (0.86 + 0.24 * scatter(band, 2, seed))
        };
        let blend = |step: usize| {
            let band = step as f32 / (4 * Self::STEPS) as f32;
            tint(band as i32).lerp(tint(band as i32 + 1), (band.fract() * 3.0 - 2.0).max(0.0))
        };
        let recolour = |biome: &Biome| match biome {
            Biome::Stone => Vec3::ONE,
            _ => {
                let own = palette.rock[3].rgb();
                (own.lerp(biome_colour(*biome).rgb() * 0.74, 0.72) / own)
                    .clamp(Vec3::splat(0.3), Vec3::splat(1.9))
            }
        };
        let geography = map.geography.as_deref();
        let first_wet_row =
            || map.tiles.rows().position(|row| row.contains(&Tile::Water)).unwrap_or(0) as i32;
        Self {
            layers: geography.map(|land| (land.biomes.clone(), Biome::ALL.iter().map(recolour).collect())),
            is_under_ice: map.planet().and_then(exploration::landform) == Some(Landform::IceShell),
            sea_level: geography.and_then(|land| land.deep_water).map(|_| first_wet_row()),
            tiles: map.tiles.clone(),
            biomes: map.biomes().cloned(),
            waves: (0..map.tiles.width()).map(|x| (wave(x) * Self::STEPS as f32).round() as usize).collect(),
            tints: (0..(map.tiles.height() as usize + 16) * Self::STEPS).map(blend).collect(),
            dyes: Biome::ALL.iter().map(|biome| biome_colour(*biome).rgb() * 2.0 / 5.0).collect(),
        }
    }

    #[inline(always)]
    pub fn at(&self, tile: Point) -> Vec3 {
        let Some((biomes, dyes)) = &self.layers else { return self.band(tile) };
        match (self.tiles.get(tile), self.sea_level) {
            (Some(Tile::Rock | Tile::Bedrock), _) => self.band(tile) * dyes[biomes[tile] as usize],
            (Some(Tile::Interior), _) => Vec3::new(1.6, 1.4, 1.15),
            (Some(Tile::Cave), _) => dyes[biomes[tile] as usize] * 1.35,
            // Red is the first colour that the sea swallows.
            (Some(Tile::Water), Some(level)) => {
                let depth = (tile.y - level) as f32 / (self.tiles.height() - level) as f32;
                let at_the_top =
                    if self.is_under_ice { Vec3::new(0.6, 0.8, 1.0) } else { Vec3::new(1.25, 1.45, 1.35) };
                at_the_top.lerp(Vec3::new(0.16, 0.22, 0.42), depth.max(0.0).sqrt())
            }
            _ => Vec3::ONE,
        }
    }

    #[inline(always)]
    fn band(&self, tile: Point) -> Vec3 {
        match (self.tiles.get(tile), &self.biomes) {
            (Some(Tile::Rock | Tile::Bedrock), biomes) => {
                let tint = self.tints[tile.y as usize * Self::STEPS + self.waves[tile.x as usize]]
                    * (1.08 - 0.22 * tile.y as f32 / self.tiles.height() as f32);
                if let Some(biomes) = biomes { self.dye(biomes, tile) * tint } else { tint }
            }
            (Some(Tile::Cave), Some(biomes)) => self.dye(biomes, tile) * 0.5 + 0.75,
            _ => Vec3::ONE,
        }
    }

    /// Biomes that are sprinkled into each other are averaged into an even blend.
    fn dye(&self, biomes: &Grid<Biome>, tile: Point) -> Vec3 {
        let width = biomes.width() as usize;
        let biomes = biomes.cells();
        let dyes = &self.dyes;
        let index = tile.y as usize * width + tile.x as usize;
        let (left, right) = (usize::from(tile.x > 0), usize::from(tile.x as usize + 1 < width));
        let own = biomes[index];
        let mut sum = dyes[own as usize];
        for side in &[index.wrapping_sub(width), index + right, index + width, index - left] {
            let is_rock = *side < biomes.len() && !matches!(biomes[*side], Biome::Tunnel);
            sum += dyes[if is_rock { biomes[*side] } else { own } as usize];
        }
        sum
    }
}

/// The light of the workbench: rock is brightest at its edges, and lava and fire glow.
pub(super) fn overview(tiles: &Grid<Tile>, burning: &[Point], strata: &Strata, palette: &Palette) -> Image {
    let stride = 1 + ((tiles.width() * tiles.height() - 1).max(0) / MOST_PIXELS).isqrt();
    let [width, height] = [tiles.width(), tiles.height()].map(|side| (side + stride - 1) / stride);
    let kinds = Grid::from_fn(width, height, |pixel| tiles[pixel * stride]);
    let sources = |shines: fn(Tile) -> bool| -> Vec<u16> {
        kinds.cells().iter().map(|tile| FULL * u16::from(shines(*tile))).collect()
    };
    let mut rim = sources(|tile| !tile.is_solid());
    let mut glow = sources(|tile| tile == Tile::Lava);
    for tile in burning {
        glow[(tile.y / stride * width + tile.x / stride) as usize] = FULL / 5 * 2;
    }
    for light in [&mut rim, &mut glow].into_iter().filter(|light| light.iter().any(|level| *level > 0)) {
        spread(light, width as usize, 0.8_f32.powi(stride));
    }
    let lava = palette.lava[3].rgb() / f32::from(FULL);
    let kinds = kinds.cells();
    let rim = &rim[..];
    let glow = &glow[..];
    Image::from_fn(width, height, |x, y| {
        let index = (y * width + x) as usize;
        let tile = Point::new(x * stride, y * stride);
        let (own, heat) = match kinds[index] {
            Tile::Sky | Tile::Lava | Tile::AlienWall => (Vec3::ONE, 0.0),
            kind @ (Tile::Cave | Tile::Rock | Tile::Bedrock | Tile::Soil | Tile::Fuel) => {
                let rock = (0.72 + 0.42 / f32::from(FULL) * f32::from(rim[index]), 0.9);
                let (brightness, heat) = if kind == Tile::Cave { (0.66, 2.0) } else { rock };
                (strata.at(tile) * brightness, heat)
            }
            Tile::Ice | Tile::Wood | Tile::Leaves => {
                (Vec3::splat(0.66 + 0.46 / f32::from(FULL) * f32::from(rim[index])), 0.5)
            }
            Tile::Crystal | Tile::Ore => (Vec3::splat(1.15), 0.0),
            _ => (strata.at(tile), 1.6),
        };
        Colour::opaque((own + lava * (heat * f32::from(glow[index]))) * 0.5)
    })
}

/// Lets each level reach its neighbours, of which `kept` is left after each step.
fn spread(levels: &mut [u16], width: usize, kept: f32) {
    let kept = (kept * 65_536.0) as u32;
    // A sweep carries light to the right and down. The map is then turned round, and turned back.
    for _ in 0..2 {
        let mut above = vec![0; width];
        for row in levels.chunks_mut(width) {
            let mut beside = 0;
            for (level, above) in row.iter_mut().zip(&mut above) {
                beside = u32::from(*level).max((beside.max(*above) * kept) >> 16);
                *level = beside as u16;
                *above = beside;
            }
        }
        levels.reverse();
    }
}
