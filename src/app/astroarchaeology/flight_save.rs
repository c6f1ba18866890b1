//! Keeps a flight in the visitor's storage, under a key for each planet.

use seedscope_core::Recipe;
use seedscope_play::landing::{Landing, SavedFlight};
use seedscope_play::stored;

use crate::app::shared::{CAUGHT_UP, Session, Slot};

/// The ground of older planets is forgotten, to leave room for other saves. Their finds are not.
const MOST_PLANETS: usize = 100;

pub struct FlightSave {
    slot: Slot,
    planet: Recipe,
    untouched: Landing,
    /// Whether anyone has flown since the last save.
    pub is_stale: bool,
    /// Whether the Rover is leaving for the map, so that the next visit starts from the sky.
    pub has_lifted_off: bool,
}

impl FlightSave {
    /// The save of `planet`, of which `untouched` is a new landing, and what it holds.
    pub fn open(session: &mut Session, planet: Recipe, untouched: Landing) -> (Self, Option<SavedFlight>) {
        let (slot, saved) = Slot::open(session, SavedFlight::storage_key(&planet), SavedFlight::read);
        (Self { slot, planet, untouched, is_stale: false, has_lifted_off: false }, saved)
    }

    /// Whether anyone has ever flown here. A mere look at a planet is not saved.
    pub fn is_begun(&self) -> bool {
        self.is_stale || !self.slot.is_empty()
    }

    /// False if `saved` does not fit the planet. It is then refused, with its cause.
    pub fn restore(&mut self, session: &mut Session, landing: &mut Landing, saved: &SavedFlight) -> bool {
        landing.restore(&self.untouched, saved).map_err(|cause| self.slot.refuse(session, cause)).is_ok()
    }

    /// The flight as another tab has left it, if one has flown on since this one did.
    pub fn news(&mut self, session: &mut Session) -> Option<SavedFlight> {
        let news = self.slot.news(session, SavedFlight::read)?;
        (session.notices, self.is_stale) = (vec![CAUGHT_UP.to_owned()], false);
        Some(news)
    }

    pub fn store(&mut self, session: &mut Session, landing: &Landing) {
        let is_due = self.is_stale || (self.has_lifted_off && !self.slot.is_empty());
        if !is_due || self.slot.is_behind(session) {
            return;
        }
        if self.slot.is_empty() {
            make_room(session);
        }
        let mut saved = landing.save(&self.untouched, &self.planet, session.now());
        saved.rover = saved.rover.filter(|_| !self.has_lifted_off);
        self.slot.store(session, saved.write());
        self.is_stale = false;
    }
}

fn make_room(session: &mut Session) {
    let keys = session.saves.keys(SavedFlight::PREFIX);
    // What cannot be read is kept: it may be a newer release's.
    let readable =
        |key: &&String| session.saves.read(key).is_some_and(|text| SavedFlight::read(&text).is_ok());
    let age = |key: &&String| session.saves.read(key).map(|text| stored::saved_at(&text));
    if keys.len() >= MOST_PLANETS
        && let Some(oldest) = keys.iter().filter(readable).min_by_key(age)
    {
        session.saves.remove(oldest);
    }
}
