//! Mouse and fingers. They are heard here instead of through gl.js, which loses a release outside the
//! canvas and keeps one wheel event a frame.

use glam::Vec2;
use web_sys::{Element, Event, MouseEvent, PointerEvent, WheelEvent};

use crate::web::browser::dom;
use crate::web::inbox::post;

pub fn listen() {
    listen_to_pointers(dom::find("#glcanvas"));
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
