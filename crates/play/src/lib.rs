//! The rules of Seedscope's two games.
//!
//! Each game is a plain value. `tick` takes the player's input, advances it by [`TICK`] seconds and
//! returns what happened; the caller draws the state and turns the events into sound and sparks.
//! This crate knows nothing of screens, keys, files or clocks. Distances are in tiles.

#[allow(missing_docs, reason = "only `internal` offers it")]
mod bench;
mod body;
mod daily;
pub mod expedition;
pub mod fluky;
#[allow(missing_docs, reason = "only `internal` offers it")]
mod hunt;
#[doc(hidden)]
pub mod internal;
pub mod landing;
#[allow(missing_docs, reason = "only `internal` offers it")]
mod paused;
pub mod quest_board;
pub mod rover;
mod rows;
pub mod sandbox;
pub mod sight;
mod space;
mod stored;

pub use body::{centre_of, tile_of};
pub use glam::Vec2;

/// The seconds that one tick stands for.
pub const TICK: f32 = 1.0 / 120.0;

/// The ticks in one step of fire and liquids.
const TICKS_PER_STEP: u32 = (1.0 / TICK).round() as u32 / seedscope_core::elements::STEPS_PER_SECOND;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
