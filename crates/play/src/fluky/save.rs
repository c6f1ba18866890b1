//! A run as one line of JSON, and back.

use seedscope_core::{Link, Recipe};
use serde::{Deserialize, Serialize};

use super::progress::{Progress, SavedKit};
use super::trail::Trail;
use super::{Descent, Run, descent};
use crate::stored::{self, SaveError, damaged, require};

const DEEPEST: usize = 100_000;

#[derive(Clone, Debug, PartialEq)]
pub struct SavedRun {
    pub run: Run,
    /// `None` at the start of a level.
    pub progress: Option<Progress>,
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
    trail: String,
    progress: Option<Progress>,
}

impl SavedRun {
    /// Every run's key in the storage begins so.
    pub const PREFIX: &str = "seedscope.run.";

    pub fn write(&self) -> String {
        let run = &self.run;
        stored::write(&Save {
            format: 1,
            saved_at: self.saved_at,
            run: run.link(),
            level: run.level.link(),
            seconds: run.seconds,
            kit: SavedKit::of(run.kit),
            met: run.met.clone(),
            bot: run.has_used_bot,
            sliders: run.is_tweaked,
            trail: run.trail.write(),
            progress: self.progress.clone(),
        })
    }

    /// Whether its progress fits its level is seen only when that is [resumed](super::Game::resumed).
    pub fn read(text: &str) -> Result<Self, SaveError> {
        let save: Save = stored::read(text)?;
        let (first, view) = Link::read_strictly(&save.run).map_err(damaged)?;
        let (mut run, fault) = Run::from_link(first, &view);
        require(fault.is_none(), "the run to beat cannot be read").map_err(damaged)?;
        require((1..DEEPEST).contains(&save.met.len()), "its depth is impossible").map_err(damaged)?;
        require((0.0..1e9).contains(&save.seconds), "its time is impossible").map_err(damaged)?;
        run.level = Recipe::from_link(&save.level).map_err(damaged)?;
        run.kit = save.kit.kit(run.kit.deck).map_err(damaged)?;
        run.trail = Trail::read(&save.trail).ok_or_else(|| damaged("its trail cannot be read"))?;
        (run.depth, run.met, run.seconds) = (save.met.len() as u32, save.met, save.seconds);
        (run.has_used_bot, run.is_tweaked) = (save.bot, save.sliders);
        Ok(Self { run, progress: save.progress, saved_at: save.saved_at })
    }

    pub fn score(&self) -> u32 {
        self.progress.as_ref().map_or(self.run.kit.score, |progress| progress.kit.score)
    }
}

impl Run {
    /// The name to store it under. Mixing can be switched in mid-run, so it does not count.
    pub fn storage_key(&self) -> String {
        let mut view = self.view();
        (view.mix, view.ghost) = (false, None);
        stored::key(SavedRun::PREFIX, &Link::write(&self.first, &view))
    }

    /// Whether `level` looks like one that it has played, apart from the first.
    pub fn has_passed(&self, level: &Recipe) -> bool {
        let is_own_kind = self.descent != Descent::Same || level.generator() == self.level.generator();
        is_own_kind
            && (2..self.depth).any(|depth| descent::seed_of(self.first.seed(), depth) == level.seed().text())
    }
}
