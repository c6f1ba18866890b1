//! The hunt: each planet's relic holds a clue, and the clues single out the home among the suspects.
//! Its finds appear without stopping the flight.

use seedscope_core::Recipe;
use seedscope_play::internal::hunt::{Aid, Hunt};
use seedscope_play::internal::landing::{Echo, Encounter, errand, parts, signals};
use seedscope_play::internal::space::Site;
use seedscope_play::internal::stored::SaveError;
use seedscope_play::landing::{Event, Landing};
use serde_json::{Value, json};

use super::{ALL_IS_FOUND, Aim, Deed, News, Page, Place, Rules, hunt_pages};
use crate::app::astroarchaeology::results;
use crate::app::shared::{Dialog, Pause, Restorable, Way, World};
use crate::app::stars;

impl Restorable for Hunt {
    fn save(&self) -> String {
        self.save()
    }

    fn restore(&mut self, text: &str) -> Result<(), SaveError> {
        self.restore(text)
    }
}

impl Rules for Hunt {
    fn aim(&self, place: Place<'_>) -> Aim {
        let text = match (place.landing, Site::of(&place.world.recipe)) {
            (Some(landing), Some(site)) => aim_in_flight(self, site, landing),
            _ => aim_on_map(self, stars::star_on_show(place.world)).to_owned(),
        };
        // It is said until the first landing, and stays in the log.
        let to_beat = results::comparison(self).filter(|_| self.progress.visits.is_empty());
        let text = to_beat.into_iter().chain([text]).collect::<Vec<_>>().join(" ");
        Aim { text, progress: self.clues().len() as f32 / self.clues_in_all() as f32 }
    }

    /// Where a guess is made, in the system of a suspect.
    fn next_stop(&self, world: &World) -> Option<usize> {
        let star = stars::star_on_show(world)?;
        let is_open_guess = self.suspects().contains(&star) && !self.is_won();
        is_open_guess.then(|| self.chief_planet(star).orbit as usize)
    }

    fn brief(&self, site: Site, landing: &mut Landing) {
        self.brief(site, landing);
    }

    /// The Rover flies into it.
    fn vault(&self, planet: &Recipe, _: u32) -> Option<Recipe> {
        planet.clone().with("vault", "true").ok()
    }

    fn note(&mut self, deed: Deed<'_>) -> News {
        let news = match deed {
            Deed::Arrived { recipe, way, pause } => note_arrival(self, recipe, way, pause),
            Deed::Flew { site, landing, event } => note_event(self, site, landing, event),
            Deed::FinishedDungeon { .. } => News::default(),
        };
        if self.is_won() {
            self.bookmark.left_at = None;
        }
        news
    }

    fn dialog(&self, page: Page, place: Place<'_>) -> Dialog {
        match page {
            Page::Log | Page::LatestFind => hunt_pages::log(self, place),
            Page::Workshop => hunt_pages::workshop(self),
            Page::Share => hunt_pages::share(self, place),
            Page::Challenge => hunt_pages::challenge(self),
            Page::Won => hunt_pages::ending(self, place),
        }
    }

    fn report(&self) -> Value {
        json!({
            "finds": self.log().len(),
            "candidates": self.candidates().len(),
            "won": self.is_won(),
            "clues": Vec::from_iter(self.clues().iter().map(|clue| clue.describe(self.galaxy()))),
            "visits": self.progress.visits.len(),
            "seconds": self.progress.seconds,
            "ore": self.progress.ore,
            "upgrades": self.progress.upgrades,
        })
    }
}

