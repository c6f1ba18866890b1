//! Seedscope's procedural generators: dungeons, caves, galaxies, planets, terrain, trees, quests and names.
//!
//! # A dungeon in five lines
//!
//! ```
//! use seedscope_core::{Recipe, export};
//!
//! let recipe = Recipe::new("dungeon.bsp")?.with_seed("moria")?.with("width", "64")?;
//! let dungeon = recipe.generate()?;
//! println!("{}", export::ascii(&dungeon));
//! # Ok::<(), seedscope_core::Error>(())
//! ```
//!
//! A [`Recipe`] names a world: a generator, a seed and some parameters. The same recipe gives the
//! same bytes on x86-64 and in WebAssembly. This crate knows nothing of screens, files, clocks or threads.
//!
//! # Reading a world
//!
//! A generator returns one of a few kinds of [`Content`](content::Content). Dungeons, caves and
//! planets are all a [`TileMap`](content::TileMap).
//!
//! ```
//! use seedscope_core::content::Thing;
//! use seedscope_core::{Recipe, level};
//!
//! let world = Recipe::new("dungeon.cyclic")?.generate()?;
//! let map = world.tile_map().expect("a dungeon is a tile map");
//! for door in map.entities.iter().filter(|entity| entity.thing == Thing::Door) {
//!     assert!(!map.is_solid(door.at));
//! }
//! assert!(level::check(map).is_fair());
//! # Ok::<(), seedscope_core::Error>(())
//! ```
//!
//! # Links and documents
//!
//! A link is a recipe as text, and opens the same world on the page. A [`Document`] serialises to the
//! JSON that `seedscope gen` prints.
//!
//! ```
//! use seedscope_core::Recipe;
//!
//! let recipe = Recipe::from_link("https://example.org/#g=cave&seed=vega")?.with("width", "40")?;
//! assert_eq!(recipe.link(), "#v=1&g=cave&seed=vega&width=40");
//! let json = serde_json::to_value(recipe.document()?)?;
//! assert_eq!(json["content"]["width"], 40);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Parameters
//!
//! [`generators()`] lists every generator with its [parameters](params::Param). Values are set from text,
//! and an [`Error`] is worded for the person who typed it.
//!
//! ```
//! use seedscope_core::{Recipe, generators};
//!
//! let cave = generators().iter().find(|generator| generator.id == "cave").unwrap();
//! assert!(cave.params().iter().any(|param| param.key == "birth"));
//! let error = Recipe::of(cave).with("birth", "9").unwrap_err();
//! assert_eq!(error.to_string(), "birth must be a whole number from 0 to 8, not “9”");
//! ```
//!
//! # Watching it work
//!
//! [`Recipe::record`] runs the same code as [`Recipe::generate`], and keeps its steps.
//!
//! ```
//! let (_, recording) = seedscope_core::Recipe::new("cave")?.record(Some(0))?;
//! assert!(recording.steps() > 8);
//! assert_eq!(recording.step(0).unwrap().caption, "Each cell is rock with a chance of 49%.");
//! # Ok::<(), seedscope_core::Error>(())
//! ```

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
#[doc(hidden)]
pub mod wire;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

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
