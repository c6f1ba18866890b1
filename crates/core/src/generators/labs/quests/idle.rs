//! Why a control of the quests lab can have no effect.

use super::input::{self, Pasted};
use super::{Settings, Source};
use crate::trace::Recording;
use crate::{Family, Recipe};

/// What is cut into regions in place of the source. Text that cannot be read replaces nothing.
fn pasted(settings: &Settings) -> Option<Pasted> {
    input::parse(&settings.graph, &mut Vec::new()).ok()?
}

/// Whether the map is a level of Fluky.
fn is_dungeon(settings: &Settings) -> bool {
    match pasted(settings) {
        None => settings.source == Source::Dungeon,
        Some(Pasted::Link(linked)) => linked.generator().family == Family::Fluky,
        Some(_) => false,
    }
}

pub(super) fn own_graph(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    pasted(&Settings::read(recipe)).map(|_| "Your own graph takes the place of the source.")
}

pub(super) fn regions_are_given(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    let settings = Settings::read(recipe);
    let are_given = match pasted(&settings) {
        None => settings.source == Source::Dungeon,
        Some(Pasted::Edges(_)) => true,
        Some(Pasted::Grid(cells)) => cells.cells().iter().any(|region| *region >= 0),
        // Whether a linked world has rooms is known only once it is made.
        Some(Pasted::Link(_)) => false,
    };
    are_given.then_some("This map comes with its own regions.")
}

pub(super) fn stock_is_counted(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    is_dungeon(&Settings::read(recipe)).then_some("A dungeon's rooms hold what is really in them.")
}

pub(super) fn no_quests(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (Settings::read(recipe).quests == 0).then_some("No quests are handed out.")
}

pub(super) fn path_is_fixed(recipe: &Recipe, recording: &Recording) -> Option<&'static str> {
    let Settings { from, to, .. } = Settings::read(recipe);
    let has_both_ends = !from.trim().is_empty() && !to.trim().is_empty();
    no_quests(recipe, recording).or(has_both_ends.then_some("Both ends of every quest are fixed."))
}

/// It goes by the recording where it can, so that a long graph is not read again for each slider.
pub(super) fn no_island(recipe: &Recipe, recording: &Recording) -> Option<&'static str> {
    let begins_elsewhere = recording.stages().first().is_some_and(|stage| stage.name != "Heights");
    (Settings::read(recipe).source != Source::Island || begins_elsewhere)
        .then_some("This map is not the island.")
}
