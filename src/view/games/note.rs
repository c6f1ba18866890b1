//! Words on a plate, wrapped and measured before they are given a place.

use glam::Vec2;

use super::layout::{Notices, Spot};
use crate::art::Colour;
use crate::art::text::{Face, Size};
use crate::view::{Align, Area, Surface, hud};

pub const PADDING: Vec2 = Vec2::new(10.0, 7.0);
/// A narrower note begins with smaller letters.
const ROOMY: f32 = 330.0;

/// A paragraph, or one line of it.
#[derive(Clone)]
pub struct Words {
    text: String,
    size: Size,
    colour: Colour,
}

impl Words {
    pub fn new(text: impl Into<String>, size: Size, colour: Colour) -> Self {
        Self { text: text.into(), size, colour }
    }

    fn smaller(&self) -> Self {
        let size = match self.size {
            Size::Title => Size::Large,
            Size::Large => Size::Body,
            Size::Body | Size::Small => Size::Small,
        };
        Self { size, ..self.clone() }
    }
}

/// For measuring. Letters are as wide on a screen of any density.
pub fn face(size: Size) -> &'static Face {
    Face::of(size, 1.0)
}

/// The height of a line.
pub fn leading(size: Size) -> f32 {
    (size.pixels() * 1.25).round()
}

pub struct Note {
    lines: Vec<Words>,
}

impl Note {
    /// No wider than `width`, with its padding.
    pub fn new(paragraphs: &[Words], width: f32) -> Self {
        let mut lines = Vec::new();
        for words in paragraphs {
            let wrapped = face(words.size).wrap(&words.text, width.floor() - 2.0 * PADDING.x);
            lines.extend(wrapped.into_iter().map(|line| Words::new(line, words.size, words.colour)));
        }
        Self { lines }
    }

    /// With smaller letters, if `room` asks for them. It may still be too tall.
    pub fn fitting(paragraphs: &[Words], room: Vec2) -> Self {
        let whole = Self::new(paragraphs, room.x);
        if room.x >= ROOMY && whole.size().y <= room.y {
            return whole;
        }
        Self::new(&Vec::from_iter(paragraphs.iter().map(Words::smaller)), room.x)
    }

    pub fn size(&self) -> Vec2 {
        let width = self.lines.iter().map(|line| face(line.size).width(&line.text)).fold(0.0, f32::max);
        let height = self.lines.iter().map(|line| leading(line.size)).sum();
        Vec2::new(width.ceil(), height) + 2.0 * PADDING
    }

    /// As many lines as fit in `height`: those that a reader has come to after `share` of their time.
    pub fn part(self, height: f32, share: f32) -> Self {
        let tallest = self.lines.iter().map(|line| leading(line.size)).fold(1.0, f32::max);
        let at_once = (((height - 2.0 * PADDING.y) / tallest) as usize).max(1);
        let reached = ((share * self.lines.len() as f32) as usize).min(self.lines.len().saturating_sub(1));
        // The last part is filled up with lines of the one before.
        let first = (reached / at_once * at_once).min(self.lines.len().saturating_sub(at_once));
        Self { lines: self.lines.into_iter().skip(first).take(at_once).collect() }
    }

    /// Draws it at `spot`, if there is room. Returns whether there was.
    pub fn post(&self, surface: &mut dyn Surface, notices: &mut Notices, spot: Spot, opacity: f32) -> bool {
        let Some(area) = notices.take(spot, self.size()) else { return false };
        hud::fading_plate(surface, area, opacity);
        self.write(surface, area, if spot == Spot::Side { Align::Left } else { Align::Centre }, opacity);
        true
    }

    /// Draws its words from the top of the plate `area`.
    pub fn write(&self, surface: &mut dyn Surface, area: Area, align: Align, opacity: f32) {
        let x = match align {
            Align::Left => area.min.x + PADDING.x,
            Align::Centre => area.centre().x,
            Align::Right => area.max.x - PADDING.x,
        };
        let mut top = area.min.y + PADDING.y;
        for Words { text, size, colour } in &self.lines {
            let middle = Vec2::new(x, top + leading(*size) / 2.0);
            surface.text(text, middle, *size, align, colour.faded(opacity));
            top += leading(*size);
        }
    }
}

/// Draws a line of advice, if there is room. Returns whether there was.
pub fn post_hint(surface: &mut dyn Surface, notices: &mut Notices, text: &str) -> bool {
    let words = [Words::new(text, Size::Body, Colour::PALE)];
    [Spot::Bottom, Spot::Top]
        .into_iter()
        .any(|spot| Note::fitting(&words, notices.room(spot)).post(surface, notices, spot, 1.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_note_that_is_too_tall_shows_all_its_lines_in_turn() {
        let paragraphs =
            Vec::from_iter((0..7).map(|line| Words::new(line.to_string(), Size::Small, Colour::PALE)));
        let shown = [0.0, 0.5, 1.0].map(|share| {
            let part = Note::new(&paragraphs, 200.0).part(70.0, share);
            assert!(part.size().y <= 70.0);
            String::from_iter(part.lines.into_iter().map(|line| line.text))
        });
        assert_eq!(shown, ["012", "345", "456"]);
    }
}
