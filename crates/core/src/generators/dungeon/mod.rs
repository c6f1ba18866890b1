//! Fluky's dungeons. Each algorithm is a chain of [stages](stage) that lay out and furnish a
//! level, on a shared [`draft`] that keeps it fair.

pub(crate) mod agents;
mod bare;
pub(crate) mod bsp;
pub(crate) mod cellular;
mod chain;
pub(crate) mod custom;
pub(crate) mod cyclic;
mod draft;
pub(crate) mod evolved;
mod finishing;
pub(crate) mod grammar;
pub(crate) mod hybrid;
pub(crate) mod pipeline;
mod places;
pub(crate) mod script;
mod stage;
pub(crate) mod tinykeep;
