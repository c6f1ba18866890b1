//! The hunt for the aliens' home in a galaxy with a mystery: its rules, without drawing or storage.
//!
//! On each planet one relic holds a clue, and a vault another. Five clues leave a handful of stars
//! on the map, and three more tell which of those is the home. Scanning the chief relic of a
//! suspect is a guess. The [`Facts`] are the whole state: the log, the clues
//! and the leads follow from it.

mod bot;
mod case;
mod challenge;
mod facts;
mod game;
mod leads;
mod record;
mod save;
mod story;

pub use bot::{Outcome, Player, simulate};
pub use challenge::Challenge;
pub use facts::{Discovery, Facts, Find};
pub use game::Hunt;
pub use leads::Lead;
pub use record::{Aid, Record};
pub use save::Bookmark;
pub use story::Entry;
