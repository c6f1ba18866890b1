//! Remembers which JavaScript the visitor has written or agreed to run, so that their own draft runs after a reload.

use seedscope_core::Recipe;
use seedscope_core::internal::scripts;

use super::shared::Saves;
use crate::jobs::{self, consent};

/// It lacks the prefix of a save, so that no file of saves can carry a consent to another browser.
const KEY: &str = "seedscope-allowed-code";
const MOST: usize = 300;

#[derive(Default)]
pub struct Consents {
    /// The scripts that were last looked at, which need not be looked at again.
    seen: Vec<String>,
}

impl Consents {
    pub fn catch_up(&self, saves: &Saves) {
        jobs::allow(stored(saves));
    }

    /// Stores the consent to each of `recipes` that has one.
    pub fn keep<'a>(&mut self, recipes: impl Iterator<Item = &'a Recipe>, saves: &mut Saves) {
        let allowed = |recipe: &'a Recipe| {
            scripts::of(recipe)
                .filter(|script| self.seen.iter().any(|seen| seen == script) || consent::may_run(recipe))
        };
        let now: Vec<&str> =
            recipes.filter_map(allowed).filter(|script| !scripts::is_example(script)).collect();
        if now.is_empty() || now == self.seen {
            return;
        }
        let newest: Vec<String> = now.iter().map(|script| consent::digest(script)).collect();
        let mut all = stored(saves);
        all.retain(|digest| !newest.contains(digest));
        all.extend(newest);
        saves.put(KEY, &all[all.len().saturating_sub(MOST)..].join(" "));
        self.seen = now.into_iter().map(str::to_owned).collect();
    }
}

fn stored(saves: &Saves) -> Vec<String> {
    saves.read(KEY).unwrap_or_default().split_whitespace().map(str::to_owned).collect()
}

pub fn allow<'a>(scripts: impl IntoIterator<Item = &'a str>) {
    jobs::allow(scripts.into_iter().map(consent::digest));
}
