//! A diagram that the core has laid out, such as the population of a search.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::internal::diagrams::{self, Anchor, Diagram, Shape};

use super::{Area, Camera, Quad, Surface};
use crate::art::sprites::{self, Cutout};
use crate::art::text::Size;
use crate::art::{Colour, Image};

/// A diagram, with its pictures turned into images.
pub struct Drawing {
    diagram: Diagram,
    /// In the order of their shapes.
    pictures: Vec<Image>,
}

impl Drawing {
    pub fn new(diagram: &Diagram) -> Self {
        let mut pictures = Vec::new();
        for shape in &diagram.shapes {
            if let Shape::Picture { cells, colours, .. } = shape {
                let colour = |x, y| Colour::hex(colours[usize::from(cells[Point::new(x, y)])]);
                pictures.push(Image::from_fn(cells.width(), cells.height(), colour));
            }
        }
        Self { diagram: diagram.clone(), pictures }
    }

    /// In the world's units.
    pub fn bounds(&self) -> Area {
        area_of(self.diagram.extent())
    }

    pub fn draw(&self, surface: &mut dyn Surface, world_camera: Camera) {
        let Diagram { origin, point, .. } = self.diagram;
        // The same view, measured in the diagram's points.
        let camera = Camera {
            centre: world_camera.centre / point + Vec2::from(origin),
            scale: world_camera.scale * point,
            ..world_camera
        };
        let on_screen = |place: &[f32; 2]| camera.to_screen((*place).into());
        let mut pictures = self.pictures.iter();
        for shape in &self.diagram.shapes {
            match shape {
                Shape::Block { area, colour } => {
                    surface.fill(camera.project(area_of(*area)), Colour::hex(*colour))
                }
                Shape::Dot { centre, radius, colour } => {
                    surface.shape(
                        sprites::Shape::Disc,
                        on_screen(centre),
                        radius * camera.scale,
                        Colour::hex(*colour),
                    );
                }
                Shape::Line { places, width, colour } => {
                    surface.path(places.iter().map(on_screen), width * camera.scale, Colour::hex(*colour));
                }
                Shape::Text { place, text, size, anchor, colour } => {
                    write(
                        surface,
                        text,
                        on_screen(place),
                        size * camera.scale,
                        *anchor,
                        Colour::hex(*colour),
                    );
                }
                Shape::Picture { area, .. } => {
                    let Some(picture) = pictures.next() else { continue };
                    surface.quad(Quad::filling(Cutout::crisp(picture), camera.project(area_of(*area))));
                }
            }
        }
    }
}

fn area_of(area: diagrams::Area) -> Area {
    Area::new(Vec2::new(area.left, area.top), Vec2::new(area.width, area.height))
}

/// A line of text that is `pixels` high. Letters come in a few sizes only, so the next larger is shrunk.
fn write(surface: &mut dyn Surface, text: &str, place: Vec2, pixels: f32, anchor: Anchor, colour: Colour) {
    /// Within this share of their own size, letters stay as they are, and so stay sharp.
    const LEEWAY: f32 = 0.1;
    /// From the middle of a line down to its baseline, as a share of its size.
    const BASELINE: f32 = 0.36;
    let is_enough = |size: &Size| size.pixels() * (1.0 + LEEWAY) >= pixels;
    let size = [Size::Small, Size::Body, Size::Large].into_iter().find(is_enough).unwrap_or(Size::Title);
    let wanted = pixels / size.pixels();
    let zoom = if (wanted - 1.0).abs() <= LEEWAY { 1.0 } else { wanted };
    let face = surface.face(size);
    let left = match anchor {
        Anchor::Left => 0.0,
        Anchor::Middle => face.width(text) / 2.0,
        Anchor::Right => face.width(text),
    };
    let start = (place + Vec2::new(-left, BASELINE * size.pixels()) * zoom).round();
    face.lay_out(text, |glyph| {
        let area = Area::new(start + glyph.offset * zoom, glyph.size * zoom);
        surface.quad(Quad::filling(glyph.cutout, area).tinted(colour));
    });
}
