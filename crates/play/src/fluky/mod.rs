//! Fluky: a dungeon crawler in real time (the Fluky report, section 5.1 and appendix A).

// Begin with `Game::tick` in `game.rs`. Each part uses only those that are above it in this list:
//
// tables     the numbers of perks, moves, traps, weapons and goods
// log        what has happened, and how the level ended
// level      the ground, what lies on it, and the fog
// hazards    missiles in the air, and blasts that are about to go off
// hero       the player's character, their kit and their swing
// foes       enemies: how they walk, and the moves that they make
// journal    side quests, and what the hero has seen
// fight      what blows, missiles and blasts do to either side
// things     pickups, puzzles, traps and the stick of randomness
// game       one level being played, which owns one of each part
// questions  what it takes several parts to answer
// run        level after level: the campaign, ghosts, scores and saves
// bot        players that need no person

pub(crate) mod bot;
mod fight;
pub(crate) mod foes;
mod game;
pub(crate) mod hazards;
mod hero;
mod input;
mod journal;
mod level;
pub(crate) mod log;
pub(crate) mod questions;
pub(crate) mod run;
pub(crate) mod tables;
#[cfg(test)]
mod tests;
pub(crate) mod things;

pub use bot::Bot;
pub use foes::Foe;
pub use game::Game;
pub use hero::{Hero, Kit, Swing};
pub use input::Input;
pub use journal::{Errand, SideQuest};
pub use level::Sight;
pub use log::{Event, Outcome};
pub use run::chapter::{chapter_name, chapter_of};
pub use run::descent::next_level;
