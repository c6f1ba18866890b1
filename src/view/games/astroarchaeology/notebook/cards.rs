//! The card of a lead or a suspect. It is as tall as its words need.

use glam::Vec2;

use super::tick_box::{self, SLASH};
use crate::art::sprites::Cutout;
use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::games::note::{PADDING, face};
use crate::view::{Align, Area, Quad, Surface, hud};

const HEADING_HEIGHT: f32 = 22.0;
const LEADING: f32 = 15.0;
/// Above the heading and under the last line.
const RIM: f32 = 3.0;
/// A lead's planet, which stands beside the words.
const LARGE_GLOBE: f32 = 44.0;
/// From one of a suspect's planets to the next, at most.
const GLOBE_PITCH: f32 = 22.0;
/// What a finger has to hit to cross a suspect out.
const CROSS: Vec2 = Vec2::new(38.0, 30.0);
/// A card that is this wide is on a large screen, and is given more air.
const ROOMY: f32 = 360.0;
const AIR: f32 = 6.0;

/// A planet to land on, or a star to look at.
pub struct Card {
    pub star: u32,
    pub title: String,
    pub name: String,
    pub text: String,
    pub globes: Vec<Image>,
    /// `None` unless it is a suspect.
    pub crossed_out: Option<bool>,
}

impl Card {
    /// From its left edge to its words.
    fn indent(&self) -> f32 {
        PADDING.x + if self.crossed_out.is_none() { LARGE_GLOBE + 2.0 } else { 0.0 }
    }

    fn lines(&self, width: f32) -> Vec<String> {
        face(Size::Small).wrap(&self.text, width - self.indent() - PADDING.x / 2.0)
    }

    pub fn height(&self, width: f32) -> f32 {
        let words = HEADING_HEIGHT + LEADING * self.lines(width).len() as f32;
        2.0 * rim(width) + if self.crossed_out.is_none() { words.max(LARGE_GLOBE + RIM) } else { words }
    }

    /// Where its box for crossing out is, if it has one.
    pub fn cross(&self, area: Area) -> Option<Area> {
        let top = area.min.y + rim(area.size().x) - RIM;
        self.crossed_out.map(|_| Area::new(Vec2::new(area.max.x - CROSS.x, top), CROSS))
    }

    pub fn draw(&self, surface: &mut dyn Surface, number: usize, area: Area, is_selected: bool) {
        if is_selected {
            surface.panel(area.grown(2.5), 12.0, Colour::ACCENT);
        }
        hud::plate(surface, area);
        let width = area.size().x;
        let strength = if self.crossed_out == Some(true) { 0.35 } else { 1.0 };
        let globe = |image, at, side: f32| {
            Quad::new(Cutout::crisp(image), at, Vec2::splat(side)).tinted(Colour::WHITE.faded(strength))
        };
        let mut pen = area.min + Vec2::new(self.indent(), rim(width) + HEADING_HEIGHT / 2.0);
        let title = format!("{}  {}", number + 1, self.title);
        surface.text(&title, pen, Size::Body, Align::Left, Colour::PALE.faded(strength));

        if let Some(cross) = self.cross(area) {
            let left = pen.x + face(Size::Body).width(&title) + PADDING.x;
            let pitch = ((cross.min.x - left) / self.globes.len() as f32).clamp(4.0, GLOBE_PITCH);
            for (orbit, image) in self.globes.iter().enumerate() {
                surface.quad(globe(
                    image,
                    Vec2::new(left + pitch * (orbit as f32 + 0.5), pen.y),
                    pitch - 3.0,
                ));
            }
            let mark = (self.crossed_out == Some(true)).then_some(&SLASH);
            tick_box::draw(surface, cross.centre(), Colour::MUTED, mark);
        } else if let Some(image) = self.globes.first() {
            let at = Vec2::new(area.min.x + self.indent() / 2.0, area.centre().y);
            surface.quad(globe(image, at, LARGE_GLOBE));
        }

        pen.y += (HEADING_HEIGHT + LEADING) / 2.0 - 1.0;
        for line in self.lines(width) {
            surface.text(&line, pen, Size::Small, Align::Left, Colour::MUTED.lit(1.15).faded(strength));
            pen.y += LEADING;
        }
    }
}

fn rim(width: f32) -> f32 {
    RIM + if width >= ROOMY { AIR } else { 0.0 }
}
