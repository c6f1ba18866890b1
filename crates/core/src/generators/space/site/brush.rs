//! The tools that landforms are shaped with: bumpy lines, ovals, strokes, soil and lakes.

use super::{HEADROOM, RIM, Site};
use crate::blocks::profile::Field;
use crate::content::{Tag, Tile};
use crate::{Point, Rect, Stream};

/// A place between tiles.
pub(crate) type Place = [f64; 2];

pub(crate) fn place_of(tile: Point) -> Place {
    [f64::from(tile.x), f64::from(tile.y)]
}

pub(crate) fn tile_at([x, y]: Place) -> Point {
    Point::new(x as i32, y as i32)
}

/// Three octaves of noise along a line.
pub(crate) struct Bumps(Field);

impl Bumps {
    pub fn new(wavelength: f64, stream: &mut Stream) -> Self {
        Self(Field::new([wavelength, 1.0], stream))
    }

    /// From about -1 to 1.
    pub fn at(&self, along: f64) -> f64 {
        self.0.at(along, 0.0) + 0.45 * self.0.at(2.3 * along, 9.0) + 0.2 * self.0.at(5.1 * along, 23.0)
    }
}

/// The tiles of an oval.
pub(crate) fn oval(centre: Place, [across, down]: [f64; 2]) -> impl Iterator<Item = Point> {
    let corner = tile_at([centre[0] - across - 1.0, centre[1] - down - 1.0]);
    let bounds = Rect::new(corner.x, corner.y, (2.0 * across) as i32 + 3, (2.0 * down) as i32 + 3);
    bounds.points().filter(move |tile| {
        let [x, y] = place_of(*tile);
        let (right, below) = ((x + 0.5 - centre[0]) / across, (y + 0.5 - centre[1]) / down);
        right * right + below * below <= 1.0
    })
}

/// The tiles of a line whose radius changes evenly from end to end. Some come more than once.
pub(crate) fn stroke(from: Place, to: Place, [first, last]: [f64; 2]) -> impl Iterator<Item = Point> {
    let length = libm::hypot(to[0] - from[0], to[1] - from[1]);
    let dabs = (length / (0.6 * first.min(last)).max(0.6)).ceil().max(1.0);
    (0..=dabs as i32).flat_map(move |dab| {
        let share = f64::from(dab) / dabs;
        let centre = [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share);
        oval(centre, [first + (last - first) * share; 2])
    })
}

impl Site {
    /// The map's width and height, for sums.
    pub fn size(&self) -> [f64; 2] {
        [f64::from(self.width), f64::from(self.height)]
    }

    /// A value for each column.
    pub fn profile(&self, value: impl FnMut(f64) -> f64) -> Vec<f64> {
        (0..self.width).map(f64::from).map(value).collect()
    }

    /// Fills each column with rock from its row in `tops` down.
    pub fn raise(&mut self, tops: &[f64]) {
        let lowest = self.height - RIM - 1;
        for (x, top) in (0..).zip(tops) {
            let top = (*top as i32).clamp(HEADROOM, lowest);
            self.tiles.fill(Rect::new(x, 0, 1, top), Tile::Sky);
            self.tiles.fill(Rect::new(x, top, 1, self.height), Tile::Rock);
        }
        self.find_skyline();
    }

    pub fn find_skyline(&mut self) {
        self.skyline = (0..self.width).map(|x| self.top(x)).collect();
    }

    /// Makes `tiles` into `kind`, where they are on the map and what is there `may_change`.
    pub fn paint(
        &mut self,
        tiles: impl Iterator<Item = Point>,
        kind: Tile,
        may_change: impl Fn(Tile) -> bool,
    ) {
        for tile in tiles {
            if self.tiles.get(tile).is_some_and(&may_change) && !self.kept.get(tile) {
                self.tiles[tile] = kind;
            }
        }
    }

    /// Like [`Self::paint`], over anything.
    pub fn paint_over(&mut self, tiles: impl Iterator<Item = Point>, kind: Tile) {
        self.paint(tiles, kind, |_| true);
    }

    /// Turns the first `depth` tiles of rock under the sky into soil.
    pub fn spread_soil(&mut self, depth: i32) {
        for x in 0..self.width {
            let mut left = 0;
            for tile in Rect::new(x, 0, 1, self.height).points() {
                left = if self.tiles[tile] == Tile::Sky { depth + 1 } else { left - 1 };
                if left > 0 && self.tiles[tile] == Tile::Rock {
                    self.tiles[tile] = Tile::Soil;
                }
            }
        }
    }

    /// Turns the ground at the map's sides and bottom into bedrock.
    pub fn harden_rim(&mut self) {
        let (width, height) = (self.width, self.height);
        let sides = [Rect::new(0, 0, RIM, height), Rect::new(width - RIM, 0, RIM, height)];
        for edge in sides.into_iter().chain([Rect::new(0, height - RIM, width, RIM)]) {
            for tile in edge.points() {
                if matches!(self.tiles[tile], Tile::Rock | Tile::Soil) {
                    self.tiles[tile] = Tile::Bedrock;
                }
            }
        }
    }

    /// Floods all that is open and joined to `start`, up to the row `level`. Later passes keep
    /// away from the lake and its banks, so it never leaks.
    pub fn fill_lake(&mut self, start: Point, level: i32, liquid: Tile) {
        let mut pending = vec![start];
        while let Some(tile) = pending.pop() {
            if tile.y >= level && self.is_open(tile) && !self.has(tile, Tag::Liquid) {
                self.tiles[tile] = liquid;
                self.keep_with_banks(tile);
                pending.extend(tile.sides());
            }
        }
    }

    /// Keeps later passes from changing `tile` and the ground that touches it.
    pub fn keep_with_banks(&mut self, tile: Point) {
        for near in Rect::around(tile, 1).overlap(self.tiles.bounds()).points() {
            if near == tile || self.tiles[near].is_solid() {
                self.kept.set(near, true);
            }
        }
    }

    /// The first solid row of column `x` from row `y` down.
    pub fn floor_under(&self, x: i32, y: i32) -> i32 {
        (y..self.height).find(|y| !self.is_open(Point::new(x, *y))).unwrap_or(self.height - 1)
    }

    /// Lava on a lava world, and otherwise water.
    pub fn native_liquid(&self) -> Tile {
        if self.planet.kind == crate::content::PlanetType::Lava { Tile::Lava } else { Tile::Water }
    }
}

/// The middle of the `number`th of `count` equal stretches of `width`, shifted a little by chance.
pub(crate) fn spread_out(number: i32, count: i32, width: f64, stream: &mut Stream) -> f64 {
    width * (0.06 + 0.88 * (f64::from(number) + stream.uniform(0.35, 0.65)) / f64::from(count))
}

/// 1 at `offset` 0, falling smoothly to 0 at `reach`.
pub(crate) fn bell(offset: f64, reach: f64) -> f64 {
    let left = (1.0 - offset.abs() / reach).max(0.0);
    left * left * (3.0 - 2.0 * left)
}
