//! The words that open a level or a flight.

use super::layout::{Notices, Spot};
use super::note::{Note, Words};
use crate::art::Colour;
use crate::art::text::Size;
use crate::view::Surface;
use crate::view::hud::TITLE_SECONDS;

/// In seconds.
const FADE_IN: f32 = 0.3;
const FADE_OUT: f32 = 0.7;

pub struct Title<'a> {
    pub above: &'a str,
    pub heading: &'a str,
    /// It may be empty.
    pub below: &'a str,
    /// The seconds for which it has shown.
    pub age: f32,
}

impl Title<'_> {
    pub fn draw(&self, surface: &mut dyn Surface, notices: &mut Notices, spot: Spot) {
        if self.age >= TITLE_SECONDS {
            return;
        }
        let words = |heading_size| {
            [
                Words::new(self.above, Size::Body, Colour::ACCENT),
                Words::new(self.heading, heading_size, Colour::PALE),
                Words::new(self.below, Size::Small, Colour::MUTED),
            ]
        };
        let opacity = (self.age / FADE_IN).min((TITLE_SECONDS - self.age) / FADE_OUT);
        // A small screen may need a smaller heading, or have no room for the last line.
        for words in [&words(Size::Title)[..], &words(Size::Large), &words(Size::Large)[..2]] {
            if Note::fitting(words, notices.room(spot)).post(surface, notices, spot, opacity) {
                return;
            }
        }
    }
}
