//! Astroarchaeology's worlds. Each lies inside the one before: galaxy, system, planet.

mod aggregation;
pub(crate) mod galaxy;
pub mod history;
mod look;
mod mystery;
mod nature;
pub(crate) mod planet;
mod reasons;
mod star;
pub(crate) mod system;
