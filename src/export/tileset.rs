//! A map's art cut into tiles: each distinct picture once, and for each cell which one it shows.

use glam::{Vec2, Vec3};
use rustc_hash::FxHashMap;
use seedscope_core::Grid;
use seedscope_core::content::{Biome, Content, Tile, TileMap};

use crate::art::palette::biome_colour;
use crate::art::tiles::TileLayer;
use crate::art::{Colour, Image, TILE};
use crate::view::scene::{Moment, Scene};
use crate::view::{Area, Camera, Quad, Surface};

pub const COLUMNS: i32 = 64;

pub struct Tileset {
    pub image: Image,
    /// What each picture is of.
    pub kinds: Vec<Tile>,
    /// For each cell of the map, an index into `kinds`.
    pub cells: Grid<u32>,
}

/// A surface that heeds only tile layers, and lays each over those before it.
struct Cutter {
    tiles: Vec<(Tile, Image)>,
    cells: Grid<u32>,
}

impl Surface for Cutter {
    fn density(&self) -> f32 {
        1.0
    }

    fn quad(&mut self, _: Quad<'_>) {}

    fn light(&mut self, _: &Image, _: Area) {}

    fn tiles(&mut self, layer: &TileLayer, _: Area) {
        let (atlas, _) = layer.atlas(TILE as f32);
        let behind = std::mem::take(&mut self.tiles);
        let mut known = FxHashMap::default();
        for cell in self.cells.bounds().points() {
            let [column, row, ..] = layer.positions().texel(cell.x, cell.y).map(i32::from);
            let (kind, below) = &behind[self.cells[cell] as usize];
            self.cells[cell] = *known.entry((self.cells[cell], column, row)).or_insert_with(|| {
                let above = |x, y| Colour::from_texel(atlas.texel(column * TILE + x, row * TILE + y));
                let both = Image::from_fn(TILE, TILE, |x, y| {
                    let art = above(x, y).over(Colour::from_texel(below.texel(x, y)));
                    if art.0.w > 0.0 && !kind.is_solid() { liquid(*kind).over(art) } else { art }
                });
                self.tiles.push((*kind, both));
                self.tiles.len() as u32 - 1
            });
        }
    }
}

impl Cutter {
    /// The page colours a worm world's grey rock with light. Here each biome gets tiles of its own.
    fn dye(&mut self, biomes: &Grid<Biome>) {
        let (plain, mut known) = (std::mem::take(&mut self.tiles), FxHashMap::default());
        for cell in self.cells.bounds().points() {
            let (kind, picture) = &plain[self.cells[cell] as usize];
            let biome = matches!(kind, Tile::Rock | Tile::Bedrock).then_some(biomes[cell]);
            let key = (self.cells[cell], biome.map(|biome| biome as u8));
            self.cells[cell] = *known.entry(key).or_insert_with(|| {
                let tint = biome.map_or(Vec3::ONE, |biome| biome_colour(biome).rgb() * 2.0).extend(1.0);
                let dyed = |x, y| Colour(Colour::from_texel(picture.texel(x, y)).0 * tint);
                self.tiles.push((*kind, Image::from_fn(TILE, TILE, dyed)));
                self.tiles.len() as u32 - 1
            });
        }
    }
}

/// Liquids are not part of any layer.
fn liquid(tile: Tile) -> Colour {
    match tile {
        Tile::Water => Colour::hex(0x2b86d9).faded(0.8),
        Tile::Lava => Colour::hex(0xff6a1f),
        _ => Colour::CLEAR,
    }
}

impl Tileset {
    /// `map` is the one in `content`.
    pub fn of(content: &Content, map: &TileMap) -> Self {
        let mut kinds = Vec::new();
        let cells = map.tiles.map(|tile| {
            if !kinds.contains(&tile) {
                kinds.push(tile);
            }
            kinds.iter().take_while(|kind| **kind != tile).count() as u32
        });
        let blank = |kind| (kind, Image::from_fn(TILE, TILE, |_, _| liquid(kind)));
        let mut cutter = Cutter { tiles: kinds.into_iter().map(blank).collect(), cells };
        let scene = Scene::new(content, None);
        let viewport = Vec2::splat(TILE as f32) * scene.bounds().size();
        scene.draw(&mut cutter, content, Camera::fitting(scene.bounds(), viewport, 0.0), Moment::default());
        map.biomes().into_iter().for_each(|biomes| cutter.dye(biomes));

        let mut image =
            Image::new(COLUMNS * TILE, (cutter.tiles.len() as i32 + COLUMNS - 1) / COLUMNS * TILE);
        for (number, (_, tile)) in (0..).zip(&cutter.tiles) {
            image.paste(tile, (number % COLUMNS * TILE, number / COLUMNS * TILE).into());
        }
        Self { image, kinds: cutter.tiles.iter().map(|(kind, _)| *kind).collect(), cells: cutter.cells }
    }
}
