//! Worlds in the formats that other programs read.

mod ascii;
mod figure_text;
mod tile_text;

pub use ascii::ascii;
