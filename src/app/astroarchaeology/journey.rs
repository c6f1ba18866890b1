//! Astroarchaeology from one world to the next: the search for the aliens' home, and its log.

use seedscope_core::content::Content;
use seedscope_core::{Error, Recipe};
use seedscope_play::expedition::{Entry, Expedition, Site, Source};
use serde_json::{Value, json};

use crate::app::shared::{Action, Button, Dialog, Saves, Session, World, star_picker};
use crate::view::Surface;
use crate::view::games::astroarchaeology::star_map;

pub const LOG: Action = Action::Own("log");
pub const MAP: Action = Action::Own("map");
pub const NEW_GALAXY: Action = Action::Own("new-galaxy");

pub struct Journey {
    pub expedition: Expedition,
    /// What to do next, in a sentence.
    pub aim: String,
    pub reading: Option<Reading>,
    storage_key: String,
}

/// What is open over the game.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    LatestFind,
    WholeLog,
}

impl Journey {
    /// Takes up the search of the galaxy that `recipe` is or lies in, from where it was saved.
    pub fn resume(recipe: &Recipe, saves: &mut Saves, notices: &mut Vec<String>) -> Result<Self, Error> {
        let (mut expedition, storage_key) = (Expedition::new(recipe)?, Expedition::storage_key(recipe));
        notices.extend(saves.load(&storage_key, &mut expedition).err());
        Ok(Self { expedition, aim: String::new(), reading: None, storage_key })
    }

    pub fn update_aim(&mut self, world: &World) {
        self.aim = self.expedition.aim(&world.recipe, &world.content);
    }

    pub fn toggle_log(&mut self) {
        self.reading = if self.reading.is_some() { None } else { Some(Reading::WholeLog) };
    }

    /// Enters a relic of the session's planet in the log.
    pub fn scan_relic(&mut self, session: &mut Session, number: u32) {
        if let Some(site) = session.world.as_ref().and_then(|world| Site::of(&world.recipe)) {
            self.discover(session, Source::Relic, site, number);
        }
        if let Some(world) = &session.world {
            self.update_aim(world);
        }
    }

    /// Enters a find in the log, saves it and opens its page.
    pub fn discover(&mut self, session: &mut Session, kind: Source, site: Site, number: u32) {
        // Another tab may have found something since. Any trouble with that was reported on arrival.
        let _ = session.saves.load(&self.storage_key, &mut self.expedition);
        let entry = match kind {
            Source::Relic => self.expedition.scan(site, number),
            _ => self.expedition.finish_vault(site, number),
        };
        if entry.is_some() {
            self.reading = Some(Reading::LatestFind);
            session.notices.extend(session.saves.store(&self.storage_key, &self.expedition).err());
        }
    }

    /// The star, or the planet of this star, that the search leads to next.
    pub fn next_stop(&self, world: &World) -> Option<usize> {
        let site = Some(self.expedition.suggestion()).filter(|_| !self.expedition.is_won())?;
        match &world.content {
            Content::Galaxy(_) => Some(site.star as usize),
            Content::System(system) => {
                let first_planet = star_picker::inner_world(&world.recipe, 0)?;
                let is_here = Site::of(&first_planet)?.star == site.star;
                Some(site.orbit as usize).filter(|orbit| is_here && *orbit < system.planets.len())
            }
            _ => None,
        }
    }

    pub fn dialog(&self) -> Option<Dialog> {
        let log = self.expedition.log();
        let map = Button::new("Galaxy map", MAP);
        let (title, lines, buttons) = match (self.reading?, log.last()) {
            (Reading::LatestFind, Some(entry)) if entry.chapter == seedscope_core::history::Chapter::Home => {
                let buttons =
                    vec![Button::new("Look around", LOG), Button::new("Another galaxy", NEW_GALAXY)];
                ("You have found their home", vec![entry.text.clone(), self.tally()], buttons)
            }
            (Reading::LatestFind, Some(entry)) => {
                let title =
                    if entry.find.kind == Source::Vault { "The vault opens" } else { "Relic scanned" };
                (
                    title,
                    vec![quoted(entry), self.verdict(entry), self.aim.clone()],
                    vec![Button::new("Fly on", LOG), map],
                )
            }
            (_, None) => {
                ("Log", vec!["Nothing yet.".to_owned(), self.aim.clone()], vec![Button::new("Close", LOG)])
            }
            (Reading::WholeLog, _) => {
                let lines = [self.aim.clone(), self.tally()].into_iter().chain(log.iter().map(quoted));
                ("Log", lines.collect(), vec![Button::new("Close", LOG), map])
            }
        };
        Some(Dialog { title: title.to_owned(), lines, link: None, buttons })
    }

    /// In the top left corner, and at most `room` wide.
    pub fn draw_aim(&self, surface: &mut dyn Surface, room: f32) {
        star_map::draw_aim(surface, &self.aim, self.expedition.progress() as f32, room);
    }

    pub fn report(&self, state: &mut Value) {
        state["expedition"] = json!({
            "aim": self.aim,
            "finds": self.expedition.log().len(),
            // How many stars could still be the aliens' home.
            "candidates": self.expedition.candidates().len(),
            "won": self.expedition.is_won(),
        });
    }

    fn verdict(&self, entry: &Entry) -> String {
        match (entry.clue, self.expedition.candidates().len()) {
            (None, _) => "It tells no more of where their home is.".to_owned(),
            (_, 1) => "Only one star fits all the clues.".to_owned(),
            (_, stars) => format!("It holds a star chart: their home is now one of {stars} stars."),
        }
    }

    fn tally(&self) -> String {
        let log = self.expedition.log();
        let vaults = log.iter().filter(|entry| entry.find.kind == Source::Vault).count();
        let planets: std::collections::BTreeSet<Site> = log.iter().map(|entry| entry.find.site).collect();
        format!(
            "Relics scanned: {}. Vaults opened: {vaults}. Planets searched: {}.",
            log.len() - vaults,
            planets.len()
        )
    }
}

fn quoted(entry: &Entry) -> String {
    format!("{}: “{}”", entry.chapter.label(), entry.text)
}
