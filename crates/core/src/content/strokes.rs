//! The lines and dots that trees and figures are drawn with.

use serde::Serialize;

/// A tree as lines and dots. (0, 0) is its foot, and up is negative. On a planet the unit is a tile.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Strokes {
    /// The trunk first, and each branch after the one that it grows from.
    pub segments: Vec<Segment>,
    /// Where the leaves are.
    pub leaves: Vec<[f32; 2]>,
}

/// A straight piece of wood.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Segment {
    /// The end nearer to the root.
    pub from: [f32; 2],
    /// The end nearer to the leaves.
    pub to: [f32; 2],
    /// Its width: on a planet, from about 0.05 for a twig to 0.5 for a large trunk.
    pub thickness: f32,
}

impl Strokes {
    /// The top left and bottom right corners of a box round the foot and the ends of all segments.
    pub fn extent(&self) -> [[f32; 2]; 2] {
        let [mut left, mut top, mut right, mut bottom] = [0.0_f32; 4];
        for [x, y] in self.segments.iter().flat_map(|segment| [segment.from, segment.to]) {
            left = left.min(x);
            top = top.min(y);
            right = right.max(x);
            bottom = bottom.max(y);
        }
        [[left, top], [right, bottom]]
    }
}
