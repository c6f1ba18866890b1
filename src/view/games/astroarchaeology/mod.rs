//! How Astroarchaeology looks while it is played.

pub mod flight;
mod hazards;
pub mod hud;
pub mod hunt_hud;
pub mod journey;
pub mod notebook;
mod rover;
pub mod star_map;
