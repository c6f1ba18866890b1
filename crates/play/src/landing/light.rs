//! The light on each tile: from the sun, from what is hot, and from what the aliens left.
//!
//! Idea: slanting sunbeams run down until rock stops them, which casts the shadows. Softer light
//! spreads from tile to tile, losing a little in air and a lot in rock. When a tile changes, only
//! the light that passed through it is put out and spread again.
//!
//! Trade-off: a planet at rest costs nothing, but soft light turns corners as if they were not there.

use std::collections::VecDeque;

use seedscope_core::content::{Decoration, Entity, Planet, Thing, Tile};
use seedscope_core::elements::{Elements, Liquid, Report};
use seedscope_core::{Grid, Point, Rect};

use super::Landing;
use super::heat::holds;

/// How brightly each source shines, out of 255.
const SKY: u8 = 190;
const LAVA: u8 = 220;
const FLAME: u8 = 235;
const CRYSTAL: u8 = 151;
const IDLE_VENT: u8 = 90;
/// What soft light loses in crossing a tile.
const LOST_IN_AIR: u8 = 12;
const LOST_IN_ROCK: u8 = 40;
/// What a sunbeam loses in crossing one.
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

impl Landing {
    /// The light on `tile`, or on the nearest tile of the map, without the Rover's lamp. It is only
    /// looked up, so it can be asked for every tile in every frame.
    pub fn light(&self, tile: Point) -> Light {
        let LightMap { beams, daylight, fire, glow, .. } = &self.light;
        let tile = Point::new(tile.x.clamp(0, beams.width() - 1), tile.y.clamp(0, beams.height() - 1));
        let share = |level: u8| f32::from(level) / 255.0;
        Light {
            sun: share(beams[tile].max(daylight.levels[tile])),
            fire: share(fire.levels[tile]),
            glow: share(glow.levels[tile]),
        }
    }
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
        let unlit = |sources| SoftLight { sources, levels: dark.clone(), changed: Vec::new() };
        let vents = entities.iter().filter(|entity| entity.thing == Thing::Vent);
        let mut map = Self {
            slant: if planet.look.seed.is_multiple_of(2) { 1 } else { -1 },
            beams: dark.clone(),
            daylight: unlit(terrain.map(skylight)),
            fire: unlit(dark.clone()),
            glow: unlit(terrain.map(shine_of)),
            vents: vents.map(|vent| vent.at).collect(),
        };
        let drift = terrain.height() / STEEPNESS;
        (-drift..terrain.width() + drift).for_each(|column| map.cast_beam(column, terrain));
        entities.iter().for_each(|entity| map.glow.set(entity.at, glow_of(entity.thing)));
        let wet = terrain.bounds().points().filter(|tile| elements.liquid(*tile).is_some());
        map.kindle(wet.chain(elements.burning()), elements);
        for light in [&mut map.daylight, &mut map.fire, &mut map.glow] {
            light.switch_on(terrain);
        }
        map
    }

    pub fn update(&mut self, elements: &Elements, report: &Report) {
        for tile in &report.terrain {
            self.daylight.set(*tile, skylight(elements.terrain()[*tile]));
            if self.glow.sources[*tile] == CRYSTAL {
                self.glow.set(*tile, shine_of(elements.terrain()[*tile]));
            }
            self.cast_beam(tile.x - self.slant * (tile.y / STEEPNESS), elements.terrain());
            for light in [&mut self.daylight, &mut self.fire, &mut self.glow] {
                light.changed.push(*tile);
            }
        }
        report.cleared.iter().for_each(|tile| self.glow.set(*tile, 0));
        self.vents.retain(|vent| !report.cleared.contains(vent));
        let Report { terrain, liquids, lit, cleared, steam, .. } = report;
        self.kindle([terrain, liquids, lit, cleared, steam].into_iter().flatten().copied(), elements);
        self.settle(elements.terrain());
    }

    /// Follows the sunbeam that crosses the top row at `column`.
    fn cast_beam(&mut self, column: i32, terrain: &Grid<Tile>) {
        let (mut beam, mut is_stopped) = (u8::MAX, false);
        for y in 0..terrain.height() {
            let point = Point::new(column + self.slant * (y / STEEPNESS), y);
            let Some(tile) = terrain.get(point) else { continue };
            // It soaks a few tiles into the ground, so that the ground is seen, but never comes out.
            if is_stopped && !tile.is_solid() {
                beam = 0;
            }
            if std::mem::replace(&mut self.beams[point], beam) == 0 && beam == 0 {
                // It did not get this far before either, so nothing below has changed.
                return;
            }
            let (source, loss) = match tile {
                Tile::Sky => (SKY, 0),
                _ if tile.is_solid() => (0, BEAM_LOST_IN_ROCK),
                _ => (beam.saturating_sub(u8::MAX - SKY), BEAM_LOST_IN_CAVE),
            };
            self.daylight.set(point, source);
            (beam, is_stopped) = (beam.saturating_sub(loss), is_stopped || tile.is_solid());
        }
    }

    /// Looks again at how hot `tiles` are, and at every vent.
    fn kindle(&mut self, tiles: impl Iterator<Item = Point>, elements: &Elements) {
        let shine = |tile| match elements.is_burning(tile) {
            true => FLAME,
            false => LAVA * u8::from(holds(elements, tile, Liquid::Lava)),
        };
        tiles.for_each(|tile| self.fire.set(tile, shine(tile)));
        let erupting: Vec<Point> = elements.erupting().collect();
        for vent in &self.vents {
            self.fire.set(*vent, shine(*vent).max(if erupting.contains(vent) { FLAME } else { IDLE_VENT }));
        }
    }

    fn settle(&mut self, terrain: &Grid<Tile>) {
        for light in [&mut self.daylight, &mut self.fire, &mut self.glow] {
            let to_spread = light.put_out_changed();
            light.spread(to_spread, terrain);
        }
    }
}

