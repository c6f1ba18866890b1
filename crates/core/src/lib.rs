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
//! # Versions
//!
//! A recipe keeps the defaults of its version. That is version 1 unless `v` says otherwise, so a
//! program's worlds never change under it. The page starts its own worlds in the newest.
//!
//! ```
//! let recipe = seedscope_core::Recipe::new("dungeon.bsp")?;
//! assert_eq!(recipe.version(), 1);
//! assert_eq!(recipe.with("v", "2")?.link(), "#v=2&g=dungeon.bsp&seed=andromeda");
//! # Ok::<(), seedscope_core::Error>(())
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

mod authoring;
mod basics;
mod blocks;
mod building;
pub mod content;
pub mod elements;
mod formats;
mod generators;
#[doc(hidden)]
pub mod internal;
pub mod level;
mod metrics;
mod recipe;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

pub use basics::error::Error;
pub use basics::geometry::{Point, Rect};
pub use basics::grid::Grid;
pub use basics::random::{Seed, Stream, Streams};
pub use blocks::lsystem;
pub use formats::document::Document;
pub use formats::link::{Link, Mode, Staging, Study, View};
pub use formats::{export, import};
pub use generators::registry::generators;
pub use generators::space::history;
pub use recipe::generator::{Family, Generator, Preset};
pub use recipe::notice::Notice;
pub use recipe::{Recipe, inspect, paint, params, trace};
