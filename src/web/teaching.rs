//! The account of the generator in the panel, and the card of the lesson that is being followed.

use seedscope_core::{Generator, Staging};
use web_sys::Element;

use super::dom;
use crate::app::App;
use crate::app::studies::range::label_of;
use crate::app::workbench::teaching::{Explanation, Lesson};

#[derive(Default)]
pub struct Teaching {
    generator: Option<&'static Generator>,
    outline: Vec<Element>,
    staging: Staging,
}

impl Teaching {
    /// The lesson's card takes room from the canvas, so this comes before the world is drawn.
    pub fn show_lesson(&mut self, staging: &Staging) {
        if self.staging == *staging {
            return;
        }
        self.staging = staging.clone();
        let (card, place) = (dom::find("#lesson"), Lesson::at(staging));
        dom::flag(&card, "hidden", place.is_none());
        let Some((lesson, index)) = place else { return };
        let (stop, count) = (&lesson.stops[index], lesson.stops.len());
        let progress = format!("{} · {} of {count}", lesson.title, index + 1);
        dom::fill(
            &card,
            &[("small", &progress), ("h2", &stop.title), (".look", &stop.look), (".task span", &stop.task)],
        );
        for (selector, other) in [("[rel=prev]", index.checked_sub(1)), ("[rel=next]", Some(index + 1))] {
            let (button, link) =
                (dom::within(&card, selector), other.and_then(|other| lesson.link(other, staging)));
            dom::flag(&button, "hidden", link.is_none());
            dom::set(&button, "href", &link.unwrap_or_default());
        }
        dom::flag(&dom::within(&card, "[data-opens]"), "hidden", index + 1 < count);
    }

    pub fn show_explanation(&mut self, app: &App) {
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
            let (element, text) = (dom::add(&outline, "li", line.text.trim_start()), &line.text);
            dom::set_style(&element, "--indent", &(text.len() - text.trim_start().len()).to_string());
            self.outline.push(element);
        }
        for (heading, text) in &explanation.parts {
            dom::add(&account, "h2", &label_of(heading));
            dom::add(&account, "p", text);
        }
    }
}
