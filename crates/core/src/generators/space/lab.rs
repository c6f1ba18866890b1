//! Opening a lab from a world in space. It is named by its id, as in a link, since some labs are built on planets.

use std::ops::RangeInclusive;

use crate::Recipe;

/// How many letters decide the next one, in the names of stars and of animals.
pub(super) const NAME_ORDER: usize = 2;

/// The generator with the id `lab`, with the seed and the version of `world`, and the nearest to `values` that it takes.
pub(super) fn open(lab: &str, world: &Recipe, values: &[(&str, &str)]) -> Option<Recipe> {
    let mut recipe = world.for_generator(Recipe::new(lab).ok()?.generator());
    for (key, text) in values {
        recipe.set_nearest(key, text);
    }
    Some(recipe)
}

/// The chain that learns from `corpus`, and keeps names of these `lengths`.
pub(super) fn names_lab(world: &Recipe, corpus: &str, lengths: RangeInclusive<usize>) -> Option<Recipe> {
    let values = [
        ("corpus", corpus),
        ("order", &NAME_ORDER.to_string()),
        ("backoff", "0"),
        ("min_length", &lengths.start().to_string()),
        ("max_length", &lengths.end().to_string()),
    ];
    open("names", world, &values)
}
