//! The part of the map that a stage is confined to.

use super::super::draft::Draft;
use crate::basics::choice::choices;
use crate::blocks::bits::BitGrid;
use crate::{Point, Rect};

choices! {
    pub(super) enum Scope {
        All = ("all", "The whole map"),
        Rooms = ("rooms", "The insides of rooms"),
        Rock = ("rock", "The rock"),
        Floor = ("floor", "The floor"),
        Left = ("left", "The left half"),
        Right = ("right", "The right half"),
        Top = ("top", "The top half"),
        Bottom = ("bottom", "The bottom half"),
        Centre = ("centre", "The centre"),
    }
}

impl Scope {
    /// The rectangles that a stage works in, one after another.
    pub fn areas(self, draft: &Draft) -> Vec<Rect> {
        let inside @ Rect { x, y, width, height } = draft.inside();
        vec![match self {
            Self::Rooms => return draft.rooms().iter().map(|room| room.area).collect(),
            Self::All | Self::Rock | Self::Floor => inside,
            Self::Left => Rect { width: width / 2, ..inside },
            Self::Right => Rect::new(x + width / 2, y, width - width / 2, height),
            Self::Top => Rect { height: height / 2, ..inside },
            Self::Bottom => Rect::new(x, y + height / 2, width, height - height / 2),
            Self::Centre => {
                // A quarter is left out on every side.
                Rect::new(x + width / 4, y + height / 4, width - width / 4 * 2, height - height / 4 * 2)
            }
        }]
    }

    /// The tiles that it may change. The rock does not include the walls of what is there already.
    pub fn tiles(self, draft: &Draft) -> BitGrid {
        let mut tiles = BitGrid::new(draft.shared.width, draft.shared.height);
        let belongs = |tile: Point| match self {
            Self::Rock => draft.is_rock(Rect::around(tile, 1)),
            Self::Floor => draft.is_floor(tile),
            _ => true,
        };
        for tile in self.areas(draft).into_iter().flat_map(Rect::points) {
            tiles.set(tile, belongs(tile));
        }
        tiles
    }

    /// Whether a layout only digs here. Anywhere else it replaces what was there.
    pub fn only_digs(self) -> bool {
        matches!(self, Self::All | Self::Rock)
    }
}
