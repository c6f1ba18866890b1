//! The player's search of one galaxy, which is written to the visitor's storage whenever it changes.

use seedscope_core::{Family, Recipe};
use seedscope_play::expedition::Expedition;
use seedscope_play::internal::hunt::Hunt;

use super::rules::{Deed, News, Rules};
use crate::app::shared::{Saves, now};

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
