//! A level is built by stages, one after another, over one shared [`Draft`].
//!
//! Stages hand nothing to each other except through the draft, so any layout can be followed by any
//! change and any furnishing.

use super::draft::{Draft, Ends};
use crate::params::Param;
use crate::trace::Trace;
use crate::{Error, Recipe};

pub(super) trait Stage {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error>;
}

/// A stage with its sliders, as a user's own chain can have it.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub params: &'static [Param],
    /// The keys of those that a chain does not offer, and leaves at their defaults.
    left_out: &'static [&'static str],
    /// The recipe has values for `params` and no others.
    pub apply: Apply,
}

type Apply = fn(&Recipe, &mut Draft, &mut Trace) -> Result<(), Error>;

impl Part {
    pub const fn new(params: &'static [Param], apply: Apply) -> Self {
        Self { params, left_out: &[], apply }
    }

    pub const fn without(self, left_out: &'static [&'static str]) -> Self {
        Self { left_out, ..self }
    }

    pub fn offered(self) -> impl Iterator<Item = &'static Param> {
        self.params.iter().filter(move |param| !self.left_out.contains(&param.key))
    }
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
