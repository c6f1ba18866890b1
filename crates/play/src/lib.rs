//! The rules of both games.

pub mod expedition;
