//! One player's search, and all that can be done with it.

use seedscope_core::content::{Content, Galaxy};
use seedscope_core::{Error, Recipe};

use super::advice::{Suggestion, planets_of};
use super::clues::Circle;
use super::log::{Entry, Find, Log};
use super::save;
use crate::space::{GalaxyRecipe, Site, Source};
use crate::stored::SaveError;

/// One player's search of one galaxy.
#[derive(Clone, Debug)]
pub struct Expedition {
    recipe: GalaxyRecipe,
    galaxy: Galaxy,
    home: Site,
    log: Log,
    suggestion: Suggestion,
}

impl Expedition {
    /// A fresh search of the galaxy that `recipe` is, or lies in.
    pub fn new(recipe: &Recipe) -> Result<Self, Error> {
        let recipe = GalaxyRecipe::of(recipe);
        let Content::Galaxy(galaxy) = recipe.recipe.generate()? else {
            unreachable!("the galaxy generator makes a galaxy")
        };
        let star = galaxy.home as u32;
        let orbit = planets_of(star, &recipe).iter().position(|planet| planet.alien_presence >= 1.0);
        let home = Site { star, orbit: orbit.unwrap_or(0) as u32 };
        let log = Log::new(&galaxy);
        let suggestion = Suggestion::after(&log, home, &galaxy, &recipe);
        Ok(Self { recipe, galaxy, home, log, suggestion })
    }

    /// Whether `recipe` is this galaxy or lies in it.
    pub fn covers(&self, recipe: &Recipe) -> bool {
        self.recipe.covers(recipe)
    }

    /// Scans relic `number` of `site`. `None` if it is scanned already or cannot exist.
    pub fn scan(&mut self, site: Site, number: u32) -> Option<&Entry> {
        self.discover(Find { kind: Source::Relic, site, number })
    }

    /// Notes that the dungeon of vault `number` of `site` is finished. `None` as for [`Self::scan`].
    pub fn finish_vault(&mut self, site: Site, number: u32) -> Option<&Entry> {
        self.discover(Find { kind: Source::Vault, site, number })
    }

    /// Whether that relic has been scanned, or that vault finished.
    pub fn has_found(&self, kind: Source, site: Site, number: u32) -> bool {
        self.log.has(Find { kind, site, number })
    }

    /// The recipe of the Fluky dungeon behind vault `number` of `site`: one small level, always the
    /// same one. When its goal is reached, call [`Self::finish_vault`].
    pub fn vault(&self, site: Site, number: u32) -> Result<Recipe, Error> {
        self.recipe.vault(site, number)
    }

    /// The recipe of the planet at `site`, with no planet slider moved.
    pub fn planet(&self, site: Site) -> Result<Recipe, Error> {
        self.recipe.planet(site)
    }

    /// All that has been found, oldest first.
    pub fn log(&self) -> &[Entry] {
        &self.log.entries
    }

    /// Every clue so far, widest first. The home star is inside all of them.
    pub fn clues(&self) -> impl Iterator<Item = Circle> + '_ {
        self.log.clues()
    }

    /// The sharpest clue so far.
    pub fn region(&self) -> Option<Circle> {
        self.clues().last()
    }

    /// The numbers of the stars that are inside every clue, in order.
    pub fn candidates(&self) -> &[u32] {
        &self.log.candidates
    }

    /// From 0 at the start to 1 when the home star is known.
    pub fn progress(&self) -> f64 {
        self.log.progress()
    }

    /// The home world, once the clues have singled it out or it has been stumbled on.
    pub fn home(&self) -> Option<Site> {
        self.log.knows_home().then_some(self.home)
    }

    /// Whether a relic on the home world has been scanned, which ends the game.
    pub fn is_won(&self) -> bool {
        self.log.is_won()
    }

    /// A planet with ruins in which nothing has been found yet, or the home world once it is known.
    pub fn suggestion(&self) -> Site {
        self.suggestion.site
    }

    /// What to do next, in a sentence, for a player who is looking at `content` from `recipe`.
    pub fn aim(&self, recipe: &Recipe, content: &Content) -> String {
        self.suggestion.aim(&self.log, self.home, &self.galaxy, recipe, content)
    }

    /// The name to store a search under: the same for a galaxy and for all that lies in it.
    pub fn storage_key(recipe: &Recipe) -> String {
        GalaxyRecipe::of(recipe).storage_key(save::PREFIX)
    }

    /// This search as one line of JSON.
    pub fn save(&self) -> String {
        save::write(&self.recipe, &self.log)
    }

    /// Replaces this search's progress with what [`Self::save`] wrote.
    pub fn restore(&mut self, text: &str) -> Result<(), SaveError> {
        let finds = save::read(text, &self.recipe, &self.galaxy)?;
        self.log = Log::new(&self.galaxy);
        self.record(&finds);
        Ok(())
    }

    fn discover(&mut self, find: Find) -> Option<&Entry> {
        if !find.site.can_exist_in(&self.galaxy) || self.log.has(find) {
            return None;
        }
        self.record(&[find]);
        self.log.entries.last()
    }

    fn record(&mut self, finds: &[Find]) {
        for find in finds {
            self.log.record(*find, self.home, &self.galaxy, self.recipe.streams);
        }
        self.suggestion = Suggestion::after(&self.log, self.home, &self.galaxy, &self.recipe);
    }
}
