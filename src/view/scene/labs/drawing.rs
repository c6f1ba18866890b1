//! The drawing of an L-system.
//!
//! A few thousand marks are drawn one by one in every frame. More than that are painted once into
//! an image, which stands in for them until the view is close enough to hold only a few again.

use std::cell::OnceCell;

use glam::{IVec2, Vec2};
use seedscope_core::content::{Content, Figure, Foliage};

use super::relief::colour_at;
use crate::art::sprites::{Cutout, Shape};
use crate::art::text::Size;
use crate::art::{Colour, Image, scatter};
use crate::view::scene::Picture;
use crate::view::{Align, Area, Camera, Quad, Surface};

const MOST_MARKS: usize = 16_000;
/// The most pixels that the marks may cover between them, with overlaps counted each time.
const MOST_INK: f32 = 12e6;
const LARGEST_IMAGE: f32 = 1400.0;

const BARK: &[(f32, u32)] = &[(0.0, 0xc9a58c), (0.35, 0x96705f), (1.0, 0x6b4c48)];
const RAINBOW: &[(f32, u32)] =
    &[(0.0, 0xffc857), (0.25, 0xff7a8a), (0.5, 0xb18cff), (0.75, 0x55c7ff), (1.0, 0x6ff0b8)];

/// A line with round ends. A leaf is one of no length.
struct Mark {
    from: Vec2,
    to: Vec2,
    width: f32,
    colour: Colour,
}

pub struct DrawingScene {
    bounds: Area,
    /// Back to front.
    marks: Vec<Mark>,
    /// The light behind a crown of leaves.
    halo: Option<(Area, Colour)>,
    image: OnceCell<Image>,
}

impl DrawingScene {
    pub fn new(figure: &Figure) -> Self {
        let segments = &figure.strokes.segments;
        let leaves = &figure.strokes.leaves;
        let [min, max] = figure.strokes.extent().map(Vec2::from);
        let side = (max - min).max_element().max(1.0);
        let (thinnest, thickest) = (segments.iter().map(|segment| segment.thickness))
            .fold((f32::MAX, 0.0), |(least, most), thickness| (thickness.min(least), thickness.max(most)));
        let wood = segments.iter().enumerate().map(|(number, segment)| {
            let colour = match thickest > thinnest || !leaves.is_empty() {
                true => {
                    colour_at(BARK, ((segment.thickness - thinnest) / (thickest - thinnest).max(1e-3)).sqrt())
                }
                false => colour_at(RAINBOW, number as f32 / segments.len() as f32),
            };
            Mark { from: segment.from.into(), to: segment.to.into(), width: segment.thickness, colour }
        });

        let shades = shades_of(figure.foliage);
        let places = || leaves.iter().map(|leaf| Vec2::from(*leaf));
        let crown = places().map(|place| Area::around(place, Vec2::splat(0.5))).reduce(Area::union);
        let size = (0.55 * side / (leaves.len() as f32).sqrt()).min(0.022 * side);
        let foliage = |in_front: bool| {
            let is_here = move |(number, _): &(i32, Vec2)| (scatter(*number, 0, 0) < 0.55) == in_front;
            (0..).zip(places()).filter(is_here).map(move |(number, place)| {
                // The sun is at the upper left, and leaves on one bough are alike.
                let sunward = crown
                    .map_or(0.0, |crown| ((crown.centre() - place) / crown.size()).dot(Vec2::new(0.25, 0.5)));
                let light = sunward
                    + 0.3 * scatter(number, 1, 0)
                    + 0.2 * scatter(number / 40, 2, 0)
                    + if in_front { 0.36 } else { 0.06 };
                let colour = colour_at(shades, light).faded(0.9);
                Mark { from: place, to: place, width: size * (0.6 + 0.8 * scatter(number, 3, 0)), colour }
            })
        };
        Self {
            bounds: Area::around((min + max) / 2.0, ((max - min) / 2.0).max(Vec2::splat(0.2 * side)))
                .grown(0.05 * side + thickest / 2.0),
            marks: foliage(false).chain(wood).chain(foliage(true)).collect(),
            halo: crown.map(|crown| (crown, colour_at(shades, 0.3))),
            image: OnceCell::new(),
        }
    }

    fn paint(&self) -> Image {
        let mut scale = LARGEST_IMAGE / self.bounds.size().max_element();
        while ink(self.marks.iter(), scale) > MOST_INK && scale * self.bounds.size().max_element() > 8.0 {
            scale *= 0.75;
        }
        let size = (self.bounds.size() * scale).ceil().as_ivec2();
        let mut image = Image::new(size.x, size.y);
        let stretch = image.size().as_vec2() / self.bounds.size();
        for mark in &self.marks {
            let [from, to] = [mark.from, mark.to].map(|end| (end - self.bounds.min) * stretch);
            // Short pieces keep the box round a slanting line small.
            let pieces = (from.distance(to) / (mark.width * scale + 4.0)).ceil().max(1.0);
            let along = |piece: u32| from.lerp(to, piece as f32 / pieces);
            for piece in 0..pieces as u32 {
                dab(
                    &mut image,
                    along(piece),
                    along(piece + 1),
                    (mark.width * scale / 2.0).max(0.35),
                    mark.colour,
                );
            }
        }
        image
    }
}

