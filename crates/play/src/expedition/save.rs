//! Saving a search as JSON, and reading it back.

use std::collections::BTreeSet;

use seedscope_core::Recipe;
use seedscope_core::content::Galaxy;
use serde::{Deserialize, Serialize};

use super::log::{Find, Log};
use crate::space::GalaxyRecipe;
use crate::stored::{self, SaveError, damaged};

/// How the key of every expedition's save begins.
pub const PREFIX: &str = "seedscope.expedition.";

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

pub(super) fn write(recipe: &GalaxyRecipe, log: &Log) -> String {
    let finds = log.entries.iter().map(|entry| entry.find).collect();
    stored::write(&Save { format: stored::FORMAT, galaxy: recipe.recipe.link(), finds })
}

/// The finds of a save, if it is of this galaxy and they all could be.
pub(super) fn read(text: &str, recipe: &GalaxyRecipe, galaxy: &Galaxy) -> Result<Vec<Find>, SaveError> {
    let text = text.trim_start_matches(stored::BYTE_ORDER_MARK);
    stored::check_format(serde_json::from_str::<Header>(text).map_err(damaged)?.format)?;
    let save: Save = serde_json::from_str(text).map_err(damaged)?;
    if !recipe.covers(&Recipe::from_link(&save.galaxy).map_err(damaged)?) {
        return Err(SaveError::OtherGalaxy);
    }
    let mut seen = BTreeSet::new();
    for (index, find) in save.finds.iter().enumerate() {
        let is_new = seen.insert(find);
        if !is_new || !find.site.can_exist_in(galaxy) {
            return Err(damaged(format!("find {} is a repeat, or is not in this galaxy", index + 1)));
        }
    }
    Ok(save.finds)
}
