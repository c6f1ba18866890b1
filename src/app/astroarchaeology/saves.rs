//! The galaxies in the list of saves.

use std::collections::BTreeMap;

use seedscope_core::{Family, Link, Mode, Recipe, View};
use seedscope_play::expedition::Expedition;
use seedscope_play::internal::hunt::{Bookmark, Hunt};
use seedscope_play::internal::landing::SavedFlight;
use seedscope_play::internal::space::SavedVault;
use seedscope_play::internal::stored::{SaveError, damaged};
use seedscope_play::internal::{daily, expedition, stored};
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::results;
use crate::app::shared::words::{capitalised, counted};
use crate::app::shared::{Entry, Saves, Shelf};

/// A hunt, the ground of a lab, or a copy of an expedition. The expeditions in use are [listed](expeditions)
/// together with their flights.
pub fn describe(id: &str, text: &str, is_copy: bool) -> Result<Option<Entry>, SaveError> {
    if id.starts_with(Hunt::PREFIX) {
        return describe_hunt(id, text).map(Some);
    }
    if id.starts_with(expedition::PREFIX) {
        let (galaxy, finds) = Summary::read(text)?;
        return Ok(is_copy.then(|| listed(id, &galaxy, &galaxy, counted(finds, "find"), 0)));
    }
    if id.starts_with(SavedFlight::PREFIX) {
        let flight = SavedFlight::read(text)?;
        let world = Recipe::from_link(&flight.planet).map_err(damaged)?;
        let title = format!("{} · {}", world.generator().title, world.seed().text());
        let entry = Entry::new(id, Shelf::Others, title, "What was dug".to_owned());
        let is_lab = world.generator().family != Family::Astroarchaeology;
        return Ok(is_lab.then(|| entry.leading_to(link_to_play(&world), flight.saved_at)));
    }
    Ok(None)
}

/// A hunt keeps its own bookmark, until it is won.
fn describe_hunt(id: &str, text: &str) -> Result<Entry, SaveError> {
    let (bookmark, progress) = Bookmark::read(text)?;
    let visits = counted(progress.visits.len(), "visit");
    if let Some(link) = &bookmark.left_at {
        let place = Recipe::from_link(link).map_err(damaged)?;
        return Ok(listed(id, &place, &place, visits, bookmark.saved_at));
    }
    let (galaxy, _) = Summary::read(text)?;
    let entry = |detail| listed(id, &galaxy, &galaxy, detail, bookmark.saved_at);
    if progress.visits.is_empty() {
        return Ok(Entry { shelf: Shelf::Others, ..entry("Not begun".to_owned()) });
    }
    let won = entry(capitalised(&results::summary(&progress.record(true))));
    Ok(match daily::day_of(galaxy.seed().text()) {
        Some(day) => Entry { shelf: Shelf::Days, title: format!("{day} · Astroarchaeology"), ..won },
        None => Entry { shelf: Shelf::WonHunts, title: galaxy.seed().text().to_owned(), ..won },
    })
}

/// The hunt that `text` is a save of. This makes its galaxy.
pub fn hunt_in(text: &str) -> Option<Hunt> {
    let mut hunt = Hunt::new(&Summary::read(text).ok()?.0)?;
    hunt.restore(text).ok()?;
    Some(hunt)
}

/// The keys of the flights and vaults in the galaxy that is saved under `key`.
pub fn belongings(saves: &Saves, key: &str) -> Vec<String> {
    let flights = saves.all_beginning(SavedFlight::PREFIX).filter_map(|(own, text)| {
        Some((own, Recipe::from_link(&SavedFlight::read(&text).ok()?.planet).ok()?))
    });
    let vaults = saves
        .all_beginning(SavedVault::PREFIX)
        .filter_map(|(own, text)| Some((own, SavedVault::read(&text).ok()?.planet)));
    let lies_there = |planet: &Recipe| {
        planet.generator().family == Family::Astroarchaeology
            && (Hunt::storage_key(planet) == key || Expedition::storage_key(planet) == key)
    };
    flights.chain(vaults).filter(|(_, planet)| lies_there(planet)).map(|(own, _)| own).collect()
}

fn texts<'a>(saves: &'a Saves, prefix: &str) -> impl Iterator<Item = String> + use<'a> {
    saves.keys(prefix).into_iter().filter_map(|key| saves.read(&key))
}

fn listed(id: &str, galaxy: &Recipe, place: &Recipe, detail: String, saved_at: u64) -> Entry {
    let title = format!("Astroarchaeology · {}", galaxy.seed().text());
    Entry::new(id, Shelf::Games, title, detail).leading_to(link_to_play(place), saved_at)
}

fn link_to_play(place: &Recipe) -> String {
    Link::write(place, &View::new(Mode::Play, None))
}

/// A place that an expedition was at.
struct Stop {
    /// The galaxy, or a planet in it.
    within: Recipe,
    place: Recipe,
    saved_at: u64,
}

/// As much of a save as can be read without making its galaxy.
#[derive(Deserialize)]
struct Summary {
    galaxy: String,
    /// Only an expedition has them here.
    #[serde(default)]
    finds: Vec<IgnoredAny>,
}

impl Summary {
    /// The galaxy, and the number of finds.
    fn read(text: &str) -> Result<(Recipe, usize), SaveError> {
        let summary: Self = serde_json::from_str(text).map_err(damaged)?;
        Ok((Recipe::from_link(&summary.galaxy).map_err(damaged)?, summary.finds.len()))
    }
}

/// An expedition has no bookmark, so it goes on from the latest of its flights and vaults.
pub fn expeditions(saves: &Saves) -> Vec<Entry> {
    let galaxies = texts(saves, expedition::PREFIX).filter_map(|text| {
        let (galaxy, _) = Summary::read(&text).ok()?;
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
        let finds = saves.read(&key).and_then(|text| Summary::read(&text).ok()).map_or(0, |(_, finds)| finds);
        listed(&key, &stop.within, &stop.place, counted(finds, "find"), stop.saved_at)
    };
    last_stops.into_iter().map(describe).collect()
}
