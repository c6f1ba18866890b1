//! What the hero keeps a note of: side quests, and the kinds of thing that they have seen.

mod side_quests;
mod sightings;

pub(crate) use side_quests::SideQuests;
pub use side_quests::{Errand, SideQuest};
pub(crate) use sightings::{Sightings, in_sight};
