//! A student's generator in the panel: its editor, what is wrong with it, and the sliders that it declares.

use seedscope_core::Recipe;
use seedscope_core::internal::scripts;
use seedscope_core::internal::text::capitalised;
use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::row::Row;
use crate::app::{App, World};
use crate::web::browser::dom;

#[wasm_bindgen(js_namespace = seedscopeBoot)]
extern "C" {
    /// See `www/script/pane.js`.
    #[wasm_bindgen(js_name = showScript)]
    fn show_script(text: &str, line: usize, is_fault: bool, is_locked: bool);
}

pub struct ScriptPane {
    element: Element,
    sliders: Vec<Row>,
    shown: Option<Shown>,
}

#[derive(PartialEq)]
struct Shown {
    text: String,
    /// The one to mark, or 0.
    line: usize,
    is_fault: bool,
    is_locked: bool,
}

impl ScriptPane {
    /// `setting` holds the script's row already.
    pub fn build(setting: &Element, legend: &[(&str, &str)]) -> Self {
        let control = dom::within(setting, "textarea");
        let host = dom::add(setting, "div", "");
        host.set_id("script-editor");
        let _ = control.before_with_node_1(&host);
        let element = dom::stamp(setting, "script-tools");
        for (call, meaning) in legend {
            dom::add(&dom::within(&element, "dl"), "dt", call);
            dom::add(&dom::within(&element, "dl"), "dd", meaning);
        }
        Self { element, sliders: Vec::new(), shown: None }
    }

    pub fn show_sliders(&mut self, recipe: &Recipe, world: Option<&World>) {
        let declared = || scripts::sliders(recipe);
        let addresses = self.sliders.iter().map(|row| std::ptr::from_ref(row.param));
        if !addresses.eq(declared().map(std::ptr::from_ref)) {
            let list = dom::within(&self.element, ".sliders");
            dom::clear(&list);
            self.sliders = declared().map(|param| Row::build(&list, param, None)).collect();
        }
        for row in &self.sliders {
            row.show(recipe, world);
        }
    }

    pub fn show(&mut self, app: &App) {
        let Some(recipe) = &app.session.recipe else { return };
        let failure = app.session.failure();
        // It would flicker if it went while a worker is at the next keystroke.
        if !app.is_busy() {
            let said = failure.map(|failure| capitalised(&failure.message)).unwrap_or_default();
            dom::set_text(&dom::within(&self.element, ".error"), &said);
        }
        let world = app.session.world.as_ref().filter(|world| world.recipe == *recipe);
        dom::enable("share-painted", world.is_some() && app.is_playable());

        let step = world.and_then(World::current_step).filter(|step| step.source.file == scripts::KEY);
        let fault = failure.and_then(|failure| failure.in_text.as_ref());
        let now = Shown {
            text: scripts::of(recipe).unwrap_or_default().to_owned(),
            line: fault.map(|fault| fault.line).or(step.map(|step| step.source.line as usize)).unwrap_or(0),
            is_fault: fault.is_some(),
            is_locked: app.desk.coursework.locks(recipe).contains(&scripts::KEY) && !app.edits_second_side(),
        };
        if self.shown.as_ref() != Some(&now) {
            show_script(&now.text, now.line, now.is_fault, now.is_locked);
            self.shown = Some(now);
        }
    }
}
