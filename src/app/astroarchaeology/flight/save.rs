//! Keeps a flight in the visitor's storage, under a key for each planet.

use seedscope_core::Recipe;
use seedscope_play::internal::landing::SavedFlight;
use seedscope_play::internal::stored;
use seedscope_play::landing::Landing;

use crate::app::shared::{SECONDS_BETWEEN_SAVES, Saves, Slot, now};

/// The ground of older planets is forgotten, to leave room for other saves. Their finds are not.
const MOST_PLANETS: usize = 100;

pub struct FlightSave {
    slot: Slot,
    pub planet: Recipe,
    untouched: Landing,
    seconds_since: f32,
    /// Whether anyone has flown since the last save.
    pub is_stale: bool,
    /// Whether the Rover is leaving for the map, so that the next visit starts from the sky.
    pub has_lifted_off: bool,
}

impl FlightSave {
    /// The save of `planet`, of which `untouched` is a new landing, and what it holds.
    pub fn open(saves: &mut Saves, planet: Recipe, untouched: Landing) -> (Self, Option<SavedFlight>) {
        let (slot, saved) = Slot::open(saves, SavedFlight::storage_key(&planet), SavedFlight::read);
        (Self { slot, planet, untouched, seconds_since: 0.0, is_stale: false, has_lifted_off: false }, saved)
    }

    /// Whether anyone has ever flown here. A mere look at a planet is not saved.
    pub fn is_begun(&self) -> bool {
        self.is_stale || !self.slot.is_empty()
    }

    /// Lets `seconds` pass. Returns whether it is time to save.
    pub fn is_due_after(&mut self, seconds: f32) -> bool {
        self.seconds_since += seconds;
        let is_due = self.is_stale && self.seconds_since >= SECONDS_BETWEEN_SAVES;
        if is_due {
            self.seconds_since = 0.0;
        }
        is_due
    }

    /// False if `saved` does not fit the planet. It is then refused, with its cause.
    pub fn restore(&mut self, saves: &mut Saves, landing: &mut Landing, saved: &SavedFlight) -> bool {
        saved.restore(landing, &self.untouched).map_err(|cause| self.slot.refuse(saves, cause)).is_ok()
    }

    /// The flight as another tab has left it, if one has flown on since this one did.
    pub fn news(&mut self, saves: &mut Saves) -> Option<SavedFlight> {
        let news = self.slot.news(saves, SavedFlight::read)?;
        self.is_stale = false;
        Some(news)
    }

    pub fn store(&mut self, saves: &mut Saves, landing: &Landing) {
        let is_due = self.is_stale || (self.has_lifted_off && !self.slot.is_empty());
        if !is_due || self.slot.is_behind(saves) {
            return;
        }
        if self.slot.is_empty() {
            make_room(saves);
        }
        let mut saved = SavedFlight::of(landing, &self.untouched, &self.planet, now());
        saved.rover = saved.rover.filter(|_| !self.has_lifted_off);
        self.slot.store(saves, saved.write());
        self.is_stale = false;
    }
}

fn make_room(saves: &mut Saves) {
    let keys = saves.keys(SavedFlight::PREFIX);
    // What cannot be read is kept: it may be a newer release's.
    let readable = |key: &&String| saves.read(key).is_some_and(|text| SavedFlight::read(&text).is_ok());
    let age = |key: &&String| saves.read(key).map(|text| stored::saved_at(&text));
    if keys.len() >= MOST_PLANETS
        && let Some(oldest) = keys.iter().filter(readable).min_by_key(age)
    {
        saves.remove(oldest);
    }
}
