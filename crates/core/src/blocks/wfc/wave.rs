//! For each place in the output, the patterns that may still lie there: one bit for each.
//!
//! A place is the top left corner of a pattern. Places are numbered row by row.

use std::collections::VecDeque;

use super::members;
use super::neighbours::{Lookup, Neighbours};
use super::patterns::Patterns;
use crate::{Point, Rect, Stream};

/// The number of the place beyond the edge of an output that does not wrap.
const NOWHERE: u32 = u32::MAX;

/// The place where no pattern fits any more.
#[derive(Clone, Copy)]
pub(crate) struct Contradiction(pub usize);

pub(crate) struct Wave<'a> {
    pub patterns: &'a Patterns,
    pub places: Rect,
    neighbours: Neighbours,
    /// For each place, those a step up, right, down and left of it.
    sides: Vec<[u32; 4]>,
    sets: Vec<u64>,
    /// The places whose neighbours have yet to hear of a change.
    pending: VecDeque<u32>,
    is_pending: Vec<bool>,
    /// The places that had each number of patterns when last seen. Some have fewer or more by now.
    by_count: Vec<Vec<u32>>,
    /// Every change so far, for undoing: the place, and its set before.
    changed: Vec<u32>,
    sets_before: Vec<u64>,
    /// How many words of the table have been read, or would have been without the recent answers.
    pub work: u64,
}

impl<'a> Wave<'a> {
    /// Every pattern everywhere, for an output of this size.
    pub fn new(patterns: &'a Patterns, width: i32, height: i32, wraps: bool) -> Self {
        let overhang = if wraps { 0 } else { patterns.n - 1 };
        let places = Rect::new(0, 0, width - overhang, height - overhang);
        let number = |at: Point| {
            if !wraps && !places.contains(at) {
                return NOWHERE;
            }
            (at.y.rem_euclid(places.height) * places.width + at.x.rem_euclid(places.width)) as u32
        };
        let count = (places.width * places.height) as usize;
        Self {
            patterns,
            places,
            neighbours: Neighbours::of(patterns),
            sides: places.points().map(|at| at.sides().map(number)).collect(),
            sets: patterns.such_that(|_| true).repeat(count),
            pending: (0..count as u32).collect(),
            is_pending: vec![true; count],
            by_count: vec![Vec::new(); patterns.all.len() + 1],
            changed: Vec::new(),
            sets_before: Vec::new(),
            work: 0,
        }
    }

    pub fn point_of(&self, place: usize) -> Point {
        Point::new(place as i32 % self.places.width, place as i32 / self.places.width)
    }

    /// The place whose pattern gives a cell of the output its colour, and where in the pattern the cell is.
    pub fn place_over(&self, cell: Point) -> (usize, Point) {
        let corner = Point::new(cell.x.min(self.places.width - 1), cell.y.min(self.places.height - 1));
        ((corner.y * self.places.width + corner.x) as usize, cell - corner)
    }

    pub fn set(&self, place: usize) -> &[u64] {
        &self.sets[place * self.patterns.words..][..self.patterns.words]
    }

    pub fn count(&self, place: usize) -> usize {
        self.set(place).iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The numbers of the patterns that may lie at `place`.
    pub fn options(&self, place: usize) -> impl Iterator<Item = usize> {
        members(self.set(place))
    }

    /// The colour of a cell of the output, once its place is decided.
    pub fn colour(&self, cell: Point) -> Option<u8> {
        let (place, within) = self.place_over(cell);
        self.options(place).next().map(|number| self.patterns.all[number].colour(within))
    }

    /// The place of each change so far. Its length names this moment to [`Self::undo`].
    pub fn changes(&self) -> &[u32] {
        &self.changed
    }

    /// Leaves only `allowed` at `place`. The neighbours learn of it in [`Self::spread`].
    pub fn restrict(&mut self, place: usize, allowed: &[u64]) -> Result<(), Contradiction> {
        let words = self.patterns.words;
        let set = &mut self.sets[place * words..][..words];
        if set.iter().zip(allowed).all(|(word, allowed)| word & allowed == 0) {
            return Err(Contradiction(place));
        }
        self.changed.push(place as u32);
        self.sets_before.extend_from_slice(set);
        for (word, allowed) in set.iter_mut().zip(allowed) {
            *word &= allowed;
        }
        if !self.is_pending[place] {
            self.is_pending[place] = true;
            self.pending.push_back(place as u32);
        }
        Ok(())
    }

    /// Strikes out each pattern that has lost all its possible neighbours on some side, until none has.
    pub fn spread(&mut self) -> Result<(), Contradiction> {
        // With a set's length known to the compiler, the loops over it unroll.
        match self.patterns.words {
            1 => self.spread_sets::<1>(),
            2 => self.spread_sets::<2>(),
            3 => self.spread_sets::<3>(),
            4 => self.spread_sets::<4>(),
            8 => self.spread_sets::<8>(),
            _ => self.spread_sets::<16>(),
        }
    }

    fn spread_sets<const WORDS: usize>(&mut self) -> Result<(), Contradiction> {
        let (sets, _) = self.sets.as_chunks_mut::<WORDS>();
        let mut lookup = self.neighbours.lookup::<WORDS>();
        while let Some(place) = self.pending.pop_front() {
            self.is_pending[place as usize] = false;
            let own = &sets[place as usize];
            let mut count = 0;
            for word in own {
                count += word.count_ones() as usize;
                self.work += if *word == 0 { 0 } else { Lookup::<WORDS>::READS_FOR_A_WORD };
            }
            let allowed = lookup.allowed_beside(own);
            if count > 1 {
                self.by_count[count].push(place);
            }

            for (neighbour, allowed) in self.sides[place as usize].into_iter().zip(allowed) {
                let Some(set) = sets.get_mut(neighbour as usize) else { continue };
                let mut lost = 0;
                let mut kept = 0;
                for part in 0..WORDS {
                    lost |= set[part] & !allowed[part];
                    kept |= set[part] & allowed[part];
                }
                if lost == 0 {
                    continue;
                }
                if kept == 0 {
                    return Err(Contradiction(neighbour as usize));
                }
                self.changed.push(neighbour);
                self.sets_before.extend_from_slice(set);
                for part in 0..WORDS {
                    set[part] &= allowed[part];
                }
                if !self.is_pending[neighbour as usize] {
                    self.is_pending[neighbour as usize] = true;
                    self.pending.push_back(neighbour);
                }
            }
        }
        Ok(())
    }

    /// Goes back to when there had been `moment` changes, and all of them had been spread.
    pub fn undo(&mut self, moment: usize) {
        for place in self.pending.drain(..) {
            self.is_pending[place as usize] = false;
        }
        let words = self.patterns.words;
        for change in (moment..self.changed.len()).rev() {
            let place = self.changed[change] as usize;
            self.sets[place * words..][..words].copy_from_slice(&self.sets_before[change * words..][..words]);
            let count = self.count(place);
            self.by_count[count].push(place as u32);
        }
        self.changed.truncate(moment);
        self.sets_before.truncate(moment * words);
    }

    /// One of the undecided places that have the fewest patterns left.
    pub fn tightest(&mut self, random: &mut Stream) -> Option<usize> {
        for count in 2..self.by_count.len() {
            while !self.by_count[count].is_empty() {
                let index = random.index(self.by_count[count].len());
                let place = self.by_count[count].swap_remove(index) as usize;
                if self.count(place) == count {
                    return Some(place);
                }
            }
        }
        None
    }
}
