//! The light on each tile: from the sun, from what is hot, and from what the aliens left.
//!
//! Idea: slanting sunbeams run down until rock stops them, which casts the shadows. Softer light
//! spreads from tile to tile, losing a little in air and a lot in rock. When a tile changes, only
//! the light that passed through it is put out and spread again.
//!
//! Trade-off: a planet at rest costs nothing, but soft light turns corners as if they were not there.

mod soft;

use seedscope_core::content::{Decoration, Entity, Planet, Thing, Tile};
use seedscope_core::elements::{Elements, Liquid, Report};
use seedscope_core::{Grid, Point};

use self::soft::SoftLight;
use super::ground::holds;

/// How brightly each source shines, out of 255.
const SKY: u8 = 190;
const LAVA: u8 = 220;
const FLAME: u8 = 235;
const CRYSTAL: u8 = 151;
const IDLE_VENT: u8 = 90;
const FIND: u8 = 220;
const LAMP: u8 = 170;
const MACHINE: u8 = 140;
const SMALL_CRYSTAL: u8 = 85;
const MUSHROOM: u8 = 50;
/// What a sunbeam loses in crossing a tile.
const BEAM_LOST_IN_CAVE: u8 = 6;
const BEAM_LOST_IN_ROCK: u8 = 36;
/// A sunbeam moves one column in this many rows.
const STEEPNESS: i32 = 3;

/// The light on one tile. Each part is from 0 to 1; the colours are the drawer's to choose.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Light {
    /// 1 in sunshine, about 0.75 in shadow under the open sky, and 0 deep in a cave.
    pub sun: f32,
    /// From lava, flames and vents.
    pub fire: f32,
    /// From relics, vaults, lamps and crystals.
    pub glow: f32,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct LightMap {
    /// 1 if the sunbeams slant to the right, -1 if to the left.
    slant: i32,
    beams: Grid<u8>,
    daylight: SoftLight,
    fire: SoftLight,
    glow: SoftLight,
    vents: Vec<Point>,
}

impl LightMap {
    pub fn new(elements: &Elements, entities: &[Entity], planet: &Planet) -> Self {
        let terrain = elements.terrain();
        let dark = Grid::new(terrain.width(), terrain.height(), 0);
        let vents = entities.iter().filter(|entity| entity.thing == Thing::Vent);
        let mut map = Self {
            slant: if planet.look.seed.is_multiple_of(2) { 1 } else { -1 },
            beams: dark.clone(),
            daylight: SoftLight::unlit(terrain.map(skylight)),
            fire: SoftLight::unlit(dark.clone()),
            glow: SoftLight::unlit(terrain.map(shine_of)),
            vents: vents.map(|vent| vent.at).collect(),
        };
        // Beams slant, so some that come in at the side would have crossed the top row off the map.
        let drift = terrain.height() / STEEPNESS;
        for column in -drift..terrain.width() + drift {
            map.cast_beam(column, terrain);
        }
        for entity in entities {
            map.glow.set(entity.at, glow_of(entity.thing));
        }
        let wet = terrain.bounds().points().filter(|tile| elements.liquid(*tile).is_some());
        map.kindle(wet.chain(elements.burning()), elements);
        for light in [&mut map.daylight, &mut map.fire, &mut map.glow] {
            light.switch_on(terrain);
        }
        map
    }

    /// The light on `tile`, or on the nearest tile of the map.
    pub fn at(&self, tile: Point) -> Light {
        let x = tile.x.clamp(0, self.beams.width() - 1);
        let y = tile.y.clamp(0, self.beams.height() - 1);
        let tile = Point::new(x, y);
        let share = |level: u8| f32::from(level) / f32::from(u8::MAX);
        Light {
            sun: share(self.beams[tile].max(self.daylight.level(tile))),
            fire: share(self.fire.level(tile)),
            glow: share(self.glow.level(tile)),
        }
    }

