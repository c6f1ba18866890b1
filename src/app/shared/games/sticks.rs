//! The sticks under the thumbs, on a touch screen.

use glam::Vec2;

use crate::app::shared::input::{Device, Input};
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::view::games::layout::{Fixtures, STICK_REACH};
use crate::view::{Align, Surface};

const KNOB_RADIUS: f32 = 26.0;

/// `names` says what the left and the right one do.
pub fn draw_sticks(surface: &mut dyn Surface, input: &Input, fixtures: &Fixtures, names: [&str; 2]) {
    if input.device() != Device::Touch {
        return;
    }
    for ((name, resting), on_left) in names.into_iter().zip(fixtures.sticks).zip([true, false]) {
        let thumb = input.thumb(on_left, fixtures.viewport().x);
        let centre = thumb.map_or(resting.centre(), |thumb| thumb.start);
        let knob = centre + thumb.map_or(Vec2::ZERO, |thumb| thumb.tilt() * STICK_REACH);
        surface.shape(Shape::Disc, centre, STICK_REACH, Colour::NIGHT.faded(0.35));
        surface.ellipse(centre, Vec2::splat(STICK_REACH), 1.5, Colour::PALE.faded(0.35));
        surface.shape(Shape::Disc, knob, KNOB_RADIUS, Colour::PALE.faded(0.25));
        surface.text(name, knob, Size::Small, Align::Centre, Colour::PALE);
    }
}
