//! The galaxies in the visitor's storage, for Continue. A save that cannot be listed is refused, with its
//! cause, when its world is opened.

use std::collections::BTreeMap;

use seedscope_core::{Family, Link, Mode, Recipe, View};
use seedscope_play::expedition::Expedition;
use seedscope_play::internal::hunt::{Bookmark, Hunt};
use seedscope_play::internal::landing::SavedFlight;
use seedscope_play::internal::space::SavedVault;
use seedscope_play::internal::{expedition, stored};
use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::app::shared::{SavedGame, Saves};

pub fn saved_games(saves: &Saves) -> Vec<SavedGame> {
    let mut games = expeditions(saves);
    games.extend(texts(saves, Hunt::PREFIX).filter_map(|text| unfinished_hunt(&text)));
    games
}

fn texts<'a>(saves: &'a Saves, prefix: &str) -> impl Iterator<Item = String> + use<'a> {
    saves.keys(prefix).into_iter().filter_map(|key| saves.read(&key))
}

fn listed(galaxy: &Recipe, place: &Recipe, count: usize, noun: &str, saved_at: u64) -> SavedGame {
    SavedGame {
        title: format!("Astroarchaeology · {}", galaxy.seed().text()),
        detail: format!("{count} {noun}{}", if count == 1 { "" } else { "s" }),
        link: Link::write(place, &View::new(Mode::Play, None)),
        saved_at,
    }
}

/// A hunt keeps its own bookmark, until it is won.
fn unfinished_hunt(text: &str) -> Option<SavedGame> {
    let (bookmark, progress) = Bookmark::read(text).ok()?;
    let place = Recipe::from_link(&bookmark.left_at?).ok()?;
    Some(listed(&place, &place, progress.visits.len(), "visit", bookmark.saved_at))
}

/// A place that an expedition was at.
struct Stop {
    /// The galaxy, or a planet in it.
    within: Recipe,
    place: Recipe,
    saved_at: u64,
}

/// As much of an expedition's save as can be read without making its galaxy.
#[derive(Deserialize)]
struct Summary {
    galaxy: String,
    finds: Vec<IgnoredAny>,
}

/// An expedition has no bookmark, so it goes on from the latest of its flights and vaults.
fn expeditions(saves: &Saves) -> Vec<SavedGame> {
    let summary = |text: &str| serde_json::from_str::<Summary>(text).ok();
    let galaxies = texts(saves, expedition::PREFIX).filter_map(|text| {
        let galaxy = Recipe::from_link(&summary(&text)?.galaxy).ok()?;
        Some(Stop { within: galaxy.clone(), place: galaxy, saved_at: stored::saved_at(&text) })
    });
    let flights = texts(saves, SavedFlight::PREFIX).filter_map(|text| {
        let flight = SavedFlight::read(&text).ok().filter(|flight| flight.rover.is_some())?;
        let planet = Recipe::from_link(&flight.planet).ok()?;
        Some(Stop { within: planet.clone(), place: planet, saved_at: flight.saved_at })
    });
    let vaults = texts(saves, SavedVault::PREFIX).filter_map(|text| {
        let vault = SavedVault::read(&text).ok()?;
        Some(Stop { within: vault.planet, place: vault.dungeon, saved_at: vault.saved_at })
    });

    let mut stops: Vec<Stop> = galaxies.chain(flights).chain(vaults).collect();
    stops.retain(|stop| stop.within.generator().family == Family::Astroarchaeology);
    // A landing in a hunt is saved with that hunt, which is listed by its bookmark.
    stops.retain(|stop| saves.read(&Hunt::storage_key(&stop.within)).is_none());
    stops.sort_by_key(|stop| stop.saved_at);
    let last_stops: BTreeMap<String, Stop> =
        stops.into_iter().map(|stop| (Expedition::storage_key(&stop.within), stop)).collect();

    let describe = |(key, stop): (String, Stop)| {
        let finds = saves.read(&key).and_then(|text| summary(&text)).map_or(0, |save| save.finds.len());
        listed(&stop.within, &stop.place, finds, "find", stop.saved_at)
    };
    last_stops.into_iter().map(describe).collect()
}
