//! The player's search of one galaxy, which is written to the visitor's storage whenever it changes.

use seedscope_core::{Family, Mode, Recipe};
use seedscope_play::expedition::Expedition;
use seedscope_play::internal::hunt::Hunt;

use super::rules::{Deed, News, Page, Rules};
use crate::app::shared::{Saves, Session, Way, now};

pub struct Search {
    game: Game,
    key: String,
}

/// Both have [`Rules`]. Only the map's marks and the Rover's equipment need to know which this is.
pub enum Game {
    Hunt(Box<Hunt>),
    Expedition(Box<Expedition>),
}

impl Game {
    fn rules(&mut self) -> &mut dyn Rules {
        match self {
            Self::Hunt(hunt) => hunt.as_mut(),
            Self::Expedition(expedition) => expedition.as_mut(),
        }
    }
}

impl Search {
    /// Takes up the search of the galaxy that `recipe` is or lies in, from where it was saved. It is a hunt
    /// if that galaxy holds a mystery.
    pub fn resume(recipe: &Recipe, saves: &mut Saves) -> Option<Self> {
        if recipe.generator().family != Family::Astroarchaeology {
            return None;
        }
        let mut search = match Hunt::new(recipe) {
            Some(hunt) => Self { game: Game::Hunt(Box::new(hunt)), key: Hunt::storage_key(recipe) },
            None => Self {
                game: Game::Expedition(Box::new(Expedition::new(recipe).ok()?)),
                key: Expedition::storage_key(recipe),
            },
        };
        saves.restore(&search.key, search.game.rules());
        Some(search)
    }

    /// Whether `recipe` is this galaxy or lies in it.
    pub fn covers(&self, recipe: &Recipe) -> bool {
        recipe.generator().family == Family::Astroarchaeology
            && match &self.game {
                Game::Hunt(hunt) => hunt.covers(recipe),
                Game::Expedition(expedition) => expedition.covers(recipe),
            }
    }

    pub fn game(&self) -> &Game {
        &self.game
    }

    pub fn rules(&self) -> &dyn Rules {
        match &self.game {
            Game::Hunt(hunt) => hunt.as_ref(),
            Game::Expedition(expedition) => expedition.as_ref(),
        }
    }

    pub fn hunt(&self) -> Option<&Hunt> {
        if let Game::Hunt(hunt) = &self.game { Some(hunt) } else { None }
    }

    pub fn note(&mut self, saves: &mut Saves, deed: Deed<'_>) -> News {
        self.change(saves, |game| game.rules().note(deed))
    }

    /// `None` if this is no hunt.
    pub fn change_hunt<T>(&mut self, saves: &mut Saves, edit: impl FnOnce(&mut Hunt) -> T) -> Option<T> {
        self.change(saves, |game| if let Game::Hunt(hunt) = game { Some(edit(hunt)) } else { None })
    }

    /// Takes up the hunt to beat that the session's link has. Returns the page that this calls for.
    pub fn accept_challenge(&mut self, session: &mut Session) -> Option<Page> {
        let view = session.view_in(Mode::Play);
        session.forget_challenge();
        let (linked, notice) = self.hunt()?.read_challenge(&view);
        if let Some(notice) = notice {
            session.notices.add(notice);
        }
        let is_followed = linked.is_some() && session.came_by == Way::Link;
        // Back may lead to the link of an earlier challenge.
        let is_return = session.came_by == Way::History;
        let is_new = self.change_hunt(&mut session.saves, |hunt| {
            let is_new = linked.is_some() && linked != hunt.to_beat && (!is_return || hunt.to_beat.is_none());
            if is_new {
                hunt.to_beat = linked;
            }
            is_new
        })?;
        let hunt = self.hunt()?;
        if let Some(view) = hunt.view_to_beat() {
            session.settings.beat = view.beat;
            session.settings.ghost = view.ghost;
        }
        match hunt.is_won() {
            true => is_followed.then_some(Page::Won),
            false => (is_new && !hunt.progress.visits.is_empty()).then_some(Page::Challenge),
        }
    }

    /// Begins the hunt again, on untouched planets. False if there is no room to keep it as a second save.
    pub fn start_over(&mut self, saves: &mut Saves) -> bool {
        saves.restore(&self.key, self.game.rules());
        if saves.keep_copy(&self.key, Saves::REPLACED, &self.rules().save()).is_none() {
            return false;
        }
        for flight in super::saves::belongings(saves, &self.key) {
            saves.remove(&flight);
        }
        self.change_hunt(saves, Hunt::start_over).is_some()
    }

    fn change<T>(&mut self, saves: &mut Saves, edit: impl FnOnce(&mut Game) -> T) -> T {
        // Another tab may have played since.
        saves.restore(&self.key, self.game.rules());
        let before = self.rules().save();
        let result = edit(&mut self.game);
        if self.rules().save() != before {
            if let Game::Hunt(hunt) = &mut self.game {
                hunt.bookmark.saved_at = now();
            }
            saves.put(&self.key, &self.rules().save());
        }
        result
    }
}
