//! Astroarchaeology's worlds. Each lies inside the one before: galaxy, system, planet.

mod aggregation;
pub(crate) mod galaxy;
pub mod history;
mod idle;
mod lab;
mod landforms;
mod look;
mod mystery;
mod nature;
mod orbits;
pub(crate) mod planet;
mod reasons;
mod site;
mod star;
pub(crate) mod system;
