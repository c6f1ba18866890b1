//! Pieces of the in-game display that both games use.

use glam::Vec2;

use super::{Align, Area, Camera, Quad, Surface};
use crate::art::sprites::{Cutout, Shape};
use crate::art::text::Size;
use crate::art::{Colour, Image};

pub const MARGIN: f32 = 14.0;
pub const TITLE_SECONDS: f32 = 3.6;
/// The pixels along the bottom that buttons lie on.
pub const TOOL_ROW: f32 = 46.0;
pub const MINIMAP_FRAME: f32 = 5.0;

pub fn plate(surface: &mut dyn Surface, area: Area) {
    fading_plate(surface, area, 1.0);
}

pub fn fading_plate(surface: &mut dyn Surface, area: Area, opacity: f32) {
    surface.panel(area.grown(1.0), 11.0, Colour::MUTED.faded(0.22).faded(opacity));
    surface.panel(area, 10.0, Colour::hex(0x0d1020).faded(0.93).faded(opacity));
}

pub fn meter(surface: &mut dyn Surface, area: Area, share: f32, colour: Colour) {
    surface.fill(area, Colour::hex(0x2a2f4a));
    surface.fill(Area::new(area.min, area.size() * Vec2::new(share.clamp(0.0, 1.0), 1.0)), colour);
}

/// A word or two on a dark patch, centred on `place`.
pub fn tag(surface: &mut dyn Surface, text: &str, place: Vec2, colour: Colour) {
    let area = tag_area(surface, text, place);
    surface.panel(area, 5.0, Colour::NIGHT.faded(0.75 * colour.0.w));
    surface.text(text, place, Size::Small, Align::Centre, colour);
}

/// What a [`tag`] at `place` would cover.
pub fn tag_area(surface: &dyn Surface, text: &str, place: Vec2) -> Area {
    Area::around(place, Vec2::new(surface.face(Size::Small).width(text) / 2.0 + 5.0, 9.0))
}

/// The player's dot on a minimap.
pub fn you_are_here(surface: &mut dyn Surface, at: Vec2) {
    surface.shape(Shape::Disc, at, 4.5, Colour::NIGHT);
    surface.shape(Shape::Disc, at, 3.0, Colour::ACCENT);
}

/// Draws `map` in the top right of `room`, whose width its longer side gets. Returns the camera for marking places on it.
pub fn minimap(surface: &mut dyn Surface, map: &Image, room: Area) -> Camera {
    let inside = room.grown(-MINIMAP_FRAME);
    let tiles = map.size().as_vec2();
    let scale = inside.size().x / tiles.max_element();
    let size = (tiles * scale).round();
    let area = Area::new(Vec2::new(inside.max.x - size.x, inside.min.y), size);
    plate(surface, area.grown(MINIMAP_FRAME));
    surface.quad(Quad::filling(Cutout::crisp(map), area));
    Camera { centre: -area.min / scale, scale, viewport: Vec2::ZERO }
}

/// A line of a card: a name, a value and perhaps a reason.
pub struct Fact {
    pub name: String,
    pub value: String,
    pub reason: String,
}

impl Fact {
    pub fn new(name: impl Into<String>, value: String) -> Self {
        Self { name: name.into(), value, reason: String::new() }
    }
}

/// The corner of a plate of `size` that stands beside `anchor` and stays on the screen.
pub fn beside(anchor: Area, size: Vec2, viewport: Vec2) -> Vec2 {
    let right = anchor.max.x + 12.0;
    let left = anchor.min.x - 12.0 - size.x;
    let corner = match (right + size.x + 8.0 < viewport.x, left > 8.0, anchor.min.y > size.y + 20.0) {
        (true, ..) => Vec2::new(right, anchor.centre().y - 30.0),
        (_, true, _) => Vec2::new(left, anchor.centre().y - 30.0),
        // A phone has room on neither side.
        (.., true) => Vec2::new(anchor.centre().x - size.x / 2.0, anchor.min.y - 12.0 - size.y),
        _ => Vec2::new(anchor.centre().x - size.x / 2.0, anchor.max.y + 12.0),
    };
    corner.min(viewport - size - Vec2::new(8.0, TOOL_ROW + 6.0)).max(Vec2::splat(8.0)).round()
}

/// A card beside the thing at `anchor`, kept on the screen.
pub fn card(
    surface: &mut dyn Surface,
    anchor: Area,
    viewport: Vec2,
    heading: &str,
    facts: &[Fact],
    footer: &str,
) {
    const PADDING: f32 = 14.0;
    let width: f32 = if facts.iter().any(|fact| !fact.reason.is_empty()) { 310.0 } else { 240.0 };
    let reasons: Vec<_> = facts
        .iter()
        .map(|fact| surface.face(Size::Small).wrap(&fact.reason, width - 2.0 * PADDING))
        .collect();
    let row_height =
        |lines: &Vec<String>| 21.0 + 16.0 * lines.len() as f32 + if lines.is_empty() { 0.0 } else { 5.0 };
    let size = Vec2::new(width, 76.0 + reasons.iter().map(row_height).sum::<f32>());
    let corner = beside(anchor, size, viewport);
    plate(surface, Area::new(corner, size));
    let mut pen = corner + Vec2::new(PADDING, 24.0);
    surface.text(heading, pen, Size::Large, Align::Left, Colour::PALE);
    pen.y += 30.0;
    for (fact, lines) in facts.iter().zip(&reasons) {
        surface.text(&fact.name, pen, Size::Small, Align::Left, Colour::PALE);
        surface.text(
            &fact.value,
            pen + Vec2::X * (width - 2.0 * PADDING),
            Size::Small,
            Align::Right,
            Colour::PALE,
        );
        for (number, line) in (1..).zip(lines) {
            surface.text(
                line,
                pen + Vec2::Y * 16.0 * number as f32,
                Size::Small,
                Align::Left,
                Colour::MUTED.lit(0.85),
            );
        }
        pen.y += row_height(lines);
    }
    surface.text(footer, pen + Vec2::Y * 4.0, Size::Small, Align::Left, Colour::ACCENT);
}
