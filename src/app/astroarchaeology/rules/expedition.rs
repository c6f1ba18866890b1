//! The expedition: each find draws a smaller circle round the home star, and stops the flight to be read.

use std::collections::BTreeSet;

use seedscope_core::Recipe;
use seedscope_core::content::Content;
use seedscope_core::history::Chapter;
use seedscope_play::expedition::{Entry, Expedition, Site, Source};
use seedscope_play::internal::stored::SaveError;
use seedscope_play::landing::{Event, Landing};
use serde_json::{Value, json};

use super::{Aim, Deed, News, Page, Place, Rules, won_page};
use crate::app::shared::{Button, Dialog, Restorable, SearchAction, Topic, World};
use crate::app::stars;

impl Restorable for Expedition {
    fn save(&self) -> String {
        self.save()
    }

    fn restore(&mut self, text: &str) -> Result<(), SaveError> {
        self.restore(text)
    }
}

impl Rules for Expedition {
    fn aim(&self, Place { world, .. }: Place<'_>) -> Aim {
        Aim { text: self.aim(&world.recipe, &world.content), progress: self.progress() as f32 }
    }

    fn next_stop(&self, world: &World) -> Option<usize> {
        let Site { star, orbit } = self.suggestion();
        match &world.content {
            _ if self.is_won() => None,
            Content::Galaxy(_) => Some(star as usize),
            Content::System(system) if stars::star_on_show(world) == Some(star) => {
                Some(orbit as usize).filter(|orbit| *orbit < system.planets.len())
            }
            _ => None,
        }
    }

    fn brief(&self, site: Site, landing: &mut Landing) {
        landing.recall(|kind, number| self.has_found(kind, site, number));
    }

    /// A small level of Fluky.
    fn vault(&self, planet: &Recipe, number: u32) -> Option<Recipe> {
        self.vault(Site::of(planet)?, number).ok()
    }

    fn note(&mut self, deed: Deed<'_>) -> News {
        let entry = match deed {
            Deed::Flew { site, event: Event::Scanned { number, .. }, .. } => self.scan(site, *number),
            Deed::FinishedDungeon { site, number } => self.finish_vault(site, number),
            Deed::Flew { .. } | Deed::Arrived { .. } => None,
        };
        let page =
            entry.map(|entry| if entry.chapter == Chapter::Home { Page::Won } else { Page::LatestFind });
        News { page, ..News::default() }
    }

    fn dialog(&self, page: Page, place: Place<'_>) -> Dialog {
        let aim = Rules::aim(self, place).text;
        let close = |label: &str| Button::new(label, SearchAction::ClosePage);
        let map = Button::new("Galaxy map", SearchAction::Map);
        match (page, self.log().last()) {
            (_, None) => Dialog::new(Topic::Log, vec!["Nothing yet.".to_owned(), aim], vec![close("Close")]),
            (Page::Won, Some(entry)) => won_page(vec![entry.text.clone(), tally(self)], Vec::new()),
            (Page::LatestFind, Some(entry)) => {
                let topic = if entry.find.kind == Source::Vault { Topic::Vault } else { Topic::Relic };
                Dialog::new(topic, vec![quoted(entry), verdict(self, entry), aim], vec![close("Fly on"), map])
            }
            (Page::Log | Page::Workshop | Page::Share | Page::Challenge, _) => {
                let mut lines = vec![aim, tally(self)];
                lines.extend(self.log().iter().map(quoted));
                Dialog::new(Topic::Log, lines, vec![close("Close"), map])
            }
        }
    }

    fn report(&self) -> Value {
        json!({
            "finds": self.log().len(),
            // How many stars could still be the aliens' home.
            "candidates": self.candidates().len(),
            "won": self.is_won(),
        })
    }
}

fn quoted(entry: &Entry) -> String {
    format!("{}: “{}”", entry.chapter.label(), entry.text)
}

fn verdict(expedition: &Expedition, entry: &Entry) -> String {
    match (entry.clue, expedition.candidates().len()) {
        (None, _) => "It tells no more of where their home is.".to_owned(),
        (_, 1) => "Only one star fits all the clues.".to_owned(),
        (_, stars) => format!("It holds a star chart: their home is now one of {stars} stars."),
    }
}

fn tally(expedition: &Expedition) -> String {
    let log = expedition.log();
    let vaults = log.iter().filter(|entry| entry.find.kind == Source::Vault).count();
    let relics = log.len() - vaults;
    let planets = BTreeSet::from_iter(log.iter().map(|entry| entry.find.site)).len();
    format!("Relics scanned: {relics}. Vaults opened: {vaults}. Planets searched: {planets}.")
}
