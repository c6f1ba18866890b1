//! A level is built by stages, one after another, over one shared [`Draft`].
//!
//! Stages hand nothing to each other except through the draft, so any layout can be followed by any
//! change and any furnishing.

use super::draft::{Draft, Ends};
use crate::Error;
use crate::trace::Trace;

pub(super) trait Stage {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error>;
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
