//! How Fluky looks while it is played.

pub mod hud;
pub mod level;
