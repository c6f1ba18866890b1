//! A dungeon under a planet. It is saved, so that its link still leads back to that planet after a reload.

use seedscope_core::Recipe;
use seedscope_play::expedition::SavedVault;

use super::flight::Flight;
use crate::app::fluky::level::Level;
use crate::app::shared::{CAUGHT_UP, SECONDS_BETWEEN_SAVES, Session, Slot};

pub struct VaultVisit {
    pub saved: SavedVault,
    /// The flight that waits at the door, unless the page was loaded inside.
    pub flight: Option<Box<Flight>>,
    slot: Slot,
    /// The level's time at the last save.
    saved_at: f32,
}

impl VaultVisit {
    /// Goes in by the door, to where the last visit got to.
    pub fn begin(session: &mut Session, planet: Recipe, number: u32, dungeon: Recipe) -> Self {
        let (slot, earlier) = Slot::open(session, SavedVault::storage_key(&dungeon), SavedVault::read);
        let progress =
            earlier.filter(|earlier| earlier.dungeon == dungeon).and_then(|earlier| earlier.progress);
        let saved = SavedVault { planet, number, dungeon, progress, saved_at: 0 };
        let mut visit = Self { saved, flight: None, slot, saved_at: 0.0 };
        visit.write(session);
        visit
    }

    /// The unfinished visit to the vault whose dungeon is `recipe`.
    pub fn recall(session: &mut Session, recipe: &Recipe) -> Option<Self> {
        let (slot, saved) = Slot::open(session, SavedVault::storage_key(recipe), SavedVault::read);
        Some(Self { saved: saved?, flight: None, slot, saved_at: 0.0 })
    }

    /// Whether `recipe` is the vault's dungeon, whatever the sliders have done to it.
    pub fn leads_to(&self, recipe: &Recipe) -> bool {
        (recipe.generator(), recipe.seed()) == (self.saved.dungeon.generator(), self.saved.dungeon.seed())
    }

    /// Brings a level that has just started up to what is saved.
    pub fn resume(&mut self, session: &mut Session, level: &mut Level) {
        if let Some(news) = self.slot.news(session, SavedVault::read) {
            self.saved = news;
        }
        let progress = self.saved.progress.as_ref().filter(|_| self.saved.dungeon == level.run.level);
        if let Some(Err(cause)) = progress.map(|progress| level.resume(progress)) {
            self.slot.refuse(session, cause);
            self.start_over(session);
        }
        self.saved_at = level.game.seconds();
    }

    /// Saves when it is time to. False if another tab has played on, and the level must start again.
    pub fn keep_up(&mut self, session: &mut Session, level: &Level) -> bool {
        if level.is_running() && level.game.seconds() < self.saved_at + SECONDS_BETWEEN_SAVES {
            return true;
        }
        let is_behind = level.is_running() && self.slot.is_behind(session);
        if is_behind {
            session.notices = vec![CAUGHT_UP.to_owned()];
        }
        self.store(session, level);
        !is_behind
    }

    pub fn store(&mut self, session: &mut Session, level: &Level) {
        if level.has_begun() && level.game.seconds() != self.saved_at && !self.slot.is_behind(session) {
            self.saved_at = level.game.seconds();
            self.saved.dungeon = level.run.level.clone();
            self.saved.progress = level.game.outcome().is_none().then(|| level.game.progress());
            self.write(session);
        }
    }

    pub fn start_over(&mut self, session: &mut Session) {
        self.saved.progress = None;
        self.write(session);
    }

    pub fn finish(&mut self, session: &mut Session) {
        self.saved.progress = None;
        self.slot.clear(session);
    }

    fn write(&mut self, session: &mut Session) {
        self.saved.saved_at = session.now();
        self.slot.store(session, self.saved.write());
    }
}
