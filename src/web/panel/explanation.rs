//! The account of the generator in the panel.

use seedscope_core::Generator;
use web_sys::Element;

use crate::app::App;
use crate::app::studies::range::label_of;
use crate::app::workbench::explanation::Explanation;
use crate::web::browser::dom;

#[derive(Default)]
pub struct ExplanationView {
    generator: Option<&'static Generator>,
    outline: Vec<Element>,
}

impl ExplanationView {
    pub fn show(&mut self, app: &App) {
        let Some(world) = app.session.world.as_ref().filter(|_| app.session.settings.staging.explains) else {
            return;
        };
        let generator = world.recipe.generator();
        if self.generator.replace(generator) != Some(generator) {
            self.explain(generator);
        }
        let now = world.stage().zip(world.current_step()).zip(Explanation::of(generator));
        let lit = now.and_then(|((stage, step), explanation)| explanation.line_for(stage, &step.caption));
        for (index, line) in self.outline.iter().enumerate() {
            dom::set(line, "aria-current", if lit == Some(index) { "step" } else { "false" });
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
