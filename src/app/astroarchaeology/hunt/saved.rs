//! A hunt that is written to the visitor's storage whenever it changes.

use seedscope_core::{Link, Mode, Recipe, View};
use seedscope_play::hunt::Hunt;

use super::Hunting;
use crate::app::shared::Session;

/// Holds the link to where the last unfinished hunt was left.
const LAST_PLACE: &str = "seedscope.hunt.last";

pub struct SavedHunt {
    pub hunt: Hunt,
    pub is_in_vault: bool,
    key: String,
}

/// Where the front page's Play leads, and whether that goes on with an earlier hunt.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "only the page has a front"))]
pub fn link_to_play(session: &Session) -> Option<(String, bool)> {
    let stored = session.saves.read_note(LAST_PLACE).and_then(|link| Recipe::from_link(&link).ok());
    let last = stored.filter(Hunting::plays);
    let is_continued = last.is_some();
    let fresh = || Recipe::from_link("v=latest&g=galaxy").ok()?.with_seed(&session.fresh_seed()).ok();
    Some((Link::write(&last.or_else(fresh)?, &View::new(Mode::Play, None)), is_continued))
}

impl SavedHunt {
    /// Takes up the hunt of the galaxy that `recipe` is or lies in, from where it was saved.
    pub fn resume(recipe: &Recipe, session: &mut Session) -> Option<Self> {
        let (mut hunt, key) = (Hunt::new(recipe)?, Hunt::storage_key(recipe));
        session.notices.extend(session.saves.load(&key, &mut hunt).err());
        Some(Self { hunt, is_in_vault: false, key })
    }

    pub fn change(&mut self, session: &mut Session, edit: impl FnOnce(&mut Hunt)) {
        // Another tab may have played since. Any trouble with that was reported on arrival.
        let _ = session.saves.load(&self.key, &mut self.hunt);
        let before = self.hunt.progress.clone();
        edit(&mut self.hunt);
        if self.hunt.progress != before {
            session.notices.extend(session.saves.store(&self.key, &self.hunt).err());
        }
    }

    /// A mere look at a galaxy does not make it the hunt to go on with.
    pub fn note_place(&mut self, recipe: &Recipe, session: &mut Session) {
        self.is_in_vault = Hunting::planet_above(recipe).is_some();
        if self.hunt.is_won() {
            session.saves.write_note(LAST_PLACE, "");
        } else if recipe.value("orbit").is_some() || !self.hunt.progress.visits.is_empty() {
            session.saves.write_note(LAST_PLACE, &recipe.link());
        }
    }
}
