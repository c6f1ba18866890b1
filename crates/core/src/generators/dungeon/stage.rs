//! A level is built by stages, one after another, over one shared [`Draft`].
//!
//! Stages hand nothing to each other except through the draft, so any layout can be followed by any
//! change and any furnishing.

use super::draft::{Draft, Ends};
use crate::content::{Content, Stonework};
use crate::trace::Trace;
use crate::{Error, Recipe};

pub(super) trait Stage {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error>;
}

/// Runs `stages` on solid rock, and then the finishing that every level gets.
pub(super) fn build(
    recipe: &Recipe,
    stonework: Stonework,
    stages: &[&dyn Stage],
    trace: &mut Trace,
) -> Result<Content, Error> {
    let mut draft = Draft::new(recipe, stonework);
    for stage in stages {
        stage.apply(&mut draft, trace)?;
    }
    draft.finish(trace)
}

/// Puts the start and the goal where the layout asked for them, or else as far apart as can be.
pub(super) struct PlaceEnds;

impl Stage for PlaceEnds {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let Ends { tiles: [start, goal], why } = draft.plan.ends.unwrap_or_else(|| Ends {
            tiles: draft.far_ends(),
            why: "Start and goal go at the two ends of the longest walk.",
        });
        draft.place_ends(start, goal, why, trace);
        Ok(())
    }
}
