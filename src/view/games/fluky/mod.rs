//! How Fluky looks while it is played.

mod dangers;
mod effects;
mod foes;
mod hero;
pub mod hud;
mod labels;
pub mod level;
mod minimap;
mod quests;

use crate::art::Colour;

const BLOOD: Colour = Colour::hex(0xe84f55);
const FRIENDLY: Colour = Colour::hex(0x7fe0d4);
