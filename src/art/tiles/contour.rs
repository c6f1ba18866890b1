//! Rounds square tiles into natural shapes.
//!
//! The nine tiles of a patch are blurred into a smooth field, and the shape is where that is above a
//! half. Straight edges stay where they are, corners become round and staircases become slopes. The
//! blur reaches less than a tile, so neighbouring patches agree along their common side.

use seedscope_core::content::Tile;

use super::Patch;
use crate::art::TILE;

/// How far the blur reaches, in tiles.
const REACH: f32 = 0.8;
/// The rows above and below the cell for which the field is known, for shading by what is near.
const MARGIN: i32 = 8;

/// How much of some kind of tile is around each pixel of a cell, from 0 to 1.
pub(super) struct Field {
    /// For each column of pixels, the field along the three rows of tiles.
    columns: [[f32; 3]; TILE as usize],
}

/// The shares of the tile before, this tile and the tile after, for each pixel along an axis.
const WEIGHTS: [[f32; 3]; (TILE + 2 * MARGIN) as usize] = {
    /// The share of the blur that lies more than `distance` to one side.
    const fn beyond(distance: f32) -> f32 {
        let left = (1.0 - distance.abs() / REACH).max(0.0);
        if distance >= 0.0 { left * left / 2.0 } else { 1.0 - left * left / 2.0 }
    }
    let mut weights = [[0.0; 3]; (TILE + 2 * MARGIN) as usize];
    let mut index = 0;
    while index < weights.len() {
        let along = (index as f32 - MARGIN as f32 + 0.5) / TILE as f32;
        weights[index] = [beyond(along), 1.0 - beyond(along) - beyond(1.0 - along), beyond(1.0 - along)];
        index += 1;
    }
    weights
};

impl Field {
    pub fn of(patch: &Patch, counts: &dyn Fn(Tile) -> bool) -> Self {
        let mut field = Self { columns: [[0.0; 3]; TILE as usize] };
        for (number, [left, middle, right]) in patch.around.into_iter().enumerate() {
            let share = |tile| f32::from(u8::from(counts(tile)));
            let row = [share(left), share(middle), share(right)];
            for (x, column) in (0..).zip(&mut field.columns) {
                column[number] = blend(row, x);
            }
        }
        field
    }

    /// `y` may be up to half a tile outside the cell.
    #[inline(always)]
    pub fn at(&self, x: i32, y: i32) -> f32 {
        blend(self.columns[x as usize], y)
    }
}

#[inline(always)]
fn blend(values: [f32; 3], pixel: i32) -> f32 {
    let weights = WEIGHTS[(pixel + MARGIN) as usize];
    values[0] * weights[0] + values[1] * weights[1] + values[2] * weights[2]
}
