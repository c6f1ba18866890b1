//! The presets: as many buttons as fit in one row, and a menu for the rest.

use seedscope_core::internal::scripts;
use seedscope_core::{Generator, Recipe};
use web_sys::Element;

use crate::web::browser::dom;

/// Widths, in letters of a preset's name.
const ROW: usize = 42;
const ROW_ABOVE_CODE: usize = 60;
const MENU: usize = 12;
const BUTTON_EDGES: usize = 4;

#[derive(Default)]
pub struct Presets {
    /// For the defaults, and then for the first few presets.
    buttons: Vec<Element>,
}

impl Presets {
    pub fn build(generator: &Generator) -> Self {
        let numbered =
            generator.presets.iter().enumerate().map(|(number, preset)| (number.to_string(), preset.name));
        let all: Vec<(String, &str)> = [(String::new(), "Default")].into_iter().chain(numbered).collect();
        let row = if generator == scripts::generator() { ROW_ABOVE_CODE } else { ROW };
        let (in_row, in_menu) = all.split_at(how_many_fit(all.iter().map(|(_, name)| *name), row));

        let row = dom::find("#presets span");
        dom::clear(&row);
        let mut buttons = Vec::new();
        for (number, name) in in_row {
            let button = dom::add(&row, "button", name);
            dom::set(&button, "data-preset", number);
            buttons.push(button);
        }
        let menu = dom::find("#more-presets");
        dom::clear(&menu);
        dom::flag(&menu, "hidden", in_menu.is_empty());
        let heading = dom::add(&menu, "option", &format!("{} more…", in_menu.len()));
        dom::set(&heading, "value", "");
        dom::flag(&heading, "disabled", true);
        for (number, name) in in_menu {
            dom::set(&dom::add(&menu, "option", name), "value", number);
        }
        Self { buttons }
    }

    /// Marks the one that `recipe` is, if any.
    pub fn show(&self, recipe: &Recipe) {
        let mut is_chosen = vec![recipe.clone().with_defaults() == *recipe];
        for preset in recipe.generator().presets {
            is_chosen.push(recipe.clone().with_preset(preset).as_ref() == Ok(recipe));
        }
        for (button, is_chosen) in self.buttons.iter().zip(&is_chosen) {
            dom::set(button, "aria-pressed", &is_chosen.to_string());
        }
        let in_menu = (self.buttons.len()..is_chosen.len()).find(|place| is_chosen[*place]);
        let menu = dom::find("#more-presets");
        dom::set_value(&menu, &in_menu.map(|place| (place - 1).to_string()).unwrap_or_default());
        dom::flag(&menu, "data-chosen", in_menu.is_some());
    }
}

fn how_many_fit<'a>(names: impl Iterator<Item = &'a str>, row: usize) -> usize {
    let mut ends = Vec::new();
    for name in names {
        ends.push(ends.last().unwrap_or(&0) + name.chars().count() + BUTTON_EDGES);
    }
    let room = if ends.last().is_some_and(|end| *end > row) { row - MENU } else { row };
    ends.iter().filter(|end| **end <= room).count()
}
