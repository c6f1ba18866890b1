//! Algorithms on their own, outside the two games.

pub(crate) mod cave;
pub(crate) mod elements;
pub(crate) mod maze;
pub(crate) mod names;
pub(crate) mod quests;
pub(crate) mod terrain;
mod test_planet;
pub(crate) mod tree;
pub(crate) mod wfc;
pub(crate) mod worms;
pub(crate) mod zones;

use test_planet::test_planet;
