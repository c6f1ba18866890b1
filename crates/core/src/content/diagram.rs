//! A drawing that lies beside a world, such as a chart. It is laid out once, here in the core, so the
//! page and every export show the same.

use crate::Grid;

/// A colour as `0xrrggbb`.
pub type Rgb = u32;

pub(crate) const PALE: Rgb = 0xe9ecf8;
pub(crate) const MUTED: Rgb = 0xa3abc8;
pub(crate) const GOLD: Rgb = 0xffc857;
pub(crate) const GREEN: Rgb = 0x4fe0a8;
pub(crate) const RED: Rgb = 0xff6673;
/// For grid lines, and for the ground under them.
pub(crate) const RULE: Rgb = 0x2a2f4a;
pub(crate) const PLATE: Rgb = 0x121627;

/// Shapes, measured in points. Its lettering and its lines grow and shrink with the world.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Diagram {
    /// What it covers.
    pub frame: Area,
    /// Where the world's top left corner is.
    pub origin: [f32; 2],
    /// The length of a point, in the world's units.
    pub point: f32,
    /// From the back to the front.
    pub shapes: Vec<Shape>,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub enum Shape {
    Block {
        area: Area,
        colour: Rgb,
    },
    Dot {
        centre: [f32; 2],
        radius: f32,
        colour: Rgb,
    },
    Line {
        places: Vec<[f32; 2]>,
        width: f32,
        colour: Rgb,
    },
    /// One line, with `place` halfway up its letters.
    Text {
        place: [f32; 2],
        text: String,
        size: f32,
        anchor: Anchor,
        colour: Rgb,
    },
    /// Each cell is a place in `colours`.
    Picture {
        area: Area,
        cells: Grid<u8>,
        colours: Vec<Rgb>,
    },
}

/// The part of a text that is at its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub enum Anchor {
    Left,
    Middle,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Area {
    pub left: f32,
    pub top: f32,
    pub width: f32,
    pub height: f32,
}

impl Diagram {
    pub(crate) fn new(frame: Area, origin: [f32; 2], point: f32) -> Self {
        Self { frame, origin, point, shapes: Vec::new() }
    }

    /// Its frame in the world's units.
    pub fn extent(&self) -> Area {
        let Area { left, top, width, height } = self.frame;
        let [x, y] = self.origin;
        Area::new((left - x) * self.point, (top - y) * self.point, width * self.point, height * self.point)
    }

    pub(crate) fn block(&mut self, area: Area, colour: Rgb) {
        self.shapes.push(Shape::Block { area, colour });
    }

    pub(crate) fn line(&mut self, places: impl IntoIterator<Item = [f32; 2]>, width: f32, colour: Rgb) {
        self.shapes.push(Shape::Line { places: places.into_iter().collect(), width, colour });
    }

    pub(crate) fn text(&mut self, place: [f32; 2], text: &str, size: f32, anchor: Anchor, colour: Rgb) {
        self.shapes.push(Shape::Text { place, text: text.to_owned(), size, anchor, colour });
    }

    pub(crate) fn bytes(&self) -> usize {
        let owned = |shape: &Shape| match shape {
            Shape::Block { .. } | Shape::Dot { .. } => 0,
            Shape::Line { places, .. } => size_of_val(&places[..]),
            Shape::Text { text, .. } => text.len(),
            Shape::Picture { cells, colours, .. } => cells.cells().len() + size_of_val(&colours[..]),
        };
        size_of_val(&self.shapes[..]) + self.shapes.iter().map(owned).sum::<usize>()
    }
}

impl Area {
    pub(crate) const fn new(left: f32, top: f32, width: f32, height: f32) -> Self {
        Self { left, top, width, height }
    }

    pub(crate) fn right(self) -> f32 {
        self.left + self.width
    }

    pub(crate) fn bottom(self) -> f32 {
        self.top + self.height
    }

    pub(crate) fn centre(self) -> [f32; 2] {
        [self.left + self.width / 2.0, self.top + self.height / 2.0]
    }

    pub(crate) fn grown(self, margin: f32) -> Self {
        Self::new(
            self.left - margin,
            self.top - margin,
            self.width + 2.0 * margin,
            self.height + 2.0 * margin,
        )
    }

    /// The largest area of this shape that fits in its middle.
    pub(crate) fn fitted(self, [width, height]: [f32; 2]) -> Self {
        let scale = (self.width / width).min(self.height / height);
        let [x, y] = self.centre();
        Self::new(x - scale * width / 2.0, y - scale * height / 2.0, scale * width, scale * height)
    }
}
