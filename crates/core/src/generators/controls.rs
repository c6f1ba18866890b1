//! What the controls of generators of several families have in common.

use crate::Recipe;
use crate::trace::Recording;

/// Why the sliders of an automaton's rule may have no effect.
pub(super) fn without_iterations(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (recipe.read::<i32>("iterations") == 0).then_some("With no iterations, the rule is never applied.")
}

/// The generator `lab`, with the seed and the version of `world`, and the nearest to `values` that it takes.
/// It is named by its id, as in a link, since some labs import the generators that open them.
pub(super) fn open_lab(lab: &str, world: &Recipe, values: &[(&str, &str)]) -> Option<Recipe> {
    let mut recipe = world.for_generator(Recipe::new(lab).ok()?.generator());
    for (key, text) in values {
        recipe.set_nearest(key, text);
    }
    Some(recipe)
}
