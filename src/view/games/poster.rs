//! A game's result as a picture to post: words on the left, and a world on the right.

use glam::Vec2;

use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::{Align, Area, Camera, Surface, raster};

/// The shape that chat programs show whole.
const SIZE: Vec2 = Vec2::new(1200.0, 630.0);
const TEXT_WIDTH: f32 = 420.0;
const MARGIN: f32 = 36.0;

/// `draw` is given a camera that fits `world` beside the words.
pub fn paint(
    game: &str,
    headline: &str,
    lines: &[String],
    world: Area,
    draw: impl FnOnce(&mut dyn Surface, Camera),
) -> Image {
    let fitted = Camera::fitting(world, SIZE - Vec2::X * TEXT_WIDTH, 0.0);
    let centre = fitted.centre - Vec2::X * TEXT_WIDTH / 2.0 / fitted.scale;
    raster::paint(SIZE, |surface| {
        draw(surface, Camera { centre, viewport: SIZE, ..fitted });
        surface.fill(Area::new(Vec2::ZERO, Vec2::new(TEXT_WIDTH, SIZE.y)), Colour::NIGHT);
        let mut paragraphs =
            vec![(game, Size::Large, 34.0, Colour::ACCENT), (headline, Size::Title, 44.0, Colour::PALE)];
        paragraphs.extend(lines.iter().map(|line| (line.as_str(), Size::Body, 24.0, Colour::MUTED)));
        let mut pen = Vec2::new(MARGIN, 2.0 * MARGIN);
        for (text, size, leading, colour) in paragraphs {
            for line in surface.face(size).wrap(text, TEXT_WIDTH - 2.0 * MARGIN) {
                surface.text(&line, pen, size, Align::Left, colour);
                pen.y += leading;
            }
            pen.y += 14.0;
        }
        surface.text(
            "Seedscope",
            Vec2::new(MARGIN, SIZE.y - MARGIN),
            Size::Large,
            Align::Left,
            Colour::ACCENT,
        );
    })
}
