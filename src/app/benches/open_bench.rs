//! The bench of the generator on show, and its place in the storage.
//!
//! When another world takes the place of a level or of rules that the visitor made, those are set aside under
//! a key of their own. So they outlast the history of changes, until they are opened again or deleted.

use seedscope_core::Recipe;
use seedscope_play::internal::stored::Bench;

use super::place::Place;
use crate::app::shared::{Session, Slot, now};

pub struct OpenBench {
    pub bench: Bench,
    pub key: String,
    /// `None` where nothing is stored.
    slot: Option<Slot>,
    /// As it was read, or last written.
    settled: Bench,
}

impl OpenBench {
    /// What is stored at `place` for the generator of `recipe`, or else a new bench with `recipe` on it.
    pub fn at(place: &Place, recipe: &Recipe, session: &mut Session) -> Self {
        let key = place.key(recipe.generator());
        let (slot, saved) =
            (!place.is_passing).then(|| Slot::open(&mut session.saves, key.clone(), Bench::read)).unzip();
        let saved = saved.flatten().filter(|saved| saved.recipe.generator() == recipe.generator());
        let bench = saved.unwrap_or_else(|| Bench::new(recipe.clone()));
        Self { settled: bench.without_history(), bench, key, slot }
    }

    pub fn is_stored(&self) -> bool {
        self.slot.as_ref().is_some_and(|slot| !slot.is_empty())
    }

    pub fn has_changed(&self) -> bool {
        self.bench.without_history() != self.settled
    }

    /// Puts a `recipe` from elsewhere on the bench.
    pub fn replace(&mut self, recipe: &Recipe, session: &mut Session) {
        if !self.bench.has_texts_of(recipe) && self.set_aside(&self.bench, session) {
            session.notices.toast("What you had made here is kept. Undo brings it back.".to_owned());
        }
        let has_another = self.bench.recipe != *recipe;
        self.bench.replace(recipe.clone());
        let aside = self.key_aside(&self.bench);
        if (has_another || !self.is_stored()) && self.slot.is_some() && session.saves.read(&aside).is_some() {
            self.bench.is_own = true;
            self.store(session);
            if !session.saves.has_refused(&self.key) {
                session.saves.remove(&aside);
            }
        }
    }

    pub fn store(&mut self, session: &mut Session) {
        self.bench.saved_at = now();
        self.settled = self.bench.without_history();
        let Some(slot) = &mut self.slot else { return };
        // Another tab has worked here since.
        if let Some(theirs) = slot.news(&mut session.saves, Bench::read)
            && !theirs.has_texts_of(&self.bench.recipe)
        {
            self.set_aside(&theirs, session);
        }
        let Some(slot) = &mut self.slot else { return };
        slot.store(&mut session.saves, self.bench.write());
        if session.saves.has_refused(&self.key) {
            slot.store(&mut session.saves, self.settled.write());
        }
    }

    /// Returns whether there was anything to set aside.
    fn set_aside(&self, bench: &Bench, session: &mut Session) -> bool {
        let is_due = bench.has_handiwork() && self.slot.is_some();
        if is_due {
            session.saves.put(&self.key_aside(bench), &bench.without_history().write());
        }
        is_due
    }

    fn key_aside(&self, bench: &Bench) -> String {
        format!("{}-{}", self.key, bench.fingerprint())
    }
}
