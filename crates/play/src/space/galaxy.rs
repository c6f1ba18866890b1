//! Which galaxy a game is played in, and the recipes of all that lies in it.

use seedscope_core::internal::generators::level_use;
use seedscope_core::{Error, Recipe, Streams, generators};

use super::site::Site;

/// A vault's dungeon is one small level.
const VAULT_WIDTH: &str = "48";
const VAULT_HEIGHT: &str = "36";

/// The recipe of a galaxy. Two are the same galaxy if their streams are the same.
#[derive(Clone, Debug)]
pub(crate) struct GalaxyRecipe {
    pub recipe: Recipe,
    /// Derived from the seed and the galaxy's parameters, and from nothing else.
    pub streams: Streams,
}

impl GalaxyRecipe {
    /// The galaxy that `recipe` is, or lies in.
    pub fn of(recipe: &Recipe) -> Self {
        let galaxy = Recipe::new("galaxy").expect("the registry has a galaxy").generator();
        let recipe = recipe.for_generator(galaxy);
        Self { streams: streams_of(&recipe), recipe }
    }

    /// Whether `recipe` is this galaxy or lies in it.
    pub fn covers(&self, recipe: &Recipe) -> bool {
        Self::of(recipe).streams == self.streams
    }

    /// The name to store a game in it under.
    pub fn storage_key(&self, prefix: &str) -> String {
        format!("{prefix}{:016x}", self.streams.stage("storage key").bits())
    }

    pub fn system(&self, star: u32) -> Result<Recipe, Error> {
        self.inside("system")?.with("star", &star.to_string())
    }

    /// With no planet slider moved.
    pub fn planet(&self, site: Site) -> Result<Recipe, Error> {
        self.inside("planet")?.with("star", &site.star.to_string())?.with("orbit", &site.orbit.to_string())
    }

    /// The Fluky dungeon behind vault `number` of `site`, which is always the same one.
    pub fn vault(&self, site: Site, number: u32) -> Result<Recipe, Error> {
        let mut generators = generators().to_vec();
        generators.retain(|generator| level_use(generator).vault.is_some());
        generators.sort_by_key(|generator| level_use(generator).vault);
        let planet = self.streams.nested("star", site.star).nested("orbit", site.orbit);
        let mut stream = planet.nested("vault", number).stage("dungeon");
        let mut recipe = self.recipe.for_generator(generators[stream.index(generators.len())]);
        recipe.set_nearest("width", VAULT_WIDTH);
        recipe.set_nearest("height", VAULT_HEIGHT);
        recipe.with_seed(&format!("vault-{:08x}", stream.bits() as u32))
    }

    fn inside(&self, generator: &str) -> Result<Recipe, Error> {
        Ok(self.recipe.for_generator(Recipe::new(generator)?.generator()))
    }
}

/// Save keys and vault seeds come from this, so it may never change for a released recipe. That is
/// why it takes the differences from the recipe's own version, whose defaults are frozen.
fn streams_of(galaxy: &Recipe) -> Streams {
    let mut streams = galaxy.seed().streams().nested("expedition", galaxy.version() - 1);
    for (param, value) in galaxy.changed() {
        streams = streams.nested(&format!("{}={}", param.key, param.format(value)), 0);
    }
    streams
}
