//! Saving a search as JSON, and reading it back.

use std::collections::BTreeSet;

use seedscope_core::Recipe;
use serde::{Deserialize, Serialize};

use super::{Expedition, Find, galaxy_of, streams_of};

const FORMAT: u64 = 1;

/// Why a save could not be read. The search that was to take it is left as it was.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message describes its variant and its fields")]
pub enum SaveError {
    #[error("the saved progress is damaged: {cause}")]
    Damaged { cause: String },

    #[error("the saved progress is from a newer Seedscope (format {format}; this one reads up to {FORMAT})")]
    Newer { format: u64 },

    #[error("the saved progress belongs to another galaxy")]
    OtherGalaxy,
}

#[derive(Serialize, Deserialize)]
struct Save {
    format: u64,
    /// The galaxy's link.
    galaxy: String,
    finds: Vec<Find>,
}

/// The one field that every format will have.
#[derive(Deserialize)]
struct Header {
    format: u64,
}

fn damaged(cause: impl ToString) -> SaveError {
    SaveError::Damaged { cause: cause.to_string().chars().take(160).collect() }
}

/// A key of the storage that is the same for a galaxy and for all that lies in it.
pub(crate) fn galaxy_key(prefix: &str, recipe: &Recipe) -> String {
    format!("{prefix}{:016x}", streams_of(&galaxy_of(recipe)).stage("storage key").bits())
}

impl Expedition {
    /// The name to store a search under: the same for a galaxy and for all that lies in it.
    pub fn storage_key(recipe: &Recipe) -> String {
        galaxy_key("seedscope.expedition.", recipe)
    }

    /// This search as one line of JSON.
    pub fn save(&self) -> String {
        let finds = self.log.iter().map(|entry| entry.find).collect();
        let save = Save { format: FORMAT, galaxy: self.recipe.link(), finds };
        serde_json::to_string(&save).expect("a save has only text keys, so it always serialises")
    }

    /// Replaces this search's progress with what [`Self::save`] wrote.
    pub fn restore(&mut self, text: &str) -> Result<(), SaveError> {
        let text = text.trim_start_matches('\u{feff}');
        match serde_json::from_str::<Header>(text).map_err(damaged)?.format {
            0 => return Err(damaged("there is no format 0")),
            FORMAT => {}
            format => return Err(SaveError::Newer { format }),
        }
        let save: Save = serde_json::from_str(text).map_err(damaged)?;
        if !self.covers(&Recipe::from_link(&save.galaxy).map_err(damaged)?) {
            return Err(SaveError::OtherGalaxy);
        }
        let mut seen = BTreeSet::new();
        if let Some(index) = save.finds.iter().position(|find| !self.can_exist(*find) || !seen.insert(find)) {
            return Err(damaged(format!("find {} is a repeat, or is not in this galaxy", index + 1)));
        }

        self.log.clear();
        self.knowledge = 0;
        self.candidates = (0..self.galaxy.stars.len() as u32).collect();
        save.finds.into_iter().for_each(|find| self.record(find));
        self.advise();
        Ok(())
    }
}
