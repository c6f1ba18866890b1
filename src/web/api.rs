//! The functions behind `window.seedscope`.

use seedscope_core::Recipe;
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The document of the world that `link` names. It throws if anything in the link is wrong.
#[wasm_bindgen]
pub fn generate(link: &str) -> Result<JsValue, JsError> {
    plain_object(&Recipe::from_link(link)?.document()?)
}

/// What is on the screen.
#[wasm_bindgen]
pub fn state() -> Result<JsValue, JsError> {
    plain_object(&super::APP.with_borrow(crate::app::App::state))
}

fn plain_object(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}
