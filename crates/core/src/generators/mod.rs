//! The generators: one algorithm a file.

mod controls;
pub(crate) mod dungeon;
pub(crate) mod labs;
mod questing;
pub(crate) mod registry;
pub(crate) mod space;
