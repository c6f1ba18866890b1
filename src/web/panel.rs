//! The parameter panel, made from the generator's declarations.

use seedscope_core::params::{Kind, Param, Value};
use seedscope_core::{Generator, Recipe};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

use super::{dom, slider};
use crate::app::studies::range::label_of;
use crate::app::{App, World};

#[derive(Default)]
pub struct Panel {
    recipe: Option<Recipe>,
    /// The world that the metrics and the values of "auto" are from.
    measured: Option<Recipe>,
    rows: Vec<Row>,
    /// The buttons for the defaults and then for each preset.
    presets: Vec<Element>,
}

/// One parameter's label, controls and help.
struct Row {
    param: &'static Param,
    element: Element,
    /// The slider, switch, list or text area.
    control: Element,
    number_box: Option<Element>,
    reset: Element,
}

impl Panel {
    /// With `was_touched`, the controls are put right even if the recipe is the same: what was typed
    /// may have been refused.
    pub fn show(&mut self, app: &App, was_touched: bool) {
        let made = app.session.world.as_ref().map(|world| &world.recipe);
        let has_new_world = self.measured.as_ref() != made;
        let is_stale =
            |recipe: &&Recipe| was_touched || has_new_world || self.recipe.as_ref() != Some(recipe);
        let Some(recipe) = app.session.recipe.as_ref().filter(is_stale) else { return };
        self.measured = made.cloned();
        let previous = self.recipe.replace(recipe.clone());
        if previous.as_ref().map(Recipe::generator) != Some(recipe.generator()) {
            self.build(recipe.generator());
        }
        for row in &self.rows {
            row.show(recipe, app.session.world.as_ref());
        }
        let presets = recipe.generator().presets.iter().map(|preset| recipe.clone().with_preset(preset).ok());
        for (button, preset) in
            self.presets.iter().zip([Some(recipe.clone().with_defaults())].into_iter().chain(presets))
        {
            dom::set(button, "aria-pressed", &(preset.as_ref() == Some(recipe)).to_string());
        }
        if let Some(world) = app.session.world.as_ref().filter(|_| has_new_world) {
            show_metrics(world);
        }
    }

    fn build(&mut self, generator: &'static Generator) {
        dom::set_text(&dom::find("#title"), generator.title);
        dom::set_text(&dom::find("#summary"), generator.summary);
        let (presets, groups) = (dom::find("#presets"), dom::find("#params"));
        dom::clear(&presets);
        let names =
            generator.presets.iter().enumerate().map(|(number, preset)| (number.to_string(), preset.name));
        let button = |(number, name): (String, &str)| {
            let button = dom::add(&presets, "button", name);
            dom::set(&button, "data-preset", &number);
            button
        };
        self.presets = [(String::new(), "Default")].into_iter().chain(names).map(button).collect();

        dom::clear(&groups);
        // Its own parameters come first, then those of each world further out.
        let lineage = std::iter::successors(Some(generator), |inner| inner.parent);
        let params: Vec<&Param> = lineage.flat_map(Generator::own_params).collect();
        let mut headings: Vec<(&str, Element)> = Vec::new();
        self.rows.clear();
        for param in params {
            let index = headings.iter().position(|(name, _)| *name == param.group).unwrap_or_else(|| {
                let group = dom::add(&groups, "fieldset", "");
                dom::add(&group, "legend", param.group);
                headings.push((param.group, group));
                headings.len() - 1
            });
            self.rows.push(Row::build(&headings[index].1, param));
        }
        dom::find("#panel-body").set_scroll_top(0);
    }
}

/// A metric, to the two places that are worth reading.
pub fn rounded(value: f64) -> String {
    ((value * 100.0).round() / 100.0).to_string()
}

fn show_metrics(world: &World) {
    let list = dom::find("#metrics");
    dom::clear(&list);
    for (name, value) in world.content.metrics() {
        dom::add(&list, "dt", &label_of(name));
        dom::add(&list, "dd", &rounded(value));
    }
}

impl Row {
    fn build(group: &Element, param: &'static Param) -> Self {
        let template = match param.kind {
            Kind::Number(_) => "number-row",
            Kind::Switch => "switch-row",
            Kind::Choice(_) => "choice-row",
            _ => "text-row",
        };
        let element = dom::stamp(group, template);
        let (id, help_id) = (format!("param-{}", param.key), format!("help-{}", param.key));
        let [label, help, control] = ["label", ".help", ".control"].map(|part| dom::within(&element, part));
        dom::set_text(&label, param.label);
        dom::set(&label, "for", &id);
        dom::set_text(&help, param.help);
        help.set_id(&help_id);
        for (attribute, value) in [
            ("id", id.as_str()),
            ("name", param.key),
            ("data-key", param.key),
            ("aria-describedby", &help_id),
        ] {
            dom::set(&control, attribute, value);
        }

        let reset = dom::stamp(&dom::within(&element, ".reset"), "reset-button");
        dom::set(&reset, "data-reset", param.key);
        dom::set(&reset, "aria-label", &format!("Reset {}", param.label));

        let number_box = element.query_selector("[type=number]").ok().flatten();
        if let Some(number_box) = &number_box {
            dom::set(number_box, "data-key", param.key);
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
        Self { param, element, control, number_box, reset }
    }

    fn show(&self, recipe: &Recipe, world: Option<&World>) {
        let Some(value) = recipe.value(self.param.key) else { return };
        let text = self.param.format(value);
        let chosen =
            world.filter(|_| *value == Value::Auto).and_then(|world| world.recording.chosen(self.param.key));
        let default = recipe.default_of(self.param);
        dom::set(&self.reset, "data-default", &self.param.format(&default));
        dom::flag(&self.element, "data-auto", *value == Value::Auto);
        dom::flag(&self.element, "data-changed", *value != default);
        dom::set(&self.reset, "aria-disabled", &(*value == default).to_string());
        match (self.param.kind, recipe.range(self.param)) {
            (_, Some(range)) => {
                let text = chosen.unwrap_or(&text);
                slider::show(&self.control, range, text);
                if let Some(number_box) = &self.number_box {
                    slider::limit(number_box, range);
                    // "0.50" is on its way to something, and must not be tidied to "0.5".
                    if dom::value(number_box).parse::<f64>().ok() != text.parse().ok() {
                        dom::set_value(number_box, text);
                    }
                }
            }
            (Kind::Switch, _) => {
                self.control.unchecked_ref::<HtmlInputElement>().set_checked(*value == Value::Switch(true))
            }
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
