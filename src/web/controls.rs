//! Turns events from the HTML controls into commands.

use seedscope_core::Mode;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlInputElement, MouseEvent};

use super::storage::Preference;
use super::{APP, address, dom, post, send};
use crate::app::{Action, Command};

pub fn listen() {
    let body = dom::find("body");
    dom::listen(&body, "input", |event: Event| {
        dom::target(&event).iter().for_each(|control| changed(control, false))
    });
    dom::listen(&body, "change", |event: Event| {
        dom::target(&event).iter().for_each(|control| changed(control, true))
    });
    dom::listen(&body, "click", |event: MouseEvent| clicked(&event));
    // A slider that is let go where it was picked up fires no `change`.
    for kind in ["pointerup", "focusout"] {
        dom::listen(&body, kind, move |event: Event| {
            let is_slider = dom::target(&event).is_some_and(|target| dom::matches(&target, "[type=range]"));
            if is_slider || kind == "focusout" {
                post(|inbox| inbox.is_editing = false);
            }
            if is_slider && kind == "pointerup" {
                return_focus_to_game();
            }
        });
    }
    dom::listen(&body, "submit", |event: Event| {
        event.prevent_default();
        send(Command::Do(Action::Visit));
    });
    // gl.js cancels every paste that reaches the window.
    dom::listen(&body, "paste", |event: Event| event.stop_propagation());
    set_theme(Preference::LIGHT_THEME.is_on());
}

fn changed(control: &Element, is_finished: bool) {
    let text = match control.dyn_ref::<HtmlInputElement>() {
        Some(switch) if switch.type_() == "checkbox" => switch.checked().to_string(),
        _ => dom::value(control),
    };
    let command = match (control.id().as_str(), control.get_attribute("data-key")) {
        ("seed", _) => Command::Seed(text),
        ("search", _) if !is_finished => return send(Command::Find(text)),
        ("scrubber", _) => Command::Scrub(text.parse().unwrap_or(0)),
        ("speed", _) => Command::Speed(text.parse().unwrap_or(1.0)),
        // Half a typed number is not yet a wrong one.
        (_, Some(_)) if !is_finished && dom::matches(control, "[type=number]") => return,
        (_, Some(key)) => Command::Set(key, text),
        _ => return,
    };
    post(|inbox| {
        inbox.commands.push(command);
        inbox.is_editing = !is_finished;
    });
}

fn clicked(event: &MouseEvent) {
    let Some(button) = dom::target(event).and_then(|target| target.closest("button").ok().flatten()) else {
        return;
    };
    let data = |name: &str| button.get_attribute(&format!("data-{name}"));
    if let Some(preset) = data("preset") {
        send(Command::Preset(preset.parse().ok()));
    } else if let (Some(key), Some(default)) = (data("reset"), data("default")) {
        send(Command::Set(key, default));
    }
    match data("action").as_deref().unwrap_or_default() {
        "share" => share(),
        "theme" => {
            let is_light = !dom::find("html").has_attribute("data-light");
            set_theme(is_light);
            Preference::LIGHT_THEME.set(is_light);
        }
        "sheet" => {
            let is_open = dom::find("body").toggle_attribute("data-sheet").unwrap_or(false);
            dom::set(&button, "aria-expanded", &is_open.to_string());
        }
        name => Action::named(name).into_iter().for_each(|action| send(Command::Do(action))),
    }
    // `detail` counts mouse clicks. Whoever came by keyboard keeps their place.
    if event.detail() > 0 {
        return_focus_to_game();
    }
}

fn return_focus_to_game() {
    if APP.with_borrow(|app| app.mode == Mode::Play) {
        dom::focus(&dom::find("#glcanvas"));
    }
}

fn set_theme(is_light: bool) {
    dom::flag(&dom::find("html"), "data-light", is_light);
    dom::set(&dom::find("[data-action=theme]"), "aria-pressed", &is_light.to_string());
}

fn share() {
    let link = address::whole(&APP.with_borrow(crate::app::App::link));
    let clipboard = dom::window().navigator().clipboard();
    // Only a secure page has a clipboard.
    if clipboard.is_undefined() {
        return toast(COPY_BY_HAND);
    }
    thread_local! {
        static OUTCOMES: [Closure<dyn FnMut(JsValue)>; 2] =
            ["Link copied. It opens this very world.", COPY_BY_HAND].map(|text| Closure::new(move |_| toast(text)));
    }
    OUTCOMES.with(|[copied, refused]| drop(clipboard.write_text(&link).then2(copied, refused)));
}

const COPY_BY_HAND: &str = "Copy the address from the address bar: it opens this very world.";

fn toast(text: &str) {
    let toast = dom::add(&dom::find("#toasts"), "p", text);
    dom::after(3000.0, move || toast.remove());
}
