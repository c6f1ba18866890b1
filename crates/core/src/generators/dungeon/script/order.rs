//! What whoever runs a script is told. `kit.js` reads it.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Settings, sliders};
use crate::params::JsonValue;
use crate::{Error, Recipe, Seed};

/// In characters. It leaves room for several answers in one hand-in.
const LONGEST_SCRIPT: usize = 50_000;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Order<'a> {
    script: &'a str,
    width: i32,
    height: i32,
    /// By their labels.
    sliders: BTreeMap<&'static str, JsonValue<'a>>,
    /// For each level, the state that the kit's random source begins in.
    seeds: Vec<[u32; 4]>,
    with_steps: bool,
}

/// The JSON that asks for the level of `recipe` on each of `seeds`. The answer is a line of JSON for each.
pub fn order(recipe: &Recipe, seeds: &[Seed], with_steps: bool) -> Result<String, Error> {
    let Settings { script, width, height, .. } = Settings::read(recipe);
    if script.chars().nth(LONGEST_SCRIPT).is_some() {
        return Err(Error::TooLong { what: "the code", limit: LONGEST_SCRIPT });
    }
    let declared = sliders::read(&script)?;
    let is_slider = |key: &str| declared.iter().any(|slider| slider.key == key);
    let values = recipe.values().filter(|(param, _)| is_slider(param.key));
    let order = Order {
        script: &script,
        width,
        height,
        sliders: values.map(|(param, value)| (param.label, JsonValue(param, value))).collect(),
        seeds: seeds.iter().map(random_state).collect(),
        with_steps,
    };
    Ok(serde_json::to_string(&order).expect("it holds only text and numbers"))
}

fn random_state(seed: &Seed) -> [u32; 4] {
    let mut stream = seed.streams().stage("script");
    [(); 4].map(|()| stream.bits() as u32)
}
