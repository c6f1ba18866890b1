//! The Code tab. This tells `www/code.js`, which fetches and colours the source, what line to show.

use seedscope_core::Generator;
use seedscope_core::internal::recordings::Source;
use wasm_bindgen::prelude::*;

use crate::app::{App, Tab};

#[wasm_bindgen(js_namespace = seedscopeBoot)]
extern "C" {
    /// With an empty `file`, it shows the generator's own top function.
    #[wasm_bindgen(js_name = showCode)]
    fn show_code(generator: &str, file: &str, line: u32);
}

#[derive(Default)]
pub struct CodeView {
    shown: Option<(&'static Generator, Source)>,
}

impl CodeView {
    pub fn show(&mut self, app: &App) {
        let is_open = Tab::of(&app.session.settings.staging) == Tab::Code;
        let Some(recipe) = app.session.recipe.as_ref().filter(|_| is_open) else {
            self.shown = None;
            return;
        };
        let step = app.session.world.as_ref().and_then(|world| world.current_step());
        let now = (recipe.generator(), step.map(|step| step.source.clone()).unwrap_or_default());
        if self.shown.as_ref() != Some(&now) {
            show_code(now.0.id, &now.1.file, now.1.line);
            self.shown = Some(now);
        }
    }
}
