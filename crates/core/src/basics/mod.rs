//! What every other part uses: errors, points, grids, chance, named choices and text.

pub(crate) mod choice;
pub(crate) mod error;
pub(crate) mod geometry;
pub(crate) mod grid;
pub(crate) mod random;
pub(crate) mod text;
#[cfg(feature = "wire")]
pub(crate) mod wire;
