//! The controls of one parameter.

use seedscope_core::Recipe;
use seedscope_core::internal::{recipes, recordings};
use seedscope_core::params::{Kind, Param, Value};
use web_sys::Element;

use super::slider;
use crate::app::World;
use crate::web::browser::dom;

const AT_A_STOP: &str = "The slider stops here, as the next value is refused. Type it to see why.";

/// One parameter's label, controls and help.
pub struct Row {
    pub param: &'static Param,
    pub element: Element,
    /// The slider, switch, list or text area.
    control: Element,
    number_box: Option<Element>,
    reset: Element,
    /// Says why it has no effect, or why its slider stops.
    note: Element,
}

impl Row {
    /// In the card of a `stage`, its key is written `3:fill`.
    pub fn build(group: &Element, param: &'static Param, stage: Option<usize>) -> Self {
        let key = stage.map_or(param.key.to_owned(), |stage| format!("{stage}:{}", param.key));
        let template = match param.kind {
            Kind::Number(_) => "number-row",
            Kind::Switch => "switch-row",
            Kind::Choice(_) => "choice-row",
            _ => "text-row",
        };
        let element = dom::stamp(group, template);
        let id = format!("param-{key}");
        let help_id = format!("help-{key}");
        let [label, help, control] = ["label", ".help", ".control"].map(|part| dom::within(&element, part));
        dom::set_text(&label, param.label);
        dom::set(&label, "for", &id);
        dom::set_text(&help, param.help);
        help.set_id(&help_id);
        // A card and a lecture have no room for the help.
        dom::set(&label, "title", param.help);
        let note = dom::add(&element, "p", "");
        let note_id = format!("note-{key}");
        note.set_class_name("note");
        note.set_id(&note_id);
        let descriptions = format!("{note_id} {help_id}");
        for (attribute, value) in [
            ("id", id.as_str()),
            ("name", param.key),
            ("data-key", &key),
            ("aria-describedby", &descriptions),
        ] {
            dom::set(&control, attribute, value);
        }

        let reset = dom::stamp(&dom::within(&element, ".reset"), "reset-button");
        dom::set(&reset, "data-reset", &key);
        dom::set(&reset, "aria-label", &format!("Reset {}", param.label));

        let number_box = element.query_selector("[type=number]").ok().flatten();
        if let Some(number_box) = &number_box {
            dom::set(number_box, "data-key", &key);
            dom::set(number_box, "aria-label", &format!("{}, as a number", param.label));
            dom::set_text(&dom::within(&element, ".unit"), param.unit);
            // The control that has the parameter's name must hold its value, and a curved slider does not.
            if slider::is_curved(param) {
                dom::flag(&control, "data-curved", true);
                dom::flag(&control, "name", false);
                dom::set(number_box, "name", param.key);
            }
        }
        if let Kind::Choice(choices) = param.kind {
            let auto = param.allows_auto().then_some(("auto", "Auto"));
            for (key, label) in
                auto.into_iter().chain(choices.iter().map(|choice| (choice.key, choice.label)))
            {
                dom::set(&dom::add(&control, "option", label), "value", key);
            }
        }
        if stage.is_some() {
            // A name stands for a parameter of the generator.
            dom::flag(&control, "name", false);
        }
        Self { param, element, control, number_box, reset, note }
    }

    pub fn show(&self, recipe: &Recipe, world: Option<&World>) {
        let Some(value) = recipe.value(self.param.key) else { return };
        let text = self.param.format(value);
        let chosen =
            world.filter(|_| *value == Value::Auto).and_then(|world| world.recording.chosen(self.param.key));
        let default = recipe.default_of(self.param);
        // An ocean's sliders are of no use on a moon. One that has been moved stays, so that it can be reset.
        let is_foreign = world.is_some_and(|world| !recordings::matters_to(self.param, &world.recording));
        dom::flag(&self.element, "hidden", is_foreign && *value == default);
        let why_idle =
            world.and_then(|world| recordings::why_idle(self.param, &world.recipe, &world.recording));
        dom::flag(&self.element, "data-idle", why_idle.is_some());
        // A card has no world, and only a part of a recipe.
        let reach = world.and_then(|_| recipes::slider_range(recipe, self.param));
        let is_at_a_stop = match (value, reach, recipe.range(self.param)) {
            (Value::Number(steps), Some(reach), Some(whole)) => {
                (*steps >= reach.max && reach.max < whole.max)
                    || (*steps <= reach.min && reach.min > whole.min)
            }
            _ => false,
        };
        dom::set_text(&self.note, why_idle.unwrap_or(if is_at_a_stop { AT_A_STOP } else { "" }));
        dom::set(&self.reset, "data-default", &self.param.format(&default));
        dom::flag(&self.element, "data-auto", *value == Value::Auto);
        dom::flag(&self.element, "data-changed", *value != default);
        dom::set(&self.reset, "aria-disabled", &(*value == default).to_string());
        match (self.param.kind, recipe.range(self.param)) {
            // Nothing was chosen, since this world has no use for it.
            (_, Some(_)) if *value == Value::Auto && chosen.is_none() => {}
            (_, Some(range)) => {
                let text = chosen.unwrap_or(&text);
                slider::show(&self.control, reach.unwrap_or(range), text);
                if let Some(number_box) = &self.number_box {
                    slider::limit(number_box, range);
                    // "0.50" is on its way to something, and must not be tidied to "0.5".
                    if dom::value(number_box).parse::<f64>().ok() != text.parse().ok() {
                        dom::set_value(number_box, text);
                    }
                }
            }
            (Kind::Switch, _) => dom::set_checked(&self.control, *value == Value::Switch(true)),
            (Kind::Choice(choices), _) => {
                if let Some(choice) = choices.iter().find(|choice| Some(choice.key) == chosen) {
                    dom::set_text(&dom::within(&self.control, "option"), &format!("Auto: {}", choice.label));
                }
                dom::set_value(&self.control, &text);
            }
            _ => {
                dom::set(&self.control, "rows", &text.split('\n').count().min(12).to_string());
                dom::set_value(&self.control, &text);
            }
        }
    }
}
