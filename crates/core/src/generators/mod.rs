//! The generators: one algorithm a file.

pub(crate) mod dungeon;
pub(crate) mod labs;
mod questing;
pub(crate) mod registry;
pub(crate) mod space;
