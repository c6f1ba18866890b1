//! How Fluky looks while it is played.

mod dangers;
mod effects;
mod foes;
pub mod hero;
pub mod hud;
pub mod labels;
pub mod layout;
pub mod level;
mod minimap;
pub mod poster;
mod quests;

use crate::art::Colour;

const BLOOD: Colour = Colour::hex(0xe84f55);
const FRIENDLY: Colour = Colour::hex(0x7fe0d4);
