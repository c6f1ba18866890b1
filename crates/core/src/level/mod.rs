//! Fluky levels as text, and the solver that proves them fair.
//!
//! The player moves four ways. Walking over a key takes it; any key opens any door and is used up.
//!
//! ```
//! use seedscope_core::level::{self, Verdict};
//!
//! let map = level::parse("#..D.Sk.DG#")?;
//! assert_eq!(level::check(&map).verdict, Verdict::CanStrand);
//! assert_eq!(level::solution(&map).map(|walk| walk.len()), Some(5));
//! # Ok::<(), seedscope_core::Error>(())
//! ```

pub(crate) mod faults;
pub(crate) mod measures;
mod plan;
pub(crate) mod stats;
mod strand;
#[cfg(test)]
mod tests;
pub(crate) mod text;
mod walk;
pub(crate) mod zones;

use serde::Serialize;

pub use faults::Fault;
pub use text::parse;

use crate::Point;
use crate::content::TileMap;
use crate::generators::counted;
use zones::Zones;

/// Whether a level can be finished.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// Yes, in whatever order the doors are opened.
    Solvable,
    /// No.
    Unsolvable,
    /// Yes, but some order of opening doors leaves the player stuck.
    CanStrand,
    /// The doors are so many and so tangled that the solver reached its limit of effort.
    Undecided,
}

/// What the solver says of a level.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// Whether it can be finished.
    pub verdict: Verdict,
    /// Why, in a sentence.
    pub reason: String,
    /// What else is unfair about it: the first case of each kind. These do not affect the verdict.
    pub faults: Vec<Fault>,
}

impl Report {
    /// Whether the level is solvable and has no faults, as every generated level is.
    pub fn is_fair(&self) -> bool {
        self.verdict == Verdict::Solvable && self.faults.is_empty()
    }
}

/// Judges a level. The verdict is exact, or else it is [`Verdict::Undecided`].
pub fn check(map: &TileMap) -> Report {
    let zones = Zones::of(map);
    let (verdict, reason) = judge(&zones, &mut Effort::full()).unwrap_or_else(|TooHard| {
        (Verdict::Undecided, "there are too many orders of opening these doors to try them all".to_owned())
    });
    let mut faults = faults::find(map, &zones);
    if verdict == Verdict::Solvable {
        faults.extend(faults::shut_out(&zones));
    }
    Report { verdict, reason, faults }
}

/// A four-way walk from the start to the goal, with both, that fetches the keys that it needs.
///
/// It opens few doors and takes the shortest way to each, but need not be the shortest walk of all.
/// `None` if there is no such walk, or none was found within the solver's limit of effort.
pub fn solution(map: &TileMap) -> Option<Vec<Point>> {
    let zones = Zones::of(map);
    // With a key before every door the planner never turns back, so more effort is not wasted.
    let factor = if zones.gates().has_a_key_before_every_door(&zones) { 5 } else { 1 };
    let doors = plan::winning_order(&zones, &mut Effort(factor * Effort::full().0)).ok()??;
    walk::through(map, &zones, &doors)
}

fn judge(zones: &Zones, effort: &mut Effort) -> Result<(Verdict, String), TooHard> {
    let gates = zones.gates();
    if let Some(reason) = missing_part(zones, &gates) {
        return Ok((Verdict::Unsolvable, reason.to_owned()));
    }
    let stranding = match gates.has_a_key_before_every_door(zones) {
        true => None,
        false => strand::losing_order(zones, &zones.needs, effort)?,
    };
    Ok(match stranding {
        None if zones.doors().next().is_none() => {
            (Verdict::Solvable, "the way to the goal is open".to_owned())
        }
        None => (Verdict::Solvable, "the goal can be reached in whatever order doors are opened".to_owned()),
        Some(doors) if plan::winning_order(zones, effort)?.is_some() => {
            (Verdict::CanStrand, describe_stranding(&doors))
        }
        Some(_) => (Verdict::Unsolvable, "the keys run out in every order of opening doors".to_owned()),
    })
}

/// What would make the level unsolvable even with every door open.
fn missing_part(zones: &Zones, gates: &zones::Gates) -> Option<&'static str> {
    let cut_off = |places: &[usize]| !places.iter().any(|node| gates.reaches(*node));
    match &zones.needs[..] {
        _ if zones.start == Zones::ROCK => Some("there is no start"),
        [goal, ..] if goal.is_empty() => Some("there is no goal"),
        [goal, ..] if cut_off(goal) => Some("walls cut the goal off from the start"),
        [_, keys] if keys.is_empty() => Some("the goal is locked and there is no goal key"),
        [_, keys] if cut_off(keys) => Some("walls cut the goal key off from the start"),
        _ => None,
    }
}

fn describe_stranding(doors: &[Point]) -> String {
    const LISTED: usize = 6;
    let mut places: Vec<String> = doors.iter().take(LISTED).map(|door| place(*door)).collect();
    if doors.len() > LISTED {
        places.push(format!("and {} more", doors.len() - LISTED));
    }
    format!(
        "a player who opens {} ({}) has no key left and cannot finish",
        counted(doors.len(), "door"),
        places.join("; ")
    )
}

/// A tile as a text editor would name it.
fn place(tile: Point) -> String {
    format!("line {}, column {}", tile.y + 1, tile.x + 1)
}

/// How many more zones and doors the searches may look at. Both questions are NP-hard in general.
struct Effort(usize);

struct TooHard;

impl Effort {
    fn full() -> Self {
        Self(20_000_000)
    }

    /// Pays for one state of a search that looks at `nodes` zones and doors.
    fn spend(&mut self, nodes: usize) -> Result<(), TooHard> {
        const OVERHEAD: usize = 32;
        self.0 = self.0.checked_sub(nodes + OVERHEAD).ok_or(TooHard)?;
        Ok(())
    }
}
