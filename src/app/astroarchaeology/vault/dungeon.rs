//! A dungeon under a planet. It is saved, so that its link still leads back to that planet after a reload.

use seedscope_core::Recipe;
use seedscope_play::internal::fluky::SavedLevel;
use seedscope_play::internal::space::SavedVault;

use crate::app::fluky::level::Level;
use crate::app::shared::{CAUGHT_UP, SECONDS_BETWEEN_SAVES, Saves, Session, Slot, now};

pub struct DungeonSave {
    saved: SavedVault,
    slot: Slot,
    /// The level's time at the last save.
    saved_at: f32,
}

impl DungeonSave {
    /// Goes in by the door, to where the last visit got to.
    pub fn begin(saves: &mut Saves, planet: Recipe, number: u32, dungeon: Recipe) -> Self {
        let (slot, earlier) = Slot::open(saves, SavedVault::storage_key(&dungeon), SavedVault::read);
        let progress =
            earlier.filter(|earlier| earlier.dungeon == dungeon).and_then(|earlier| earlier.progress);
        let saved = SavedVault { planet, number, dungeon, progress, saved_at: 0 };
        let mut visit = Self { saved, slot, saved_at: 0.0 };
        visit.write(saves);
        visit
    }

    /// The unfinished visit to the vault whose dungeon is `recipe`.
    pub fn recall(saves: &mut Saves, recipe: &Recipe) -> Option<Self> {
        let (slot, saved) = Slot::open(saves, SavedVault::storage_key(recipe), SavedVault::read);
        Some(Self { saved: saved?, slot, saved_at: 0.0 })
    }

    pub fn planet(&self) -> &Recipe {
        &self.saved.planet
    }

    /// The vault's number on that planet.
    pub fn number(&self) -> u32 {
        self.saved.number
    }

    /// Whether `recipe` is the vault's dungeon, whatever the sliders have done to it.
    pub fn leads_to(&self, recipe: &Recipe) -> bool {
        recipe.generator() == self.saved.dungeon.generator() && recipe.seed() == self.saved.dungeon.seed()
    }

    /// Brings a level that has just started up to what is saved.
    pub fn resume(&mut self, saves: &mut Saves, level: &mut Level) {
        if let Some(news) = self.slot.news(saves, SavedVault::read) {
            self.saved = news;
        }
        if let Some(progress) = &self.saved.progress
            && self.saved.dungeon == level.run.level
            && let Err(cause) = level.resume(progress)
        {
            self.slot.refuse(saves, cause);
            self.saved.progress = None;
            self.write(saves);
        }
        self.saved_at = level.game.seconds();
    }

    /// Saves when it is time to. False if another tab has played on, and the level must start again.
    pub fn keep_up(&mut self, session: &mut Session, level: &Level) -> bool {
        if level.is_running() && level.game.seconds() < self.saved_at + SECONDS_BETWEEN_SAVES {
            return true;
        }
        let is_behind = level.is_running() && self.slot.is_behind(&session.saves);
        if is_behind {
            session.notices.say(CAUGHT_UP);
        }
        self.store(&mut session.saves, level);
        !is_behind
    }

    pub fn store(&mut self, saves: &mut Saves, level: &Level) {
        if level.has_begun() && level.game.seconds() != self.saved_at && !self.slot.is_behind(saves) {
            self.saved_at = level.game.seconds();
            self.saved.dungeon = level.run.level.clone();
            self.saved.progress = level.game.outcome().is_none().then(|| SavedLevel::of(&level.game));
            self.write(saves);
        }
    }

    pub fn start_over(&mut self, saves: &mut Saves, level: &Level) {
        // This marks the level as saved, so that leaving it does not bring its progress back.
        self.store(saves, level);
        self.saved.progress = None;
        self.write(saves);
    }

    pub fn finish(&mut self, saves: &mut Saves) {
        self.saved.progress = None;
        self.slot.clear(saves);
    }

    fn write(&mut self, saves: &mut Saves) {
        self.saved.saved_at = now();
        self.slot.store(saves, self.saved.write());
    }
}
