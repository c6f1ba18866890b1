//! Algorithms on their own, outside the two games.

pub(crate) mod cave;
pub(crate) mod elements;
pub(crate) mod maze;
mod mild_planet;
pub(crate) mod names;
pub(crate) mod quests;
pub(crate) mod terrain;
pub(crate) mod tree;
pub(crate) mod wfc;
pub(crate) mod worms;
pub(crate) mod zones;

use mild_planet::mild_planet;
