//! What can be drawn on, and the shapes that are built from its three primitives.

use std::f32::consts::TAU;

use glam::Vec2;

use super::Area;
use crate::art::sprites::{Cutout, HALVINGS, Shape};
use crate::art::text::{Face, Size};
use crate::art::tiles::TileLayer;
use crate::art::{Colour, Image};

/// Coordinates are logical pixels from the top left.
pub trait Surface {
    /// Device pixels to a logical pixel.
    fn density(&self) -> f32;

    fn quad(&mut self, quad: Quad<'_>);

    /// Draws a whole map so that it fills `target`.
    fn tiles(&mut self, layer: &TileLayer, target: Area);

    /// Multiplies what is under `target` by twice the colours of `light`, so mid-grey changes nothing.
    fn light(&mut self, light: &Image, target: Area);
}

/// A picture stretched over a parallelogram.
#[derive(Clone, Copy)]
pub struct Quad<'a> {
    pub cutout: Cutout<'a>,
    pub centre: Vec2,
    /// From the picture's left edge to its right, and from its top to its bottom.
    pub across: Vec2,
    pub down: Vec2,
    /// Multiplies the picture, blending from its top to its bottom.
    pub tints: [Colour; 2],
}

impl<'a> Quad<'a> {
    pub fn new(cutout: Cutout<'a>, centre: Vec2, size: Vec2) -> Self {
        Self { cutout, centre, across: Vec2::X * size.x, down: Vec2::Y * size.y, tints: [Colour::WHITE; 2] }
    }

    pub fn filling(cutout: Cutout<'a>, area: Area) -> Self {
        Self::new(cutout, area.centre(), area.size())
    }

    /// With each of its pixels `zoom` pixels wide.
    pub fn scaled(cutout: Cutout<'a>, centre: Vec2, zoom: f32) -> Self {
        Self::new(cutout, centre, cutout.size * zoom)
    }

    pub fn tinted(self, tint: Colour) -> Self {
        Self { tints: [tint; 2], ..self }
    }

    /// Turned so that what pointed right points along the unit vector `direction`.
    pub fn pointing(self, direction: Vec2) -> Self {
        Self { across: direction.rotate(self.across), down: direction.rotate(self.down), ..self }
    }

    /// Mirrored if `facing` is negative.
    pub fn facing(self, facing: f32) -> Self {
        Self { across: if facing < 0.0 { -self.across } else { self.across }, ..self }
    }

    /// The picture to sample at this size, and how sharply: 1 is smooth, and more keeps pixels square.
    pub fn sampling(&self, density: f32) -> (Cutout<'a>, f32) {
        let mut cutout = self.cutout;
        let mut zoom = self.across.length() * density / cutout.size.x.clamp(1.0, f32::MAX);
        for _ in 0..HALVINGS {
            if zoom >= 0.55 || cutout.size.x < 4.0 || cutout.size.y < 4.0 {
                break;
            }
            cutout = cutout.half();
            zoom *= 2.0;
        }
        (cutout, if cutout.is_crisp { zoom.max(1.0) } else { 1.0 })
    }
}

/// The part of a line of text that is at its place.
#[derive(Clone, Copy)]
pub enum Align {
    Left,
    Centre,
    Right,
}

