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
/// A screen lower than this has no room for the display and the thumbs one above the other.
pub const LOW_SCREEN: f32 = 480.0;

pub fn plate(surface: &mut dyn Surface, area: Area) {
    surface.panel(area.grown(1.0), 11.0, Colour::MUTED.faded(0.22));
    surface.panel(area, 10.0, Colour::hex(0x0d1020).faded(0.93));
}

pub fn meter(surface: &mut dyn Surface, area: Area, share: f32, colour: Colour) {
    surface.fill(area, Colour::hex(0x2a2f4a));
    surface.fill(Area::new(area.min, area.size() * Vec2::new(share.clamp(0.0, 1.0), 1.0)), colour);
}

/// A word or two on a dark patch, centred on `place`.
pub fn tag(surface: &mut dyn Surface, text: &str, place: Vec2, colour: Colour) {
    let reach = Vec2::new(surface.face(Size::Small).width(text) / 2.0 + 5.0, 9.0);
    surface.panel(Area::around(place, reach), 5.0, Colour::NIGHT.faded(0.75));
    surface.text(text, place, Size::Small, Align::Centre, colour);
}

/// The player's dot on a minimap.
pub fn you_are_here(surface: &mut dyn Surface, at: Vec2) {
    surface.shape(Shape::Disc, at, 4.5, Colour::NIGHT);
    surface.shape(Shape::Disc, at, 3.0, Colour::ACCENT);
}

/// A short message on a plate, centred on `centre` and wrapped to fit the screen.
pub fn banner(surface: &mut dyn Surface, text: &str, centre: Vec2, viewport: Vec2, colour: Colour) {
    const LEADING: f32 = 22.0;
    let face = surface.face(Size::Body);
    let lines = face.wrap(text, (viewport.x - 60.0).min(640.0));
    let width = lines.iter().map(|line| face.width(line)).fold(0.0, f32::max);
    let area = Area::around(
        centre.round(),
        Vec2::new(width / 2.0 + 14.0, lines.len() as f32 * LEADING / 2.0 + 7.0).round(),
    );
    plate(surface, area);
    for (number, line) in lines.iter().enumerate() {
        let place = Vec2::new(centre.x, area.min.y + 7.0 + LEADING * (number as f32 + 0.5));
        surface.text(line, place, Size::Body, Align::Centre, colour);
    }
}

/// A large heading with a small line above it, which fades in and out over its first seconds.
pub fn title(surface: &mut dyn Surface, viewport: Vec2, above: &str, heading: &str, age: f32) {
    let opacity = (age * 3.0).min((TITLE_SECONDS - age) * 1.5);
    if opacity > 0.0 {
        let centre = Vec2::new(viewport.x / 2.0, (viewport.y * 0.27).max(140.0));
        let size = if surface.face(Size::Title).width(heading) < viewport.x - 30.0 {
            Size::Title
        } else {
            Size::Large
        };
        let width = surface.face(size).width(heading).max(surface.face(Size::Body).width(above));
        let plate = Area::around(centre - Vec2::Y * 12.0, Vec2::new(width / 2.0 + 22.0, 44.0));
        surface.panel(plate, 14.0, Colour::NIGHT.faded(0.7 * opacity.min(1.0)));
        surface.text(
            above,
            centre - Vec2::Y * 32.0,
            Size::Body,
            Align::Centre,
            Colour::ACCENT.faded(opacity),
        );
        surface.text(heading, centre, size, Align::Centre, Colour::PALE.faded(opacity));
    }
}

/// The longer side of a minimap.
pub fn minimap_side(viewport: Vec2) -> f32 {
    (viewport.min_element() * 0.26).clamp(90.0, 180.0)
}

/// Draws `map` in the top right corner, and returns the camera for marking places on it.
pub fn minimap(surface: &mut dyn Surface, map: &Image, viewport: Vec2) -> Camera {
    let tiles = map.size().as_vec2();
    let scale = minimap_side(viewport) / tiles.max_element();
    let area = Area::new(
        Vec2::new(viewport.x - MARGIN - 6.0 - tiles.x * scale, MARGIN + 6.0).round(),
        (tiles * scale).round(),
    );
    plate(surface, area.grown(6.0));
    surface.quad(Quad::filling(Cutout::crisp(map), area));
    Camera { centre: (viewport / 2.0 - area.min) / scale, scale, viewport }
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
