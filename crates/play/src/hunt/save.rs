//! Saving a hunt as JSON, and reading it back.

use seedscope_core::Recipe;
use serde::{Deserialize, Serialize};

use super::case::Case;
use super::challenge::{Challenge, MOST_STOPS};
use super::facts::Facts;
use crate::stored::{self, SaveError, damaged};

/// Reading a save tells its story again, so its length is limited. A whole hunt has about a hundred finds.
const MOST_FINDS: usize = 5000;

#[derive(Serialize, Deserialize)]
pub(super) struct Save {
    format: u64,
    /// The galaxy's link.
    galaxy: String,
    #[serde(flatten)]
    pub bookmark: Bookmark,
    pub hunt: Facts,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to_beat: Option<Challenge>,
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
    /// The bookmark of what [`Hunt::save`](super::Hunt::save) wrote, and the progress up to it.
    pub fn read(text: &str) -> Result<(Self, Facts), SaveError> {
        stored::read(text).map(|save: Save| (save.bookmark, save.hunt))
    }
}

pub(super) fn write(case: &Case, bookmark: &Bookmark, facts: &Facts, to_beat: Option<&Challenge>) -> String {
    stored::write(&Save {
        format: stored::FORMAT,
        galaxy: case.recipe.recipe.link(),
        bookmark: bookmark.clone(),
        hunt: facts.clone(),
        to_beat: to_beat.cloned(),
    })
}

/// A save, if it is of this galaxy and all its facts could be.
pub(super) fn read(text: &str, case: &Case) -> Result<Save, SaveError> {
    let save: Save = stored::read(text)?;
    if !case.recipe.covers(&Recipe::from_link(&save.galaxy).map_err(damaged)?) {
        return Err(SaveError::OtherGalaxy);
    }
    let Facts { finds, visits, locks, .. } = &save.hunt;
    if finds.len().max(visits.len()) > MOST_FINDS {
        return Err(damaged(format!("it has more than {MOST_FINDS} finds or visits")));
    }
    for (index, find) in finds.iter().enumerate() {
        let is_repeat = finds[..index].iter().any(|earlier| earlier.is_same(find));
        if is_repeat || !find.site.can_exist_in(&case.galaxy) {
            return Err(damaged(format!("find {} is a repeat, or is not in this galaxy", index + 1)));
        }
    }
    let route = save.to_beat.as_ref().map_or(&[][..], |challenge| &challenge.route);
    if route.len() > MOST_STOPS {
        return Err(damaged(format!("the route to beat has more than {MOST_STOPS} planets")));
    }
    let mut sites = visits.iter().chain(route).chain(locks.iter().map(|(site, _)| site));
    if !sites.all(|site| site.can_exist_in(&case.galaxy)) {
        return Err(damaged("it names a planet that is not in this galaxy"));
    }
    Ok(save)
}
