//! The list of generators. A generator that stands here gets a panel, a link, a timeline, the
//! command line and the tests that run over all of them.

use super::{dungeon, labs, space};
use crate::basics::error::{excerpt, nearest};
use crate::{Error, Generator, Recipe};

static GENERATORS: &[&Generator] = &[
    &space::galaxy::GENERATOR,
    &space::system::GENERATOR,
    &space::planet::GENERATOR,
    &dungeon::bsp::GENERATOR,
    &dungeon::cellular::GENERATOR,
    &dungeon::agents::GENERATOR,
    &dungeon::cyclic::GENERATOR,
    &dungeon::grammar::GENERATOR,
    &dungeon::tinykeep::GENERATOR,
    &dungeon::hybrid::GENERATOR,
    &dungeon::evolved::GENERATOR,
    &dungeon::custom::GENERATOR,
    &dungeon::pipeline::GENERATOR,
    &labs::cave::GENERATOR,
    &labs::maze::GENERATOR,
    &labs::wfc::GENERATOR,
    &labs::zones::GENERATOR,
    &labs::worms::GENERATOR,
    &labs::terrain::GENERATOR,
    &labs::quests::GENERATOR,
    &labs::tree::GENERATOR,
    &labs::names::GENERATOR,
    &labs::elements::GENERATOR,
];

/// Every generator that can make a world by itself, in the order in which the page shows them.
pub fn generators() -> &'static [&'static Generator] {
    GENERATORS
}

/// Those, and after the last dungeon the one that needs someone to run its JavaScript.
pub fn on_the_page() -> Vec<&'static Generator> {
    let script = &dungeon::script::GENERATOR;
    let mut all = GENERATORS.to_vec();
    let last_of_family = all.iter().rposition(|other| other.family == script.family).unwrap_or(0);
    all.insert(last_of_family + 1, script);
    all
}

impl Generator {
    pub(crate) fn find(id: &str) -> Result<&'static Self, Error> {
        let found = on_the_page().into_iter().find(|generator| generator.id == id);
        found.ok_or_else(|| Error::UnknownGenerator {
            id: excerpt(id),
            nearest: nearest(id, GENERATORS.iter().map(|generator| generator.id)),
        })
    }
}

impl Recipe {
    /// The default world of the generator called `id`, in version 1 or the first that has it.
    pub fn new(id: &str) -> Result<Self, Error> {
        Generator::find(id).map(Self::of)
    }
}
