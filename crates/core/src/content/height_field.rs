//! Landscapes seen from above, as a height for each cell.

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::{Grid, Point};

/// A landscape. The heights are ready to be the samples of a 16-bit image.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct HeightField {
    /// From 0 to 65,535.
    pub heights: Grid<u16>,
    /// Whatever is lower than this is under water.
    pub water: u16,
}

impl HeightField {
    /// The greatest height as a share of the map's longer side, which is what slopes are measured by.
    pub(crate) const RELIEF: f32 = 0.12;

    /// A dry field from `levels`, of which `low` becomes 0 and `high` the greatest height.
    pub(crate) fn spanning(levels: &Grid<f32>, [low, high]: [f32; 2]) -> Self {
        /// Keeps a flat field from being divided by 0.
        const LEAST_SPAN: f32 = 1e-6;
        let scale = f32::from(u16::MAX) / (high - low).max(LEAST_SPAN);
        // The cast rounds down, so adding a half rounds to the nearest.
        Self { heights: levels.map(|level| ((level - low) * scale + 0.5) as u16), water: 0 }
    }

    /// Raises the water until it covers `percent` of the map.
    pub(crate) fn flood(&mut self, percent: i32) {
        let mut heights = self.heights.cells().to_vec();
        let wet = (heights.len() * percent as usize / 100).min(heights.len() - 1);
        if wet == 0 {
            self.water = 0;
            return;
        }
        let (_, lowest_dry, _) = heights.select_nth_unstable(wet);
        self.water = *lowest_dry;
    }

    /// How many cells the ground rises for each cell to the right and for each cell down the map.
    pub fn slope(&self, cell: Point) -> [f32; 2] {
        let side = self.heights.width().max(self.heights.height());
        // From heights to cells, and halved, since the two neighbours are two cells apart.
        let scale = Self::RELIEF * side as f32 / f32::from(u16::MAX) / 2.0;
        let height =
            |x, y| f32::from(self.heights.get(cell + Point::new(x, y)).unwrap_or(self.heights[cell]));
        [(height(1, 0) - height(-1, 0)) * scale, (height(0, 1) - height(0, -1)) * scale]
    }
}

impl Serialize for HeightField {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("width", &self.heights.width())?;
        map.serialize_entry("height", &self.heights.height())?;
        map.serialize_entry("water", &self.water)?;
        map.serialize_entry("heights", &Vec::from_iter(self.heights.rows()))?;
        map.end()
    }
}

/// A landscape with a cut through it.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Terrain {
    /// The map.
    #[serde(flatten)]
    pub field: HeightField,
    /// The row that is shown from the side.
    pub section: i32,
    /// Whether each edge leads on into the opposite one.
    pub seamless: bool,
    /// Whether this is one octave on its own, on the timeline, and so no landscape yet.
    #[serde(skip)]
    pub is_layer: bool,
}

impl Terrain {
    /// The heights along the cut, from left to right.
    pub fn profile(&self) -> &[u16] {
        self.field.heights.rows().nth(self.section as usize).unwrap_or_default()
    }
}
