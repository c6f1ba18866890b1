//! Why a control may have no effect, in the words that the page shows beside it.

use crate::Recipe;
use crate::generators::controls;
use crate::trace::Recording;

type Why = Option<&'static str>;

fn came_to(recording: &Recording, key: &str, value: &str) -> bool {
    recording.chosen(key) == Some(value)
}

pub(super) fn with_one_planet(_: &Recipe, recording: &Recording) -> Why {
    came_to(recording, "planets", "1").then_some("There is only one orbit.")
}

pub(super) fn in_a_vault(recipe: &Recipe, _: &Recording) -> Why {
    recipe.read::<bool>("vault").then_some("The vault is on show, and not its planet.")
}

pub(super) fn without_relief(recipe: &Recipe, recording: &Recording) -> Why {
    let why = came_to(recording, "relief", "0").then_some("With no relief, the hills are flat.");
    in_a_vault(recipe, recording).or(why)
}

pub(super) fn with_one_octave(recipe: &Recipe, recording: &Recording) -> Why {
    let why = (recipe.read::<i32>("octaves") == 1).then_some("It takes a second octave to be rough.");
    without_relief(recipe, recording).or(why)
}

pub(super) fn without_iterations(recipe: &Recipe, recording: &Recording) -> Why {
    in_a_vault(recipe, recording).or(controls::without_iterations(recipe, recording))
}

pub(super) fn without_grain(recipe: &Recipe, recording: &Recording) -> Why {
    let why = came_to(recording, "grain", "0").then_some("The rock has no grain.");
    in_a_vault(recipe, recording).or(why)
}

pub(super) fn under_a_sea(_: &Recipe, recording: &Recording) -> Why {
    let has_sea = came_to(recording, "landform", "ocean") || came_to(recording, "landform", "ice_shell");
    has_sea.then_some("A cache could never be drained under a sea.")
}

pub(super) fn on_hills(recipe: &Recipe, recording: &Recording) -> Why {
    let why = came_to(recording, "landform", "hills").then_some("Hills always have octaves.");
    in_a_vault(recipe, recording).or(why)
}

pub(super) fn without_quarters(recipe: &Recipe, _: &Recording) -> Why {
    (!recipe.read::<bool>("quarters")).then_some("The buried quarters are turned off.")
}

pub(super) fn without_trees(recipe: &Recipe, recording: &Recording) -> Why {
    // An oasis has trees however thin the woods are.
    let is_bare = came_to(recording, "trees", "0") && !came_to(recording, "landform", "dunes");
    in_a_vault(recipe, recording).or(is_bare.then_some("Nothing grows here. Raise Trees first."))
}
