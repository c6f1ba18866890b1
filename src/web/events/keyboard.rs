//! Keys, in any layout.
//!
//! One rule: a key means the character on it. The exception is while a character is being steered. Then
//! the keys under the two hands go by their place, and do nothing else.

use std::cell::RefCell;

use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

use super::{actions, controls};
use crate::app::{Action, App, Command, Key, KeyLabels};
use crate::web::browser::{dom, theme};
use crate::web::dialogs;
use crate::web::inbox::{APP, post, send};

thread_local! {
    /// The place of each key that is down, and what it meant then. Its character may change with Shift.
    static HELD: RefCell<Vec<(String, Key)>> = const { RefCell::new(Vec::new()) };
}

pub fn listen() {
    dom::listen(&dom::window(), "keydown", |event: KeyboardEvent| key_down(&event));
    dom::listen(&dom::window(), "keyup", |event: KeyboardEvent| key_up(&event));
    dom::listen(&dom::window(), "blur", |_: Event| release_all());
    dom::listen(&dom::window(), "focus", |_: Event| _ = ask_for_layout());
    ask_for_layout();
}

fn key_down(event: &KeyboardEvent) {
    const TYPING: &str = "textarea, #script-editor, select, input:not([type=range], [type=checkbox])";
    if let Some(action) =
        undo_or_redo(event).filter(|_| dom::target(event).is_some_and(|at| !dom::matches(&at, TYPING)))
    {
        event.prevent_default();
        send(Command::Do(action));
    }
    // macOS reports no release for as long as ⌘ is held.
    if event.meta_key() {
        return release_all();
    }
    let Some(target) = dom::target(event).filter(|_| !has_dialog()) else { return };
    if turn_page(event, &target) {
        return event.prevent_default();
    }
    let is_steered = APP.with_borrow(|app| app.interface().is_steered);
    let Some(key) = key_of(&text_of(event, "code"), &text_of(event, "key"), is_steered) else { return };
    if key == Key::Enter && dom::matches(&target, "#seed, [type=number]") {
        return controls::return_focus_to_game();
    }
    if event.ctrl_key() || event.alt_key() || dom::matches(&target, TYPING) {
        return;
    }
    if !event.repeat() && obey_page_key(key) {
        return event.prevent_default();
    }
    let belongs_to_control = match key {
        Key::Char(_) | Key::Escape => false,
        Key::Space if dom::matches(&target, "[type=range]") => false,
        Key::Space | Key::Enter => !dom::matches(&target, "canvas, body, #dialog"),
        _ => !dom::matches(&target, "canvas, body, button"),
    };
    let is_front_page = APP.with_borrow(|app| app.session.recipe.is_none());
    if !(belongs_to_control || is_front_page) {
        event.prevent_default();
        let held = (text_of(event, "code"), key);
        HELD.with_borrow_mut(|all| all.extend((!all.contains(&held)).then_some(held)));
        post(|inbox| inbox.input.key_down(key));
    }
}

fn has_dialog() -> bool {
    !dom::find_all("dialog[open]").is_empty()
}

/// Not under a dialog, nor in a game, where a hand may stray on to these keys.
fn undo_or_redo(event: &KeyboardEvent) -> Option<Action> {
    if !(event.ctrl_key() || event.meta_key())
        || has_dialog()
        || APP.with_borrow(|app| app.interface().is_steered)
    {
        return None;
    }
    match text_of(event, "key").to_lowercase().as_str() {
        "z" if !event.shift_key() => Some(Action::Undo),
        "z" | "y" => Some(Action::Redo),
        _ => None,
    }
}

fn key_up(event: &KeyboardEvent) {
    let code = text_of(event, "code");
    for (_, key) in
        HELD.with_borrow_mut(|held| Vec::from_iter(held.extract_if(.., |(place, _)| *place == code)))
    {
        post(|inbox| inbox.input.key_up(key));
    }
    if text_of(event, "key") == "Meta" {
        release_all();
    }
}

fn release_all() {
    HELD.take();
    post(|inbox| inbox.input.release_keys());
}

