//! The Code tab. This tells `www/code.js`, which fetches and colours the source, what line to show.

use seedscope_core::internal::recordings::Source;
use seedscope_core::internal::scripts;
use wasm_bindgen::prelude::*;

use crate::app::{App, Tab};

#[wasm_bindgen(js_namespace = seedscopeBoot)]
extern "C" {
    /// With an empty `file`, it shows the generator's own top function. `script` is the user's own code, if any.
    #[wasm_bindgen(js_name = showCode)]
    fn show_code(generator: &str, file: &str, line: u32, script: Option<&str>);
}

#[derive(Default)]
pub struct CodeView {
    shown: Option<Shown>,
}

#[derive(PartialEq)]
struct Shown {
    generator: &'static str,
    source: Source,
    script: Option<String>,
}

impl CodeView {
    pub fn show(&mut self, app: &App) {
        let is_open = Tab::of(&app.session.settings.staging) == Tab::Code;
        let Some(recipe) = app.session.recipe.as_ref().filter(|_| is_open) else {
            self.shown = None;
            return;
        };
        let step = app.session.world.as_ref().and_then(|world| world.current_step());
        let now = Shown {
            generator: recipe.generator().id,
            source: step.map(|step| step.source.clone()).unwrap_or_default(),
            script: scripts::of(recipe).map(str::to_owned),
        };
        if self.shown.as_ref() != Some(&now) {
            show_code(now.generator, &now.source.file, now.source.line, now.script.as_deref());
            self.shown = Some(now);
        }
    }
}
