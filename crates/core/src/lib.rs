//! Seedscope's procedural generators.
//!
//! A [`Recipe`] names a world: a generator, a seed and some parameters. The same recipe gives the
//! same bytes on every platform.
//!
//! ```
//! use seedscope_core::Recipe;
//!
//! let recipe = Recipe::new("cave")?.with_seed("andromeda")?.with("width", "40")?;
//! let document = recipe.document()?;
//! assert_eq!(recipe.link(), "#v=1&g=cave&seed=andromeda&width=40");
//! assert_eq!(document.content().tile_map().map(|map| map.tiles.width()), Some(40));
//! # Ok::<(), seedscope_core::Error>(())
//! ```
//!
//! This crate knows nothing of screens, files, clocks or threads.

mod blocks;
pub mod content;
mod document;
pub mod elements;
mod error;
pub mod export;
mod generators;
mod geometry;
mod grid;
pub mod history;
pub mod import;
pub mod inspect;
pub mod level;
mod link;
pub mod lsystem;
mod metrics;
pub mod paint;
pub mod params;
mod random;
mod recipe;
mod registry;
pub mod trace;

pub use document::Document;
pub use error::Error;
#[cfg(feature = "bench")]
pub use generators::dungeon::bsp::rooms_and_corridors;
pub use geometry::{Point, Rect};
pub use grid::Grid;
pub use link::{Link, Mode, Notice, Staging, Study, View};
pub use random::{Seed, Stream, Streams};
pub use recipe::Recipe;
pub use registry::{Family, Generator, Preset, generators};
