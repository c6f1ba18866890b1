//! Marks drawn over a world to explain a step. They are not part of the world or of its digest.

use super::diagram::Diagram;
use crate::{Grid, Point, Rect};

/// What a mark means. The page picks a colour and a weight for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub enum Ink {
    /// What this step did.
    Focus,
    /// Structure from earlier steps.
    Guide,
    /// What was tried and turned down.
    Rejected,
    /// A member of a numbered group; neighbouring numbers get distinct colours.
    Group(u32),
}

/// A mark, in the world's own units: tiles on a tile map, whose centres are at `x + 0.5`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub enum Overlay {
    /// An outlined block of tiles.
    Rect(Rect, Ink),
    /// A line through the given places.
    Path(Vec<[f32; 2]>, Ink),
    /// A ring with the given centre and radius.
    Circle([f32; 2], f32, Ink),
    /// A few words, centred on a place.
    Label([f32; 2], String, Ink),
    /// A string of symbols that fills a block of tiles: what comes before the part in focus, that part,
    /// and what comes after it.
    Script(Rect, [String; 3]),
    /// A tint for each tile: 0 is none, and equal numbers get equal colours.
    Groups(Grid<u32>),
    /// A strength from 0 to 255 for each tile.
    Heat(Grid<u8>),
    /// A chart or the like, beside the world.
    #[doc(hidden)]
    Diagram(Diagram),
}

impl Overlay {
    /// A line through the centres of `tiles`.
    pub(crate) fn through(tiles: impl IntoIterator<Item = Point>, ink: Ink) -> Self {
        Self::Path(tiles.into_iter().map(Self::centre).collect(), ink)
    }

    /// The middle of a tile.
    pub(crate) fn centre(tile: Point) -> [f32; 2] {
        [tile.x as f32 + 0.5, tile.y as f32 + 0.5]
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of::<Self>()
            + match self {
                Self::Rect(..) | Self::Circle(..) => 0,
                Self::Path(places, _) => size_of_val(&places[..]),
                Self::Label(_, text, _) => text.len(),
                Self::Script(_, parts) => parts.iter().map(String::len).sum(),
                Self::Groups(groups) => size_of_val(groups.cells()),
                Self::Heat(heat) => heat.cells().len(),
                Self::Diagram(diagram) => diagram.bytes(),
            }
    }
}
