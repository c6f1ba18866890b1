//! The controls that a stop keeps as its link has them.

use crate::basics::error::excerpt;
use crate::params::Param;
use crate::{Error, Recipe};

pub(super) const SEED: &str = "seed";

/// The keys that `text` names in `start`. It lists keys, or the labels that the page shows with commas between.
pub(super) fn read(text: &str, start: &Recipe) -> Result<Vec<&'static str>, Error> {
    let mut keys = Vec::new();
    for item in text.split([',', ';']) {
        // Keys go first, since a label may read like two of them.
        let by_key: Option<Vec<&str>> = item.split_whitespace().map(|word| key_in(start, word)).collect();
        let named =
            by_key.or_else(|| labelled(start, item.trim())).ok_or_else(|| unknown(start, item.trim()))?;
        keys.extend(named);
    }
    Ok(keys)
}

/// `keys`, and those of the parameters that could take their place.
pub(super) fn with_stand_ins(mut keys: Vec<&'static str>, start: &Recipe) -> Vec<&'static str> {
    for (param, _) in start.values() {
        if !keys.contains(&param.key) && param.replaced.iter().any(|key| keys.contains(key)) {
            keys.push(param.key);
        }
    }
    keys
}

/// `recipe` with each of `keys` put back as it is in `start`.
pub(super) fn restore(keys: &[&str], start: &Recipe, recipe: &Recipe) -> Recipe {
    let mut locked = recipe.clone();
    // In the recipe's own order, where a script comes before its sliders.
    for (param, value) in start.values().filter(|(param, _)| keys.contains(&param.key)) {
        if locked.value(param.key) != Some(value) {
            locked.set_nearest(param.key, &param.format(value));
        }
    }
    if keys.contains(&SEED) && locked.seed().streams() != start.seed().streams() {
        locked = locked.clone().with_seed(start.seed().text()).unwrap_or(locked);
    }
    locked
}

fn key_in(start: &Recipe, word: &str) -> Option<&'static str> {
    if word.eq_ignore_ascii_case(SEED) { Some(SEED) } else { start.param(word).ok().map(|param| param.key) }
}

fn labelled(start: &Recipe, label: &str) -> Option<Vec<&'static str>> {
    let params = start.values().filter(|(param, _)| param.label.eq_ignore_ascii_case(label));
    Some(Vec::from_iter(params.map(|(param, _)| param.key))).filter(|keys| !keys.is_empty())
}

fn unknown(start: &Recipe, given: &str) -> Error {
    let typed = excerpt(given).to_lowercase();
    let edits = |name: &str| strsim::osa_distance(&typed, &name.to_lowercase());
    let distance = |param: &&Param| edits(param.key).min(edits(param.label));
    let nearest = start.values().map(|(param, _)| param).min_by_key(distance);
    let nearest = nearest.map_or(String::new(), |param| format!("“{}” ({})", param.key, param.label));
    let id = start.generator().id;
    Error::BadCondition {
        cause: format!("{id} has no parameter “{}”; the nearest is {nearest}", excerpt(given)),
    }
}
