//! The order in which every level is made.

use super::draft::Draft;
use super::places::{self, ReserveSites};
use super::stage::Stage;
use crate::content::{Content, Stonework};
use crate::trace::Trace;
use crate::{Error, Recipe};

/// Runs an algorithm's stages on solid rock, with those that all algorithms share between and after.
pub(super) fn build(
    recipe: &Recipe,
    stonework: Stonework,
    layout: &[&dyn Stage],
    furnishing: &[&dyn Stage],
    trace: &mut Trace,
) -> Result<Content, Error> {
    let mut draft = Draft::new(recipe, stonework);
    for stage in layout {
        stage.apply(&mut draft, trace)?;
    }
    complete(draft, furnishing, trace)
}

/// All that comes after the layout.
pub(super) fn complete(
    mut draft: Draft,
    furnishing: &[&dyn Stage],
    trace: &mut Trace,
) -> Result<Content, Error> {
    for stage in [&[&ReserveSites as &dyn Stage], furnishing, &places::STAGES].concat() {
        stage.apply(&mut draft, trace)?;
    }
    draft.finish(trace)
}
