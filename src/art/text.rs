//! Letters for the canvas. Each size is rasterised once, into an image of its own.

use std::cell::RefCell;

use fontdue::{Font, FontSettings, Metrics};
use glam::{IVec2, Vec2};
use rustc_hash::FxHashMap;

use super::Image;
use super::sprites::Cutout;

/// The only sizes there are, so that the memory for letters has a bound.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Size {
    Small = 13,
    Body = 16,
    Large = 22,
    Title = 34,
}

impl Size {
    pub fn pixels(self) -> f32 {
        f32::from(self as u8)
    }
}

/// A font at one size.
pub struct Face {
    image: Image,
    glyphs: FxHashMap<char, (IVec2, Metrics)>,
    density: f32,
}

/// One letter of a line, placed from the left end of its baseline.
pub struct Glyph<'a> {
    pub cutout: Cutout<'a>,
    pub offset: Vec2,
    pub size: Vec2,
}

thread_local! {
    static FONT: Option<Font> =
        Font::from_bytes(&include_bytes!(concat!(env!("OUT_DIR"), "/font.ttf"))[..], FontSettings::default()).ok();
    static FACES: RefCell<FxHashMap<(u8, u8), &'static Face>> = RefCell::default();
}

impl Face {
    /// The face for a screen with `density` device pixels to a logical one.
    pub fn of(size: Size, density: f32) -> &'static Self {
        let density = density.ceil().clamp(1.0, 3.0);
        FACES.with_borrow_mut(|faces| {
            *faces
                .entry((size as u8, density as u8))
                .or_insert_with(|| Box::leak(Box::new(Self::rasterise(size, density))))
        })
    }

    fn rasterise(size: Size, density: f32) -> Self {
        const COLUMNS: i32 = 12;
        let pixels = size.pixels() * density;
        let cell = (pixels * 1.25) as i32 + 4;
        FONT.with(|font| {
            let letters: Vec<char> = font.iter().flat_map(|font| font.chars().keys().copied()).collect();
            let image = Image::new(COLUMNS * cell, (letters.len() as i32 / COLUMNS + 1) * cell);
            let mut face = Self { image, glyphs: FxHashMap::default(), density };
            for ((number, letter), font) in (0..).zip(letters).zip(font.iter().cycle()) {
                let (metrics, coverage) = font.rasterize(letter, pixels);
                let corner = IVec2::new(number % COLUMNS, number / COLUMNS) * cell + 1;
                for (index, coverage) in coverage.into_iter().enumerate() {
                    // Light letters on a dark ground look thin unless their edges are brightened.
                    let strength = ((f32::from(coverage) / 255.0).powf(0.7) * 255.0) as u8;
                    face.image.set(
                        corner.x + (index % metrics.width) as i32,
                        corner.y + (index / metrics.width) as i32,
                        [strength; 4],
                    );
                }
                face.glyphs.insert(letter, (corner, metrics));
            }
            face
        })
    }

    fn lookup(&self, letter: char) -> Option<&(IVec2, Metrics)> {
        self.glyphs.get(&letter).or_else(|| self.glyphs.get(&'?'))
    }

    pub fn width(&self, text: &str) -> f32 {
        text.chars()
            .filter_map(|letter| self.lookup(letter))
            .map(|(_, metrics)| metrics.advance_width)
            .sum::<f32>()
            / self.density
    }

    pub fn lay_out<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Glyph<'a>> {
        let mut pen = 0.0_f32;
        text.chars().filter_map(|letter| self.lookup(letter)).map(move |(corner, metrics)| {
            let size = Vec2::new(metrics.width as f32, metrics.height as f32);
            let offset = Vec2::new(pen.round() + metrics.xmin as f32, -(size.y + metrics.ymin as f32));
            pen += metrics.advance_width;
            let cutout = Cutout { corner: corner.as_vec2(), size, ..Cutout::smooth(&self.image) };
            Glyph { cutout, offset: offset / self.density, size: size / self.density }
        })
    }

    /// Breaks `text` at spaces into lines no wider than `width`.
    pub fn wrap(&self, text: &str, width: f32) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for word in text.split_whitespace() {
            match lines.last_mut() {
                Some(line) if self.width(line) + self.width(" ") + self.width(word) <= width => {
                    *line += &format!(" {word}")
                }
                _ => lines.push(word.to_owned()),
            }
        }
        lines
    }
}
