//! The core for JavaScript. Each function returns JSON, which `package/api.js` parses: a 32-bit float
//! handed over as it is would gain digits that the command line lacks.

use seedscope_core::internal::{recipes, scripts};
use seedscope_core::{Error, Recipe, generators, level};
use wasm_bindgen::prelude::*;

/// The document of the world that a link or a generator's name gives. `settings` has keys and values in turn.
#[wasm_bindgen]
pub fn generate(link: &str, settings: Vec<String>) -> Result<String, JsError> {
    let recipe = if link.contains('=') { Recipe::from_link(link)? } else { Recipe::new(link)? };
    Ok(recipes::json(&with_settings(recipe, &settings)?.document()?))
}

/// What `kit.js` needs to run `script`.
#[wasm_bindgen]
pub fn order(script: &str, settings: Vec<String>) -> Result<String, JsError> {
    let recipe = scripted(script, &settings)?;
    Ok(scripts::order(&recipe, &[recipe.seed().clone()], false)?)
}

/// The document of the level that `script` has made, as a painted level. So its link needs no code.
#[wasm_bindgen]
pub fn finish(script: &str, settings: Vec<String>, output: &str) -> Result<String, JsError> {
    let recipe = scripts::with_output(scripted(script, &settings)?, output);
    let (_, recording) = recipe.record(None)?;
    let painted =
        scripts::as_painted(&recipe, &recording).ok_or_else(|| JsError::new("there is no level"))?;
    Ok(recipes::json(&painted.document()?))
}

fn scripted(script: &str, settings: &[String]) -> Result<Recipe, Error> {
    with_settings(Recipe::of(scripts::generator()).with(scripts::KEY, script)?, settings)
}

fn with_settings(mut recipe: Recipe, settings: &[String]) -> Result<Recipe, Error> {
    for [key, value] in settings.as_chunks().0 {
        recipe = if key == "seed" { recipe.with_seed(value)? } else { recipe.with(key, value)? };
    }
    Ok(recipe)
}

/// Every generator, with its parameters and presets.
#[wasm_bindgen]
pub fn list() -> Result<String, JsError> {
    Ok(serde_json::to_string(generators())?)
}

/// The solver's verdict on level text.
#[wasm_bindgen]
pub fn check(text: &str) -> Result<String, JsError> {
    Ok(serde_json::to_string(&level::check(&level::parse(text)?))?)
}
