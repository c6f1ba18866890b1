//! The planet as it stands: its rock, fire and liquids, and what stands on them.

use glam::Vec2;
use seedscope_core::content::{Biome, Entity, Planet, Tile, TileMap};
use seedscope_core::elements::{Elements, Liquid, Report};
use seedscope_core::internal::exploration::{Geography, Upgrade};
use seedscope_core::{Grid, Point, Rect};

use super::log::{Encounter, Event, Log};
use super::tables::upgrades::Kit;
use crate::rover::Rover;
use crate::{body, sight, tile_of};

#[derive(Clone, Debug)]
pub(crate) struct Ground {
    pub planet: Planet,
    pub elements: Elements,
    pub biomes: Option<Grid<Biome>>,
    /// The map's, less those that were burnt or dug away.
    pub entities: Vec<Entity>,
    /// Only a planet with a landform has one.
    pub geography: Option<Box<Geography>>,
    /// Where the first Rover appeared.
    pub spawn: Vec2,
}

impl Ground {
    pub fn new(map: &TileMap, planet: &Planet, spawn: Vec2) -> Self {
        Self {
            planet: planet.clone(),
            elements: Elements::of(map),
            biomes: map.biomes().cloned(),
            entities: map.entities.clone(),
            geography: map.geography.clone(),
            spawn,
        }
    }

    pub fn has_landform(&self) -> bool {
        self.geography.is_some()
    }

    /// Whether this is the inside of a planet's vault.
    pub fn is_vault(&self) -> bool {
        self.geography.as_ref().is_some_and(|geography| geography.is_vault)
    }

    /// The tile at `point` without its liquid. `None` outside the map.
    pub fn terrain(&self, point: Point) -> Option<Tile> {
        self.elements.terrain().get(point)
    }

    /// All that is outside the map is.
    pub fn is_solid(&self, tile: Point) -> bool {
        self.terrain(tile).is_none_or(Tile::is_solid)
    }

    pub fn holds(&self, tile: Point, liquid: Liquid) -> bool {
        holds(&self.elements, tile, liquid)
    }

    pub fn is_hot(&self, tile: Point) -> bool {
        self.holds(tile, Liquid::Lava) || self.elements.is_burning(tile)
    }

    /// Whether the water at `place` is too deep for a Rover with this `kit`.
    pub fn is_crushing(&self, place: Vec2, kit: Kit) -> bool {
        let tile = tile_of(place);
        !kit.has(Upgrade::PressureHull)
            && self.geography.as_ref().is_some_and(|geography| geography.is_deep(tile))
            && self.holds(tile, Liquid::Water)
    }

    /// Whether `place` is within `reach` of `eye`, with nothing solid between them.
    pub fn is_in_sight(&self, eye: Vec2, place: Vec2, reach: f32) -> bool {
        eye.distance(place) < reach && sight::is_clear(eye, place, |tile| self.is_solid(tile))
    }

    /// A Rover at rest at `place`, or as near to it as it fits.
    pub fn place_rover(&self, place: Vec2) -> Rover {
        Rover::placed(place, self.elements.terrain().bounds(), |tile| self.is_solid(tile))
    }

    /// Where a new Rover appears.
    pub fn fresh_start(&self) -> Vec2 {
        self.place_rover(self.spawn).at
    }

    /// One step of the fire and the liquids, round a Rover at `rover`. Returns what it changed.
    pub fn stir(&mut self, rover: Vec2, log: &mut Log) -> Report {
        let were_erupting: Vec<Point> = self.elements.erupting().collect();
        let report = self.elements.step();
        // Lava sets into rock, which can be dug, so the Rover simply cracks what sets on it.
        for tile in body::footprint(rover, Rover::HALF).points() {
            self.elements.dig(tile);
        }
        for vent in self.elements.erupting() {
            if !were_erupting.contains(&vent) {
                log.push(Event::Erupted(vent));
            }
        }
        if !report.cleared.is_empty() {
            self.entities.retain(|entity| report.cleared.binary_search(&entity.at).is_err());
        }
        report
    }

    /// Opens the whole seal that `start` is part of.
    pub fn unseal(&mut self, start: Point, log: &mut Log) {
        let mut pending = vec![start];
        while let Some(tile) = pending.pop() {
            if self.terrain(tile) == Some(Tile::Seal) {
                self.elements.paint(tile, Tile::Interior);
                pending.extend(Rect::around(tile, 1).points());
            }
        }
        log.meet(Encounter::Unsealed(start));
    }
}

pub(super) fn holds(elements: &Elements, tile: Point, liquid: Liquid) -> bool {
    elements.liquid(tile).is_some_and(|(held, _)| held == liquid)
}
