//! A planet's place in its galaxy, and the two kinds of thing that tell of the aliens there.

use seedscope_core::Recipe;
use seedscope_core::content::Galaxy;
use seedscope_core::params::Value;
use serde::{Deserialize, Serialize};

/// No star has more planets.
pub(crate) const MOST_ORBITS: u32 = 10;

/// A planet of the galaxy.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Site {
    /// Its `star` parameter.
    pub star: u32,
    /// Its `orbit` parameter.
    pub orbit: u32,
}

impl Site {
    /// The planet that `recipe` names, if it names one.
    pub fn of(recipe: &Recipe) -> Option<Self> {
        Some(Self { star: number(recipe, "star")?, orbit: number(recipe, "orbit")? })
    }

    pub(crate) fn can_exist_in(self, galaxy: &Galaxy) -> bool {
        (self.star as usize) < galaxy.stars.len() && self.orbit < MOST_ORBITS
    }
}

pub(crate) fn number(recipe: &Recipe, key: &str) -> Option<u32> {
    if let Value::Number(number) = recipe.value(key)? { u32::try_from(*number).ok() } else { None }
}

/// What kind of thing was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Source {
    /// A relic was scanned.
    Relic,
    /// A vault's dungeon was finished.
    Vault,
}
