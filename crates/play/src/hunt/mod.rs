//! The hunt for the aliens' home in a galaxy with a mystery: its rules, without drawing or storage.
//!
//! On each planet one relic holds a clue, and a vault another. Five clues leave a handful of stars
//! on the map, and three more tell which of those is the home. Scanning the chief relic of a
//! suspect is a guess. [`Progress`] is the whole state, and holds only facts: the log, the clues
//! and the leads follow from it.

mod bot;
mod finds;
mod leads;
mod save;
mod workshop;

use std::collections::BTreeSet;

use seedscope_core::content::exploration::{Clue, Mystery, Upgrade};
use seedscope_core::content::{Content, Galaxy, Planet};
use seedscope_core::history::Chronicle;
use seedscope_core::{Error, Recipe};
use serde::{Deserialize, Serialize};

pub use bot::{Outcome, Player, simulate};
pub use finds::{Discovery, Entry, Find};
pub use leads::Lead;
pub use save::Bookmark;
pub use workshop::{OFFERS, Offer};

use crate::expedition::{Site, galaxy_of, streams_of};
use crate::landing::Kit;

/// All that a player has done in one galaxy.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// Oldest first.
    pub finds: Vec<Find>,
    /// Each landing, oldest first. Their number is the score, and fewer is better.
    pub visits: Vec<Site>,
    pub upgrades: BTreeSet<Upgrade>,
    /// On board.
    pub ore: u32,
    pub wrecks: u32,
    /// The planets on which something was locked, with what it takes.
    pub locks: BTreeSet<(Site, Upgrade)>,
    /// The vault that was entered last, and how many of its glyphs have been touched.
    pub vault: Option<(Site, u32)>,
    /// The numbers of the clues that the map applies.
    pub applied: BTreeSet<usize>,
    /// The suspects that the player has crossed out.
    pub crossed_out: BTreeSet<u32>,
    pub is_calm: bool,
    pub shows_dots: bool,
}

/// One player's hunt in one galaxy.
#[derive(Clone, Debug)]
pub struct Hunt {
    pub progress: Progress,
    pub bookmark: Bookmark,
    recipe: Recipe,
    galaxy: Galaxy,
    mystery: Mystery,
    home: Site,
    story: Story,
}

/// What follows from the finds.
#[derive(Clone, Debug)]
struct Story {
    chronicle: Chronicle,
    log: Vec<Entry>,
    clues: usize,
    wrong_guesses: BTreeSet<u32>,
    /// The planets whose caretakers have begun a tale, in that order.
    tales: Vec<Site>,
    is_won: bool,
}

impl Story {
    fn new(recipe: &Recipe, mystery: &Mystery) -> Self {
        let chronicle = Chronicle::new(streams_of(recipe), mystery.history);
        Self {
            chronicle,
            log: Vec::new(),
            clues: 0,
            wrong_guesses: BTreeSet::new(),
            tales: Vec::new(),
            is_won: false,
        }
    }
}

impl Hunt {
    /// A fresh hunt in the galaxy that `recipe` is or lies in. `None` if that has no mystery.
    pub fn new(recipe: &Recipe) -> Option<Self> {
        let recipe = galaxy_of(recipe);
        let Ok(Content::Galaxy(galaxy)) = recipe.generate() else { return None };
        let mystery = galaxy.mystery.clone()?;
        let story = Story::new(&recipe, &mystery);
        let mut hunt = Self {
            progress: Progress::default(),
            bookmark: Bookmark::default(),
            home: Site::default(),
            recipe,
            galaxy,
            mystery,
            story,
        };
        hunt.home = hunt.chief_planet(hunt.galaxy.home as u32);
        Some(hunt)
    }

    /// Whether `recipe` is this galaxy or lies in it.
    pub fn covers(&self, recipe: &Recipe) -> bool {
        streams_of(&galaxy_of(recipe)) == streams_of(&self.recipe)
    }

    pub fn galaxy(&self) -> &Galaxy {
        &self.galaxy
    }

    /// What any star's card shows.
    pub fn planets(&self, star: u32) -> Vec<Planet> {
        self.galaxy.planets(star, self.recipe.seed())
    }

    /// The planet of `star` on which the aliens built most. If this is their star, it is their home.
    pub fn chief_planet(&self, star: u32) -> Site {
        let built =
            (0..).zip(self.planets(star)).max_by_key(|(_, planet)| (planet.alien_presence * 100.0) as i32);
        Site { star, orbit: built.map_or(0, |(orbit, _)| orbit) }
    }

    /// The recipe of the planet at `site`, with the landform that its card shows.
    pub fn planet(&self, site: Site) -> Result<Recipe, Error> {
        let planet =
            self.recipe.for_generator(Recipe::new("planet")?.generator()).with("landform", "auto")?;
        planet.with("star", &site.star.to_string())?.with("orbit", &site.orbit.to_string())
    }

    pub fn kit(&self) -> Kit {
        self.progress.upgrades.iter().copied().collect()
    }

    pub fn log(&self) -> &[Entry] {
        &self.story.log
    }

    /// Those that have been found.
    pub fn clues(&self) -> &[Clue] {
        &self.mystery.clues[..self.story.clues]
    }

    pub fn clues_in_all(&self) -> usize {
        self.mystery.clues.len()
    }

    /// The clues that the map could apply, with their numbers.
    pub fn map_clues(&self) -> impl Iterator<Item = (usize, Clue)> {
        self.clues().iter().copied().enumerate().filter(|(_, clue)| clue.is_on_the_map())
    }

    pub fn apply_all_clues(&mut self) {
        self.progress.applied = self.map_clues().map(|(number, _)| number).collect();
    }

    /// The stars that fit the clues which the player has applied.
    pub fn candidates(&self) -> Vec<u32> {
        let mut stars: Vec<u32> = (0..self.galaxy.stars.len() as u32).collect();
        for (_, clue) in self.map_clues().filter(|(number, _)| self.progress.applied.contains(number)) {
            stars.retain(|star| clue.fits(&self.galaxy, *star, &[]));
        }
        stars
    }

    /// The handful that the map's clues leave, once those are all found. Until then, none.
    pub fn suspects(&self) -> &[u32] {
        let is_narrowed = self.mystery.clues[self.story.clues..].iter().all(|clue| !clue.is_on_the_map());
        if is_narrowed { &self.mystery.suspects } else { &[] }
    }

    pub fn was_wrong_guess(&self, star: u32) -> bool {
        self.story.wrong_guesses.contains(&star)
    }

    pub fn is_won(&self) -> bool {
        self.story.is_won
    }

    /// "The Dimming".
    pub fn history(&self) -> &'static str {
        self.mystery.history.label()
    }
}