    pub fn update(&mut self, elements: &Elements, report: &Report) {
        for tile in &report.terrain {
            self.daylight.set(*tile, skylight(elements.terrain()[*tile]));
            if self.glow.source(*tile) == CRYSTAL {
                self.glow.set(*tile, shine_of(elements.terrain()[*tile]));
            }
            self.cast_beam(tile.x - self.slant * (tile.y / STEEPNESS), elements.terrain());
            for light in [&mut self.daylight, &mut self.fire, &mut self.glow] {
                light.note_change(*tile);
            }
        }
        for tile in &report.cleared {
            self.glow.set(*tile, 0);
        }
        self.vents.retain(|vent| !report.cleared.contains(vent));
        let Report { terrain, liquids, lit, cleared, steam, .. } = report;
        self.kindle([terrain, liquids, lit, cleared, steam].into_iter().flatten().copied(), elements);
        for light in [&mut self.daylight, &mut self.fire, &mut self.glow] {
            light.settle(elements.terrain());
        }
    }

    /// Follows the sunbeam that crosses the top row at `column`.
    fn cast_beam(&mut self, column: i32, terrain: &Grid<Tile>) {
        let mut beam = u8::MAX;
        let mut is_stopped = false;
        for y in 0..terrain.height() {
            let point = Point::new(column + self.slant * (y / STEEPNESS), y);
            let Some(tile) = terrain.get(point) else { continue };
            // It soaks a few tiles into the ground, so that the ground is seen, but never comes out.
            if is_stopped && !tile.is_solid() {
                beam = 0;
            }
            let before = std::mem::replace(&mut self.beams[point], beam);
            if before == 0 && beam == 0 {
                // It did not get this far before either, so nothing below has changed.
                return;
            }
            if tile == Tile::Sky {
                self.daylight.set(point, SKY);
            } else if tile.is_solid() {
                self.daylight.set(point, 0);
                beam = beam.saturating_sub(BEAM_LOST_IN_ROCK);
                is_stopped = true;
            } else {
                // In a cave it gives off daylight: as much as the sky, less what it has lost on the way.
                let lost = u8::MAX - beam;
                self.daylight.set(point, SKY.saturating_sub(lost));
                beam = beam.saturating_sub(BEAM_LOST_IN_CAVE);
            }
        }
    }

    /// Looks again at how hot `tiles` are, and at every vent.
    fn kindle(&mut self, tiles: impl Iterator<Item = Point>, elements: &Elements) {
        for tile in tiles {
            self.fire.set(tile, firelight(tile, elements));
        }
        let erupting: Vec<Point> = elements.erupting().collect();
        for vent in &self.vents {
            let own = if erupting.contains(vent) { FLAME } else { IDLE_VENT };
            self.fire.set(*vent, firelight(*vent, elements).max(own));
        }
    }
}

fn firelight(tile: Point, elements: &Elements) -> u8 {
    if elements.is_burning(tile) {
        FLAME
    } else if holds(elements, tile, Liquid::Lava) {
        LAVA
    } else {
        0
    }
}

/// The daylight that comes from a tile which no sunbeam reaches.
fn skylight(tile: Tile) -> u8 {
    if tile == Tile::Sky { SKY } else { 0 }
}

fn shine_of(tile: Tile) -> u8 {
    if matches!(tile, Tile::Crystal | Tile::Seal) { CRYSTAL } else { 0 }
}

fn glow_of(thing: Thing) -> u8 {
    match thing {
        Thing::Relic { .. } | Thing::Vault { .. } => FIND,
        Thing::Decoration { form: Decoration::Lamp } => LAMP,
        Thing::Glyph { .. } | Thing::Console { .. } | Thing::Cache { .. } | Thing::Caretaker { .. } => {
            MACHINE
        }
        Thing::Coffer { .. } => MACHINE,
        Thing::Decoration { form: Decoration::Crystal | Decoration::Coral } => SMALL_CRYSTAL,
        Thing::Decoration { form: Decoration::Mushroom } => MUSHROOM,
        _ => 0,
    }
}
