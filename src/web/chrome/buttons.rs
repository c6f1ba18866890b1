//! The HTML of the buttons that a screen or a dialog offers.

use web_sys::{Element, Event};

use crate::app::Button;
use crate::web::browser::dom;
use crate::web::events::actions;

#[derive(Default)]
pub struct ButtonRow {
    shown: Vec<(Button, Element)>,
}

impl ButtonRow {
    /// A button that stays in its place keeps its element, and so the focus.
    pub fn show(&mut self, row: &str, buttons: Vec<Button>) {
        if self.shown.iter().map(|(button, _)| button).eq(&buttons) {
            return;
        }
        let pairs = self.shown.iter().zip(&buttons);
        let kept = pairs.take_while(|((old, _), new)| old.action == new.action).count();
        for (_, element) in self.shown.drain(kept..) {
            element.remove();
        }
        let mut elements = std::mem::take(&mut self.shown).into_iter().map(|(_, element)| element);
        for button in buttons {
            let element = elements.next().unwrap_or_else(|| add(&dom::find(row), &button));
            describe(&element, &button);
            self.shown.push((button, element));
        }
    }
}

fn add(row: &Element, button: &Button) -> Element {
    let element =
        if button.icon.is_some() { dom::stamp(row, "icon-button") } else { dom::add(row, "button", "") };
    let action = button.action;
    let own = element.clone();
    dom::listen(&element, "click", move |_: Event| {
        if !dom::matches(&own, "[aria-disabled=true]") {
            actions::perform(action);
        }
    });
    element
}

fn describe(element: &Element, button: &Button) {
    dom::set(element, "class", if button.is_primary { "primary" } else { "" });
    dom::set(element, "aria-disabled", &(!button.is_enabled).to_string());
    if let Some(icon) = button.icon {
        dom::set(&dom::within(element, "use"), "href", &format!("#i-{icon}"));
        dom::set(element, "aria-label", &button.label);
    } else {
        dom::set_text(element, &button.label);
    }
    if !button.detail.is_empty() {
        dom::add(element, "small", button.detail);
    }
    if !button.title.is_empty() {
        dom::set(element, "title", button.title);
    }
    if let Some(is_pressed) = button.is_pressed {
        dom::set(element, "aria-pressed", &is_pressed.to_string());
    }
}
