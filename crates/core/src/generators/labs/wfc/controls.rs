//! Where the sliders stop, so that the patterns and their history fit. Whether the search then finds an
//! answer is known only by searching.

use std::ops::RangeInclusive;

use super::sample::Sample;
use super::{LARGEST_PATTERN, MOST_SYMMETRY, MOST_WORDS, Settings, cut_up};
use crate::Recipe;

pub(super) fn pattern_sizes(recipe: &Recipe) -> RangeInclusive<i32> {
    up_to_the_greatest(recipe, 2..=LARGEST_PATTERN, |settings, n| settings.n = n)
}

pub(super) fn symmetries(recipe: &Recipe) -> RangeInclusive<i32> {
    up_to_the_greatest(recipe, 1..=MOST_SYMMETRY, |settings, symmetry| settings.symmetry = symmetry)
}

pub(super) fn widths(recipe: &Recipe) -> RangeInclusive<i32> {
    0..=most_cells(recipe) / Settings::read(recipe).height
}

pub(super) fn heights(recipe: &Recipe) -> RangeInclusive<i32> {
    0..=most_cells(recipe) / Settings::read(recipe).width
}

/// All `values` if none will do, since something else is then to blame.
fn up_to_the_greatest(
    recipe: &Recipe,
    values: RangeInclusive<i32>,
    set: fn(&mut Settings, i32),
) -> RangeInclusive<i32> {
    let Ok(sample) = Sample::of(recipe) else { return values };
    let mut settings = Settings::read(recipe);
    for value in values.clone().rev() {
        set(&mut settings, value);
        if cut_up(&sample, &settings).is_ok() {
            return *values.start()..=value;
        }
    }
    values
}

fn most_cells(recipe: &Recipe) -> i32 {
    let one_cell = Settings { width: 1, height: 1, ..Settings::read(recipe) };
    match Sample::of(recipe).and_then(|sample| cut_up(&sample, &one_cell)) {
        Ok(patterns) => (MOST_WORDS / patterns.words) as i32,
        Err(_) => i32::MAX,
    }
}
