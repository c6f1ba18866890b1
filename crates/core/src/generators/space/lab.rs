//! The names lab, as a world in space opens it.

use std::ops::RangeInclusive;

use crate::Recipe;
use crate::generators::controls::open_lab;

/// How many letters decide the next one, in the names of stars and of animals.
pub(super) const NAME_ORDER: usize = 2;

/// The chain that learns from `corpus`, and keeps names of these `lengths`.
pub(super) fn names_lab(world: &Recipe, corpus: &str, lengths: RangeInclusive<usize>) -> Option<Recipe> {
    let values = [
        ("corpus", corpus),
        ("order", &NAME_ORDER.to_string()),
        ("backoff", "0"),
        ("min_length", &lengths.start().to_string()),
        ("max_length", &lengths.end().to_string()),
    ];
    open_lab("names", world, &values)
}
