//! How liquids move.
//!
//! Idea: what can fall, falls, the lowest cell first. What is at rest forms bodies, and each body
//! hands units from its highest surface to its lowest outlet. That one rule spreads a puddle, drains
//! a lake through a hole and balances the two arms of a U-bend.
//!
//! Source: Broman et al. 2018 (3.4.6) move liquid between neighbours only, which overflowed cells
//! and never came to rest.
//!
//! Trade-off: every move takes a unit lower, so the flow must end. But a whole body is looked at
//! whenever any part of it is awake.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::{Elements, FULL, Liquid};
use crate::Point;
use crate::content::Tile;

const DOWN: Point = Point::new(0, 1);
/// Liquid wets a dry cell only from more than this many units higher, so puddles have an edge.
const FILM: i32 = 3;
/// The most units that an outlet takes in one move.
const OUTFLOW: u8 = 20;
/// Lava moves once in this many steps.
const LAVA_PACE: u32 = 4;
/// The water that it takes to set one cell of lava.
const BOILED_BY_LAVA: u8 = FULL / 4;

impl Elements {
    pub(super) fn flow(&mut self) {
        let awake = std::mem::take(&mut self.awake);
        let mut moving = BTreeSet::new();
        for point in awake {
            self.react(point);
            match self.liquid(point) {
                Some((Liquid::Lava, _)) if !self.steps.is_multiple_of(LAVA_PACE) => self.awake.insert(point),
                Some(_) => moving.insert((point.y, point.x)),
                None => false,
            };
        }
        let mut resting = Vec::new();
        while let Some((y, x)) = moving.pop_last() {
            let point = Point::new(x, y);
            if self.fall(point) {
                // What stood on it follows in the same step, so that a column does not tear.
                moving.extend(self.liquid(point - DOWN).map(|_| (y - 1, x)));
            } else {
                resting.push(point);
            }
        }
        resting.into_iter().for_each(|point| self.level(point));
    }

    /// Lava sets where it meets water, and otherwise lights what it touches.
    fn react(&mut self, point: Point) {
        let Some((Liquid::Lava, amount)) = self.liquid(point) else { return };
        let Some(water) = point.sides().into_iter().find(|side| self.is_wet(*side)) else {
            return point.sides().into_iter().chain([point]).for_each(|near| _ = self.light(near));
        };
        self.ledgers[Liquid::Water as usize].hardening += self.drain(water, BOILED_BY_LAVA);
        self.ledgers[Liquid::Lava as usize].hardening += self.drain(point, FULL);
        self.report.steam.push(point);
        // A thin skin of lava only crumbles.
        if amount >= FULL / 4 {
            self.set_terrain(point, Tile::Rock);
        }
    }

    fn fall(&mut self, point: Point) -> bool {
        let Some((liquid, amount)) = self.liquid(point) else { return false };
        let units = amount.min(self.room(point + DOWN, liquid));
        if units > 0 {
            self.drain(point, units);
            self.pour(point + DOWN, liquid, units);
        }
        units > 0
    }

    /// Levels the body that `start` is part of, unless that has been done in this step.
    fn level(&mut self, start: Point) {
        let Some((liquid, _)) = self.liquid(start) else { return };
        let (surface, outlets) = self.survey(start, liquid);
        // Keys hold the cell as well as its height, so that there are no ties.
        let mut sources: BinaryHeap<_> = surface.into_iter().map(|cell| (self.height(cell), cell)).collect();
        let mut sinks: BinaryHeap<_> =
            outlets.into_iter().map(|cell| (Reverse(self.height(cell)), cell, OUTFLOW)).collect();
        let mut changed = BTreeSet::new();
        while let (Some(&(high, source)), Some((Reverse(low), sink, allowance))) =
            (sources.peek(), sinks.pop())
        {
            let is_dry = self.cells[sink].amount == 0;
            if high - low <= if is_dry { FILM } else { 1 } {
                continue;
            }
            sources.pop();
            self.effort += 1;
            self.cells[source].amount -= 1;
            self.cells[sink].amount += 1;
            self.cells[sink].liquid = liquid;
            changed.extend([source, sink]);
            if self.cells[source].amount > 0 {
                sources.push((high - 1, source));
            }
            if allowance > 1 && self.cells[sink].amount < FULL {
                sinks.push((Reverse(low + 1), sink, allowance - 1));
            }
        }
        changed.into_iter().for_each(|cell| self.note_flow(cell));
    }

