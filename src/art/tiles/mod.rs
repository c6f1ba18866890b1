//! Turns a tile map into pixel art.
//!
//! What a cell looks like depends only on its [`Patch`]: the tiles around it and a little variety.
//! Each distinct patch is painted once into an atlas, and the map becomes a grid of atlas positions.
//! So walls join up without a hand-drawn tile for every case, and a whole map is one draw call.

mod chasm;
mod contour;
mod dungeon;
mod planet;

use glam::IVec2;
use rustc_hash::FxHashMap;
use seedscope_core::content::{Planet, Tile, TileMap};
use seedscope_core::{Grid, Point, Rect};

use super::{Colour, Image, TILE, Texel};
pub use dungeon::torches;

const COLUMNS: i32 = 64;
/// Keeps the atlas within the 4,096 pixels that every GPU allows.
const MOST_PATCHES: usize = 256 * COLUMNS as usize;

/// All that a cell's picture depends on.
#[derive(Clone, Copy)]
struct Patch {
    /// The cell is in the middle; rows come first.
    around: [[Tile; 3]; 3],
    /// Which quarter of a pattern it shows.
    quarter: u8,
    /// Means what the style says: in a dungeon, the kind of floor, and on a planet, of soil.
    detail: u8,
}

impl Patch {
    fn centre(&self) -> Tile {
        self.around[1][1]
    }

    fn tile(&self, right: i32, down: i32) -> Tile {
        self.around[(1 + down) as usize][(1 + right) as usize]
    }

    /// Where the cell's pixel (`x`, `y`) lies in a pattern.
    fn in_pattern(&self, x: i32, y: i32) -> (i32, i32) {
        (x + TILE * i32::from(self.quarter & 1), y + TILE * i32::from(self.quarter >> 1))
    }
}

#[derive(PartialEq)]
enum Style {
    Dungeon(Box<dungeon::Style>),
    /// The solid parts of a planet, in front of all else.
    Ground(Box<planet::Style>),
    /// The far wall of its caves and ruins.
    Backdrop(Box<planet::Style>),
}

impl Style {
    fn paint(&self, patch: &Patch) -> Image {
        match self {
            Self::Dungeon(style) => style.paint(patch),
            Self::Ground(style) => style.paint_ground(patch),
            Self::Backdrop(style) => style.paint_backdrop(patch),
        }
    }
}

/// A map, ready to be drawn.
pub struct TileLayer {
    style: Style,
    /// The painted patches at 16, 8, 4 and 2 pixels a tile.
    atlases: [Image; 4],
    /// The place in the atlas of each patch, by the key that [`Self::refresh`] makes of it.
    slots: FxHashMap<u64, Texel>,
    /// For each cell, its patch's column in the atlas (red) and its row (green).
    positions: Image,
    details: Grid<u8>,
}

impl TileLayer {
    pub fn dungeon(map: &TileMap, previous: Option<Self>) -> Self {
        let style = Style::Dungeon(Box::new(dungeon::Style::of(&map.setting)));
        Self::new(style, &dungeon::looks(map), dungeon::details(map), previous)
    }

    /// The free cells of a strategy map, in greys.
    pub fn country(tiles: &Grid<Tile>, previous: Option<Self>) -> Self {
        // Rock runs on under a border only where it leans against it, so that open ground reaches the border.
        let is_rock = |cell: Point| match tiles[cell] {
            Tile::FixedWall => {
                !cell.sides().into_iter().any(|side| tiles.get(side).is_some_and(|tile| !tile.is_solid()))
            }
            tile => tile.is_solid(),
        };
        let plain = Grid::from_fn(tiles.width(), tiles.height(), |cell| {
            if is_rock(cell) { Tile::Wall } else { Tile::Floor }
        });
        Self::new(Style::Dungeon(Box::new(dungeon::Style::country())), &plain, tiles.map(|_| 0), previous)
    }

    /// The fixed cells of a strategy map, and nothing between them.
    pub fn works(tiles: &Grid<Tile>, previous: Option<Self>) -> Self {
        let walls = tiles.map(|tile| if tile == Tile::FixedWall { Tile::Wall } else { Tile::Floor });
        let floors = tiles.map(|tile| u8::from(tile == Tile::FixedOpen));
        Self::new(Style::Dungeon(Box::new(dungeon::Style::works())), &walls, floors, previous)
    }

    /// `tiles` has no air but [`Tile::Sky`] and [`Tile::Cave`]; fewer kinds make fewer patches.
    pub fn ground(tiles: &Grid<Tile>, map: &TileMap, planet: &Planet, previous: Option<Self>) -> Self {
        let style = Style::Ground(Box::new(planet::Style::of(planet, map)));
        Self::new(style, tiles, planet::soils(map), previous)
    }

    pub fn backdrop(map: &TileMap, planet: &Planet, previous: Option<Self>) -> Self {
        let style = Style::Backdrop(Box::new(planet::Style::of(planet, map)));
        Self::new(style, &planet::far_walls(map), map.tiles.map(|_| 0), previous)
    }

