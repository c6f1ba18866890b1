//! The planets and species of all the hunts that are saved here.

use std::cmp::Reverse;

use seedscope_core::Recipe;
use seedscope_core::internal::exploration;
use seedscope_play::internal::hunt::{Discovery, Hunt};
use seedscope_play::internal::space::Site;

use super::saves;
use crate::app::shared::Saves;

/// What was found in one galaxy.
pub struct Chapter {
    pub seed: String,
    /// Each planet, and after it its species.
    pub plates: Vec<Plate>,
    galaxy: Recipe,
}

#[derive(PartialEq)]
pub struct Plate {
    pub name: String,
    pub detail: String,
    pub planet: Recipe,
    /// Its number on that planet, if it is a species.
    pub species: Option<u32>,
}

/// The latest galaxy first. Second saves count too. Each galaxy has to be made, for its names.
pub fn chapters(saves: &Saves) -> Vec<Chapter> {
    let mut hunts: Vec<Hunt> =
        saves.all_beginning(Hunt::PREFIX).filter_map(|(_, text)| saves::hunt_in(&text)).collect();
    hunts.sort_by_key(|hunt| Reverse(hunt.bookmark.saved_at));
    let mut chapters: Vec<Chapter> = Vec::new();
    for hunt in hunts {
        let galaxy = hunt.recipe();
        let place = chapters.iter().position(|chapter| chapter.galaxy == *galaxy).unwrap_or(chapters.len());
        if place == chapters.len() {
            chapters.push(Chapter {
                seed: galaxy.seed().text().to_owned(),
                plates: Vec::new(),
                galaxy: galaxy.clone(),
            });
        }
        // After the win, a landing is no visit, but its finds are kept.
        let sites = hunt.progress.visits.iter().chain(hunt.progress.finds.iter().map(|find| &find.site));
        let mut done: Vec<Site> = Vec::new();
        for site in sites {
            if !done.contains(site) {
                done.push(*site);
                let known = &mut chapters[place].plates;
                let new: Vec<Plate> =
                    plates(&hunt, *site).into_iter().filter(|plate| !known.contains(plate)).collect();
                known.extend(new);
            }
        }
    }
    chapters.retain(|chapter| !chapter.plates.is_empty());
    chapters
}

fn plates(hunt: &Hunt, site: Site) -> Vec<Plate> {
    let (Some(facts), Ok(planet)) =
        (hunt.planets(site.star).into_iter().nth(site.orbit as usize), hunt.planet(site))
    else {
        return Vec::new();
    };
    let landform = exploration::landform(&facts).map_or(facts.kind.label(), |landform| landform.label());
    let mut plates =
        vec![Plate { name: facts.name, detail: landform.to_owned(), planet: planet.clone(), species: None }];
    for find in hunt.progress.finds.iter().filter(|find| find.site == site) {
        if let Discovery::Species { name, description } = &find.what {
            let species = Some(find.number);
            plates.push(Plate {
                name: name.clone(),
                detail: description.clone(),
                planet: planet.clone(),
                species,
            });
        }
    }
    plates
}
