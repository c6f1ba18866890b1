//! How Astroarchaeology looks while it is played.

pub mod aim;
mod camera;
pub mod flight;
pub mod flight_layout;
mod hazards;
pub mod hud;
pub mod hunt_hud;
pub mod journey;
pub mod notebook;
mod open_space;
mod pulse;
mod rover;
pub mod star_map;
