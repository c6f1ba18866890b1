//! The screens that show several worlds at once.

pub mod comparison;
pub mod range;
pub mod search;
pub mod series;
pub mod sheet;
pub mod standings;
pub mod subject;
