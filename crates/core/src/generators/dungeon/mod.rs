//! Fluky's dungeons. Each algorithm lays out and furnishes a level in its own way, on a shared
//! [`draft`] that keeps it fair.

pub(crate) mod bsp;
pub(crate) mod cellular;
mod draft;