/// `star` is the one whose system is on show, if it is not the galaxy.
fn aim_on_map(hunt: &Hunt, star: Option<u32>) -> &'static str {
    let has_unapplied_clue = hunt.map_clues().any(|(number, _)| !hunt.progress.applied.contains(&number));
    match star {
        _ if hunt.is_won() => ALL_IS_FOUND,
        Some(star) if hunt.suspects().contains(&star) => {
            "If this star fits every clue, search its marked world. A wrong guess costs a visit."
        }
        Some(_) if hunt.clues_left() == 0 => {
            "You have every clue, and this star is no suspect. A landing costs a visit."
        }
        Some(_) => "Every planet has a relic with a clue. Each landing counts as a visit.",
        None if has_unapplied_clue => "Tick a clue to apply it to the map.",
        None if hunt.clues().is_empty() => {
            "Their home is one of these stars. Choose a lead, and bring back a clue."
        }
        None if hunt.suspects().is_empty() => {
            "Choose a lead for the next clue. The fewer visits, the better."
        }
        None if hunt.clues_left() == 0 => "Just one suspect has planets that fit every clue. Which?",
        None => "A handful of suspects are left. Get clues about their planets, or risk a guess.",
    }
}

fn aim_in_flight(hunt: &Hunt, site: Site, landing: &Landing) -> String {
    let is_in_vault = parts(landing).is_in_vault;
    let vault = signals(landing).into_iter().find(|signal| signal.kind == Echo::Vault);
    let has_clue = hunt.clues_left() > 0;
    let has_searched = hunt.has_searched(site);
    if let Some(request) = errand(landing).filter(|request| request.is_taken) {
        return request.text;
    }
    let aim = match vault.filter(|_| has_clue && has_searched) {
        _ if is_in_vault && hunt.has_opened_vault(site) => {
            "The core is read. Leave for the planet or the map."
        }
        _ if is_in_vault => "Touch each ring's glyph to open its seal, and scan the core.",
        _ if hunt.is_won() => ALL_IS_FOUND,
        Some(vault) if vault.lacks.is_some() => "The vault here holds another clue. Ore buys what it needs.",
        Some(_) => "The vault here holds another clue, and you can open it.",
        None if has_searched => "Dig for ore and search the other ruins, or go on by the map.",
        None if hunt.suspects().contains(&site.star) => "Is this their home? The chief relic will tell.",
        None if has_clue => "Find the relic with the clue. A pulse gives its direction.",
        None => "You have every clue, and this star is no suspect. Go on by the map.",
    };
    aim.to_owned()
}

fn note_arrival(hunt: &mut Hunt, recipe: &Recipe, way: Way, pause: &Pause) -> News {
    if let Some(site) = Site::of(recipe) {
        // The browser's history leads back into a visit that has been counted, and the Rover may stay there.
        let left_at = hunt.bookmark.left_at.as_deref().and_then(|link| Recipe::from_link(link).ok());
        let is_still_there = left_at.as_ref().and_then(Site::of) == Some(site);
        let is_first_visit = !hunt.progress.visits.contains(&site);
        if is_first_visit || !(way == Way::History || is_still_there) {
            hunt.land(site);
        }
        let was_sent_home = is_first_visit && way == Way::Link && hunt.is_home(site);
        if was_sent_home || pause.has_studied(hunt.recipe()) {
            hunt.note_aid(Aid::Look);
        }
    }
    // A mere look at a galaxy does not make it a hunt to go on with.
    if !hunt.progress.visits.is_empty() {
        hunt.bookmark.left_at = Some(recipe.link());
    }
    News::default()
}

fn note_event(hunt: &mut Hunt, site: Site, landing: &Landing, event: &Event) -> News {
    let could_buy = hunt.can_buy_any();
    let was_won = hunt.is_won();
    let ore = hunt.progress.ore;

    let mut news = News { entry: hunt.note(site, landing, event).cloned(), ..News::default() };
    news.ore_gained = hunt.progress.ore.saturating_sub(ore);
    if hunt.is_won() && !was_won {
        news.page = Some(Page::Won);
    }
    if hunt.can_buy_any() && !could_buy {
        news.advice = Some("There is ore enough for an upgrade: open the Workshop.".to_owned());
    }
    if matches!(event, Event::Encounter(Encounter::Wrecked(_))) {
        news.warning = Some(format!("The Rover is lost, with {ore} ore. Its clues and upgrades are safe."));
    }
    news
}
