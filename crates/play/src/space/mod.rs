//! What a hunt and an expedition share: places in a galaxy, their recipes, and a saved visit to a vault.

mod galaxy;
mod saved_vault;
mod site;

pub(crate) use galaxy::GalaxyRecipe;
pub use saved_vault::SavedVault;
pub(crate) use site::{MOST_ORBITS, number};
pub use site::{Site, Source};
