//! A dungeon under a planet, and the flight that waits at its door.

use seedscope_core::Recipe;

use super::flight::Flight;

pub struct VaultVisit {
    pub planet: Recipe,
    pub number: u32,
    pub dungeon: Recipe,
    pub flight: Box<Flight>,
}

impl VaultVisit {
    /// Whether `recipe` is the vault's dungeon, whatever the sliders have done to it.
    pub fn leads_to(&self, recipe: &Recipe) -> bool {
        (recipe.generator(), recipe.seed()) == (self.dungeon.generator(), self.dungeon.seed())
    }
}
