//! The labs that can be played. The visitor still pans and zooms over them.

mod quests;
mod sandbox;

pub use quests::QuestLab;
pub use sandbox::SandboxLab;
