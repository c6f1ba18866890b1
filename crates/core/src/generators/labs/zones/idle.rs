//! Why a control of the strategy zones can have no effect.

use super::{Fill, Input, Layout, Settings};
use crate::Recipe;
use crate::trace::Recording;

pub(super) fn no_random_fill(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (Settings::read(recipe).fill == Fill::Keep).then_some("The free cells begin as they are in the input.")
}

pub(super) fn own_cells(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (!Input::read(recipe).cells.is_empty()).then_some("Your own cells take the place of the layout.")
}

pub(super) fn no_graph(recipe: &Recipe, recording: &Recording) -> Option<&'static str> {
    let is_test_map = Input::read(recipe).layout == Layout::Test;
    own_cells(recipe, recording)
        .or(is_test_map.then_some("The paper's test map always has the same four zones."))
}

pub(super) fn no_borders(recipe: &Recipe, recording: &Recording) -> Option<&'static str> {
    let has_one_zone = recipe.read::<i32>("zones") == 1;
    no_graph(recipe, recording).or(has_one_zone.then_some("One zone has no border with another."))
}
