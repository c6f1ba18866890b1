//! What every other part uses: errors, points, grids and chance.

pub(crate) mod error;
pub(crate) mod geometry;
pub(crate) mod grid;
pub(crate) mod random;
