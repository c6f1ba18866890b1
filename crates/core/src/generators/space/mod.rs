//! Astroarchaeology's worlds. Each lies inside the one before: galaxy, system, planet.

pub(crate) mod galaxy;
pub(crate) mod planet;
mod star;
pub(crate) mod system;
