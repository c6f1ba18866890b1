//! How fire spreads.
//!
//! Idea: a cell with fuel may catch from the eight cells round it, burns for a while and is then
//! used up. Fires start only from a vent, from lava or from the player.
//!
//! Source: Broman et al. 2018, sections 3.4.3 and 4.3.8, and the graded rule proposed in 4.4.6.
//!
//! Trade-off: there is no heat and no wind, so fire never jumps a gap.

use super::{Elements, Liquid, STEPS_PER_SECOND, sort};
use crate::basics::choice::choices;
use crate::content::{Tag, Thing};
use crate::{Point, Rect, Stream};

choices! {
    /// When a cell can catch fire from its neighbours.
    #[non_exhaustive]
    pub enum Spread {
        /// A spark is enough, but the front is ragged.
        OneNeighbour = ("one", "One burning neighbour"),
        /// The front is a wall, but small fires die.
        TwoNeighbours = ("two", "Two burning neighbours"),
        /// Small fires can grow, and gaps in the front close quickly.
        Graded = ("graded", "Likelier with each neighbour"),
    }
}

/// For how many steps each kind of fuel burns.
const SEAM_BURNS: u16 = 70;
const TREE_BURNS: u16 = 140;
const PLANT_BURNS: u16 = 45;
/// The water that it takes to put out one cell.
const BOILED_BY_FIRE: u8 = 4;
const ERUPTION: u32 = 2 * STEPS_PER_SECOND;

/// The cells that an erupting vent at `vent` sets alight.
pub fn vent_flame(vent: Point) -> Rect {
    // From two tiles above the vent down to the ground that it stands on.
    Rect { x: vent.x - 1, y: vent.y - 2, width: 3, height: 4 }
}

pub(super) fn fuel_of(thing: Thing) -> u16 {
    match thing {
        Thing::Tree(_) => TREE_BURNS,
        _ if thing.is_plant() => PLANT_BURNS,
        _ => 0,
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Vent {
    pub at: Point,
    /// It erupts at the end of each spell of this many steps.
    period: u32,
}

impl Vent {
    pub fn new(at: Point, stream: &mut Stream) -> Self {
        const LEAST_SECONDS: f64 = 10.0;
        const MOST_SECONDS: f64 = 45.0;
        let seconds = stream.uniform(LEAST_SECONDS, MOST_SECONDS);
        Self { at, period: (seconds * f64::from(STEPS_PER_SECOND)) as u32 }
    }
}

impl Elements {
    /// The cells that are on fire.
    pub fn burning(&self) -> impl Iterator<Item = Point> + '_ {
        self.fires.keys().copied()
    }

    /// Whether `point` is on fire.
    #[inline]
    pub fn is_burning(&self, point: Point) -> bool {
        self.cells.get(point).is_some_and(|cell| cell.is_burning)
    }

    /// The vents that are spitting fire. One that is under liquid never does.
    pub fn erupting(&self) -> impl Iterator<Item = Point> + '_ {
        let is_due = |vent: &&Vent| self.steps % vent.period >= vent.period - ERUPTION;
        self.vents.iter().filter(is_due).map(|vent| vent.at).filter(|at| self.liquid(*at).is_none())
    }

    /// Sets fire to `point`, if it has dry fuel. True if it caught.
    pub fn ignite(&mut self, point: Point) -> bool {
        let caught = self.light(point);
        if caught && self.spread == Spread::TwoNeighbours {
            // Under this rule a lone fire could never spread, so the paper lights a pair.
            for side in point.sides() {
                if self.light(side) {
                    break;
                }
            }
        }
        caught
    }

    pub(super) fn burn(&mut self) {
        for vent in self.erupting().collect::<Vec<_>>() {
            for cell in vent_flame(vent).points() {
                self.light(cell);
            }
        }
        // Each cell with fuel is listed once for each fire beside it.
        let mut threatened = Vec::new();
        for cell in self.burning().collect::<Vec<_>>() {
            if self.smoulder(cell) {
                threatened.extend(Rect::around(cell, 1).points().filter(|near| self.fuel_at(*near) > 0));
            }
        }
        sort(&mut threatened);
        for listings in threatened.chunk_by(Point::eq) {
            let cell = listings[0];
            let count = listings.len() as u32;
            let weight = match self.spread {
                Spread::OneNeighbour => 1.0,
                Spread::TwoNeighbours if count >= 2 => 1.0,
                Spread::TwoNeighbours => 0.0,
                // 1, 3, 6, 10: each fire adds more than the one before.
                Spread::Graded => f64::from(count * (count + 1) / 2),
            };
            if self.stream.chance(weight * self.spread_chance) {
                self.light(cell);
            }
        }
    }

    /// Ages the fire in `cell`. True if it is still burning.
    fn smoulder(&mut self, cell: Point) -> bool {
        if let Some(water) = self.water_by(cell) {
            self.ledgers[Liquid::Water as usize].quenching += self.drain(water, BOILED_BY_FIRE);
            self.report.steam.push(cell);
            self.put_out(cell);
            return false;
        }
        let is_seam = self.is_solid(cell);
        match self.fires.get_mut(&cell) {
            Some(left @ 2..) => *left -= 1,
            Some(_) if is_seam => self.set_terrain(cell, self.air_at(cell)),
            Some(_) => self.clear(cell),
            None => {}
        }
        self.is_burning(cell)
    }

    pub(super) fn light(&mut self, cell: Point) -> bool {
        let fuel = self.fuel_at(cell);
        let catches = fuel > 0 && self.water_by(cell).is_none();
        if catches {
            self.fires.insert(cell, fuel);
            self.cells[cell].is_burning = true;
            self.report.lit.push(cell);
        }
        catches
    }

    pub(super) fn put_out(&mut self, cell: Point) {
        self.fires.remove(&cell);
        self.cells[cell].is_burning = false;
    }

    /// For how many steps `cell` would burn if it were lit now.
    #[inline]
    fn fuel_at(&self, cell: Point) -> u16 {
        match self.terrain.get(cell) {
            _ if self.is_burning(cell) => 0,
            Some(tile) if tile.is(Tag::Burnable) => SEAM_BURNS,
            _ => self.fixtures.get(&cell).map_or(0, |fixture| fixture.fuel),
        }
    }

    fn water_by(&self, cell: Point) -> Option<Point> {
        let [up, right, down, left] = cell.sides();
        [cell, up, right, down, left].into_iter().find(|near| self.is_wet(*near))
    }
}
