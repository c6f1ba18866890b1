//! How an answer fares with its stop's goal.

use seedscope_core::Recipe;
use seedscope_core::internal::authoring::{Outcome, Stop};

use crate::jobs;

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Checking,
    Judged(Vec<Outcome>),
    /// The answer gives no world, or the goal cannot be asked of it.
    Failed(String),
}

impl Mark {
    pub fn new(stop: &Stop, answer: &Recipe, facts: &[(&str, f64)]) -> Self {
        stop.judge(answer, facts).map_or_else(|error| Self::Failed(error.to_string()), Self::Judged)
    }

    /// From the outcome of a [`jobs::Job::Facts`].
    pub fn of_job(stop: &Stop, answer: &Recipe, outcome: jobs::Outcome) -> Self {
        match outcome {
            Ok(line) => {
                Self::new(stop, answer, &Vec::from_iter(jobs::measurements(&String::from_utf8_lossy(&line))))
            }
            Err(failure) => Self::Failed(failure.message),
        }
    }

    pub fn is_met(&self) -> bool {
        matches!(self, Self::Judged(outcomes) if outcomes.iter().all(|outcome| outcome.is_met))
    }
}
