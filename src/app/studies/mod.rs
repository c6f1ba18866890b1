//! The screens that show several worlds at once.

pub mod comparison;
pub mod range;
pub mod search;
mod series;
pub mod sheet;
