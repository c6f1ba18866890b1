//! A map's art cut into tiles: each distinct picture once, and for each cell which one it shows.

use std::hash::Hash;

use glam::{Vec2, Vec3};
use rustc_hash::FxHashMap;
use seedscope_core::content::{Biome, Content, Mosaic, Setting, Tile, TileMap};
use seedscope_core::internal::tiles;
use seedscope_core::{Grid, Point};

use crate::art::palette::biome_colour;
use crate::art::tiles::TileLayer;
use crate::art::{Colour, Image, TILE};
use crate::view::scene::{Moment, Scene};
use crate::view::{Area, Camera, Quad, Surface};

pub const COLUMNS: i32 = 64;

/// What a picture is of, and what a game most needs to know of that.
pub type Kind = (&'static str, Option<(&'static str, serde_json::Value)>);

pub struct Tileset {
    pub image: Image,
    pub kinds: Vec<Kind>,
    /// For each cell of the map, an index into `kinds`.
    pub cells: Grid<u32>,
    /// The same for each of its entities that has a sprite.
    pub sprites: Vec<Option<u32>>,
}

/// A surface that heeds only tile layers, and lays each over those before it.
struct Cutter {
    tiles: Vec<(Tile, Image)>,
    cells: Grid<u32>,
    /// Whether light is colour, as on a strategy map, and not just shade.
    heeds_light: bool,
}

impl Surface for Cutter {
    fn density(&self) -> f32 {
        1.0
    }

    fn quad(&mut self, _: Quad<'_>) {}

    fn light(&mut self, light: &Image, _: Area) {
        if self.heeds_light {
            let tint = |texel| (Colour::from_texel(texel).rgb() * 2.0).extend(1.0);
            self.split(
                |cell, _| light.texel(cell.x, cell.y),
                |texel, _, grey, _| Colour(grey.0 * tint(texel)),
            );
        }
    }

    fn tiles(&mut self, layer: &TileLayer, _: Area) {
        let (atlas, _) = layer.atlas(TILE as f32);
        self.split(
            |cell, _| layer.positions().texel(cell.x, cell.y),
            |position, kind, below, (x, y)| {
                let [column, row, ..] = position.map(i32::from);
                let art = Colour::from_texel(atlas.texel(column * TILE + x, row * TILE + y)).over(below);
                if art.0.w > 0.0 && !kind.is_solid() { liquid(kind).over(art) } else { art }
            },
        );
    }
}

impl Cutter {
    /// Gives cells that shared a picture one for each `key` among them. `repaint` makes a pixel of the
    /// new picture from the same pixel of the old.
    fn split<Key: Copy + Eq + Hash>(
        &mut self,
        key: impl Fn(Point, Tile) -> Key,
        repaint: impl Fn(Key, Tile, Colour, (i32, i32)) -> Colour,
    ) {
        let before = std::mem::take(&mut self.tiles);
        let mut known = FxHashMap::default();
        for cell in self.cells.bounds().points() {
            let (kind, old) = &before[self.cells[cell] as usize];
            let key = key(cell, *kind);
            self.cells[cell] = *known.entry((self.cells[cell], key)).or_insert_with(|| {
                let pixel = |x, y| repaint(key, *kind, Colour::from_texel(old.texel(x, y)), (x, y));
                self.tiles.push((*kind, Image::from_fn(TILE, TILE, pixel)));
                self.tiles.len() as u32 - 1
            });
        }
    }

