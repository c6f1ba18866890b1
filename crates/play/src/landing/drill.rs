//! The drill. It cuts one layer of tiles at a time, as wide as the Rover, and pulls the Rover in
//! behind it, so that a tunnel can be dug in any direction without flying at the same time.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Tile;
use seedscope_core::content::exploration::Upgrade;

use super::{Event, Landing, kit, solid};
use crate::rover::Rover;
use crate::{TICK, body};

/// The seconds that one layer takes.
const ROCK: f32 = 0.3;
const SOIL: f32 = 0.18;
/// How fast the Rover is pulled up to the face, in tiles a second.
const PULL: f32 = 6.0;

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
pub(super) struct Drill {
    cut: Option<Drilling>,
    is_jammed: bool,
}

impl Landing {
    /// The cut that is being made, if the drill is biting.
    pub fn drilling(&self) -> Option<&Drilling> {
        self.drill.cut.as_ref()
    }

    /// True if the drill bites, in which case it has moved the Rover.
    pub(super) fn use_drill(&mut self, aim: Option<Vec2>) -> bool {
        let Drill { cut: earlier, is_jammed: was_jammed } = std::mem::take(&mut self.drill);
        let Some(direction) = aim.filter(|aim| aim.length() > 0.0).map(body::cardinal) else { return false };
        let terrain = self.elements.terrain();
        let (tiles, unbreakable): (Vec<Point>, Vec<Point>) = (self.face(direction).into_iter())
            .partition(|tile| terrain.get(*tile).is_some_and(|tile| self.kit.cuts(tile)));
        if tiles.is_empty() {
            self.jam(&unbreakable, was_jammed);
            return false;
        }
        let is_soft =
            |tile: &Point| matches!(terrain[*tile], Tile::Soil | Tile::Fuel | Tile::Leaves | Tile::Ice);
        let hardness = if tiles.iter().all(is_soft) { SOIL } else { ROCK };
        let seconds = if self.kit.has(Upgrade::Drill) { hardness / 2.0 } else { hardness };
        let done = earlier.filter(|cut| cut.tiles == tiles).map_or(0.0, |cut| cut.progress);
        self.drill.cut = Some(Drilling { direction, tiles, progress: (done + TICK / seconds).min(1.0) });

        let rover = &mut self.rover;
        body::slide(&mut rover.at, Rover::HALF, direction * PULL * TICK, &solid(&self.elements));
        (rover.velocity, rover.thrust) = (Vec2::ZERO, 0.0);
        if direction.x != 0.0 {
            rover.facing = direction.x;
        }
        true
    }

    /// The drill has met only `tiles` that it cannot cut, or nothing.
    fn jam(&mut self, tiles: &[Point], was_jammed: bool) {
        self.drill.is_jammed = !tiles.is_empty();
        if self.use_torch(tiles) || was_jammed {
            return;
        }
        self.events.extend(tiles.first().copied().map(Event::Clanged));
        let key = tiles.iter().find_map(|tile| kit::key_to(self.elements.terrain().get(*tile)?));
        self.events.extend(key.filter(|_| !self.is_in_vault()).map(Event::Lacks));
    }

    /// Breaks the tiles of a finished cut.
    pub(super) fn cut(&mut self) {
        for tile in self.drill.cut.take_if(|cut| cut.progress >= 1.0).into_iter().flat_map(|cut| cut.tiles) {
            let kind = self.elements.terrain()[tile];
            self.events.push(Event::Dug(tile, kind));
            match (kind, &mut self.running) {
                (Tile::Hardstone, _) => self.elements.paint(tile, Tile::Interior),
                (Tile::Ore, Some(errand)) => errand.ore = errand.ore.saturating_add(1),
                _ => {}
            }
            self.elements.dig(tile);
        }
    }

    /// The nearest layer of solid tiles in the Rover's way. The drill reaches a little over a tile,
    /// so it bites the next layer as soon as one breaks.
    fn face(&self, direction: Vec2) -> Vec<Point> {
        let solid_at = |reach: f32| -> Vec<Point> {
            let ahead = body::footprint(self.rover.at + direction * reach, Rover::HALF);
            ahead.points().filter(|tile| self.is_solid(*tile)).collect()
        };
        [0.5, 1.1].into_iter().map(solid_at).find(|tiles| !tiles.is_empty()).unwrap_or_default()
    }
}
