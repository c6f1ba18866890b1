//! The metrics of the seeds from 0 on, which workers measure a batch at a time.

use seedscope_core::Recipe;

use crate::jobs::{self, Job, Ticket};

/// Enough to keep every worker busy, and few enough that a cancel wastes little.
pub const JOBS_AT_ONCE: usize = 8;

pub struct Series {
    /// With no seed of its own.
    pub recipe: Recipe,
    pub names: Vec<String>,
    /// For each seed so far, the value of each metric; none if the seed gives no world.
    pub rows: Vec<Vec<f64>>,
    /// The batches under way, in order, and the seed that each ends before.
    pub batches: Vec<(Ticket, u32)>,
}

/// `recipe` as a series holds it.
pub fn without_seed(recipe: &Recipe) -> Recipe {
    recipe.clone().with_seed("0").unwrap_or_else(|_| recipe.clone())
}

impl Series {
    pub fn new(recipe: Recipe) -> Self {
        Self { recipe, names: Vec::new(), rows: Vec::new(), batches: Vec::new() }
    }

    pub fn asked(&self) -> u32 {
        self.batches.last().map_or(self.rows.len() as u32, |(_, end)| *end)
    }

    /// Takes in the batches that are done, and returns whether there were any.
    pub fn collect(&mut self) -> bool {
        let before = self.rows.len();
        while let Some((outcome, end)) =
            self.batches.first().and_then(|(ticket, end)| Some((ticket.take()?, *end)))
        {
            self.batches.remove(0);
            for line in String::from_utf8_lossy(&outcome.unwrap_or_default()).lines() {
                if self.names.is_empty() {
                    self.names = jobs::measurements(line).map(|(name, _)| name.to_owned()).collect();
                }
                self.rows.push(jobs::measurements(line).map(|(_, value)| value).collect());
            }
            self.rows.resize(end as usize, Vec::new());
        }
        self.rows.len() > before
    }

    /// Small batches first, so that something appears at once.
    pub fn ask_for_more(&mut self, samples: u32) {
        let first = self.asked();
        let end = samples.min(first + (4 + first / 8).min(100));
        self.batches.push((Job::MeasureSeeds(first..end).start(&self.recipe), end));
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|known| known == name)
    }

    /// The names and values for one of the seeds that have been measured.
    pub fn metrics(&self, seed: usize) -> Vec<(&str, f64)> {
        self.names.iter().map(String::as_str).zip(self.rows[seed].iter().copied()).collect()
    }
}
