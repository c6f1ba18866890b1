//! A hunt that is written to the visitor's storage whenever it changes.

use seedscope_core::{Link, Mode, Recipe, View};
use seedscope_play::hunt::{Bookmark, Hunt};

use super::Hunting;
use crate::app::shared::{SavedGame, Session};

pub struct SavedHunt {
    pub hunt: Hunt,
    pub is_in_vault: bool,
    key: String,
}

/// The hunts that have begun and are not won. A save that cannot be listed is refused, with its cause,
/// when its galaxy is opened.
pub fn unfinished(session: &Session) -> impl Iterator<Item = SavedGame> {
    session.saves.keys(Hunt::PREFIX).into_iter().filter_map(|key| {
        let (bookmark, progress) = Bookmark::read(&session.saves.read(&key)?).ok()?;
        let place = Recipe::from_link(&bookmark.left_at?).ok()?;
        let visits = progress.visits.len();
        Some(SavedGame {
            title: format!("Astroarchaeology · {}", place.seed().text()),
            detail: format!("{visits} {}", if visits == 1 { "visit" } else { "visits" }),
            link: Link::write(&place, &View::new(Mode::Play, None)),
            saved_at: bookmark.saved_at,
        })
    })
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
        let before = (self.hunt.progress.clone(), self.hunt.bookmark.clone());
        edit(&mut self.hunt);
        if self.hunt.is_won() {
            self.hunt.bookmark.left_at = None;
        }
        if (&self.hunt.progress, &self.hunt.bookmark) != (&before.0, &before.1) {
            self.hunt.bookmark.saved_at = session.now();
            session.notices.extend(session.saves.store(&self.key, &self.hunt).err());
        }
    }

    /// A mere look at a galaxy does not make it a hunt to go on with.
    pub fn note_place(&mut self, recipe: &Recipe, session: &mut Session) {
        self.is_in_vault = Hunting::planet_above(recipe).is_some();
        if recipe.value("orbit").is_some() || !self.hunt.progress.visits.is_empty() {
            self.change(session, |hunt| hunt.bookmark.left_at = Some(recipe.link()));
        }
    }
}