    /// The page colours a worm world's grey rock with light. Here each biome gets tiles of its own.
    fn dye(&mut self, biomes: &Grid<Biome>) {
        self.split(
            |cell, kind| matches!(kind, Tile::Rock | Tile::Bedrock).then_some(biomes[cell]),
            |biome, _, grey, _| {
                let tint = biome.map_or(Vec3::ONE, |biome| biome_colour(biome).rgb() * 2.0);
                Colour(grey.0 * tint.extend(1.0))
            },
        );
    }
}

fn describe(tile: Tile) -> Kind {
    (tile.name(), Some(("solid", tile.is_solid().into())))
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
    /// `None` for a world that is not made of cells.
    pub fn of(content: &Content) -> Option<Self> {
        match content {
            Content::TileMap(map) => Some(Self::of_map(content, map)),
            Content::Mosaic(mosaic) => Some(Self::of_mosaic(mosaic)),
            _ => None,
        }
    }

    /// A plain square for each colour.
    fn of_mosaic(mosaic: &Mosaic) -> Self {
        let legend = &mosaic.legend;
        let colour = |x: i32, _| {
            legend.get((x / TILE) as usize).map_or(Colour::CLEAR, |swatch| Colour::from_rgb(swatch.colour))
        };
        Self {
            image: Image::from_fn(COLUMNS * TILE, TILE, colour),
            kinds: legend
                .iter()
                .map(|swatch| ("cell", Some(("symbol", swatch.symbol.to_string().into()))))
                .collect(),
            cells: mosaic.cells.map(|cell| cell.map_or(0, u32::from)),
            sprites: Vec::new(),
        }
    }

    /// A plain square for every kind of tile that there is. `cells` holds their numbers.
    pub fn of_kinds(cells: Grid<u32>) -> Self {
        let square = |tile: &Tile| {
            let colour =
                Colour::hsl(*tile as u8 as f32 * 137.5, 0.4, if tile.is_solid() { 0.25 } else { 0.7 });
            (describe(*tile), Image::from_fn(TILE, TILE, |_, _| colour))
        };
        Self::packed(tiles::ALL.iter().map(square).collect(), cells, Vec::new())
    }

    fn packed(pictures: Vec<(Kind, Image)>, cells: Grid<u32>, sprites: Vec<Option<u32>>) -> Self {
        let mut image = Image::new(COLUMNS * TILE, (pictures.len() as i32 + COLUMNS - 1) / COLUMNS * TILE);
        for (number, (_, picture)) in (0..).zip(&pictures) {
            image.paste(picture, (number % COLUMNS * TILE, number / COLUMNS * TILE).into());
        }
        Self { image, kinds: pictures.into_iter().map(|(kind, _)| kind).collect(), cells, sprites }
    }

    /// `map` is the one in `content`.
    fn of_map(content: &Content, map: &TileMap) -> Self {
        let mut kinds = Vec::new();
        let cells = map.tiles.map(|tile| {
            if !kinds.contains(&tile) {
                kinds.push(tile);
            }
            kinds.iter().take_while(|kind| **kind != tile).count() as u32
        });
        let blank = |kind| (kind, Image::from_fn(TILE, TILE, |_, _| liquid(kind)));
        let mut cutter = Cutter {
            tiles: kinds.into_iter().map(blank).collect(),
            cells,
            heeds_light: matches!(map.setting, Setting::Zones(_)),
        };
        let scene = Scene::new(content, None);
        let viewport = Vec2::splat(TILE as f32) * scene.bounds().size();
        scene.draw(&mut cutter, content, Camera::fitting(scene.bounds(), viewport, 0.0), Moment::default());
        if let Some(biomes) = map.biomes() {
            cutter.dye(biomes);
        }

        let mut pictures: Vec<(Kind, Image)> =
            cutter.tiles.into_iter().map(|(kind, picture)| (describe(kind), picture)).collect();
        let mut sprites = Vec::new();
        let mut known = FxHashMap::default();
        for entity in &map.entities {
            sprites.push(super::icons::paint(&scene, entity).map(|icon| {
                *known.entry(icon.texels().to_vec()).or_insert_with(|| {
                    pictures.push((("sprite", None), icon));
                    pictures.len() as u32 - 1
                })
            }));
        }
        Self::packed(pictures, cutter.cells, sprites)
    }
}