    /// The top cell of each column of a body at rest, and the cells that the body could flow into.
    fn survey(&mut self, start: Point, liquid: Liquid) -> (Vec<Point>, BTreeSet<Point>) {
        let (mut surface, mut outlets) = (Vec::new(), BTreeSet::new());
        let mut pending = vec![start];
        while let Some(entry) = pending.pop() {
            if self.cells[entry].levelled == self.steps {
                continue;
            }
            let Some(mut cell) = self.bed_under(entry, liquid) else { continue };
            loop {
                self.cells[cell].levelled = self.steps;
                self.effort += 1;
                for side in [cell - Point::new(1, 0), cell + Point::new(1, 0)] {
                    pending.extend((self.amount_of(side, liquid) > 0).then_some(side));
                    outlets.extend((self.room(side, liquid) > 0).then_some(side));
                }
                if self.cells[cell].amount < FULL || self.amount_of(cell - DOWN, liquid) == 0 {
                    break;
                }
                cell = cell - DOWN;
            }
            surface.push(cell);
            let brim = if self.cells[cell].amount < FULL { cell } else { cell - DOWN };
            outlets.extend((self.room(brim, liquid) > 0).then_some(brim));
        }
        (surface, outlets)
    }

    /// The lowest cell of the column that `cell` stands in, or `None` if that column is falling.
    fn bed_under(&self, mut cell: Point, liquid: Liquid) -> Option<Point> {
        while self.amount_of(cell + DOWN, liquid) == FULL {
            cell = cell + DOWN;
        }
        (self.room(cell + DOWN, liquid) == 0).then_some(cell)
    }

    /// How high the liquid in `cell` stands, in units.
    fn height(&self, cell: Point) -> i32 {
        i32::from(self.cells[cell].amount) - cell.y * i32::from(FULL)
    }

    fn amount_of(&self, cell: Point, liquid: Liquid) -> u8 {
        self.liquid(cell).filter(|(held, _)| *held == liquid).map_or(0, |(_, amount)| amount)
    }

    /// How much more of `liquid` fits in `cell`. The two liquids never share one.
    fn room(&self, cell: Point, liquid: Liquid) -> u8 {
        match self.liquid(cell) {
            Some((held, amount)) if held == liquid => FULL - amount,
            None if !self.is_solid(cell) => FULL,
            _ => 0,
        }
    }

    pub(super) fn is_wet(&self, cell: Point) -> bool {
        self.amount_of(cell, Liquid::Water) > 0
    }

    /// Brings a tile's worth of new water or lava into an empty cell.
    pub(super) fn fill(&mut self, cell: Point, tile: Tile) {
        let liquid = if tile == Tile::Lava { Liquid::Lava } else { Liquid::Water };
        self.ledgers[liquid as usize].added += u64::from(FULL);
        self.pour(cell, liquid, FULL);
    }

    fn pour(&mut self, cell: Point, liquid: Liquid, units: u8) {
        self.cells[cell].liquid = liquid;
        self.cells[cell].amount += units;
        self.note_flow(cell);
    }

    /// Takes up to `most` units out of `cell`, and returns how many it took.
    pub(super) fn drain(&mut self, cell: Point, most: u8) -> u64 {
        let units = self.cells[cell].amount.min(most);
        self.cells[cell].amount -= units;
        self.note_flow(cell);
        u64::from(units)
    }

    fn note_flow(&mut self, cell: Point) {
        self.report.liquids.push(cell);
        self.wake_around(cell);
    }
}
