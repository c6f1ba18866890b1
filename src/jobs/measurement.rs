//! The numbers of a world, on their way back from a worker.

use seedscope_core::content::Setting;
use seedscope_core::internal::collections::Appraisal;
use seedscope_core::params::Value;
use seedscope_core::{Recipe, level};
use serde::{Deserialize, Serialize};

/// One of many worlds.
#[derive(Default, Serialize, Deserialize)]
pub struct Measurement {
    /// A line of [`measurements`].
    pub metrics: String,
    /// Only a dungeon has one.
    pub appraisal: Option<Appraisal>,
    /// Whether it is a typed level that was a bare map.
    pub is_furnished: bool,
    /// Why there is no world, if there is none.
    pub failure: Option<String>,
}

impl Measurement {
    fn of(recipe: Result<Recipe, String>) -> Self {
        let is_furnished =
            recipe.as_ref().is_ok_and(|recipe| recipe.value("furnish") == Some(&Value::Switch(true)));
        match recipe.and_then(|recipe| recipe.generate().map_err(|error| error.to_string())) {
            Err(cause) => Self::failed(cause),
            Ok(world) => {
                let dungeon = world.tile_map().filter(|map| matches!(map.setting, Setting::Dungeon(_)));
                let appraisal = dungeon.map(|map| Appraisal::new(map, &level::check(map)));
                Self { metrics: line_of(&world.metrics()), appraisal, is_furnished, failure: None }
            }
        }
    }

    pub fn failed(cause: String) -> Self {
        Self { failure: Some(cause), ..Self::default() }
    }

    pub(super) fn write_all(recipes: impl Iterator<Item = Result<Recipe, String>>) -> Vec<u8> {
        let all: Vec<Self> = recipes.map(Self::of).collect();
        serde_json::to_string(&all).expect("they hold only text and whole numbers").into_bytes()
    }

    pub fn read_all(bytes: &[u8]) -> Vec<Self> {
        serde_json::from_str(&String::from_utf8_lossy(bytes)).unwrap_or_default()
    }
}

pub(super) fn line_of(metrics: &[(&str, f64)]) -> String {
    metrics.iter().map(|(name, value)| format!("{name}={value} ")).collect()
}

/// The names and values in one line of metrics.
pub fn measurements(line: &str) -> impl Iterator<Item = (&str, f64)> {
    let pairs = line.split(' ').filter_map(|pair| pair.split_once('='));
    pairs.filter_map(|(name, value)| Some((name, value.parse().ok()?)))
}
