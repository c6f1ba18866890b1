//! The functions behind `window.seedscope`.

use seedscope_core::Recipe;
use seedscope_core::internal::recipes;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::inbox::APP;
use crate::app::App;

/// The document of the world that `link` names. It throws if anything in the link is wrong.
#[wasm_bindgen]
pub fn generate(link: &str) -> Result<JsValue, JsError> {
    // By way of text, since a 32-bit float handed over as it is would gain digits that the command line lacks.
    let json = recipes::json(&Recipe::from_link(link)?.document()?);
    js_sys::JSON::parse(&json).map_err(|_| JsError::new("the document is too large for this browser"))
}

/// What is on the screen.
#[wasm_bindgen]
pub fn state() -> Result<JsValue, JsError> {
    Ok(APP.with_borrow(App::state).serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// Makes the world of `link` and drops it, so that `scripts/bench` can time that alone.
#[wasm_bindgen(js_name = makeWorld)]
pub fn make_world(link: &str) -> Result<(), JsError> {
    std::hint::black_box(Recipe::from_link(link)?.generate()?);
    Ok(())
}

/// What the screens declare, for the test that presses every button.
#[wasm_bindgen]
pub fn outline() -> String {
    APP.with_borrow(App::outline).to_string()
}
