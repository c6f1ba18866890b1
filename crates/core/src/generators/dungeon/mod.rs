//! Fluky's dungeons. Each algorithm lays out and furnishes a level in its own way, on a shared
//! [`draft`] that keeps it fair.

pub(crate) mod agents;
pub(crate) mod bsp;
pub(crate) mod cellular;
pub(crate) mod custom;
pub(crate) mod cyclic;
mod draft;
pub(crate) mod evolved;
pub(crate) mod grammar;
pub(crate) mod hybrid;
pub(crate) mod tinykeep;
