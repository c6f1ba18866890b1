//! The core for JavaScript. Each function returns JSON, which `package/api.js` parses: a 32-bit float
//! handed over as it is would gain digits that the command line lacks.

use seedscope_core::internal::recipes;
use seedscope_core::{Recipe, generators, level};
use wasm_bindgen::prelude::*;

/// The document of the world that a link or a generator's name gives. `settings` has keys and values in turn.
#[wasm_bindgen]
pub fn generate(link: &str, settings: Vec<String>) -> Result<String, JsError> {
    let mut recipe = if link.contains('=') { Recipe::from_link(link)? } else { Recipe::new(link)? };
    for [key, value] in settings.as_chunks().0 {
        recipe = if key == "seed" { recipe.with_seed(value)? } else { recipe.with(key, value)? };
    }
    Ok(recipes::json(&recipe.document()?))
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
