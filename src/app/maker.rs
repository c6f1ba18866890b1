//! Keeps a world in step with a recipe. A quick one is made on the spot, and any other by a worker.

use seedscope_core::content::Content;
use seedscope_core::trace::Recording;
use seedscope_core::{Recipe, wire};

use super::{World, effort};
use crate::jobs::{Job, Ticket};

type Made = Result<(Content, Recording), String>;

#[derive(Default)]
pub struct Maker {
    /// The recipe that could not be made, and why.
    failure: Option<(Recipe, String)>,
    /// At most two. The older is left to finish, so that the picture follows a slider that never rests.
    orders: Vec<Order>,
}

struct Order {
    recipe: Recipe,
    step: Option<usize>,
    ticket: Ticket,
}

impl Maker {
    /// Brings `slot` up to date as far as it can now, and returns whether it holds a new world. If
    /// `recipe` gives none, the world that was there stays.
    pub fn update(&mut self, slot: &mut Option<World>, recipe: &Recipe, step: Option<usize>) -> bool {
        self.failure = self.failure.take().filter(|(failed, _)| failed == recipe);
        let is_there = |slot: &Option<World>| {
            slot.as_ref().is_some_and(|world| world.recipe == *recipe && world.has(step))
        };
        let mut is_new = false;
        if self.failure.is_none() && !is_there(slot) {
            is_new = match effort::is_quick(recipe) {
                true => {
                    self.accept(slot, recipe, step, recipe.record(step).map_err(|error| error.to_string()))
                }
                false => self.order(slot, recipe, step),
            };
        }
        self.failure = self.failure.take().filter(|(failed, _)| failed == recipe);
        if self.failure.is_some() || is_there(slot) {
            self.orders.clear();
        }
        is_new
    }

    /// Orders the world unless that has been done, and takes in the newest that has come.
    fn order(&mut self, slot: &mut Option<World>, recipe: &Recipe, step: Option<usize>) -> bool {
        self.orders.retain(|order| order.recipe.generator() == recipe.generator());
        if !self.orders.iter().any(|order| (&order.recipe, order.step) == (recipe, step)) {
            self.orders.truncate(1);
            self.orders.push(Order { recipe: recipe.clone(), step, ticket: Job::World(step).start(recipe) });
        }
        let mut newest_first = self.orders.iter().enumerate().rev();
        let Some((index, outcome)) =
            newest_first.find_map(|(index, order)| Some((index, order.ticket.take()?)))
        else {
            return false;
        };
        let made = outcome
            .and_then(|bytes| wire::decode(&bytes).ok_or_else(|| "the world was lost on its way".to_owned()));
        let order = self.orders.drain(..=index).next_back();
        order.is_some_and(|order| self.accept(slot, &order.recipe, order.step, made))
    }

    fn accept(&mut self, slot: &mut Option<World>, recipe: &Recipe, step: Option<usize>, made: Made) -> bool {
        match (made, slot.take()) {
            (Ok((content, recording)), old) => {
                let is_new = old.as_ref().is_none_or(|old| old.recipe != *recipe);
                *slot = Some(World::new(recipe.clone(), content, recording, step, old));
                is_new
            }
            (Err(cause), old) => {
                (*slot, self.failure) = (old, Some((recipe.clone(), cause)));
                false
            }
        }
    }

    pub fn is_busy(&self) -> bool {
        !self.orders.is_empty()
    }

    pub fn problem(&self) -> Option<&String> {
        self.failure.as_ref().map(|(_, cause)| cause)
    }
}
