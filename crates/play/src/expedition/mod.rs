//! The search for the aliens' home world: Astroarchaeology's rules, without drawing or storage.
//!
//! Each relic that is scanned and each vault that is finished is a [`Find`]. It tells a piece of the
//! aliens' history and draws a circle round their home on the galaxy map. The list of finds is the
//! whole state: the log, the clues and the advice all follow from it, so a save holds nothing else.
//!
//! ```
//! use seedscope_core::Recipe;
//! use seedscope_play::expedition::Expedition;
//!
//! let mut expedition = Expedition::new(&Recipe::new("galaxy")?)?;
//! let first = expedition.suggestion();
//! let entry = expedition.scan(first, 0).expect("this relic is new");
//! assert!(!entry.text.is_empty() && expedition.candidates().len() < 3000);
//! # Ok::<(), seedscope_core::Error>(())
//! ```

mod advice;
mod clues;
mod save;
#[doc(hidden)]
mod vault;

use seedscope_core::content::{Content, Galaxy, System};
use seedscope_core::history::{self, Chapter};
use seedscope_core::params::Value;
use seedscope_core::{Error, Recipe, Streams, generators};
use serde::{Deserialize, Serialize};

pub use clues::Circle;
pub use save::SaveError;
pub(crate) use save::galaxy_key;
#[doc(hidden)]
pub use vault::SavedVault;

/// The knowledge at which a clue singles out the home star.
const ENOUGH: u32 = 70;
/// What the first, second and later finds on one planet add to it. Any more add nothing. Four relics
/// lead down into the caves, and seven such planets make a game of about 20 minutes.
const RELIC_WORTH: &[u32] = &[4, 3, 2, 2, 1, 1];
const VAULT_WORTH: &[u32] = &[12, 6, 3];

/// A planet of the galaxy.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Site {
    /// Its `star` parameter.
    pub star: u32,
    /// Its `orbit` parameter.
    pub orbit: u32,
}

impl Site {
    /// The planet that `recipe` names, if it names one.
    pub fn of(recipe: &Recipe) -> Option<Self> {
        Some(Self { star: number(recipe, "star")?, orbit: number(recipe, "orbit")? })
    }
}

fn number(recipe: &Recipe, key: &str) -> Option<u32> {
    if let Value::Number(number) = recipe.value(key)? { u32::try_from(*number).ok() } else { None }
}

/// What kind of thing was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Source {
    /// A relic was scanned.
    Relic,
    /// A vault's dungeon was finished.
    Vault,
}

/// One discovery. It names no tile, so it stays valid when a planet's sliders are moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Find {
    /// A relic or a vault.
    pub kind: Source,
    /// The planet that it is on.
    #[serde(flatten)]
    pub site: Site,
    /// Its number on that planet.
    pub number: u32,
}

/// A page of the log.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entry {
    /// What was found.
    pub find: Find,
    /// The part of the history that it belongs to.
    pub chapter: Chapter,
    /// A few sentences by the aliens.
    pub text: String,
    /// A circle round the home star. `None` if this find had nothing more to add.
    pub clue: Option<Circle>,
}

/// One player's search of one galaxy.
#[derive(Clone, Debug)]
pub struct Expedition {
    recipe: Recipe,
    galaxy: Galaxy,
    /// Derived from the seed and the galaxy's parameters, and from nothing else.
    streams: Streams,
    home: Site,
    log: Vec<Entry>,
    knowledge: u32,
    candidates: Vec<u32>,
    suggestion: advice::Suggestion,
}

impl Expedition {
    /// A fresh search of the galaxy that `recipe` is, or lies in.
    pub fn new(recipe: &Recipe) -> Result<Self, Error> {
        let recipe = galaxy_of(recipe);
        let Content::Galaxy(galaxy) = recipe.generate()? else {
            unreachable!("the galaxy generator makes a galaxy")
        };
        let mut expedition = Self {
            streams: streams_of(&recipe),
            home: Site { star: galaxy.home as u32, orbit: 0 },
            log: Vec::new(),
            knowledge: 0,
            candidates: (0..galaxy.stars.len() as u32).collect(),
            suggestion: advice::Suggestion::default(),
            recipe,
            galaxy,
        };
        let planets =
            expedition.system(expedition.home.star).map(|system| system.planets).unwrap_or_default();
        expedition.home.orbit =
            planets.iter().position(|planet| planet.alien_presence >= 1.0).unwrap_or(0) as u32;
        expedition.advise();
        Ok(expedition)
    }

    /// Whether `recipe` is this galaxy or lies in it.
    pub fn covers(&self, recipe: &Recipe) -> bool {
        streams_of(&galaxy_of(recipe)) == self.streams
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
        self.log.iter().any(|entry| entry.find == Find { kind, site, number })
    }

