//! Plays a trail back. Its marks are far apart, so the ghost walks the shortest way from one to the next.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::TileMap;

use super::trail::{self, Mark};
use crate::centre_of;
use crate::fluky::level::Distances;

/// In steps. Between marks that are farther apart it glides in a straight line.
const LONGEST_WALK: u32 = 150;

/// Someone else's hero, on one level.
pub struct Ghost {
    marks: Vec<Mark>,
    /// The number of the mark that it is walking to.
    next: usize,
    /// Every tile of the way there, from the mark before.
    way: Vec<Point>,
}

impl Ghost {
    pub fn new(marks: &[Mark]) -> Self {
        Self { marks: marks.to_vec(), next: 0, way: Vec::new() }
    }

    /// Where it is `seconds` into the level, and the way that it is going. `None` once it has left.
    pub fn at(&mut self, map: &TileMap, seconds: f32) -> Option<(Vec2, Vec2)> {
        let time = seconds / trail::STEP;
        let next = self.marks.iter().position(|mark| mark.time as f32 > time)?;
        let from = self.marks[next.checked_sub(1)?];
        let to = self.marks[next];
        if self.next != next {
            self.next = next;
            self.way = walk(map, from.at, to.at).unwrap_or(vec![from.at, to.at]);
        }
        let last = self.way.len() - 1;
        let steps = trail::share_of(from, to, time) * last as f32;
        let here = centre_of(self.way[last.min(steps as usize)]);
        let there = centre_of(self.way[last.min(steps as usize + 1)]);
        Some((here.lerp(there, steps.fract()), there - here))
    }
}

fn walk(map: &TileMap, from: Point, to: Point) -> Option<Vec<Point>> {
    let bounds = map.tiles.bounds();
    if !bounds.contains(to) {
        return None;
    }
    let stops = |tile| map.is_solid(tile);
    let mut distances = Distances::new(bounds);
    distances.spread(to, LONGEST_WALK, &stops);
    distances.to(from).is_some().then(|| distances.way_from(from, &stops))
}
