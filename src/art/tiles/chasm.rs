//! Chasms: a cliff under the north edge, a lip round the others, and darkness or lava between.

use seedscope_core::content::Tile;

use super::Patch;
use super::contour::Field;
use crate::art::assets::Pattern;
use crate::art::colour::Ramp;
use crate::art::{Colour, dither};

const CLIFF: i32 = 7;

pub(super) struct Chasm<'a> {
    field: Field,
    ramp: &'a Ramp,
    grain: Pattern,
}

impl<'a> Chasm<'a> {
    /// `None` if no tile of the patch is one.
    pub fn in_patch(patch: &Patch, ramp: &'a Ramp, grain: Pattern) -> Option<Self> {
        let has_any = patch.around.as_flattened().contains(&Tile::Chasm);
        // It runs on under a wall, so that it meets the wall squarely.
        let counts = |tile| tile == Tile::Chasm || (tile == Tile::Wall && patch.centre() == Tile::Chasm);
        has_any.then(|| Self { field: Field::of(patch, &counts), ramp, grain })
    }

    /// The pixel at (`x`, `y`) of the cell, which would be `floor` without the chasm.
    pub fn over(&self, floor: Colour, patch: &Patch, x: i32, y: i32) -> Colour {
        let (across, down) = patch.in_pattern(x, y);
        let here = self.field.at(x, y);
        let shade = self.grain.shade(across, down);
        let is_lava = self.ramp[0].rgb().x > 0.2;
        if here < 0.47 {
            let lip = if is_lava { self.ramp[2] } else { floor.lit(1.5) };
            return if here > 0.38 { floor.mixed(lip, 0.7) } else { floor };
        }
        let under_the_edge = (1..=CLIFF).find(|up| self.field.at(x, y - up) < 0.47);
        match (under_the_edge, is_lava) {
            (Some(depth), false) => {
                let streak = self.grain.shade(across * 3, down / 4).min(3);
                self.ramp[(2 + streak as i32 - depth / 2).clamp(1, 5) as usize]
            }
            (Some(depth @ ..=4), true) => self.ramp[usize::from(depth > 2)],
            (None, false) => self.ramp[usize::from(here < 0.55 + 0.25 * dither(x, y))],
            (_, true) => self.ramp[(if here < 0.62 { 1 } else { 6 - shade.clamp(1, 4) }).min(5)],
        }
    }
}
