//! What a hunt has come to, and how a link says so: `won.calm.7visits.432s`.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

const WON: &str = "won";

/// Something that made a hunt easier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Aid {
    Autopilot,
    Calm,
    /// A planet was flown with its sliders moved.
    Sliders,
    /// The player was shown what had to be found.
    Look,
}

impl Aid {
    const ALL: [Self; 4] = [Self::Autopilot, Self::Calm, Self::Sliders, Self::Look];

    fn key(self) -> &'static str {
        match self {
            Self::Autopilot => "autopilot",
            Self::Calm => "calm",
            Self::Sliders => "sliders",
            Self::Look => "look",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record {
    pub has_won: bool,
    pub visits: u32,
    /// Of flight. It is 0 in a hunt that release 0.2.0 saved, which kept no time.
    pub seconds: u32,
    pub aids: BTreeSet<Aid>,
}

impl Record {
    /// A win is better; then the fewer visits; then the shorter time, if both are known.
    pub fn compare(&self, other: &Self) -> Ordering {
        let are_timed = self.seconds > 0 && other.seconds > 0;
        let by_time = if are_timed { other.seconds.cmp(&self.seconds) } else { Ordering::Equal };
        self.has_won.cmp(&other.has_won).then(other.visits.cmp(&self.visits)).then(by_time)
    }

    /// Marks come first and every number has a unit, so no part of it can be taken for the whole.
    pub(super) fn write(&self) -> String {
        let marks = self.has_won.then_some(WON).into_iter().chain(self.aids.iter().map(|aid| aid.key()));
        let marks: String = marks.map(|mark| format!("{mark}.")).collect();
        format!("{marks}{}visits.{}s", self.visits, self.seconds)
    }

    pub(super) fn read(text: &str) -> Option<Self> {
        let parts: Vec<&str> = text.split('.').collect();
        let [ref marks @ .., visits, seconds] = parts[..] else { return None };
        let aid = |mark: &&str| Aid::ALL.into_iter().find(|aid| aid.key() == *mark);
        Some(Self {
            has_won: marks.contains(&WON),
            visits: visits.strip_suffix("visits")?.parse().ok()?,
            seconds: seconds.strip_suffix('s')?.parse().ok()?,
            aids: marks.iter().filter(|mark| **mark != WON).map(aid).collect::<Option<_>>()?,
        })
    }
}
