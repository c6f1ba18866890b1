//! The rules of Seedscope's two games.
//!
//! Each game is a plain value. `tick` takes the player's input, advances it by [`TICK`] seconds and
//! returns what happened; the caller draws the state and turns the events into sound and sparks.
//! This crate knows nothing of screens, keys, files or clocks. Distances are in tiles.

mod body;
pub mod expedition;
pub mod fluky;
#[doc(hidden)]
pub mod hunt;
pub mod landing;
pub mod quest_board;
pub mod rover;
pub mod sandbox;
pub mod sight;
#[doc(hidden)]
pub mod stored;

pub use body::{centre_of, tile_of};
pub use glam::Vec2;

/// The seconds that one tick stands for.
pub const TICK: f32 = 1.0 / 120.0;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
