//! A small card that tells of one spot on a map, and keeps out of that spot's way.

use glam::Vec2;

use super::{Align, Area, Surface, hud};
use crate::art::Colour;
use crate::art::text::Size;

/// All in pixels.
const WIDTH: f32 = 330.0;
const PADDING: f32 = 11.0;
const LEADING: f32 = 17.0;
const HEADING: f32 = 22.0;
const EDGE: f32 = 8.0;
/// Round the spot, for a finger or the player's label.
const ELBOW_ROOM: f32 = 26.0;

pub struct Callout<'a> {
    pub heading: &'a str,
    /// A line under it.
    pub source: &'a str,
    pub text: &'a str,
    pub footer: &'a str,
}

impl Callout<'_> {
    /// It stands beside `subject`, and never on `spot`, which is a part of that. Returns where it stands.
    pub fn draw(&self, surface: &mut dyn Surface, subject: Area, spot: Area, viewport: Vec2) -> Area {
        let width = WIDTH.min(viewport.x - 2.0 * EDGE);
        let text = surface.face(Size::Small).wrap(self.text, width - 2.0 * PADDING);
        let mut lines = vec![(self.source, Colour::ACCENT)];
        lines.extend(text.iter().map(|line| (line.as_str(), Colour::PALE)));
        lines.push((self.footer, Colour::MUTED));

        let size = Vec2::new(width, 2.0 * PADDING + HEADING + LEADING * lines.len() as f32);
        let plate = place(size, subject, spot, viewport);
        hud::plate(surface, plate);
        let corner = plate.min + PADDING;
        surface.text(self.heading, corner + Vec2::Y * HEADING / 3.0, Size::Body, Align::Left, Colour::PALE);
        for (number, (line, colour)) in lines.into_iter().enumerate() {
            let middle = HEADING + LEADING * (number as f32 + 0.5);
            surface.text(line, corner + Vec2::Y * middle, Size::Small, Align::Left, colour);
        }
        plate
    }
}

/// On a small screen it goes to an edge that is away from the `spot`.
fn place(size: Vec2, subject: Area, spot: Area, viewport: Vec2) -> Area {
    let beside = Area::new(hud::beside(subject.union(spot.grown(ELBOW_ROOM)), size, viewport), size);
    if beside.overlap(spot).is_none() {
        return beside;
    }
    if viewport.x > 2.0 * size.x {
        let left = if spot.centre().x > viewport.x - 2.0 * EDGE - size.x {
            EDGE
        } else {
            viewport.x - EDGE - size.x
        };
        return Area::new(Vec2::new(left, EDGE), size);
    }
    let floor = viewport.y - hud::TOOL_ROW;
    let top = if spot.centre().y > floor / 2.0 { EDGE } else { floor - size.y };
    Area::new(Vec2::new(beside.min.x, top), size)
}
