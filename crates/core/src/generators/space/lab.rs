//! Opening a lab from a world in space.

use std::ops::RangeInclusive;

use crate::generators::labs::names;
use crate::{Generator, Recipe};

/// How many letters decide the next one, in the names of stars and of animals.
pub(super) const NAME_ORDER: usize = 2;

/// `lab` with the seed and the version of `world`, and the nearest to `values` that it takes.
pub(super) fn open(lab: &'static Generator, world: &Recipe, values: &[(&str, &str)]) -> Recipe {
    let mut recipe = world.for_generator(lab);
    for (key, text) in values {
        recipe.set_nearest(key, text);
    }
    recipe
}

/// The chain that learns from `corpus`, and keeps names of these `lengths`.
pub(super) fn names_lab(world: &Recipe, corpus: &str, lengths: RangeInclusive<usize>) -> Recipe {
    let values = [
        ("corpus", corpus),
        ("order", &NAME_ORDER.to_string()),
        ("backoff", "0"),
        ("min_length", &lengths.start().to_string()),
        ("max_length", &lengths.end().to_string()),
    ];
    open(&names::GENERATOR, world, &values)
}
