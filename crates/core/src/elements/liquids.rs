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
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::{Elements, FULL, Liquid, sort};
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
/// Less lava than this crumbles instead of setting.
const LEAST_TO_SET: u8 = FULL / 4;

/// A cell that gives liquid. The highest comes first out of a heap, and the cell settles ties.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Source {
    height: i32,
    cell: Point,
}

/// A cell that takes liquid. The lowest comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Sink {
    height: Reverse<i32>,
    cell: Point,
    /// The units that it may still take in this move.
    allowance: u8,
}

impl Elements {
    pub(super) fn flow(&mut self) {
        let mut awake = std::mem::take(&mut self.awake);
        for point in &awake {
            self.cells[*point].is_awake = false;
        }
        sort(&mut awake);
        // A cell's number in reading order, so that the greatest is the lowest.
        let width = self.terrain.width();
        let mut moving = BinaryHeap::new();
        for point in awake {
            self.react(point);
            match self.liquid(point) {
                Some((Liquid::Lava, _)) if !self.steps.is_multiple_of(LAVA_PACE) => self.wake(point),
                Some(_) => moving.push(point.y * width + point.x),
                None => {}
            }
        }
        let mut resting = Vec::new();
        let mut last = None;
        while let Some(number) = moving.pop() {
            // A cell that is listed twice comes out twice in a row.
            if last == Some(number) {
                continue;
            }
            last = Some(number);
            let point = Point::new(number % width, number / width);
            if self.fall(point) {
                // What stood on it follows in the same step, so that a column does not tear.
                if self.liquid(point - DOWN).is_some() {
                    moving.push(number - width);
                }
            } else {
                resting.push(point);
            }
        }
        for point in resting {
            self.level(point);
        }
    }

    /// Lava sets where it meets water, and otherwise lights what it touches.
    fn react(&mut self, point: Point) {
        let Some((Liquid::Lava, amount)) = self.liquid(point) else { return };
        let Some(water) = point.sides().into_iter().find(|side| self.is_wet(*side)) else {
            for near in point.sides().into_iter().chain([point]) {
                self.light(near);
            }
            return;
        };
        self.ledgers[Liquid::Water as usize].hardening += self.drain(water, BOILED_BY_LAVA);
        self.ledgers[Liquid::Lava as usize].hardening += self.drain(point, FULL);
        self.report.steam.push(point);
        if amount >= LEAST_TO_SET {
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
        if self.cells[start].levelled == self.steps {
            return;
        }
        let (surface, outlets) = self.survey(start, liquid);
        let source = |cell| Source { height: self.height(cell), cell };
        let sink = |cell| Sink { height: Reverse(self.height(cell)), cell, allowance: OUTFLOW };
        let mut sources: BinaryHeap<Source> = surface.into_iter().map(source).collect();
        let mut sinks: BinaryHeap<Sink> = outlets.into_iter().map(sink).collect();
        let mut changed = Vec::new();
        while let (Some(mut highest), Some(mut lowest)) = (sources.peek_mut(), sinks.peek_mut()) {
            let Source { height: high, cell: source } = *highest;
            let Sink { height: Reverse(low), cell: sink, allowance } = *lowest;
            let is_dry = self.cells[sink].amount == 0;
            // Across a difference of 1, a move would only swap the two heights.
            if high - low <= 1 {
                break;
            }
            if is_dry && high - low <= FILM {
                PeekMut::pop(lowest);
                continue;
            }
            self.effort += 1;
            self.cells[source].amount -= 1;
            self.cells[sink].amount += 1;
            self.cells[sink].liquid = liquid;
            changed.extend([source, sink]);
            if self.cells[source].amount == 0 {
                PeekMut::pop(highest);
            } else {
                highest.height -= 1;
            }
            if allowance > 1 && self.cells[sink].amount < FULL {
                *lowest = Sink { height: Reverse(low + 1), cell: sink, allowance: allowance - 1 };
            } else {
                PeekMut::pop(lowest);
            }
        }
        sort(&mut changed);
        changed.dedup();
        for cell in changed {
            self.note_flow(cell);
        }
    }

    /// The top cell of each column of a body at rest, and the cells that the body could flow into.
    fn survey(&mut self, start: Point, liquid: Liquid) -> (Vec<Point>, Vec<Point>) {
        let mut surface = Vec::new();
        let mut outlets = Vec::new();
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
                    if self.amount_of(side, liquid) > 0 && self.cells[side].levelled != self.steps {
                        pending.push(side);
                    }
                    if self.room(side, liquid) > 0 {
                        outlets.push(side);
                    }
                }
                if self.cells[cell].amount < FULL || self.amount_of(cell - DOWN, liquid) == 0 {
                    break;
                }
                cell = cell - DOWN;
            }
            surface.push(cell);
            let brim = if self.cells[cell].amount < FULL { cell } else { cell - DOWN };
            if self.room(brim, liquid) > 0 {
                outlets.push(brim);
            }
        }
        sort(&mut outlets);
        outlets.dedup();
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

    #[inline]
    fn amount_of(&self, cell: Point, liquid: Liquid) -> u8 {
        self.liquid(cell).filter(|(held, _)| *held == liquid).map_or(0, |(_, amount)| amount)
    }

    /// How much more of `liquid` fits in `cell`. The two liquids never share one.
    #[inline]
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
        self.add_liquid(cell, liquid, FULL);
    }

    /// Puts up to [`FULL`] units into `cell`, if it is open and dry.
    pub(crate) fn add_liquid(&mut self, cell: Point, liquid: Liquid, units: u8) {
        if units > 0 && !self.is_solid(cell) && self.liquid(cell).is_none() {
            self.ledgers[liquid as usize].added += u64::from(units.min(FULL));
            self.pour(cell, liquid, units.min(FULL));
        }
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
