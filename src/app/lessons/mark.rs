//! How an answer fares with its stop's goal.

use seedscope_core::Recipe;
use seedscope_core::internal::authoring::{Outcome, Stop};

use crate::jobs::{self, Job, Ticket};

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Checking,
    /// The answer has JavaScript, which has not been allowed to run.
    Unrun,
    Judged(Vec<Outcome>),
    /// The answer gives no world, or the goal cannot be asked of it.
    Failed(String),
}

impl Mark {
    /// `worlds` has the facts of the answer's world, or of each seed that the goal is over.
    pub fn new(stop: &Stop, answer: &Recipe, name: &str, worlds: &[Vec<(&str, f64)>]) -> Self {
        stop.judge(answer, name, worlds).map_or_else(|error| Self::Failed(error.to_string()), Self::Judged)
    }

    /// The job that finds out what the goal of `stop` asks about.
    pub fn job(stop: &Stop) -> Job {
        Job::Facts(stop.quota().map(|quota| quota.seeds))
    }

    /// From the outcome of that job.
    pub fn of_job(stop: &Stop, answer: &Recipe, name: &str, outcome: jobs::Outcome) -> Self {
        match outcome {
            Ok(bytes) => {
                let text = String::from_utf8_lossy(&bytes);
                let worlds: Vec<_> =
                    text.lines().map(|line| Vec::from_iter(jobs::measurements(line))).collect();
                Self::new(stop, answer, name, &worlds)
            }
            Err(failure) => Self::Failed(failure.message),
        }
    }

    /// While `ticket` has no outcome.
    pub fn awaiting(ticket: &Ticket) -> Self {
        if ticket.is_held() { Self::Unrun } else { Self::Checking }
    }

    pub fn is_awaited(&self) -> bool {
        matches!(self, Self::Checking | Self::Unrun)
    }

    pub fn is_met(&self) -> bool {
        matches!(self, Self::Judged(outcomes) if outcomes.iter().all(|outcome| outcome.is_met))
    }

    /// Each condition with the world's own value, or why there is none.
    pub fn details(&self) -> String {
        let detail = |outcome: &Outcome| format!("{} ({})", outcome.text, outcome.actual);
        match self {
            Self::Judged(outcomes) => outcomes.iter().map(detail).collect::<Vec<_>>().join("; "),
            Self::Failed(cause) => cause.clone(),
            Self::Checking | Self::Unrun => String::new(),
        }
    }
}
