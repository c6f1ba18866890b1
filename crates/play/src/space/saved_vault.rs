//! A visit to a vault's dungeon as one line of JSON, and back.

use seedscope_core::Recipe;
use serde::{Deserialize, Serialize};

use crate::fluky::run::saved_level::SavedLevel;
use crate::stored::{self, SaveError, damaged};

/// A vault's dungeon, and how far it has been played.
#[derive(Clone, Debug, PartialEq)]
pub struct SavedVault {
    /// The planet to come back out on.
    pub planet: Recipe,
    /// The vault's number on that planet.
    pub number: u32,
    /// The level behind its door.
    pub dungeon: Recipe,
    /// `None` at the dungeon's start.
    pub progress: Option<SavedLevel>,
    /// In seconds since 1970.
    pub saved_at: u64,
}

#[derive(Serialize, Deserialize)]
struct Save {
    format: u64,
    saved_at: u64,
    planet: String,
    number: u32,
    dungeon: String,
    progress: Option<SavedLevel>,
}

impl SavedVault {
    /// Every vault's key in the storage begins so.
    pub const PREFIX: &str = "seedscope.vault.";

    /// The same for a dungeon whatever the sliders have done to it.
    pub fn storage_key(dungeon: &Recipe) -> String {
        stored::key(Self::PREFIX, &format!("{} {}", dungeon.generator().id, dungeon.seed().text()))
    }

    /// Reads what [`Self::write`] wrote.
    pub fn read(text: &str) -> Result<Self, SaveError> {
        let Save { saved_at, planet, number, dungeon, progress, .. } = stored::read(text)?;
        let recipe = |link: String| Recipe::from_link(&link).map_err(damaged);
        Ok(Self { planet: recipe(planet)?, number, dungeon: recipe(dungeon)?, progress, saved_at })
    }

    /// As one line of JSON.
    pub fn write(&self) -> String {
        stored::write(&Save {
            format: stored::FORMAT,
            saved_at: self.saved_at,
            planet: self.planet.link(),
            number: self.number,
            dungeon: self.dungeon.link(),
            progress: self.progress.clone(),
        })
    }
}
