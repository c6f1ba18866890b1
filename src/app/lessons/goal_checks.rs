//! Tries each goal of a lesson as it opens, so that one that can never be judged is reported before anyone works at it.

use seedscope_core::Recipe;
use seedscope_core::internal::authoring::Lesson;
use seedscope_core::internal::{generators, scripts};

use super::mark::Mark;
use crate::jobs::{Job, Ticket};

/// For each stop with a goal: its index, and the facts of a world of its kind.
#[derive(Default)]
pub struct GoalChecks(Vec<(usize, Ticket)>);

impl GoalChecks {
    pub fn start(lesson: &Lesson) -> Self {
        let mut checks = Vec::new();
        for (index, stop) in lesson.stops.iter().enumerate().filter(|(_, stop)| !stop.goal.is_empty()) {
            let Ok((start, _)) = stop.start() else { continue };
            // All dungeons have the same metrics, so no script need run.
            let like = if scripts::of(&start).is_some() {
                Recipe::of(generators::for_typed_levels())
            } else {
                start
            };
            checks.push((index, Job::Facts(None).start(&like)));
        }
        Self(checks)
    }

    /// What has been found wrong since it was last asked.
    pub fn faults(&mut self, lesson: &Lesson) -> Vec<String> {
        let mut faults = Vec::new();
        self.0.retain(|(index, ticket)| {
            let Some(outcome) = ticket.take() else { return true };
            let stop = &lesson.stops[*index];
            // A stop may open on broken rules, for the student to mend.
            if let (true, Ok((start, _))) = (outcome.is_ok(), stop.start())
                && let Mark::Failed(cause) = Mark::of_job(stop, &start, "", outcome)
            {
                faults.push(format!("The goal of stop {} can never be met: {cause}.", index + 1));
            }
            false
        });
        faults
    }
}
