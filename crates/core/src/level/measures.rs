//! Numbers that describe how a level plays. They need no rooms, so they compare caves with mazes.

use std::collections::BTreeSet;

use super::zones::floor_of;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::search::Search;
use crate::blocks::sets::DisjointSets;
use crate::content::{Thing, TileMap};
use crate::{Point, Rect};

/// A tile this many steps from the solution, or fewer, is beside the route.
const BESIDE: u32 = 4;

/// What the solution's walk is like. All are 0 for a level that has none.
#[derive(Clone, Copy, Default)]
pub(crate) struct Route {
    /// Its steps.
    pub length: f64,
    /// The share of them that land on a tile already trodden.
    pub backtracking: f64,
    /// The share of the floor that is not beside it.
    pub branching: f64,
    /// The health of the enemies beside it, for each 100 steps.
    pub danger: f64,
}

impl Route {
    pub fn of(map: &TileMap) -> Self {
        let Some(walk) = super::solution(map) else { return Self::default() };
        let mut search = Search::new(map.tiles.bounds());
        search.run(&walk, |tile| !map.is_solid(tile), |_, steps| steps >= BESIDE);
        let trodden = search.visited().partition_point(|tile| search.steps(*tile) == Some(0));
        let floor = map.tiles.cells().iter().filter(|tile| !tile.is_solid()).count();
        let beside = map.entities.iter().filter(|entity| search.steps(entity.at).is_some());
        let health: u32 =
            beside.map(|entity| if let Thing::Enemy(enemy) = entity.thing { enemy.health } else { 0 }).sum();
        let length = (walk.len() - 1) as f64;
        Self {
            length,
            backtracking: (walk.len() - trodden) as f64 / length,
            branching: 1.0 - search.visited().len() as f64 / floor as f64,
            danger: 100.0 * f64::from(health) / length,
        }
    }
}

/// How many floor tiles have floor on all eight sides.
pub(crate) fn roomy_tiles(map: &TileMap) -> usize {
    fits(&floor_of(map), Rect::around(Point::default(), 1))
}

/// How many rooms there are. A room is floor on which a square of 3 by 3 tiles can move about, so a
/// corridor or a doorway of up to two tiles parts one from the next.
pub(crate) fn rooms(map: &TileMap) -> usize {
    Regions::of(&places(&floor_of(map), Rect::around(Point::default(), 1))).count()
}

/// How many islands of wall can be walked round, by Euler's formula for the floor's `regions`.
pub(crate) fn loops(map: &TileMap, regions: usize) -> usize {
    let floor = floor_of(map);
    let count = |width, height| fits(&floor, Rect::new(0, 0, width, height));
    let tiles = count(1, 1);
    let links = count(2, 1) + count(1, 2);
    // A graph has regions + links - tiles loops, but the one in a square of four tiles goes round no wall.
    regions + links - tiles - count(2, 2)
}

/// How many blind branches there are, not counting the corners of rooms.
///
/// The floor is cut into bands by distance from the start. A dead end is a piece of a band that
/// touches only one other piece, which in turn leads only there and back.
pub(crate) fn dead_ends(map: &TileMap) -> usize {
    const BAND: u32 = 4;
    let bounds = map.tiles.bounds();
    let search = Search::flood(bounds, map.start().as_slice(), |tile| !map.is_solid(tile));
    let number = |tile: Point| (tile.y * bounds.width + tile.x) as u32;
    let band = |tile| search.steps(tile).map(|steps| steps / BAND);

    let mut pieces = DisjointSets::new(map.tiles.cells().len());
    let mut borders = Vec::new();
    for &tile in search.visited() {
        for side in tile.sides().into_iter().filter(|side| band(*side).is_some()) {
            if band(side) == band(tile) {
                pieces.join(number(tile), number(side));
            } else {
                borders.push((number(tile), number(side)));
            }
        }
    }
    let touching: BTreeSet<(u32, u32)> =
        borders.iter().map(|(a, b)| (pieces.root(*a), pieces.root(*b))).collect();
    let ways = |piece: u32| touching.range((piece, 0)..=(piece, u32::MAX)).count();
    let first = map.start().map(|start| pieces.root(number(start)));
    touching.iter().filter(|(end, stem)| Some(*end) != first && ways(*end) == 1 && ways(*stem) == 2).count()
}

/// From how many tiles all of `steps` lead to floor.
fn fits(floor: &BitGrid, steps: Rect) -> usize {
    places(floor, steps).count() as usize
}

fn places(floor: &BitGrid, steps: Rect) -> BitGrid {
    let mut places = floor.clone();
    for step in steps.points() {
        places = places.zip(&floor.looking(step), |so_far, there| so_far & there);
    }
    places
}
