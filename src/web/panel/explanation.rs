//! The account of the generator in the panel.

use seedscope_core::Generator;
use web_sys::Element;

use crate::app::studies::range::label_of;
use crate::app::workbench::explanation::Explanation;
use crate::app::{App, Tab};
use crate::web::browser::dom;

#[derive(Default)]
pub struct ExplanationView {
    generator: Option<&'static Generator>,
    outline: Vec<Element>,
}

impl ExplanationView {
    pub fn show(&mut self, app: &App) {
        let is_open = Tab::of(&app.session.settings.staging) == Tab::Explain;
        let Some(world) = app.session.world.as_ref().filter(|_| is_open) else { return };
        let generator = world.recipe.generator();
        if self.generator.replace(generator) != Some(generator) {
            self.explain(generator);
        }
        let Some(explanation) = Explanation::of(generator) else { return };
        let now = world.stage().zip(world.current_step());
        let lit = now.and_then(|(stage, step)| explanation.line_for(stage.name, &step.caption));
        for (index, (line, element)) in explanation.outline.iter().zip(&self.outline).enumerate() {
            dom::flag(element, "hidden", !line.is_true_of(world.recording.stages()));
            if lit == Some(index) && !dom::matches(element, "[aria-current=step]") {
                dom::reveal(element, &dom::find("#panel-scroll"));
            }
            dom::set(element, "aria-current", if lit == Some(index) { "step" } else { "false" });
        }
    }

    fn explain(&mut self, generator: &Generator) {
        let [outline, account] = ["#outline", "#account"].map(dom::find);
        dom::clear(&outline);
        dom::clear(&account);
        self.outline.clear();
        let Some(explanation) = Explanation::of(generator) else { return };
        for line in &explanation.outline {
            let element = dom::add(&outline, "li", line.text.trim_start());
            let text = &line.text;
            dom::set_style(&element, "--indent", &(text.len() - text.trim_start().len()).to_string());
            self.outline.push(element);
        }
        for (heading, text) in &explanation.parts {
            dom::add(&account, "h2", &label_of(heading));
            dom::add(&account, "p", text);
        }
    }
}
