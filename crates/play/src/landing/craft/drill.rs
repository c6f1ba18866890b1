//! The drill. It cuts one layer of tiles at a time, as wide as the Rover, and pulls the Rover in
//! behind it, so that a tunnel can be dug in any direction without flying at the same time.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Tile;
use seedscope_core::internal::exploration::Upgrade;

use super::tools::use_torch;
use crate::landing::ground::Ground;
use crate::landing::log::{Encounter, Event, Log};
use crate::landing::tables::upgrades::{Kit, diamond_drill, key_to};
use crate::rover::Rover;
use crate::{TICK, body};

/// The seconds that one layer takes.
const ROCK: f32 = 0.3;
const SOIL: f32 = 0.18;
/// How fast the Rover is pulled up to the face, in tiles a second.
const PULL: f32 = 6.0;
/// How far ahead it feels for a layer, the nearest first. The last is a little over a tile, so it
/// bites the next layer as soon as one breaks.
const REACHES: [f32; 2] = [0.5, 1.1];

/// The cut that is being made.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Drilling {
    /// Up, down, left or right.
    pub direction: Vec2,
    /// The one to three tiles that are about to break.
    pub tiles: Vec<Point>,
    /// From 0 to 1.
    pub progress: f32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Drill {
    cut: Option<Drilling>,
    is_jammed: bool,
}

impl Drill {
    pub fn cut(&self) -> Option<&Drilling> {
        self.cut.as_ref()
    }

    /// One tick of digging in `direction`, if there is one. True if it bites, and so has moved the Rover.
    pub fn dig(
        &mut self,
        direction: Option<Vec2>,
        rover: &mut Rover,
        kit: Kit,
        ground: &mut Ground,
        log: &mut Log,
    ) -> bool {
        let before = std::mem::take(self);
        let Some(direction) = direction else { return false };
        let can_cut = |tile: &Point| ground.terrain(*tile).is_some_and(|tile| kit.cuts(tile));
        let (tiles, unbreakable): (Vec<Point>, Vec<Point>) =
            face(rover.at, direction, ground).into_iter().partition(can_cut);
        if tiles.is_empty() {
            self.is_jammed = !unbreakable.is_empty();
            let is_burning = use_torch(&unbreakable, kit, ground);
            if !is_burning && !before.is_jammed {
                clang(&unbreakable, ground, log);
            }
            return false;
        }
        let done = before.cut.filter(|cut| cut.tiles == tiles).map_or(0.0, |cut| cut.progress);
        let progress = (done + TICK / seconds_to_cut(&tiles, kit, ground)).min(1.0);
        self.cut = Some(Drilling { direction, tiles, progress });
        pull(rover, direction, ground);
        true
    }

    /// Breaks the tiles of a finished cut. Returns how many were ore.
    pub fn break_through(&mut self, ground: &mut Ground, log: &mut Log) -> u16 {
        let Some(cut) = self.cut.take_if(|cut| cut.progress >= 1.0) else { return 0 };
        let mut ore = 0;
        for tile in cut.tiles {
            let kind = ground.elements.terrain()[tile];
            log.push(Event::Dug(tile, kind));
            match kind {
                // To the elements it is not diggable, so it has to be painted over.
                Tile::Hardstone => ground.elements.paint(tile, Tile::Interior),
                Tile::Ore => ore += 1,
                _ => {}
            }
            ground.elements.dig(tile);
        }
        ore
    }
}

/// The nearest layer of solid tiles in the way of a Rover at `place`.
fn face(place: Vec2, direction: Vec2, ground: &Ground) -> Vec<Point> {
    for reach in REACHES {
        let ahead = body::footprint(place + direction * reach, Rover::HALF);
        let layer: Vec<Point> = ahead.points().filter(|tile| ground.is_solid(*tile)).collect();
        if !layer.is_empty() {
            return layer;
        }
    }
    Vec::new()
}

fn seconds_to_cut(tiles: &[Point], kit: Kit, ground: &Ground) -> f32 {
    let is_soft = |tile: &Point| {
        matches!(ground.terrain(*tile), Some(Tile::Soil | Tile::Fuel | Tile::Leaves | Tile::Ice))
    };
    let seconds = if tiles.iter().all(is_soft) { SOIL } else { ROCK };
    if kit.has(Upgrade::Drill) { seconds / diamond_drill::SPEED_TIMES } else { seconds }
}

fn pull(rover: &mut Rover, direction: Vec2, ground: &Ground) {
    body::slide(&mut rover.at, Rover::HALF, direction * PULL * TICK, &|tile| ground.is_solid(tile));
    rover.velocity = Vec2::ZERO;
    rover.thrust = 0.0;
    if direction.x != 0.0 {
        rover.facing = direction.x;
    }
}

/// Reports `tiles` that the drill cannot cut, and the upgrade that would get through them.
fn clang(tiles: &[Point], ground: &Ground, log: &mut Log) {
    let Some(first) = tiles.first() else { return };
    log.push(Event::Clanged(*first));
    if !ground.is_vault()
        && let Some(key) = tiles.iter().find_map(|tile| key_to(ground.terrain(*tile)?))
    {
        log.meet(Encounter::Lacks(key));
    }
}
