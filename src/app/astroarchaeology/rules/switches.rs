//! What a player can switch on and off, in the log and along the bottom of the canvas.

use seedscope_play::internal::hunt::Hunt;
use seedscope_play::internal::landing::Request;

use crate::app::shared::{Action, Button, SearchAction};

pub fn calm(hunt: &Hunt) -> Button {
    Button::new("Calm", SearchAction::Calm).titled("Play with no danger").pressed(hunt.progress.is_calm)
}

pub fn dots(hunt: &Hunt) -> Button {
    Button::new("Dots", SearchAction::Dots).titled("Dots lead the way (F)").pressed(hunt.progress.shows_dots)
}

pub fn autopilot(is_on: bool) -> Button {
    Button::new("Autopilot", Action::Bot).titled("Let the Rover follow the dots (B)").pressed(is_on)
}

pub fn errand(request: &Request) -> Button {
    Button::new(if request.is_taken { "Drop the errand" } else { "Take the errand" }, SearchAction::Errand)
}
