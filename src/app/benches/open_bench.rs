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
    /// The last recipe that came back from being set aside.
    taken_back: Option<Recipe>,
}

impl OpenBench {
    /// What is stored at `place` for the generator of `recipe`, or else a new bench with `recipe` on it.
    pub fn at(place: &Place, recipe: &Recipe, session: &mut Session) -> Self {
        let key = place.key(recipe.generator());
        let (slot, saved) =
            (!place.is_passing).then(|| Slot::open(&mut session.saves, key.clone(), Bench::read)).unzip();
        let saved = saved.flatten().filter(|saved| saved.recipe.generator() == recipe.generator());
        let bench = saved.unwrap_or_else(|| Bench::new(recipe.clone()));
        Self { settled: bench.without_history(), bench, key, slot, taken_back: None }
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
        let is_new = self.bench.recipe != *recipe || !self.is_stored();
        self.bench.replace(recipe.clone());
        if is_new {
            self.take_back(session);
        }
    }

    /// Undoes or redoes a change by `turn`. What only passes by on the way goes aside again.
    pub fn turn(&mut self, turn: fn(&mut Bench), session: &mut Session) {
        let before = self.bench.without_history();
        turn(&mut self.bench);
        if self.taken_back.as_ref() == Some(&before.recipe) && !before.has_texts_of(&self.bench.recipe) {
            self.set_aside(&before, session);
        }
        self.store(session);
        self.take_back(session);
    }

    /// If what is on the bench was set aside earlier, it is the visitor's own again, and no longer aside.
    fn take_back(&mut self, session: &mut Session) {
        let aside = self.key_aside(&self.bench);
        if self.slot.is_none() || session.saves.read(&aside).is_none() {
            return;
        }
        self.taken_back = Some(self.bench.recipe.clone());
        self.bench.is_own = true;
        self.store(session);
        if !session.saves.has_refused(&self.key) {
            session.saves.remove(&aside);
        }
    }

    pub fn store(&mut self, session: &mut Session) {
        // Another tab may have worked here since.
        let theirs = self.slot.as_mut().and_then(|slot| slot.news(&mut session.saves, Bench::read));
        match theirs {
            Some(theirs) if theirs.has_texts_of(&self.bench.recipe) => self.bench.is_own |= theirs.is_own,
            Some(theirs) => _ = self.set_aside(&theirs, session),
            None => {}
        }
        self.bench.saved_at = now();
        self.settled = self.bench.without_history();
        if let Some(slot) = &mut self.slot {
            slot.store(&mut session.saves, self.bench.write());
            // There may still be room for the recipe alone.
            if session.saves.has_refused(&self.key) {
                slot.store(&mut session.saves, self.settled.write());
            }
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
