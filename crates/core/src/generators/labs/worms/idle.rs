//! Why a slider of the worm world can have no effect.

use crate::Recipe;
use crate::trace::Recording;

/// Whether a count is set to 0. Auto never gives that for those that are asked about here.
fn has_none(recipe: &Recipe, key: &str) -> bool {
    recipe.read::<Option<i32>>(key) == Some(0)
}

pub(super) fn no_tunnels(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    has_none(recipe, "tunnels").then_some("There are no tunnels.")
}

pub(super) fn no_pockets(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    has_none(recipe, "pockets").then_some("There are no pockets.")
}

pub(super) fn no_caves(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (has_none(recipe, "tunnels") && has_none(recipe, "pockets"))
        .then_some("There are no tunnels and no pockets.")
}

pub(super) fn no_biome_worms(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    has_none(recipe, "biome_worms").then_some("There are no biome worms.")
}

pub(super) fn no_worms(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (has_none(recipe, "tunnels") && has_none(recipe, "biome_worms")).then_some("There are no worms.")
}

pub(super) fn no_mountains(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    has_none(recipe, "mountains").then_some("There are no mountains to rain on.")
}

pub(super) fn no_relief(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    has_none(recipe, "relief").then_some("With no relief, the noise lifts nothing.")
}

pub(super) fn no_plateaus(recipe: &Recipe, recording: &Recording) -> Option<&'static str> {
    if has_none(recipe, "plateaus") { Some("There are no plateaus.") } else { no_relief(recipe, recording) }
}