/// The daylight that comes from a tile which no sunbeam reaches.
fn skylight(tile: Tile) -> u8 {
    SKY * u8::from(tile == Tile::Sky)
}

fn shine_of(tile: Tile) -> u8 {
    CRYSTAL * u8::from(matches!(tile, Tile::Crystal | Tile::Seal))
}

fn glow_of(thing: Thing) -> u8 {
    match thing {
        Thing::Relic { .. } | Thing::Vault { .. } => 220,
        Thing::Decoration { form: Decoration::Lamp } => 170,
        Thing::Glyph { .. } | Thing::Console { .. } | Thing::Cache { .. } | Thing::Caretaker { .. } => 140,
        Thing::Decoration { form: Decoration::Crystal | Decoration::Coral } => 85,
        Thing::Decoration { form: Decoration::Mushroom } => 50,
        _ => 0,
    }
}

/// One kind of light that spreads from its sources.
#[derive(Clone, Debug, PartialEq)]
struct SoftLight {
    sources: Grid<u8>,
    levels: Grid<u8>,
    /// Tiles whose source or terrain is not what `levels` was worked out from.
    changed: Vec<Point>,
}

impl SoftLight {
    #[inline]
    fn set(&mut self, tile: Point, source: u8) {
        if std::mem::replace(&mut self.sources[tile], source) != source {
            self.changed.push(tile);
        }
    }

    /// Lights a map that was dark. Light spreads only from sources that have a dimmer tile next to
    /// them, which leaves out nearly all of the sky.
    fn switch_on(&mut self, terrain: &Grid<Tile>) {
        (self.levels, self.changed) = (self.sources.clone(), Vec::new());
        let rows: Vec<&[u8]> = self.sources.rows().collect();
        let mut lit = VecDeque::new();
        for (y, row) in rows.iter().enumerate() {
            let near = [rows[y.saturating_sub(1)], row, rows[(y + 1).min(rows.len() - 1)]];
            for (x, &source) in row.iter().enumerate() {
                let dimmest = |x: usize| near[0][x].min(near[1][x]).min(near[2][x]);
                let (left, right) = (x.saturating_sub(1), (x + 1).min(row.len() - 1));
                if source > 0 && dimmest(left).min(dimmest(x)).min(dimmest(right)) < source {
                    lit.push_back(Point::new(x as i32, y as i32));
                }
            }
        }
        self.spread(lit, terrain);
    }

    /// Darkens all that may have been lit by way of a changed tile: whatever lies downhill of it.
    /// Returns the tiles from which light can come back.
    fn put_out_changed(&mut self) -> VecDeque<Point> {
        let mut darkened: Vec<(Point, u8)> =
            self.changed.drain(..).map(|tile| (tile, std::mem::take(&mut self.levels[tile]))).collect();
        let mut lit = VecDeque::new();
        let mut next = 0;
        while let Some(&(tile, was)) = darkened.get(next) {
            next += 1;
            for near in Rect::around(tile, 1).points() {
                match self.levels.get(near) {
                    None | Some(0) => {}
                    Some(level) if level < was => {
                        darkened.push((near, std::mem::take(&mut self.levels[near])))
                    }
                    Some(_) => lit.push_back(near),
                }
            }
        }
        for (tile, _) in darkened.into_iter().filter(|(tile, _)| self.sources[*tile] > 0) {
            self.levels[tile] = self.sources[tile];
            lit.push_back(tile);
        }
        lit
    }

    fn spread(&mut self, mut lit: VecDeque<Point>, terrain: &Grid<Tile>) {
        while let Some(tile) = lit.pop_front() {
            let loss = if terrain[tile].is_solid() { LOST_IN_ROCK } else { LOST_IN_AIR };
            // A diagonal is about two fifths longer than a side.
            let passed = [
                self.levels[tile].saturating_sub(loss),
                self.levels[tile].saturating_sub(loss + loss * 2 / 5),
            ];
            for near in Rect::around(tile, 1).points() {
                let level = passed[usize::from(tile.steps_to(near) == 2)];
                if self.levels.get(near).is_some_and(|old| old < level) {
                    self.levels[near] = level;
                    lit.push_back(near);
                }
            }
        }
    }
}
