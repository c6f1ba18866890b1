//! What both games show of their controls: a line of advice, and the sticks under the thumbs.

use std::collections::VecDeque;

use glam::Vec2;

use crate::app::shared::input::{Device, Input, STICK_REACH};
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::view::{Align, Surface, hud};

#[derive(Default)]
pub struct Hints {
    /// What is shown in place of any message, for as long as it is set.
    pub urgent: Option<String>,
    message: String,
    /// The seconds for which it is still shown.
    left: f32,
    waiting: VecDeque<String>,
}

impl Hints {
    /// Shows `message` for long enough to read it.
    pub fn say(&mut self, message: impl Into<String>) {
        self.message = message.into();
        self.left = 2.0 + self.message.len() as f32 / 18.0;
    }

    /// Shows `message` once those before it have been read.
    pub fn say_next(&mut self, message: String) {
        self.waiting.push_back(message);
    }

    pub fn advance(&mut self, seconds: f32) {
        // Messages hurry while others wait, so that none comes long after its cause.
        self.left -= seconds * (1.0 + 0.4 * self.waiting.len() as f32);
        if self.left <= 0.0
            && let Some(message) = self.waiting.pop_front()
        {
            self.say(message);
        }
    }

    pub fn message(&self) -> Option<&str> {
        self.urgent.as_deref().or((self.left > 0.0).then_some(&self.message))
    }

    /// `advice` stands in while there is no message. `sticks` names what the two thumbs do.
    pub fn draw(
        &self,
        surface: &mut dyn Surface,
        input: &Input,
        viewport: Vec2,
        advice: Option<&str>,
        sticks: [&str; 2],
    ) {
        let uses_touch = input.device() == Device::Touch;
        let text = self.message().or(advice);
        let is_low = uses_touch && viewport.y < hud::LOW_SCREEN;
        // On a low screen the text stands between the sticks or, if that is too narrow, in their place.
        let is_between = is_low && viewport.x > 600.0;
        if let Some(text) = text {
            let above_bottom = if uses_touch { 250.0 } else { 88.0 };
            let centre = Vec2::new(viewport.x / 2.0, (viewport.y - above_bottom).max(viewport.y * 0.66));
            let room = if is_between { viewport - Vec2::X * 240.0 } else { viewport };
            hud::banner(surface, &input.key_labels.rename(text), centre, room, Colour::PALE);
        }
        let has_sticks = uses_touch && (!is_low || is_between || text.is_none());
        if !has_sticks {
            return;
        }
        for (name, on_left) in sticks.into_iter().zip([true, false]) {
            let thumb = input.thumb(on_left, viewport.x);
            let resting = Vec2::new(if on_left { 78.0 } else { viewport.x - 78.0 }, viewport.y - 125.0);
            let centre = thumb.map_or(resting, |thumb| thumb.start);
            let knob = centre + thumb.map_or(Vec2::ZERO, |thumb| thumb.tilt() * STICK_REACH);
            surface.shape(Shape::Disc, centre, STICK_REACH + 8.0, Colour::NIGHT.faded(0.35));
            surface.ellipse(centre, Vec2::splat(STICK_REACH + 8.0), 1.5, Colour::PALE.faded(0.35));
            surface.shape(Shape::Disc, knob, 27.0, Colour::PALE.faded(0.25));
            surface.text(name, knob, Size::Small, Align::Centre, Colour::PALE);
        }
    }
}