/// A presenter's remote sends Page Down and Page Up, whichever control was used last. Returns whether
/// this was one of them, in a lesson or a lecture.
fn turn_page(event: &KeyboardEvent, target: &Element) -> bool {
    let (way, action) = match text_of(event, "key").as_str() {
        "PageDown" => ("next", Action::StageForward),
        "PageUp" => ("prev", Action::StageBack),
        _ => return false,
    };
    if !APP.with_borrow(App::is_lecture)
        || event.ctrl_key()
        || dom::matches(target, "textarea, #script-editor")
    {
        return false;
    }
    if event.repeat() {
        return true;
    }
    if dom::find("#lesson").has_attribute("hidden") {
        send(Command::Do(action));
    } else if let Some(link) = dom::find_all(&format!("#lesson [rel={way}]:not([hidden])")).first() {
        link.unchecked_ref::<HtmlElement>().click();
    }
    true
}

/// The keys that act on the page itself. Returns whether this was one.
fn obey_page_key(key: Key) -> bool {
    match key {
        Key::Char('?') => dialogs::open("help"),
        Key::Char('c') => dialogs::open("present"),
        Key::Char('t') => theme::toggle(),
        Key::Char('v') => actions::toggle_full_screen(),
        _ => return false,
    }
    true
}

/// Autofill sends key events that have no key.
fn text_of(event: &KeyboardEvent, property: &str) -> String {
    Reflect::get(event, &property.into()).ok().and_then(|text| text.as_string()).unwrap_or_default()
}

/// `code` names a place on the keyboard, by what a US layout has there; `name` is what the user's has.
fn key_of(code: &str, name: &str, is_steered: bool) -> Option<Key> {
    let letter_of = |text: &str| text.parse::<char>().ok().map(|letter| letter.to_ascii_lowercase());
    let by_place = code.strip_prefix("Key").or_else(|| code.strip_prefix("Digit")).and_then(letter_of);
    let goes_by_place = |letter: &char| {
        is_steered && (KeyLabels::PLACES.contains(letter.to_ascii_uppercase()) || letter.is_ascii_digit())
    };
    if let Some(letter) = by_place.filter(goes_by_place) {
        return Some(Key::Char(letter));
    }
    Some(match name {
        "ArrowUp" => Key::Up,
        "ArrowDown" => Key::Down,
        "ArrowLeft" => Key::Left,
        "ArrowRight" => Key::Right,
        " " => Key::Space,
        "Enter" => Key::Enter,
        "Escape" => Key::Escape,
        "Shift" => Key::Shift,
        "Pause" => Key::Pause,
        "=" => Key::Char('+'),
        _ => match letter_of(name)? {
            letter if letter.is_ascii_alphabetic() && goes_by_place(&letter) => return None,
            letter if letter.is_ascii_alphanumeric() || ",.+-?".contains(letter) => Key::Char(letter),
            // A Greek or Cyrillic keyboard has the Latin letters printed where a US one has.
            letter => Key::Char(by_place.filter(|_| letter.is_alphabetic())?),
        },
    })
}

/// Only some browsers tell which characters the keys have.
fn ask_for_layout() -> Option<()> {
    let method =
        |object: &JsValue, name: &str| Reflect::get(object, &name.into()).ok()?.dyn_into::<Function>().ok();
    let keyboard = Reflect::get(&dom::window().navigator(), &"keyboard".into()).ok()?;
    let answer = method(&keyboard, "getLayoutMap")?.call0(&keyboard).ok()?;
    dom::settle(&Promise::resolve(&answer), move |map| {
        let label = |letter: char| {
            let map = map.as_ref()?;
            method(map, "get")?.call1(map, &format!("Key{letter}").into()).ok()?.as_string()?.parse().ok()
        };
        let labels = KeyLabels::new(label);
        for element in dom::find_all("kbd[data-place]") {
            dom::set_text(&element, &labels.rename(&element.get_attribute("data-place").unwrap_or_default()));
        }
        post(|inbox| inbox.input.key_labels = labels);
    });
    Some(())
}
