//! A visit to a planet: the Rover, the live fire and liquids, the light, and what there is to find.
//!
//! Make a [`Landing`] from a planet, call [`Landing::tick`] once for each [`TICK`](crate::TICK), and
//! draw from its getters. The tile map is only the starting point: from then on the ground is
//! [`Landing::elements`], and [`Event::Changed`] lists the tiles to redraw.
//!
//! ```
//! use seedscope_core::Recipe;
//! use seedscope_play::expedition::{Expedition, Source};
//! use seedscope_play::landing::{Event, Landing, autopilot};
//!
//! let mut expedition = Expedition::new(&Recipe::new("galaxy")?)?;
//! let site = expedition.suggestion();
//! let planet = expedition.planet(site)?.generate()?;
//! let mut landing = planet.tile_map().and_then(Landing::new).expect("it is a planet");
//! landing.recall(|kind, number| expedition.has_found(kind, site, number));
//! while expedition.log().is_empty() {
//!     for event in landing.tick(autopilot(&landing)) {
//!         if let Event::Scanned { number, .. } = event {
//!             expedition.scan(site, number);
//!         }
//!     }
//! }
//! assert!(landing.has_found(Source::Relic, 0));
//! # Ok::<(), seedscope_core::Error>(())
//! ```

// Begin with `Landing::tick` in `visit.rs`. Each part uses only those that are above it in this list:
//
// tables       the numbers of upgrades and of animals
// log          what has happened
// ground       the rock, fire and liquids, and what stands on them
// light        how bright each tile is
// routes       the cheapest ways for the Rover through the ground
// craft        the Rover with its hull, its heat, its drill and its other tools
// planet       what the Rover meets: finds, machines, wildlife, weather and forces
// instruments  what tells the player where to go: the scanner and the guide
// visit        one planet being explored, which owns one of each part
// questions    what it takes several parts to answer
// briefing     what a hunt tells a landing between ticks
// save         a flight as text
// pilot        a player that needs no person

pub(crate) mod briefing;
pub(crate) mod craft;
mod ground;
pub(crate) mod instruments;
mod light;
pub(crate) mod log;
mod pilot;
pub(crate) mod planet;
#[allow(missing_docs, reason = "only `internal` offers it")]
pub(crate) mod questions;
mod routes;
#[allow(missing_docs, reason = "only `internal` offers it")]
pub(crate) mod save;
#[allow(missing_docs, reason = "only `internal` offers it")]
pub(crate) mod tables;
#[cfg(test)]
mod tests;
mod visit;

pub use craft::Drilling;
pub use instruments::Hint;
pub use light::Light;
pub use log::Event;
pub use pilot::autopilot;
pub use planet::Scan;
pub use visit::Landing;