    /// The recipe of the Fluky dungeon behind vault `number` of `site`: one small level, always the
    /// same one. When its goal is reached, call [`Self::finish_vault`].
    pub fn vault(&self, site: Site, number: u32) -> Result<Recipe, Error> {
        let mut generators = generators().to_vec();
        generators.retain(|generator| generator.level_use().vault.is_some());
        generators.sort_by_key(|generator| generator.level_use().vault);
        let planet = self.streams.nested("star", site.star).nested("orbit", site.orbit);
        let mut stream = planet.nested("vault", number).stage("dungeon");
        let mut recipe = self.recipe.for_generator(generators[stream.index(generators.len())]);
        recipe.set_nearest("width", "48");
        recipe.set_nearest("height", "36");
        recipe.with_seed(&format!("vault-{:08x}", stream.bits() as u32))
    }

    /// The recipe of the planet at `site`, with no planet slider moved.
    pub fn planet(&self, site: Site) -> Result<Recipe, Error> {
        self.inside("planet")?.with("star", &site.star.to_string())?.with("orbit", &site.orbit.to_string())
    }

    /// All that has been found, oldest first.
    pub fn log(&self) -> &[Entry] {
        &self.log
    }

    /// Every clue so far, widest first. The home star is inside all of them.
    pub fn clues(&self) -> impl Iterator<Item = Circle> + '_ {
        self.log.iter().filter_map(|entry| entry.clue)
    }

    /// The sharpest clue so far.
    pub fn region(&self) -> Option<Circle> {
        self.clues().last()
    }

    /// The numbers of the stars that are inside every clue, in order.
    pub fn candidates(&self) -> &[u32] {
        &self.candidates
    }

    /// From 0 at the start to 1 when the home star is known.
    pub fn progress(&self) -> f64 {
        f64::from(self.knowledge) / f64::from(ENOUGH)
    }

    /// The home world, once the clues have singled it out or it has been stumbled on.
    pub fn home(&self) -> Option<Site> {
        (self.knowledge == ENOUGH).then_some(self.home)
    }

    /// Whether a relic on the home world has been scanned, which ends the game.
    pub fn is_won(&self) -> bool {
        self.log.iter().any(|entry| entry.chapter == Chapter::Home)
    }

    fn discover(&mut self, find: Find) -> Option<&Entry> {
        if !self.can_exist(find) || self.has_found(find.kind, find.site, find.number) {
            return None;
        }
        self.record(find);
        self.advise();
        self.log.last()
    }

    fn can_exist(&self, find: Find) -> bool {
        const MOST_ORBITS: u32 = 10;
        (find.site.star as usize) < self.galaxy.stars.len() && find.site.orbit < MOST_ORBITS
    }

    fn record(&mut self, find: Find) {
        let wins = find.kind == Source::Relic && find.site == self.home && !self.is_won();
        let chapter = match find.kind {
            _ if wins => Chapter::Home,
            Source::Vault => Chapter::Secret,
            Source::Relic => {
                Chapter::ARC[(self.knowledge * Chapter::ARC.len() as u32 / (ENOUGH + 1)) as usize]
            }
        };
        let told = self.log.iter().filter(|entry| entry.chapter == chapter).count() as u32;
        let text =
            history::tell(self.streams, chapter, told, &self.galaxy.stars[find.site.star as usize].name);

        let before = self.knowledge;
        self.knowledge = if wins { ENOUGH } else { ENOUGH.min(before + self.worth(find.kind, find.site)) };
        let clue = (self.knowledge > before).then(|| {
            let mut stream = self.streams.nested("clue", self.knowledge).stage("centre");
            clues::draw(&self.galaxy, self.progress(), &mut stream)
        });
        if let Some(circle) = clue {
            self.candidates.retain(|star| circle.contains(&self.galaxy.stars[*star as usize]));
        }
        self.log.push(Entry { find, chapter, text, clue });
    }

    /// What one more find of `kind` at `site` would add.
    fn worth(&self, kind: Source, site: Site) -> u32 {
        let earlier =
            self.log.iter().filter(|entry| entry.find.kind == kind && entry.find.site == site).count();
        let worths = if kind == Source::Vault { VAULT_WORTH } else { RELIC_WORTH };
        worths.get(earlier).copied().unwrap_or(0)
    }

    fn system(&self, star: u32) -> Option<System> {
        let recipe = self.inside("system").and_then(|recipe| recipe.with("star", &star.to_string()));
        if let Content::System(system) = recipe.ok()?.generate().ok()? { Some(system) } else { None }
    }

    fn inside(&self, generator: &str) -> Result<Recipe, Error> {
        Ok(self.recipe.for_generator(Recipe::new(generator)?.generator()))
    }
}

pub(crate) fn galaxy_of(recipe: &Recipe) -> Recipe {
    recipe.for_generator(Recipe::new("galaxy").expect("the registry has a galaxy").generator())
}

/// Save keys and vault seeds come from this, so it may never change for a released recipe. That is
/// why it takes the differences from the recipe's own version, whose defaults are frozen.
pub(crate) fn streams_of(galaxy: &Recipe) -> Streams {
    galaxy.changed().fold(
        galaxy.seed().streams().nested("expedition", galaxy.version() - 1),
        |streams, (param, value)| streams.nested(&format!("{}={}", param.key, param.format(value)), 0),
    )
}
