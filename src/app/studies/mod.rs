//! The screens that show several worlds at once.

pub mod comparison;
pub mod range;
pub mod sheet;
