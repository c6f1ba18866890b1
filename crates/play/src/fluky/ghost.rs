//! Plays a trail back. Its marks are far apart, so the ghost walks the shortest way from one to the next.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::TileMap;

use super::paths::Distances;
use super::trail::{self, Mark};
use crate::centre_of;

const LONGEST_WALK: u32 = 150;

pub struct Ghost {
    marks: Vec<Mark>,
    /// The number of the mark that it is walking to, and every tile of the way there.
    walk: (usize, Vec<Point>),
}

impl Ghost {
    pub fn new(marks: &[Mark]) -> Self {
        Self { marks: marks.to_vec(), walk: (0, Vec::new()) }
    }

    /// Where it is `seconds` into the level, and the way that it is going. `None` once it has left.
    pub fn at(&mut self, map: &TileMap, seconds: f32) -> Option<(Vec2, Vec2)> {
        let time = seconds / trail::STEP;
        let next = self.marks.iter().position(|mark| mark.time as f32 > time)?;
        let (from, to) = (self.marks[next.checked_sub(1)?], self.marks[next]);
        if self.walk.0 != next {
            self.walk = (next, walk(map, from.at, to.at).unwrap_or(vec![from.at, to.at]));
        }
        let tiles = &self.walk.1;
        let steps = trail::share_of(from, to, time) * (tiles.len() - 1) as f32;
        let [here, there] =
            [0, 1].map(|ahead| centre_of(tiles[(steps as usize + ahead).min(tiles.len() - 1)]));
        Some((here.lerp(there, steps.fract()), there - here))
    }
}

fn walk(map: &TileMap, from: Point, to: Point) -> Option<Vec<Point>> {
    let (bounds, stops) = (map.tiles.bounds(), |tile| map.is_solid(tile));
    let mut distances = bounds.contains(to).then(|| Distances::new(bounds))?;
    distances.spread(to, LONGEST_WALK, &stops);
    distances.to(from)?;
    Some(std::iter::successors(Some(from), |tile| distances.nearer(*tile, &stops)).collect())
}
