//! Keeps a world in step with a recipe.

use seedscope_core::Recipe;

use super::World;

#[derive(Default)]
pub struct Maker {
    /// The recipe that could not be made, and why.
    failure: Option<(Recipe, String)>,
}

impl Maker {
    /// Brings `slot` up to date, and returns whether it holds a new world. If `recipe` gives none,
    /// the world that was there stays.
    pub fn update(&mut self, slot: &mut Option<World>, recipe: &Recipe, step: Option<usize>) -> bool {
        self.failure = self.failure.take().filter(|(failed, _)| failed == recipe);
        if self.failure.is_some() || slot.as_ref().is_some_and(|world| world.recipe == *recipe) {
            return false;
        }
        self.failure =
            World::replace(slot, recipe, step).err().map(|error| (recipe.clone(), error.to_string()));
        self.failure.is_none()
    }

    pub fn problem(&self) -> Option<&String> {
        self.failure.as_ref().map(|(_, cause)| cause)
    }
}