impl Picture for DrawingScene {
    fn bounds(&self) -> Area {
        self.bounds
    }

    fn draw(&self, surface: &mut dyn Surface, content: &Content, camera: Camera) {
        if let Some((crown, colour)) = self.halo {
            let crown = camera.project(crown);
            surface.quad(
                Quad::new(Shape::Glow.cutout(), crown.centre(), crown.size() * 1.7).tinted(colour.glow(0.4)),
            );
            let ground = Vec2::new(1.1, 0.06) * crown.size().x;
            surface.quad(
                Quad::new(Shape::Glow.cutout(), camera.to_screen(Vec2::ZERO), ground)
                    .tinted(colour.glow(0.7)),
            );
        }
        if let (true, Content::Figure(figure)) = (self.marks.is_empty(), content) {
            let opening: String = figure.string.chars().take(24).collect();
            let centre = camera.to_screen(self.bounds.centre());
            surface.text(&opening, centre - Vec2::Y * 16.0, Size::Large, Align::Centre, Colour::PALE);
            surface.text(
                "No symbol of this string draws.",
                centre + Vec2::Y * 16.0,
                Size::Small,
                Align::Centre,
                Colour::MUTED,
            );
        }

        let is_seen = |mark: &&Mark| {
            let view = camera.visible().grown(mark.width);
            mark.from.max(mark.to).cmpge(view.min).all() && mark.from.min(mark.to).cmple(view.max).all()
        };
        let seen: Vec<&Mark> = self.marks.iter().filter(is_seen).take(MOST_MARKS + 1).collect();
        let fitted = camera.scale.min(LARGEST_IMAGE / self.bounds.size().max_element());
        if seen.len() > MOST_MARKS || ink(seen.iter().copied(), fitted) > MOST_INK {
            let image = self.image.get_or_init(|| self.paint());
            return surface.quad(Quad::filling(Cutout::smooth(image), camera.project(self.bounds)));
        }
        for mark in seen {
            let from = camera.to_screen(mark.from);
            let to = camera.to_screen(mark.to);
            let width = mark.width * camera.scale;
            surface.line(from, to, width, mark.colour.faded(0.45 + width));
            if from == to || width > 2.5 {
                surface.shape(Shape::Disc, to, (width / 2.0).max(0.8), mark.colour);
            }
        }
    }
}

fn shades_of(foliage: Foliage) -> &'static [(f32, u32)] {
    match foliage {
        Foliage::Blossom => &[(0.0, 0x5c2a66), (0.35, 0xc9558f), (0.65, 0xff9dbb), (1.0, 0xfff0ea)],
        Foliage::Autumn => &[(0.0, 0x611f2e), (0.35, 0xc7452c), (0.65, 0xf58f32), (1.0, 0xffe07a)],
        _ => &[(0.0, 0x14443f), (0.35, 0x2f8a4f), (0.65, 0x77c457), (1.0, 0xdcf58a)],
    }
}

/// About how many pixels have to be looked at to paint `marks`.
fn ink<'a>(marks: impl Iterator<Item = &'a Mark>, scale: f32) -> f32 {
    let breadth = |mark: &Mark| mark.width * scale + 2.0;
    marks.map(|mark| (2.0 * mark.from.distance(mark.to) * scale + breadth(mark)) * breadth(mark)).sum()
}

/// Paints all that is within `radius` of a short line, with a soft edge.
fn dab(image: &mut Image, from: Vec2, to: Vec2, radius: f32, colour: Colour) {
    let size = image.size();
    let [first, end] = [from.min(to) - radius, from.max(to) + radius + 1.0]
        .map(|corner| corner.as_ivec2().clamp(IVec2::ZERO, size));
    let way = to - from;
    let texels = image.texels_mut();
    let shrunk = way / way.length_squared().max(1e-6);
    for y in first.y..end.y {
        for x in first.x..end.x {
            let offset = Vec2::new(x as f32, y as f32) + 0.5 - from;
            let cover = radius + 0.5 - (offset - way * offset.dot(shrunk).clamp(0.0, 1.0)).length();
            if cover > 0.0 {
                let texel = &mut texels[(y * size.x + x) as usize];
                *texel = colour.faded(cover).over(Colour::from_texel(*texel)).texel();
            }
        }
    }
}
