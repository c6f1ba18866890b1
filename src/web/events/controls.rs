//! Turns events from the HTML controls into commands.

use seedscope_core::internal::building::Edit;
use seedscope_core::{Mode, View};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlInputElement, MouseEvent};

use super::actions;
use crate::app::{Action, App, Command};
use crate::export::Format;
use crate::web::browser::{address, dom};
use crate::web::dialogs;
use crate::web::inbox::{APP, post, send};
use crate::web::panel::slider;

pub fn listen() {
    let body = dom::find("body");
    dom::listen(&body, "input", |event: Event| {
        if let Some(control) = dom::target(&event) {
            changed(&control, false);
        }
    });
    dom::listen(&body, "change", |event: Event| {
        if let Some(control) = dom::target(&event) {
            changed(&control, true);
        }
    });
    dom::listen(&body, "click", |event: MouseEvent| clicked(&event));
    // A slider that is let go where it was picked up fires no `change`.
    dom::listen(&body, "pointerup", |event: Event| {
        if dom::target(&event).is_some_and(|target| dom::matches(&target, "[type=range]")) {
            post(|inbox| inbox.input.is_editing = false);
            return_focus_to_game();
        }
    });
    // Nor does text that is left as it was found. But the focus leaves only after the next slider has moved.
    dom::listen(&body, "focusout", |event: Event| {
        if dom::target(&event).is_some_and(|target| !dom::matches(&target, "body:has([type=range]:active) *"))
        {
            post(|inbox| inbox.input.is_editing = false);
        }
    });
    dom::listen(&body, "submit", |event: Event| {
        event.prevent_default();
        send(Command::Do(Action::VisitFound));
    });
    // gl.js cancels every paste that reaches the window.
    dom::listen(&body, "paste", |event: Event| event.stop_propagation());
}

fn changed(control: &Element, is_finished: bool) {
    let text = match control.dyn_ref::<HtmlInputElement>() {
        Some(switch) if switch.type_() == "checkbox" => switch.checked().to_string(),
        _ => dom::value(control),
    };
    if let Some(key) =
        View::KEYS.iter().find(|key| control.get_attribute("data-view").as_deref() == Some(key))
    {
        // Half-typed conditions would each begin a search, and make an entry in the history.
        if *key == "where" && !is_finished && !text.is_empty() {
            return;
        }
        let ticked =
            || dom::find_all("#also :checked:enabled").iter().map(dom::value).collect::<Vec<_>>().join(" ");
        return send(Command::View(key, if *key == "also" { ticked() } else { text }));
    }
    let command = match (control.id().as_str(), control.get_attribute("data-key")) {
        ("seed", _) if address::follow_pasted_link(&text) => return,
        ("seed", _) => Command::Seed(text),
        ("search", _) if !is_finished => return send(Command::Find(text)),
        ("picker", _) if is_finished => {
            let _ = dom::window().location().set_hash(&text);
            return;
        }
        ("more-presets", _) if is_finished => Command::Preset(text.parse().ok()),
        ("scrubber", _) => Command::Scrub(text.parse().unwrap_or(0)),
        ("speed", _) => Command::Speed(text.parse().unwrap_or(1.0)),
        // Half a typed number is not yet a wrong one.
        (_, Some(_))
            if !is_finished
                && (text.is_empty() || dom::matches(control, ":invalid"))
                && dom::matches(control, "[type=number]") =>
        {
            return;
        }
        (_, Some(key)) if control.has_attribute("data-curved") => set(key, slider::read(control)),
        (_, Some(key)) => set(key, text),
        _ => return,
    };
    post(|inbox| {
        inbox.commands.push(command);
        inbox.input.is_editing = !is_finished;
    });
}

/// A key such as `3:fill` is a setting of that stage.
fn set(key: String, text: String) -> Command {
    match key.split_once(':').and_then(|(stage, key)| Some((stage.parse().ok()?, key.to_owned()))) {
        Some((stage, key)) => Command::Edit(Edit::SetStage { stage, key, text }),
        None => Command::Set(key, text),
    }
}

fn clicked(event: &MouseEvent) {
    let Some(target) = dom::target(event) else { return };
    // A dialog's content covers it, so a click on the dialog itself is one on its backdrop.
    if dom::matches(&target, "dialog, dialog a, dialog a *") {
        dialogs::close_all();
    }
    let Some(button) = dom::closest(&target, "button:not([aria-disabled=true])") else { return };
    let data = |name: &str| button.get_attribute(&format!("data-{name}"));
    if let Some(preset) = data("preset") {
        send(Command::Preset(preset.parse().ok()));
    } else if let (Some(key), Some(default)) = (data("reset"), data("default")) {
        send(set(key, default));
    } else if let Some(format) = data("export").and_then(|key| Format::named(&key)) {
        post(|inbox| inbox.exports.push(format));
    } else if let Some(extension) = data("export-study") {
        post(|inbox| inbox.study_exports.push(extension));
    } else if let Some(step) = dom::number(&button, "stage-end") {
        send(Command::EndOfStage(step));
    } else if let Some(symbol) = data("brush") {
        send(Command::Brush(symbol.chars().next()));
    }
    if let Some(dialog) = data("opens") {
        dialogs::open(&dialog);
    }
    if let Some(name) = data("action") {
        actions::perform_named(&name);
    }
    // `detail` counts mouse clicks. Whoever came by keyboard keeps their place.
    let wants_keys =
        |app: &App| app.session.recipe.is_some() && (app.mode() == Mode::Play || app.has_timeline());
    if event.detail() > 0 && APP.with_borrow(wants_keys) {
        dom::focus(&dom::find("#glcanvas"));
    }
}

pub fn return_focus_to_game() {
    if APP.with_borrow(|app| app.mode() == Mode::Play) {
        dom::focus(&dom::find("#glcanvas"));
    }
}
