//! A planet while it is being made, and the few tools that all passes share.

use crate::blocks::bits::BitGrid;
use crate::content::{Entity, Planet, Setting, Tag, Thing, Tile, TileMap};
use crate::{Grid, Point, Streams};

/// How thick the bedrock is at the sides and the bottom.
pub(super) const RIM: i32 = 2;

pub(super) struct Site {
    pub planet: Planet,
    pub streams: Streams,
    pub width: i32,
    pub height: i32,
    /// For each column, the row of the ground before anything was dug. Overhangs are above it.
    pub skyline: Vec<i32>,
    pub tiles: Grid<Tile>,
    entities: Vec<Entity>,
    occupied: BitGrid,
}

impl Site {
    pub fn new(planet: Planet, streams: Streams, width: i32, height: i32) -> Self {
        Self {
            planet,
            streams,
            width,
            height,
            skyline: vec![0; width as usize],
            tiles: Grid::new(width, height, Tile::Sky),
            entities: Vec::new(),
            occupied: BitGrid::new(width, height),
        }
    }

    /// Makes all that is not sky into soil, rock and bedrock.
    pub fn lay_ground(&mut self, is_sky: impl Fn(Point) -> bool) {
        for point in self.tiles.bounds().points() {
            let is_rim = point.y >= self.height - RIM || point.x < RIM || point.x >= self.width - RIM;
            self.tiles[point] = if is_sky(point) {
                self.skyline[point.x as usize] = point.y + 1;
                Tile::Sky
            } else if is_rim {
                Tile::Bedrock
            } else {
                self.ground_at(self.depth(point))
            };
        }
    }

    /// What the ground is made of, `depth` tiles down.
    pub fn ground_at(&self, depth: i32) -> Tile {
        if depth < 2 + (self.planet.humidity * 4.0) as i32 { Tile::Soil } else { Tile::Rock }
    }

    /// How far below the skyline `point` is; negative above it.
    pub fn depth(&self, point: Point) -> i32 {
        point.y - self.skyline[point.x as usize]
    }

    /// The highest row of column `x` that is not sky.
    pub fn top(&self, x: i32) -> i32 {
        (0..self.height).find(|y| self.tiles[Point::new(x, *y)] != Tile::Sky).unwrap_or(self.height - 1)
    }

    /// Whether `point` is on the map and has `tag`.
    pub fn has(&self, point: Point, tag: Tag) -> bool {
        self.tiles.get(point).is_some_and(|tile| tile.is(tag))
    }

    /// Whether `point` is on the map and not solid.
    pub fn is_open(&self, point: Point) -> bool {
        self.tiles.get(point).is_some_and(|tile| !tile.is_solid())
    }

    /// Opens `point`, unless it is bedrock or was built.
    pub fn dig(&mut self, point: Point) {
        if self.has(point, Tag::Diggable) {
            self.tiles[point] = self.air_at(point);
        }
    }

    fn air_at(&self, point: Point) -> Tile {
        if self.depth(point) < 0 { Tile::Sky } else { Tile::Cave }
    }

    /// Puts `thing` on a tile, unless another is there or it would catch fire. True if it did.
    pub fn place(&mut self, thing: Thing, at: Point) -> bool {
        let would_burn = thing.is_plant() && at.sides().into_iter().any(|side| self.has(side, Tag::Hot));
        let is_free = !self.occupied.get(at) && !would_burn;
        if is_free {
            self.occupied.set(at, true);
            self.entities.push(Entity { thing, at });
        }
        is_free
    }

    pub fn entities(&self) -> &[Entity] {
        &self.entities
    }

    /// The tiles as they would be with all of `open` dug out.
    pub fn hollowed(&self, open: &BitGrid) -> Grid<Tile> {
        let tile = |point| if open.get(point) { self.air_at(point) } else { self.tiles[point] };
        Grid::from_fn(self.width, self.height, tile)
    }

    pub fn picture(&self) -> TileMap {
        TileMap { entities: self.entities.clone(), ..TileMap::new(self.tiles.clone(), self.setting()) }
    }

    pub fn picture_of(&self, open: &BitGrid) -> TileMap {
        TileMap::new(self.hollowed(open), self.setting())
    }

    fn setting(&self) -> Setting {
        Setting::Planet(self.planet.clone())
    }
}