impl dyn Surface + '_ {
    pub fn fill(&mut self, area: Area, colour: Colour) {
        self.gradient(area, colour, colour);
    }

    pub fn gradient(&mut self, area: Area, top: Colour, bottom: Colour) {
        self.quad(Quad { tints: [top, bottom], ..Quad::filling(Shape::Block.cutout(), area) });
    }

    pub fn shape(&mut self, shape: Shape, centre: Vec2, radius: f32, colour: Colour) {
        self.quad(Quad::new(shape.cutout(), centre, Vec2::splat(2.0 * radius)).tinted(colour));
    }

    /// Draws the part of an upright quad that lies within `frame`.
    pub fn clipped(&mut self, quad: Quad<'_>, frame: Area) {
        let whole = Area::around(quad.centre, (quad.across + quad.down) / 2.0);
        let Some(part) = whole.overlap(frame) else { return };
        let [from, to] = [part.min, part.max].map(|corner| (corner - whole.min) / whole.size());
        let Cutout { corner, size, .. } = quad.cutout;
        let cutout = Cutout { corner: corner + size * from, size: size * (to - from), ..quad.cutout };
        let tints = [from.y, to.y].map(|share| quad.tints[0].mixed(quad.tints[1], share));
        self.quad(Quad { tints, ..Quad::filling(cutout, part) });
    }

    /// A rectangle with round corners.
    pub fn panel(&mut self, area: Area, radius: f32, colour: Colour) {
        let disc = Shape::Disc.cutout();
        let inner = area.grown(-radius);
        // The disc's quarters make the corners, and its middle lines are stretched between them.
        let spans = |axis: usize| {
            let half = disc.size[axis] / 2.0;
            [
                (area.min[axis], inner.min[axis], 0.0, half),
                (inner.min[axis], inner.max[axis], half, 0.0),
                (inner.max[axis], area.max[axis], half, half),
            ]
        };
        for (x, y) in spans(0).into_iter().flat_map(|x| spans(1).map(|y| (x, y))) {
            let cutout =
                Cutout { corner: disc.corner + Vec2::new(x.2, y.2), size: Vec2::new(x.3, y.3), ..disc };
            self.quad(
                Quad::filling(cutout, Area { min: Vec2::new(x.0, y.0), max: Vec2::new(x.1, y.1) })
                    .tinted(colour),
            );
        }
    }

    /// A line with soft edges, since the canvas is not anti-aliased.
    pub fn line(&mut self, from: Vec2, to: Vec2, width: f32, colour: Colour) {
        let Some(direction) = (to - from).try_normalize() else { return };
        let feather = 1.0 / self.density();
        let core = (width - feather).max(0.0);
        let bands = [
            (0.0, core, [colour; 2]),
            (-1.0, feather, [Colour::CLEAR, colour]),
            (1.0, feather, [colour, Colour::CLEAR]),
        ];
        for (side, thickness, tints) in bands.into_iter().filter(|band| band.1 > 0.0) {
            let centre = (from + to) / 2.0 + direction.perp() * side * (core + feather) / 2.0;
            let cutout = Shape::Block.cutout();
            let down = direction.perp() * thickness;
            self.quad(Quad { cutout, centre, across: to - from, down, tints });
        }
    }

    pub fn path(&mut self, places: impl IntoIterator<Item = Vec2>, width: f32, colour: Colour) {
        let mut last = None;
        for place in places {
            if let Some(last) = last.replace(place) {
                self.line(last, place, width, colour);
            }
        }
    }

    pub fn outline(&mut self, area: Area, width: f32, colour: Colour) {
        let outer = area.grown(width / 2.0);
        let inner = area.grown(-width / 2.0);
        let bar = |min: (f32, f32), max: (f32, f32)| Area { min: min.into(), max: max.into() };
        self.fill(bar((outer.min.x, outer.min.y), (outer.max.x, inner.min.y)), colour);
        self.fill(bar((outer.min.x, inner.max.y), (outer.max.x, outer.max.y)), colour);
        self.fill(bar((outer.min.x, inner.min.y), (inner.min.x, inner.max.y)), colour);
        self.fill(bar((inner.max.x, inner.min.y), (outer.max.x, inner.max.y)), colour);
    }

    pub fn ellipse(&mut self, centre: Vec2, radii: Vec2, width: f32, colour: Colour) {
        let corners = (radii.max_element().sqrt() * 5.0).clamp(12.0, 160.0) as u32;
        let corner = |number| centre + Vec2::from_angle(TAU * number as f32 / corners as f32) * radii;
        self.path((0..=corners).map(corner), width, colour);
    }

    pub fn face(&self, size: Size) -> &'static Face {
        Face::of(size, self.density())
    }

    /// One line of text with a shadow, centred on `place` vertically.
    pub fn text(&mut self, text: &str, place: Vec2, size: Size, align: Align, colour: Colour) {
        let face = self.face(size);
        let left = match align {
            Align::Left => 0.0,
            Align::Centre => face.width(text) / 2.0,
            Align::Right => face.width(text),
        };
        let start = (place + Vec2::new(-left, size.pixels() * 0.36)).round();
        for (drop, tint) in [(Vec2::ONE, Colour::NIGHT.faded(0.8 * colour.0.w)), (Vec2::ZERO, colour)] {
            face.lay_out(text, |glyph| {
                self.quad(
                    Quad::filling(glyph.cutout, Area::new(start + drop + glyph.offset, glyph.size))
                        .tinted(tint),
                );
            });
        }
    }
}
