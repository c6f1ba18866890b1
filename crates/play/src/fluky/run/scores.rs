//! The best runs that have been played here. Each is kept as its link to beat, which says all about it.

use seedscope_core::Link;
use serde::{Deserialize, Serialize};

use super::challenge::Record;
use super::course::Run;
use crate::stored::{self, SaveError, damaged};

/// Runs with the bot or moved sliders have places of their own, and push no others out.
const PLACES: usize = 10;
const ASSISTED_PLACES: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Score {
    pub link: String,
    pub seed: String,
    pub record: Record,
}

/// The best first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scores(pub Vec<Score>);

#[derive(Serialize, Deserialize)]
struct Save {
    format: u64,
    runs: Vec<String>,
}

impl Scores {
    pub const KEY: &str = "seedscope.scores";

    pub fn read(text: &str) -> Result<Self, SaveError> {
        let mut scores = Self::default();
        for link in stored::read::<Save>(text)?.runs {
            scores.add(link)?;
        }
        Ok(scores)
    }

    pub fn write(&self) -> String {
        stored::write(&Save {
            format: stored::FORMAT,
            runs: self.0.iter().map(|score| score.link.clone()).collect(),
        })
    }

    pub fn add(&mut self, link: String) -> Result<(), SaveError> {
        let (first, view) = Link::read_strictly(&link).map_err(damaged)?;
        let (run, _) = Run::from_link(first, &view);
        let record = run.to_beat.ok_or_else(|| damaged("a run has no score"))?.record;
        if self.0.iter().all(|score| score.link != link) {
            self.0.push(Score { link, seed: run.first.seed().text().to_owned(), record });
        }
        self.0.sort_by(|a, b| b.record.compare(a.record));
        self.drop_the_unplaced();
        Ok(())
    }

    fn drop_the_unplaced(&mut self) {
        let mut unassisted = 0;
        let mut assisted = 0;
        self.0.retain(|score| {
            if score.record.is_assisted() {
                assisted += 1;
                assisted <= ASSISTED_PLACES
            } else {
                unassisted += 1;
                unassisted <= PLACES
            }
        });
    }
}
