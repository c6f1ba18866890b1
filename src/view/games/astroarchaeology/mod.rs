//! How Astroarchaeology looks while it is played.

pub mod flight;
pub mod hud;
mod rover;
pub mod star_map;
