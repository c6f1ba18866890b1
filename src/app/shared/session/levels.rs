//! The levels that the visitor has dropped on the page. They are in no link, and last as long as the tab.

use std::rc::Rc;

use seedscope_core::Recipe;
use seedscope_core::internal::collections::{Collection, Entry};
use seedscope_core::internal::generators;
use serde::{Deserialize, Serialize};

use crate::app::shared::storage::memo::Memo;

const KEY: &str = "seedscope.levels";

#[derive(Serialize, Deserialize)]
pub struct Levels {
    pub name: String,
    pub collection: Collection,
}

impl Levels {
    pub fn entries(&self) -> &[Entry] {
        self.collection.entries()
    }

    /// The recipe that each is put into. A bare map is furnished.
    pub fn typed() -> Recipe {
        let plain = Recipe::newest(generators::for_typed_levels());
        plain.clone().with("furnish", "true").unwrap_or(plain)
    }
}

#[derive(Default)]
pub struct LevelShelf {
    pub levels: Option<Rc<Levels>>,
    /// The index of the first on the sheet.
    pub first: usize,
    /// Counts the changes, so that the page can tell when to show them.
    pub revision: u32,
}

impl LevelShelf {
    /// Takes up the levels that this tab had before a reload.
    pub fn recall(&mut self, memo: &Memo) {
        self.set(memo.read(KEY));
    }

    /// Returns whether they will outlast a reload.
    pub fn put(&mut self, levels: Levels, memo: &mut Memo) -> bool {
        let is_kept = memo.write(KEY, &levels);
        self.set(Some(levels));
        is_kept
    }

    pub fn clear(&mut self, memo: &mut Memo) {
        memo.remove(KEY);
        self.set(None);
    }

    pub fn turn_to(&mut self, first: usize) {
        self.first = first;
        self.revision += 1;
    }

    fn set(&mut self, levels: Option<Levels>) {
        *self = Self { levels: levels.map(Rc::new), first: 0, revision: self.revision + 1 };
    }

    /// The levels, if they stand in the place of the seeds of `recipe`. A typed level is the same on every seed.
    pub fn in_place_of(&self, recipe: &Recipe) -> Option<&Rc<Levels>> {
        self.levels.as_ref().filter(|_| generators::typed_level(recipe).is_some())
    }
}