    /// Patches that `previous` has painted in the same style are not painted again.
    fn new(style: Style, tiles: &Grid<Tile>, details: Grid<u8>, previous: Option<Self>) -> Self {
        let positions = Image::new(tiles.width(), tiles.height());
        let mut layer = match previous.filter(|old| old.style == style && old.slots.len() < MOST_PATCHES / 2)
        {
            Some(old) => Self { positions, details, ..old },
            None => {
                Self { style, atlases: blank_atlases(8), slots: FxHashMap::default(), positions, details }
            }
        };
        layer.refresh(tiles, tiles.bounds());
        layer
    }

    /// Lays out the cells of `area` again, after the tiles in or next to it have changed.
    pub fn refresh(&mut self, tiles: &Grid<Tile>, area: Rect) {
        let area = area.overlap(tiles.bounds());
        let width = tiles.width() as usize;
        let last_row = tiles.height() - 1;
        let first = area.x as usize;
        let end = area.right() as usize;
        let mut line = vec![[0; 4]; area.width as usize];
        // How many rows in a row have been the same as the last but one.
        let mut repeats = 0;
        for y in (area.y..area.bottom()).filter(|_| area.width > 0) {
            // Past the edge of the map, the edge tile carries on.
            let rows =
                [y - 1, y, y + 1].map(|y| &tiles.cells()[y.clamp(0, last_row) as usize * width..][..width]);
            let start = y as usize * width;
            // A sky or a far wall is hundreds of rows that are all alike.
            let is_repeat = y >= area.y + 2 && area.width == tiles.width() && rows[2] == rows[0] && {
                let details = self.details.cells();
                details[start..][..width] == details[start - 2 * width..][..width]
            };
            repeats = if is_repeat { repeats + 1 } else { 0 };
            if repeats >= 3 {
                self.positions.edit(area).copy_within(start - 2 * width..start - width, start);
                continue;
            }
            // The nine tiles are five bits each of one number, which takes in a column at each step.
            let mut nine = column(&rows, first.saturating_sub(1)) << 15 | column(&rows, first);
            // Most cells look like the last but one, and comparing is quicker than looking up.
            let [mut last, mut last_but_one] = [(u64::MAX, [0; 4]); 2];
            let details = self.details.cells()[start + first..start + end].to_vec();
            let details = &details[..];
            let line = &mut line[..];
            for x in first..end {
                let detail = details[x - first];
                let right = (x + 1).min(width - 1);
                nine = (nine << 15 | column(&rows, right)) & ((1 << 45) - 1);
                let quarter = (x & 1) as u8 | ((y & 1) as u8) << 1;
                let key = nine << 16 | u64::from(quarter) << 8 | u64::from(detail);
                if last_but_one.0 != key {
                    let position = self.slots.get(&key).copied().unwrap_or_else(|| {
                        let around = rows.map(|row| [row[x.saturating_sub(1)], row[x], row[right]]);
                        self.add(key, &Patch { around, quarter, detail })
                    });
                    last_but_one = (key, position);
                }
                line[x - first] = last_but_one.1;
                (last, last_but_one) = (last_but_one, last);
            }
            self.positions.edit(area)[start + first..start + end].copy_from_slice(line);
        }
    }

    pub fn positions(&self) -> &Image {
        &self.positions
    }

    /// The atlas that suits tiles drawn `pixels` wide, and the side of a tile in it.
    pub fn atlas(&self, pixels: f32) -> (&Image, f32) {
        let level = (0..3).find(|level| pixels > 0.62 * (TILE >> level) as f32).unwrap_or(3);
        (&self.atlases[level], (TILE >> level) as f32)
    }

    /// Paints a new patch into the atlas, and returns its position.
    fn add(&mut self, key: u64, patch: &Patch) -> Texel {
        if self.slots.len() == MOST_PATCHES {
            return [0, 0, 0, 255];
        }
        let slot = self.slots.len() as i32;
        let position = [(slot % COLUMNS) as u8, (slot / COLUMNS) as u8, 0, 255];
        self.slots.insert(key, position);
        let rows = self.atlases[0].size().y / TILE;
        if slot == rows * COLUMNS {
            let old = std::mem::replace(&mut self.atlases, blank_atlases(2 * rows));
            for (atlas, old) in self.atlases.iter_mut().zip(&old) {
                atlas.paste(old, IVec2::ZERO);
            }
        }
        let painted = self.style.paint(patch);
        let sizes = std::iter::successors(Some(&painted), |image| Some(image.half()));
        for (atlas, image) in self.atlases.iter_mut().zip(sizes) {
            atlas.paste(image, IVec2::new(slot % COLUMNS, slot / COLUMNS) * image.size());
        }
        position
    }
}

/// Three tiles, one above the other, as one number.
#[inline(always)]
fn column(rows: &[&[Tile]; 3], x: usize) -> u64 {
    (rows[0][x] as u64) << 10 | (rows[1][x] as u64) << 5 | rows[2][x] as u64
}

fn blank_atlases(rows: i32) -> [Image; 4] {
    [0, 1, 2, 3].map(|level| Image::new(COLUMNS * (TILE >> level), rows * (TILE >> level)))
}

fn paint_tile(colour: impl FnMut(i32, i32) -> Colour) -> Image {
    Image::from_fn(TILE, TILE, colour)
}
