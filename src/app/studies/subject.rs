//! Many worlds that are studied together: the seeds of one recipe, or the levels that have been dropped.

use std::ops::Range;
use std::rc::Rc;

use seedscope_core::Recipe;
use seedscope_core::internal::scripts;

use crate::app::shared::{Levels, Session};
use crate::jobs::{Job, Ticket};

#[derive(Clone)]
pub enum Subject {
    /// The recipe has no seed of its own.
    Seeds(Recipe),
    Levels(Rc<Levels>),
}

impl Subject {
    pub fn seeds_of(recipe: &Recipe) -> Self {
        Self::Seeds(recipe.clone().with_seed("0").unwrap_or_else(|_| recipe.clone()))
    }

    /// What a study of the session's recipe is about.
    pub fn of(session: &Session) -> Option<Self> {
        let recipe = session.recipe.as_ref()?;
        Some(session.shelf.in_place_of(recipe).cloned().map_or_else(|| Self::seeds_of(recipe), Self::Levels))
    }

    pub fn title(&self) -> &str {
        match self {
            Self::Seeds(recipe) => recipe.generator().title,
            Self::Levels(levels) => &levels.name,
        }
    }

    /// What a script or a table calls it.
    pub fn id(&self) -> &str {
        match self {
            Self::Seeds(recipe) => recipe.generator().id,
            Self::Levels(levels) => &levels.name,
        }
    }

    /// What its worlds are called.
    pub fn noun(&self) -> &'static str {
        if matches!(self, Self::Seeds(_)) { "seeds" } else { "levels" }
    }

    pub fn is_someones_own(&self) -> bool {
        match self {
            Self::Seeds(recipe) => scripts::of(recipe).is_some(),
            Self::Levels(_) => true,
        }
    }

    /// How many worlds it has, where a recipe is wanted on so many `seeds`.
    pub fn count(&self, seeds: u32) -> u32 {
        match self {
            Self::Seeds(_) => seeds,
            Self::Levels(levels) => levels.entries().len() as u32,
        }
    }

    /// What all of its worlds are made from.
    pub fn recipe(&self) -> Recipe {
        match self {
            Self::Seeds(recipe) => recipe.clone(),
            Self::Levels(_) => Levels::typed(),
        }
    }

    pub fn world(&self, index: usize) -> Option<Recipe> {
        match self {
            Self::Seeds(recipe) => recipe.clone().with_seed(&index.to_string()).ok(),
            Self::Levels(levels) => levels.entries().get(index)?.recipe(&Levels::typed()).ok(),
        }
    }

    /// The seed of a world, or its file.
    pub fn name(&self, index: usize) -> String {
        match self {
            Self::Seeds(_) => index.to_string(),
            Self::Levels(levels) => levels.entries()[index].name.clone(),
        }
    }

    /// The same for a heading, without what all files have in common.
    pub fn caption(&self, index: usize) -> String {
        let name = self.name(index);
        match self {
            Self::Seeds(_) => format!("Seed {name}"),
            Self::Levels(levels) => {
                name.strip_prefix(&format!("{}/", levels.name)).unwrap_or(&name).to_owned()
            }
        }
    }

    pub fn measure(&self, batch: Range<u32>) -> Ticket {
        match self {
            Self::Seeds(recipe) => Job::MeasureSeeds(batch).start(recipe),
            Self::Levels(levels) => {
                let entries = &levels.entries()[batch.start as usize..batch.end as usize];
                Job::MeasureLevels(entries.to_vec()).start(&Levels::typed())
            }
        }
    }
}

impl PartialEq for Subject {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Seeds(own), Self::Seeds(other)) => own == other,
            (Self::Levels(own), Self::Levels(other)) => Rc::ptr_eq(own, other),
            _ => false,
        }
    }
}
