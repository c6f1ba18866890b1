//! Letters for the canvas. Each size is rasterised once, a page at a time, as its letters are asked for.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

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
    pixels: f32,
    density: f32,
    pages: [OnceCell<Page>; 4],
    other_lines: RefCell<FxHashMap<String, Rc<Line>>>,
}

/// A line of text that other fonts have drawn. All in device pixels.
pub struct Line {
    pub image: Image,
    /// The left end of its baseline.
    pub origin: Vec2,
    pub advance: f32,
}

type DrawLine = fn(text: &str, pixels: f32) -> Option<Line>;

/// Light letters on a dark ground look thin unless their edges are brightened.
pub fn texel_of(coverage: u8) -> [u8; 4] {
    [((f32::from(coverage) / 255.0).powf(0.7) * 255.0) as u8; 4]
}

/// The letters of one script.
struct Page {
    image: Image,
    glyphs: FxHashMap<char, (IVec2, Metrics)>,
}

fn page_of(letter: char) -> usize {
    match letter {
        'Ā'..='ț' => 1,
        'Ά'..='ώ' => 2,
        'Ѐ'..='ґ' => 3,
        _ => 0,
    }
}

/// One letter of a line, placed from the left end of its baseline.
pub struct Glyph<'a> {
    pub cutout: Cutout<'a>,
    pub offset: Vec2,
    pub size: Vec2,
}

thread_local! {
    /// Draws what our font cannot. Only a browser has one.
    pub static OTHER_FONTS: Cell<Option<DrawLine>> = const { Cell::new(None) };
    static FONT: Option<Font> =
        Font::from_bytes(&include_bytes!(concat!(env!("OUT_DIR"), "/font.ttf"))[..], FontSettings::default()).ok();
    static FACES: RefCell<FxHashMap<(u8, u8), &'static Face>> = RefCell::default();
}

impl Page {
    fn rasterise(page: usize, pixels: f32) -> Self {
        const COLUMNS: i32 = 12;
        let cell = (pixels * 1.25) as i32 + 4;
        FONT.with(|font| {
            let letters = font.iter().flat_map(|font| font.chars().keys().copied());
            let mut letters: Vec<char> = letters.filter(|letter| page_of(*letter) == page).collect();
            // The font lists them in any order, and a letter's place on the page sways how its edge is rounded.
            letters.sort_unstable();
            let mut image = Image::new(COLUMNS * cell, (letters.len() as i32 / COLUMNS + 1) * cell);
            let mut glyphs = FxHashMap::default();
            for ((number, letter), font) in (0..).zip(letters).zip(font.iter().cycle()) {
                let (metrics, coverage) = font.rasterize(letter, pixels);
                let corner = IVec2::new(number % COLUMNS, number / COLUMNS) * cell + 1;
                for (index, coverage) in coverage.into_iter().enumerate() {
                    image.set(
                        corner.x + (index % metrics.width) as i32,
                        corner.y + (index / metrics.width) as i32,
                        texel_of(coverage),
                    );
                }
                glyphs.insert(letter, (corner, metrics));
            }
            Self { image, glyphs }
        })
    }
}

impl Face {
    /// The face for a screen with `density` device pixels to a logical one.
    pub fn of(size: Size, density: f32) -> &'static Self {
        let density = density.ceil().clamp(1.0, 3.0);
        let new = || Self {
            pixels: size.pixels() * density,
            density,
            pages: Default::default(),
            other_lines: RefCell::default(),
        };
        FACES.with_borrow_mut(|faces| {
            *faces.entry((size as u8, density as u8)).or_insert_with(|| Box::leak(Box::new(new())))
        })
    }

    /// `None` if our font has every letter, or there is no other.
    fn other_line(&self, text: &str) -> Option<Rc<Line>> {
        const MOST_KEPT: usize = 1000;
        let is_ours = |letter: char| {
            letter.is_ascii() || FONT.with(|font| font.as_ref().is_some_and(|font| font.has_glyph(letter)))
        };
        let draw = OTHER_FONTS.get().filter(|_| !text.chars().all(is_ours))?;
        let mut lines = self.other_lines.borrow_mut();
        if !lines.contains_key(text) {
            if lines.len() == MOST_KEPT {
                lines.clear();
            }
            lines.insert(text.to_owned(), Rc::new(draw(text, self.pixels)?));
        }
        lines.get(text).cloned()
    }

    /// A letter that the font lacks is a question mark.
    fn lookup(&self, letter: char) -> Option<(&Image, &(IVec2, Metrics))> {
        [letter, '?'].into_iter().find_map(|letter| {
            let number = page_of(letter);
            let page = self.pages[number].get_or_init(|| Page::rasterise(number, self.pixels));
            Some((&page.image, page.glyphs.get(&letter)?))
        })
    }

    pub fn width(&self, text: &str) -> f32 {
        if let Some(line) = self.other_line(text) {
            return line.advance / self.density;
        }
        text.chars()
            .filter_map(|letter| self.lookup(letter))
            .map(|(_, (_, metrics))| metrics.advance_width)
            .sum::<f32>()
            / self.density
    }

    pub fn lay_out(&self, text: &str, mut place: impl FnMut(Glyph<'_>)) {
        if let Some(line) = self.other_line(text) {
            let size = line.image.size().as_vec2() / self.density;
            return place(Glyph {
                cutout: Cutout::smooth(&line.image),
                offset: -line.origin / self.density,
                size,
            });
        }
        let mut pen = 0.0_f32;
        for (image, (corner, metrics)) in text.chars().filter_map(|letter| self.lookup(letter)) {
            let size = Vec2::new(metrics.width as f32, metrics.height as f32);
            let offset = Vec2::new(pen.round() + metrics.xmin as f32, -(size.y + metrics.ymin as f32));
            pen += metrics.advance_width;
            let cutout = Cutout { corner: corner.as_vec2(), size, ..Cutout::smooth(image) };
            place(Glyph { cutout, offset: offset / self.density, size: size / self.density });
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn european_alphabets_are_drawn_and_other_letters_are_question_marks() {
        let face = Face::of(Size::Body, 1.0);
        let place =
            |letter| face.lookup(letter).map(|(image, (corner, _))| (std::ptr::from_ref(image), *corner));
        for letter in "éłřşșΩάЖёї".chars() {
            assert_ne!(place(letter), place('?'), "{letter}");
        }
        assert_eq!(place('星'), place('?'));
    }
}
