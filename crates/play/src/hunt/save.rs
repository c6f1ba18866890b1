//! Saving a hunt as JSON, and reading it back.

use seedscope_core::Recipe;
use serde::{Deserialize, Serialize};

use super::{Hunt, Progress, Story};
use crate::expedition::{SaveError, galaxy_of, save, streams_of};

/// Reading a save tells its story again, so its length is limited. A whole hunt has about a hundred finds.
const MOST_FINDS: usize = 5000;

#[derive(Serialize, Deserialize)]
struct Save {
    format: u64,
    /// The galaxy's link.
    galaxy: String,
    hunt: Progress,
}

impl Hunt {
    /// The name to store a hunt under: the same for a galaxy and for all that lies in it.
    pub fn storage_key(recipe: &Recipe) -> String {
        format!("seedscope.hunt.{:016x}", streams_of(&galaxy_of(recipe)).stage("storage key").bits())
    }

    /// This hunt as one line of JSON.
    pub fn save(&self) -> String {
        let save = Save { format: save::FORMAT, galaxy: self.recipe.link(), hunt: self.progress.clone() };
        serde_json::to_string(&save).expect("a save has only text keys, so it always serialises")
    }

    /// Replaces this hunt's progress with what [`Self::save`] wrote. An error leaves it as it was.
    pub fn restore(&mut self, text: &str) -> Result<(), SaveError> {
        let Save { galaxy, hunt: progress, .. } = save::parse(text)?;
        if !self.covers(&Recipe::from_link(&galaxy).map_err(save::damaged)?) {
            return Err(SaveError::OtherGalaxy);
        }
        let finds = &progress.finds;
        if finds.len().max(progress.visits.len()) > MOST_FINDS {
            return Err(save::damaged(format!("it has more than {MOST_FINDS} finds or visits")));
        }
        for (index, find) in finds.iter().enumerate() {
            if !self.can_exist(find.site) || finds[..index].iter().any(|earlier| earlier.is_same(find)) {
                return Err(save::damaged(format!(
                    "find {} is a repeat, or is not in this galaxy",
                    index + 1
                )));
            }
        }
        let mut sites = progress.visits.iter().chain(progress.locks.iter().map(|(site, _)| site));
        if !sites.all(|site| self.can_exist(*site)) {
            return Err(save::damaged("it names a planet that is not in this galaxy"));
        }

        self.story = Story::new(&self.recipe, &self.mystery);
        for find in finds {
            self.tell(find);
        }
        self.progress = progress;
        Ok(())
    }
}
