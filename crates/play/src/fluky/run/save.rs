//! A run as one line of JSON, and back.

use seedscope_core::{Link, Recipe};
use serde::{Deserialize, Serialize};

use super::course::{KEY_PREFIX, Run};
use super::saved_kit::SavedKit;
use super::saved_level::SavedLevel;
use super::trail::Trail;
use crate::stored::{self, SaveError, damaged, require};

const DEEPEST: usize = 100_000;
/// In seconds: over thirty years.
const LONGEST: f32 = 1e9;

/// A run, and how far its present level has been played.
#[derive(Clone, Debug, PartialEq)]
pub struct SavedRun {
    pub run: Run,
    /// `None` at the start of a level.
    pub progress: Option<SavedLevel>,
    /// In seconds since 1970.
    pub saved_at: u64,
}

#[derive(Serialize, Deserialize)]
struct Save {
    format: u64,
    saved_at: u64,
    /// The link that starts the run, and that of the level that it has come to.
    run: String,
    level: String,
    /// The time and the kit with which that level was entered.
    seconds: f32,
    kit: SavedKit,
    /// A list for each depth.
    met: Vec<Vec<String>>,
    bot: bool,
    sliders: bool,
    #[serde(default)]
    look: bool,
    trail: String,
    progress: Option<SavedLevel>,
}

impl SavedRun {
    /// Every run's key in the storage begins so.
    pub const PREFIX: &str = KEY_PREFIX;

    pub fn write(&self) -> String {
        let run = &self.run;
        stored::write(&Save {
            format: stored::FORMAT,
            saved_at: self.saved_at,
            run: run.link(),
            level: run.level.link(),
            seconds: run.seconds,
            kit: SavedKit::of(run.kit),
            met: run.met.clone(),
            bot: run.has_used_bot,
            sliders: run.is_tweaked,
            look: run.has_looked,
            trail: run.trail.write(),
            progress: self.progress.clone(),
        })
    }

    /// Whether its progress fits its level is seen only when that is [resumed](SavedLevel::resume).
    pub fn read(text: &str) -> Result<Self, SaveError> {
        let save: Save = stored::read(text)?;
        let (first, view) = Link::read_strictly(&save.run).map_err(damaged)?;
        let (mut run, fault) = Run::from_link(first, &view);
        require(fault.is_none(), "the run to beat cannot be read").map_err(damaged)?;
        require((1..DEEPEST).contains(&save.met.len()), "its depth is impossible").map_err(damaged)?;
        require((0.0..LONGEST).contains(&save.seconds), "its time is impossible").map_err(damaged)?;
        run.level = Recipe::from_link(&save.level).map_err(damaged)?;
        run.kit = save.kit.kit(run.kit.deck).map_err(damaged)?;
        run.trail = Trail::read(&save.trail).ok_or_else(|| damaged("its trail cannot be read"))?;
        run.depth = save.met.len() as u32;
        run.met = save.met;
        run.seconds = save.seconds;
        run.has_used_bot = save.bot;
        run.is_tweaked = save.sliders;
        run.has_looked = save.look;
        Ok(Self { run, progress: save.progress, saved_at: save.saved_at })
    }

    /// Whether it stands at a death or at the last stairs.
    pub fn has_ended(&self) -> bool {
        self.progress.as_ref().is_some_and(SavedLevel::has_ended)
    }

    pub fn score(&self) -> u32 {
        self.progress.as_ref().map_or(self.run.kit.score, |progress| progress.kit.score)
    }
}
