//! Where the sliders of the names stop, and when one has no effect.

use std::ops::RangeInclusive;

use super::{MOST_REJECTED, Settings, Speller, corpus};
use crate::Recipe;
use crate::trace::{Recording, Trace};

/// The words of a trial, which takes a few milliseconds.
const TRIAL_WORDS: u32 = 4000;

pub(super) fn has_no_shorter_context(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (Settings::read(recipe).order == 1).then_some("There are no fewer letters than one to back off to.")
}

pub(super) fn shortest_lengths(recipe: &Recipe) -> RangeInclusive<i32> {
    1..=Settings::read(recipe).max_length
}

pub(super) fn longest_lengths(recipe: &Recipe) -> RangeInclusive<i32> {
    Settings::read(recipe).min_length..=i32::MAX
}

/// Only spelling tells how many names a chain has in it, so this stops at those that a short trial finds.
pub(super) fn counts(recipe: &Recipe) -> RangeInclusive<i32> {
    let settings = Settings::read(recipe);
    let Ok(words) = corpus::read(&settings.corpus, &mut Vec::new()) else { return 1..=i32::MAX };
    let chain = settings.learn(&words);
    let mut speller = Speller::new(&chain, &settings, recipe);
    for _ in 0..TRIAL_WORDS {
        speller.try_word(&mut Trace::idle());
    }
    let found = speller.list.names.len() as i32;
    // With no name at all, something else is to blame.
    if found == 0 {
        return 1..=i32::MAX;
    }
    if settings.unique {
        return 1..=found;
    }
    // Names that may repeat never run out, and keep coming at the trial's rate. Half of that is safe.
    let trials = MOST_REJECTED / speller.list.rejected.max(1);
    1..=found.saturating_mul(trials as i32 / 2)
}
