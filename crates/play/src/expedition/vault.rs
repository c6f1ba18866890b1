//! A visit to a vault's dungeon as one line of JSON, and back.

use seedscope_core::Recipe;
use serde::{Deserialize, Serialize};

use crate::fluky::Progress;
use crate::stored::{self, SaveError, damaged};

#[derive(Clone, Debug, PartialEq)]
pub struct SavedVault {
    pub planet: Recipe,
    /// The vault's number on that planet.
    pub number: u32,
    pub dungeon: Recipe,
    /// `None` at the dungeon's start.
    pub progress: Option<Progress>,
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
    progress: Option<Progress>,
}

impl SavedVault {
    /// Every vault's key in the storage begins so.
    pub const PREFIX: &str = "seedscope.vault.";

    /// The same for a dungeon whatever the sliders have done to it.
    pub fn storage_key(dungeon: &Recipe) -> String {
        stored::key(Self::PREFIX, &format!("{} {}", dungeon.generator().id, dungeon.seed().text()))
    }

    pub fn read(text: &str) -> Result<Self, SaveError> {
        let Save { saved_at, planet, number, dungeon, progress, .. } = stored::read(text)?;
        let recipe = |link: String| Recipe::from_link(&link).map_err(damaged);
        Ok(Self { planet: recipe(planet)?, number, dungeon: recipe(dungeon)?, progress, saved_at })
    }

    pub fn write(&self) -> String {
        let Self { planet, number, dungeon, progress, saved_at } = self.clone();
        stored::write(&Save {
            format: 1,
            saved_at,
            planet: planet.link(),
            number,
            dungeon: dungeon.link(),
            progress,
        })
    }
}
