//! Saving a hunt as JSON, and reading it back.

use seedscope_core::Recipe;
use serde::{Deserialize, Serialize};

use super::{Hunt, Progress, Story};
use crate::expedition::{SaveError, galaxy_key};
use crate::stored::{self, damaged};

/// Reading a save tells its story again, so its length is limited. A whole hunt has about a hundred finds.
const MOST_FINDS: usize = 5000;

#[derive(Serialize, Deserialize)]
struct Save {
    format: u64,
    /// The galaxy's link.
    galaxy: String,
    #[serde(flatten)]
    bookmark: Bookmark,
    hunt: Progress,
}

/// Where and when a hunt was left: what a list of saved games needs, without making the galaxy.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Bookmark {
    /// The link to go on from. A hunt that is won, or was only looked at, has none.
    pub left_at: Option<String>,
    /// In seconds since 1970.
    pub saved_at: u64,
}

impl Bookmark {
    /// The bookmark of what [`Hunt::save`] wrote, and the progress up to it.
    pub fn read(text: &str) -> Result<(Self, Progress), SaveError> {
        stored::read(text).map(|save: Save| (save.bookmark, save.hunt))
    }
}

impl Hunt {
    /// Every hunt's key in the storage begins so.
    pub const PREFIX: &str = "seedscope.hunt.";

    /// The name to store a hunt under: the same for a galaxy and for all that lies in it.
    pub fn storage_key(recipe: &Recipe) -> String {
        galaxy_key(Self::PREFIX, recipe)
    }

    /// This hunt as one line of JSON.
    pub fn save(&self) -> String {
        let (bookmark, hunt) = (self.bookmark.clone(), self.progress.clone());
        stored::write(&Save { format: 1, galaxy: self.recipe.link(), bookmark, hunt })
    }

    /// Replaces this hunt's progress with what [`Self::save`] wrote. An error leaves it as it was.
    pub fn restore(&mut self, text: &str) -> Result<(), SaveError> {
        let Save { galaxy, bookmark, hunt: progress, .. } = stored::read(text)?;
        if !self.covers(&Recipe::from_link(&galaxy).map_err(damaged)?) {
            return Err(SaveError::OtherGalaxy);
        }
        let finds = &progress.finds;
        if finds.len().max(progress.visits.len()) > MOST_FINDS {
            return Err(damaged(format!("it has more than {MOST_FINDS} finds or visits")));
        }
        for (index, find) in finds.iter().enumerate() {
            if !self.can_exist(find.site) || finds[..index].iter().any(|earlier| earlier.is_same(find)) {
                return Err(damaged(format!("find {} is a repeat, or is not in this galaxy", index + 1)));
            }
        }
        let mut sites = progress.visits.iter().chain(progress.locks.iter().map(|(site, _)| site));
        if !sites.all(|site| self.can_exist(*site)) {
            return Err(damaged("it names a planet that is not in this galaxy"));
        }

        self.story = Story::new(&self.recipe, &self.mystery);
        for find in finds {
            self.tell(find);
        }
        (self.progress, self.bookmark) = (progress, bookmark);
        Ok(())
    }
}
