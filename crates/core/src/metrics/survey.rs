//! How good many levels are, and how much they differ: the two things that any generator can be judged by.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh64::xxh64;

use crate::Point;
use crate::content::TileMap;
use crate::level::{Fault, Report, Verdict};

/// Levels of any size are compared at so many places a side, one bit each.
const SIDE: usize = u32::BITS as usize;

/// A kind of thing that keeps a level from being fair.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
enum Flaw {
    NoLevel,
    Unsolvable,
    CanStrand,
    Undecided,
    SealedFloor,
    TooFewKeys,
    PointlessDoor,
    EnemyAtStart,
    NoWeapon,
    NeverOpens,
    ForcedDamage,
}

impl Flaw {
    fn of_verdict(verdict: Verdict) -> Option<Self> {
        match verdict {
            Verdict::Solvable => None,
            Verdict::Unsolvable => Some(Self::Unsolvable),
            Verdict::CanStrand => Some(Self::CanStrand),
            Verdict::Undecided => Some(Self::Undecided),
        }
    }

    fn of_fault(fault: &Fault) -> Self {
        match fault {
            Fault::SealedFloor(_) => Self::SealedFloor,
            Fault::TooFewKeys(_) => Self::TooFewKeys,
            Fault::PointlessDoor(_) => Self::PointlessDoor,
            Fault::EnemyAtStart(_) => Self::EnemyAtStart,
            Fault::NoWeapon => Self::NoWeapon,
            Fault::NeverOpens(_) => Self::NeverOpens,
            Fault::ForcedDamage(_) => Self::ForcedDamage,
        }
    }

    fn words(self) -> &'static str {
        match self {
            Self::NoLevel => "not a level",
            Self::Unsolvable => "cannot be finished",
            Self::CanStrand => "can strand the player",
            Self::Undecided => "too tangled to judge",
            Self::SealedFloor => "floor out of reach",
            Self::TooFewKeys => "too few keys",
            Self::PointlessDoor => "a pointless door",
            Self::EnemyAtStart => "an enemy at the start",
            Self::NoWeapon => "no weapon",
            Self::NeverOpens => "an unsolvable puzzle",
            Self::ForcedDamage => "traps that must hurt",
        }
    }
}

/// All that a [`Survey`] needs of one level.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Appraisal {
    flaws: Vec<Flaw>,
    /// Where it has floor, when it is stretched to a square.
    outline: [u32; SIDE],
    /// Of its level text.
    digest: u64,
}

impl Appraisal {
    /// `report` is what the solver says of `map`.
    pub fn new(map: &TileMap, report: &Report) -> Self {
        let faults = report.faults.iter().map(Flaw::of_fault);
        let flaws: BTreeSet<Flaw> = Flaw::of_verdict(report.verdict).into_iter().chain(faults).collect();

        let middle = |place: usize, length: i32| ((2 * place + 1) * length as usize / (2 * SIDE)) as i32;
        let mut outline = [0; SIDE];
        for (row, bits) in outline.iter_mut().enumerate() {
            for column in 0..SIDE {
                let tile = Point::new(middle(column, map.tiles.width()), middle(row, map.tiles.height()));
                *bits |= u32::from(!map.is_solid(tile)) << column;
            }
        }

        let mut symbols = map.tiles.map(|tile| tile.symbol());
        for entity in &map.entities {
            symbols[entity.at] = entity.thing.symbol();
        }
        Self { flaws: flaws.into_iter().collect(), outline, digest: xxh64(symbols.text().as_bytes(), 0) }
    }
}

/// The sum of many levels. It keeps none of them, so it costs the same for each however many there are.
#[derive(Clone, Debug, Default)]
pub struct Survey {
    /// With those that could not be read or made.
    pub levels: usize,
    /// Those that are solvable and have no fault.
    pub fair: usize,
    flaws: BTreeMap<Flaw, usize>,
    digests: BTreeSet<u64>,
    outlines: usize,
    /// For each place, how many outlines have floor there.
    floors: Vec<u32>,
}

impl Survey {
    /// Counts one more level; `None` if it could not be read or made.
    pub fn add(&mut self, appraisal: Option<&Appraisal>) {
        self.levels += 1;
        let flaws = appraisal.map_or(&[Flaw::NoLevel][..], |appraisal| &appraisal.flaws);
        self.fair += usize::from(flaws.is_empty());
        for flaw in flaws {
            *self.flaws.entry(*flaw).or_default() += 1;
        }
        let Some(appraisal) = appraisal else { return };
        self.digests.insert(appraisal.digest);
        self.outlines += 1;
        self.floors.resize(SIDE * SIDE, 0);
        for (place, count) in self.floors.iter_mut().enumerate() {
            *count += (appraisal.outline[place / SIDE] >> (place % SIDE)) & 1;
        }
    }

    /// From 0 to 1.
    pub fn fair_share(&self) -> f64 {
        self.fair as f64 / self.levels.max(1) as f64
    }

    /// How many levels are left when exact copies are not counted.
    pub fn distinct(&self) -> usize {
        self.digests.len()
    }

    /// Each kind of fault with how many levels have it, the commonest first.
    pub fn faults(&self) -> Vec<(&'static str, usize)> {
        let mut faults = Vec::from_iter(self.flaws.iter().map(|(flaw, count)| (flaw.words(), *count)));
        faults.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
        faults
    }

    /// The share of places where one level has floor and another has not, as the mean over all pairs. It is
    /// 0 for copies, and about a half for tosses of a coin. `None` with fewer than two levels.
    pub fn difference(&self) -> Option<f64> {
        let all = self.outlines as f64;
        // At each place, every level with floor differs from every level without. So no pair need be looked at.
        let differing: f64 =
            self.floors.iter().map(|floor| f64::from(*floor) * (all - f64::from(*floor))).sum();
        let pairs = all * (all - 1.0) / 2.0;
        (self.outlines > 1).then(|| differing / pairs / self.floors.len() as f64)
    }
}
