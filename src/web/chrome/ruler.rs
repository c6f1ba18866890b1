//! The stages along the timeline: a piece of rail and a name for each.
//!
//! A stage of one step needs as much room for its name as one of a hundred, so the rail is not to scale.
//! The slider under it therefore takes only keys, and the pointer is read here.

use std::ops::Range;

use web_sys::{Element, Event, PointerEvent};

use crate::app::workbench::ruler::{self, Piece};
use crate::app::{Command, World};
use crate::web::browser::dom;
use crate::web::inbox::post;

#[derive(Default)]
pub struct Ruler {
    pieces: Vec<(Range<usize>, Element)>,
}

impl Ruler {
    pub fn lay_out(&mut self, world: &World) {
        let list = dom::find("#stages");
        let mut old = std::mem::take(&mut self.pieces).into_iter().map(|(_, piece)| piece);
        for Piece { name, steps } in ruler::pieces(&world.stages()) {
            let piece = old.next().unwrap_or_else(|| dom::stamp(&list, "stage-piece"));
            let button = dom::within(&piece, "button");
            dom::set_text(&button, &name);
            dom::set(&button, "title", &name);
            dom::set(&button, "data-stage-end", &(steps.end - 1).to_string());
            dom::set(&piece, "data-first", &steps.start.to_string());
            dom::set(&piece, "data-steps", &steps.len().to_string());
            dom::set_style(&piece, "flex-grow", &steps.len().to_string());
            self.pieces.push((steps, piece));
        }
        old.for_each(|spare| spare.remove());
    }

    pub fn show(&self, position: usize) {
        for (steps, piece) in &self.pieces {
            // Each step has an equal share of its stage's rail, and the thumb stands in the middle of that.
            let passed = position as f32 + 0.5 - steps.start as f32;
            let filled = (passed / steps.len() as f32).clamp(0.0, 1.0);
            dom::set_style(piece, "--filled", &filled.to_string());
            dom::set(&dom::within(piece, "button"), "aria-pressed", &steps.contains(&position).to_string());
        }
    }
}

pub fn listen() {
    let list = dom::find("#stages");
    dom::listen(&list, "pointerdown", |event: PointerEvent| {
        if event.button() == 0 && dom::target(&event).is_some_and(|target| !dom::matches(&target, "button")) {
            let _ = dom::find("#stages").set_pointer_capture(event.pointer_id());
            scrub(&event);
        }
    });
    dom::listen(&list, "pointermove", |event: PointerEvent| {
        if dom::find("#stages").has_pointer_capture(event.pointer_id()) {
            scrub(&event);
        }
    });
    dom::listen(&list, "lostpointercapture", |_: Event| {
        post(|inbox| inbox.input.is_editing = false);
        // The arrow keys go on from here, as after a drag of any slider.
        dom::focus(&dom::find("#scrubber"));
    });
}

fn scrub(event: &PointerEvent) {
    let Some(position) = position_at(f64::from(event.client_x())) else { return };
    post(|inbox| {
        inbox.commands.push(Command::Scrub(position));
        inbox.input.is_editing = true;
    });
}

/// The step that lies `x` pixels from the window's left edge.
fn position_at(x: f64) -> Option<usize> {
    let pieces = dom::find_all("#stages > *");
    let piece = pieces.iter().find(|piece| x < piece.get_bounding_client_rect().right()).or(pieces.last())?;
    let place = piece.get_bounding_client_rect();
    let first: usize = dom::number(piece, "first")?;
    let steps: usize = dom::number(piece, "steps")?;
    let share = (x - place.left()) / place.width();
    Some(first + ((share * steps as f64) as usize).min(steps - 1))
}
