//! A worm world while it is being made.

use crate::blocks::worm::{Brood, Habitat, Worm};
use crate::content::{Biome, Planet, Setting, Tile, TileMap, WormWorld};
use crate::generators::labs::mild_planet;
use crate::{Grid, Point, Rect, Stream, Streams};

/// How thick the bedrock is at the sides and the bottom.
const RIM: i32 = 2;
/// The rows of sky that even the highest peak leaves free.
const HEADROOM: f64 = 6.0;
pub(super) const SOIL: i32 = 4;

pub(super) struct World {
    pub streams: Streams,
    pub width: i32,
    pub height: i32,
    /// For each column, how many tiles the ground stands above [`Self::base`].
    pub heights: Vec<f64>,
    /// For each column, the biome at the surface.
    pub lands: Vec<Biome>,
    /// The columns that are kept level and whole for the spawn.
    pub meadow: std::ops::Range<i32>,
    pub biomes: Grid<Biome>,
    pub holes: Grid<bool>,
    pub tunnels: Vec<Point>,
    pub pockets: Vec<Point>,
    planet: Planet,
}

impl World {
    pub fn new(width: i32, height: i32, streams: Streams) -> Self {
        Self {
            streams,
            width,
            height,
            heights: vec![0.0; width as usize],
            lands: vec![Biome::Woods; width as usize],
            meadow: 0..0,
            biomes: Grid::new(width, height, Biome::Stone),
            holes: Grid::new(width, height, false),
            tunnels: Vec::new(),
            pockets: Vec::new(),
            // Grey rock takes on the colour of each biome.
            planet: mild_planet("Worm world", [0.0, 0.0, 0.46], streams.stage("look").bits() as u32),
        }
    }

    /// A worm that keeps under the soil.
    pub fn hatch(&self, brood: &Brood, start: Point, dives: bool, stream: &mut Stream) -> Worm {
        let habitat = Habitat { width: self.width, height: self.height, roof: &|x| self.skyline(x) + SOIL };
        brood.hatch(&habitat, start, dives, stream)
    }

    /// The row of ground whose height is 0, which is also the room that there is for mountains.
    pub fn base(&self) -> f64 {
        (f64::from(self.height) * 0.3).min(150.0)
    }

    /// The top row of the ground in column `x`, or in the nearest column of the map.
    pub fn skyline(&self, x: i32) -> i32 {
        (self.base() - self.heights[x.clamp(0, self.width - 1) as usize]).max(HEADROOM).round() as i32
    }

    /// `count` for a map of the default size, and in proportion for this one.
    pub fn in_proportion(&self, count: i32) -> i32 {
        (count * self.width * self.height / 65_000).max(1)
    }

    /// The place that lies the share `down` of the way from the surface of column `x` to the bedrock.
    pub fn underground(&self, x: i32, down: f64) -> Point {
        let top = self.skyline(x) + 2 * SOIL;
        Point::new(x, top + (f64::from(self.height - 2 * RIM - top) * down) as i32)
    }

    pub fn picture(&self) -> TileMap {
        let skyline: Vec<i32> = (0..self.width).map(|x| self.skyline(x)).collect();
        let inside = Rect::new(RIM, 0, self.width - 2 * RIM, self.height - RIM);
        let mut biomes = self.biomes.clone();
        let tiles = Grid::from_fn(self.width, self.height, |at| {
            let depth = at.y - skyline[at.x as usize];
            let tile = match self.holes[at] {
                _ if depth < 0 => Tile::Sky,
                _ if !inside.contains(at) => Tile::Bedrock,
                true if depth >= SOIL || !self.meadow.contains(&at.x) => Tile::Cave,
                _ if depth < SOIL => Tile::Soil,
                _ => Tile::Rock,
            };
            match tile {
                Tile::Sky | Tile::Soil => biomes[at] = self.lands[at.x as usize],
                Tile::Bedrock => biomes[at] = Biome::Stone,
                _ => {}
            }
            tile
        });
        let (tunnels, pockets) = (self.tunnels.clone(), self.pockets.clone());
        TileMap::new(
            tiles,
            Setting::Worms(WormWorld { biomes, tunnels, pockets, planet: self.planet.clone() }),
        )
    }
}

/// The rows of the disc of tiles round `centre`.
pub(super) fn disc([x, y]: [f64; 2], diameter: f64) -> impl Iterator<Item = Rect> {
    let radius = diameter / 2.0;
    // Casts round towards zero, so everything is moved to where it is positive.
    let nearest = |place: f64| (place + 1024.5) as i32 - 1024;
    (nearest(y - radius)..nearest(y + radius)).map(move |row| {
        let rise = f64::from(row) + 0.5 - y;
        let reach = (radius * radius - rise * rise).max(0.0).sqrt();
        Rect::new(nearest(x - reach), row, nearest(x + reach) - nearest(x - reach), 1)
    })
}

/// The middle of a tile.
pub(super) fn middle(tile: Point) -> [f64; 2] {
    [f64::from(tile.x) + 0.5, f64::from(tile.y) + 0.5]
}
