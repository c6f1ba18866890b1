//! Keys, mouse and fingers. They are heard here instead of through gl.js, which loses a release
//! outside the canvas, keeps one wheel event a frame and traps the Tab key.

use glam::Vec2;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

use super::{APP, controls, dom, post, present};
use crate::app::Key;

pub fn listen() {
    listen_to_pointers(dom::find("#glcanvas"));
    listen_to_keys();
    let has_finger = dom::media_matches("(pointer: coarse)");
    post(|inbox| inbox.input.uses_touch = has_finger);
}

fn listen_to_pointers(canvas: Element) {
    let place = |event: &MouseEvent| Vec2::new(event.offset_x() as f32, event.offset_y() as f32);
    let target = canvas.clone();
    dom::listen(&canvas, "pointerdown", move |event: PointerEvent| {
        if event.button() == 0 {
            let _ = target.set_pointer_capture(event.pointer_id());
            dom::focus(&target);
            post(|inbox| {
                inbox.input.pointer_down(event.pointer_id(), place(&event), event.pointer_type() == "touch")
            });
        }
    });
    dom::listen(&canvas, "pointermove", move |event: PointerEvent| {
        post(|inbox| inbox.input.pointer_moved(event.pointer_id(), place(&event)));
    });
    for (kind, may_click) in [("pointerup", true), ("pointercancel", false)] {
        dom::listen(&canvas, kind, move |event: PointerEvent| {
            post(|inbox| inbox.input.pointer_up(event.pointer_id(), may_click))
        });
    }
    dom::listen(&canvas, "pointerleave", |_: Event| {
        // A finger leaves as it is lifted, but what it tapped stays pointed at.
        post(|inbox| inbox.input.hover = inbox.input.click.filter(|_| inbox.input.uses_touch))
    });
    dom::listen(&canvas, "wheel", move |event: WheelEvent| {
        // In pixels, lines or pages. A pinch on a touchpad comes as small steps with Control held.
        let per_notch =
            [if event.ctrl_key() { 25.0 } else { 100.0 }, 3.0, 1.0][event.delta_mode().min(2) as usize];
        post(|inbox| {
            inbox.input.hover = Some(place(&event));
            inbox.input.wheel -= (event.delta_y() / per_notch).clamp(-3.0, 3.0) as f32;
        });
    });
}

fn listen_to_keys() {
    const TYPING: &str = "textarea, select, input:not([type=range], [type=checkbox])";
    dom::listen(&dom::window(), "keydown", |event: KeyboardEvent| {
        let Some(target) =
            dom::target(&event).filter(|target| !dom::matches(target, "dialog[open], dialog[open] *"))
        else {
            return;
        };
        if turn_page(&event, &target) {
            return event.prevent_default();
        }
        if key_of(&event) == Some(Key::Enter) && dom::matches(&target, "#seed, [type=number]") {
            return controls::return_focus_to_game();
        }
        let is_plain =
            !(event.ctrl_key() || event.meta_key() || event.alt_key() || dom::matches(&target, TYPING));
        if is_plain && !event.repeat() && obey_page_key(&event) {
            return event.prevent_default();
        }
        let Some(key) = key_of(&event).filter(|_| is_plain) else { return };
        let belongs_to_control = match key {
            Key::Char(_) | Key::Escape => false,
            Key::Space if dom::matches(&target, "[type=range]") => false,
            Key::Space | Key::Enter => !dom::matches(&target, "canvas, body, #dialog"),
            _ => !dom::matches(&target, "canvas, body, button"),
        };
        let is_front_page = APP.with_borrow(|app| app.session.recipe.is_none());
        if !(belongs_to_control || is_front_page) {
            event.prevent_default();
            post(|inbox| inbox.input.key_down(key));
        }
    });
    dom::listen(&dom::window(), "keyup", |event: KeyboardEvent| {
        if let Some(key) = key_of(&event) {
            post(|inbox| inbox.input.key_up(key));
        }
    });
    dom::listen(&dom::window(), "blur", |_: Event| post(|inbox| inbox.input.release_keys()));
}

/// A presenter's remote sends Page Down and Page Up, whichever control was used last. Returns whether
/// this was one of them, in a lesson.
fn turn_page(event: &KeyboardEvent, target: &Element) -> bool {
    let action = match text_of(event, "key").as_deref() {
        Some("PageDown") => "next-stop",
        Some("PageUp") => "previous-stop",
        _ => return false,
    };
    let turns = APP.with_borrow(|app| app.session.settings.staging.lesson.is_some())
        && !(event.ctrl_key() || dom::matches(target, "textarea"));
    if turns && !event.repeat() {
        present::act(action);
    }
    turns
}

/// The keys that act on the page itself. Returns whether this was one.
fn obey_page_key(event: &KeyboardEvent) -> bool {
    match text_of(event, "key").unwrap_or_default().as_str() {
        "?" => present::open("help"),
        "c" | "C" => present::open("present"),
        "t" | "T" => present::act("theme"),
        "v" | "V" => present::act("full-screen"),
        _ => return false,
    }
    true
}

/// Autofill sends key events that have no key.
fn text_of(event: &KeyboardEvent, property: &str) -> Option<String> {
    js_sys::Reflect::get(event, &property.into()).ok()?.as_string()
}

fn key_of(event: &KeyboardEvent) -> Option<Key> {
    Some(match text_of(event, "code")?.as_str() {
        "ArrowUp" => Key::Up,
        "ArrowDown" => Key::Down,
        "ArrowLeft" => Key::Left,
        "ArrowRight" => Key::Right,
        "Space" => Key::Space,
        "Enter" => Key::Enter,
        "Escape" => Key::Escape,
        "ShiftLeft" | "ShiftRight" => Key::Shift,
        "Pause" => Key::Pause,
        "Comma" => Key::Char(','),
        "Period" => Key::Char('.'),
        "Equal" | "NumpadAdd" => Key::Char('+'),
        "Minus" | "NumpadSubtract" => Key::Char('-'),
        other => {
            let name = other.strip_prefix("Key").or_else(|| other.strip_prefix("Digit"))?;
            Key::Char(name.chars().next()?.to_ascii_lowercase())
        }
    })
}
