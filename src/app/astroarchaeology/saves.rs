//! The galaxies in the visitor's storage.

use std::collections::BTreeMap;

use seedscope_core::{Family, Link, Mode, Recipe, View};
use seedscope_play::expedition::{Expedition, SavedVault};
use seedscope_play::landing::SavedFlight;
use seedscope_play::stored;
use serde_json::Value;

use super::hunt::{self, Hunting};
use crate::app::shared::{SavedGame, Session};

/// A place that a search of a galaxy was at.
struct Stop {
    /// The galaxy, or a planet in it.
    within: Recipe,
    place: Recipe,
    saved_at: u64,
}

/// A save that cannot be listed is refused, with its cause, when its world is opened.
pub fn saved_games(session: &Session) -> Vec<SavedGame> {
    let texts = |prefix| session.saves.keys(prefix).into_iter().filter_map(|key| session.saves.read(&key));
    let galaxies = texts("seedscope.expedition.").filter_map(|text| {
        let galaxy =
            Recipe::from_link(serde_json::from_str::<Value>(&text).ok()?["galaxy"].as_str()?).ok()?;
        Some(Stop { within: galaxy.clone(), place: galaxy, saved_at: stored::saved_at(&text) })
    });
    let flights = texts(SavedFlight::PREFIX).filter_map(|text| {
        let flight = SavedFlight::read(&text).ok().filter(|flight| flight.rover.is_some())?;
        let planet = Recipe::from_link(&flight.planet).ok()?;
        Some(Stop { within: planet.clone(), place: planet, saved_at: flight.saved_at })
    });
    let vaults = texts(SavedVault::PREFIX).filter_map(|text| {
        let vault = SavedVault::read(&text).ok()?;
        Some(Stop { within: vault.planet, place: vault.dungeon, saved_at: vault.saved_at })
    });
    let mut stops: Vec<Stop> = galaxies.chain(flights).chain(vaults).collect();
    stops.retain(|stop| {
        stop.within.generator().family == Family::Astroarchaeology && !Hunting::plays(&stop.within)
    });
    stops.sort_by_key(|stop| stop.saved_at);
    let last_stops: BTreeMap<String, Stop> =
        stops.into_iter().map(|stop| (Expedition::storage_key(&stop.within), stop)).collect();
    let describe = |(key, stop): (String, Stop)| {
        let save = session.saves.read(&key).and_then(|text| serde_json::from_str::<Value>(&text).ok());
        let finds = save.and_then(|save| Some(save["finds"].as_array()?.len())).unwrap_or_default();
        SavedGame {
            title: format!("Astroarchaeology · {}", stop.within.seed().text()),
            detail: format!("{finds} {}", if finds == 1 { "find" } else { "finds" }),
            link: Link::write(&stop.place, &View::new(Mode::Play, None)),
            saved_at: stop.saved_at,
        }
    };
    last_stops.into_iter().map(describe).chain(hunt::unfinished(session)).collect()
}
