//! What is so in a galaxy with a mystery, whatever the player has done.

use seedscope_core::Recipe;
use seedscope_core::content::{Content, Galaxy, Planet};
use seedscope_core::internal::exploration::{self, Mystery};

use crate::landing::tables::perils;
use crate::space::{GalaxyRecipe, Site};

/// The case that a hunt has to solve.
#[derive(Clone, Debug)]
pub(super) struct Case {
    pub recipe: GalaxyRecipe,
    pub galaxy: Galaxy,
    pub mystery: Mystery,
    pub home: Site,
}

impl Case {
    /// That of the galaxy which `recipe` is or lies in. `None` if it has no mystery.
    pub fn of(recipe: &Recipe) -> Option<Self> {
        let recipe = GalaxyRecipe::of(recipe);
        let Ok(Content::Galaxy(galaxy)) = recipe.recipe.generate() else { return None };
        let mystery = galaxy.mystery.clone()?;
        let mut case = Self { recipe, galaxy, mystery, home: Site::default() };
        case.home = case.chief_planet(case.galaxy.home as u32);
        Some(case)
    }

    pub fn planets(&self, star: u32) -> Vec<Planet> {
        exploration::planets(&self.galaxy, star, self.recipe.recipe.seed())
    }

    pub fn planet(&self, site: Site) -> Option<Planet> {
        self.planets(site.star).into_iter().nth(site.orbit as usize)
    }

    /// How many times its usual ore a find at `site` pays.
    pub fn pay_times(&self, site: Site) -> u32 {
        self.planet(site).map_or(1, |planet| perils::of(&planet).pay_times)
    }

    /// The planet of `star` on which the aliens built most.
    pub fn chief_planet(&self, star: u32) -> Site {
        let percent_built = |planet: &Planet| (planet.alien_presence * 100.0) as i32;
        let chief = (0..).zip(self.planets(star)).max_by_key(|(_, planet)| percent_built(planet));
        Site { star, orbit: chief.map_or(0, |(orbit, _)| orbit) }
    }

    /// The planet's name, or its star's if it has no such planet.
    pub fn name_of(&self, site: Site) -> String {
        match self.planet(site) {
            Some(planet) => planet.name,
            None => {
                self.galaxy.stars.get(site.star as usize).map(|star| star.name.clone()).unwrap_or_default()
            }
        }
    }
}
