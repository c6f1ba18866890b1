//! The cellular automaton behind every cave.
//!
//! Idea: each cell is alive or dead. In a step, all cells count their living neighbours at once and
//! a rule turns that count into their next state. A few steps turn noise into smooth shapes.
//!
//! Source: one rule covers Broman et al. 2018 (4.3.4), the Fluky report (5.2.2), Sękowski 2017 and
//! Conway's Life.
//!
//! Trade-off: fast and natural-looking, but local. It cannot promise that the caves connect.
//!
//! No cell is visited alone here: [`counts`] adds up neighbours for 64 cells in a word at a time.

mod counts;
mod rule_string;
#[cfg(test)]
mod tests;

use super::bits::BitGrid;
use crate::basics::choice::choices;
use counts::{Count, Padded};

choices! {
    /// The cells that count as a cell's neighbours.
    pub(crate) enum Neighbourhood {
        VonNeumann = ("von_neumann", "Von Neumann (4 sides)"),
        Moore = ("moore", "Moore (3×3)"),
        Wide = ("5x5", "Wide (5×5)"),
        Both = ("both", "Both 3×3 and 5×5"),
    }
}

/// A cell's score is its living neighbours, plus `self_weight` if it is alive itself.
///
/// The 5×5 square holds three times the neighbours of the 3×3, so the limits are tripled for it.
/// With [`Neighbourhood::Both`], a limit is passed when it is passed in either square.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rule {
    pub neighbourhood: Neighbourhood,
    /// A cell that scores more than this comes to life.
    pub birth: i32,
    /// Failing that, a cell that scores less than this dies. Any other stays as it is.
    pub death: i32,
    /// Before all else, a cell that scores more than this dies.
    pub crowding: Option<i32>,
    pub self_weight: i32,
    /// In place of all the limits: a bit for each count at which a cell is born, and at which it survives.
    pub counts: Option<[u16; 2]>,
}

/// All that a generator's automaton does in an iteration.
pub(crate) struct Setup {
    pub rule: Rule,
    pub fixed: BitGrid,
    /// Whether the checker clean-up follows the rule.
    pub cleans_up: bool,
    /// Given where the generator's sliders word the rule as a count of walls.
    pub wall_threshold: Option<i32>,
}

impl Rule {
    pub const fn new(neighbourhood: Neighbourhood, birth: i32, death: i32) -> Self {
        Self { neighbourhood, birth, death, crowding: None, self_weight: 0, counts: None }
    }
}

/// 24 neighbours in the 5×5 square, against 8 in the 3×3.
const WIDE_SCALE: i32 = 3;
const MOST_NEIGHBOURS: u32 = 8;

/// A grid of cells, some of which never change. Everything outside it counts as dead.
#[derive(Clone, Debug)]
pub(crate) struct Automaton {
    pub alive: BitGrid,
    pub fixed: BitGrid,
}

impl Automaton {
    /// Computes the next generation and returns how many cells changed.
    pub fn step(&mut self, rule: Rule) -> u32 {
        let cells = Padded::of(&self.alive);
        if let Some(counts) = rule.counts {
            let has_corners = rule.neighbourhood == Neighbourhood::Moore;
            return self.adopt(cells.map(|word| {
                by_counts(counts, word.centre(), if has_corners { word.square_3() } else { word.cross() })
            }));
        }
        // Bound apart, these two compile to a loop below that takes a fifth more instructions.
        let (near, wide) = (Limits::new(rule, 1), Limits::new(rule, WIDE_SCALE));
        self.adopt(match rule.neighbourhood {
            Neighbourhood::VonNeumann => cells.map(|word| near.judge(word.centre(), word.cross()).next()),
            Neighbourhood::Moore => cells.map(|word| near.judge(word.centre(), word.square_3()).next()),
            Neighbourhood::Wide => cells.map(|word| wide.judge(word.centre(), word.square_5()).next()),
            Neighbourhood::Both => cells.map(|word| {
                let alive = word.centre();
                near.judge(alive, word.square_3()).or(wide.judge(alive, word.square_5())).next()
            }),
        })
    }

    /// Flips each cell that differs from all four of its sides, and returns how many did.
    ///
    /// In a checkerboard every cell has half of its neighbours alive, so most rules leave it be.
    pub fn clean_checkers(&mut self) -> u32 {
        self.adopt(Padded::of(&self.alive).map(|word| {
            let [up, right, down, left] = word.sides();
            let survives = word.centre() & (up | right | down | left);
            let is_born = up & right & down & left;
            survives | is_born
        }))
    }

    fn adopt(&mut self, mut next: Vec<u64>) -> u32 {
        for ((next, alive), fixed) in next.iter_mut().zip(self.alive.words()).zip(self.fixed.words()) {
            *next = (*next & !fixed) | (alive & fixed);
        }
        let next = self.alive.with_words(next);
        let changed = next.zip(&self.alive, |new, old| new ^ old).count();
        self.alive = next;
        changed
    }
}

/// The next state of 64 cells. `count` includes the cell itself.
fn by_counts([born, survives]: [u16; 2], alive: u64, count: Count) -> u64 {
    let exactly =
        |number: i32| count.at_least(Count::splat(number)) & !count.at_least(Count::splat(number + 1));
    let any_of = |counts: u16, itself: i32| {
        let mut cells = 0;
        for neighbours in 0..=MOST_NEIGHBOURS {
            if counts & (1 << neighbours) != 0 {
                cells |= exactly(neighbours as i32 + itself);
            }
        }
        cells
    };
    (!alive & any_of(born, 0)) | (alive & any_of(survives, 1))
}

/// A rule restated for counts that include the cell itself.
struct Limits {
    born: Threshold,
    sustained: Threshold,
    crowded: Option<Threshold>,
}

impl Limits {
    fn new(rule: Rule, scale: i32) -> Self {
        let score_reaches = |score: i32| Threshold {
            if_dead: Count::splat(score),
            // A living cell is 1 in its own count, but `self_weight` in its score.
            if_alive: Count::splat(score - rule.self_weight + 1),
        };
        Self {
            born: score_reaches(rule.birth * scale + 1),
            sustained: score_reaches(rule.death * scale),
            crowded: rule.crowding.map(|limit| score_reaches(limit * scale + 1)),
        }
    }

    #[inline(always)]
    fn judge(&self, alive: u64, count: Count) -> Verdict {
        Verdict {
            alive,
            born: self.born.reached(alive, count),
            starved: !self.sustained.reached(alive, count),
            crowded: self.crowded.as_ref().map_or(0, |crowded| crowded.reached(alive, count)),
        }
    }
}

struct Threshold {
    if_dead: Count,
    if_alive: Count,
}

impl Threshold {
    #[inline(always)]
    fn reached(&self, alive: u64, count: Count) -> u64 {
        (alive & count.at_least(self.if_alive)) | (!alive & count.at_least(self.if_dead))
    }
}

/// What the rule says of 64 cells, a bit for each.
#[derive(Clone, Copy)]
struct Verdict {
    alive: u64,
    born: u64,
    starved: u64,
    crowded: u64,
}

impl Verdict {
    fn or(self, other: Self) -> Self {
        Self {
            alive: self.alive,
            born: self.born | other.born,
            starved: self.starved | other.starved,
            crowded: self.crowded | other.crowded,
        }
    }

    fn next(self) -> u64 {
        !self.crowded & (self.born | (self.alive & !self.starved))
    }
}
