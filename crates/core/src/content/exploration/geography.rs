//! What a planet's map holds beyond its tiles and entities.

use std::collections::BTreeMap;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{BuriedRoom, Errand, Lifeform, Ruin};
use crate::content::Biome;
use crate::{Grid, Point, Rect};

/// The forces, layers, ruins and life of one map. Its fields stand beside `tiles` in a document.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Geography {
    /// The row that the far horizon lies on.
    pub horizon: i32,
    /// For each column, the row of the ground before anything was dug or grew.
    pub skyline: Vec<i32>,
    #[serde(rename = "pull")]
    pub gravity: Gravity,
    pub currents: Vec<Current>,
    /// From this row down, water crushes a Rover that has no pressure hull.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deep_water: Option<i32>,
    #[serde(flatten, serialize_with = "with_legend")]
    pub biomes: Grid<Biome>,
    pub ruins: Vec<Ruin>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub quarters: Vec<BuriedRoom>,
    pub species: Vec<Lifeform>,
    /// In the order in which they are given.
    pub errands: Vec<Errand>,
    /// Whether this is the inside of the planet's vault.
    pub is_vault: bool,
}

/// Which way things fall.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Gravity {
    Down,
    /// Weakly, towards the middle of a round body.
    Inwards {
        centre: Point,
    },
    /// Inside `cavity`, away from its middle row, where nothing has weight. Elsewhere down.
    Outwards {
        cavity: Rect,
    },
    Weightless,
}

/// Air or water that carries the Rover along.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Current {
    #[serde(flatten)]
    pub area: Rect,
    /// To the right and down, in tiles a second squared.
    pub push: [i32; 2],
}

impl Geography {
    pub(crate) fn new(width: i32, height: i32) -> Self {
        const TENTHS_OF_SKY: i32 = 3;
        Self {
            horizon: height * TENTHS_OF_SKY / 10,
            skyline: Vec::new(),
            gravity: Gravity::Down,
            currents: Vec::new(),
            deep_water: None,
            biomes: Grid::new(width, height, Biome::Stone),
            ruins: Vec::new(),
            quarters: Vec::new(),
            species: Vec::new(),
            errands: Vec::new(),
            is_vault: false,
        }
    }

    /// Whether water at `tile` is too deep for a Rover without a pressure hull.
    pub fn is_deep(&self, tile: Point) -> bool {
        self.deep_water.is_some_and(|row| tile.y >= row)
    }

    /// The number of the ruin that `tile` lies in.
    pub fn ruin_at(&self, tile: Point) -> Option<usize> {
        self.ruins.iter().position(|ruin| ruin.area.contains(tile))
    }
}

fn with_legend<S: Serializer>(biomes: &Grid<Biome>, serializer: S) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(None)?;
    Biome::write_grid(biomes, &mut map)?;
    map.end()
}

impl Biome {
    /// Adds `biomes`, as rows of symbols, and their legend to a document.
    pub(crate) fn write_grid<M: SerializeMap>(biomes: &Grid<Self>, map: &mut M) -> Result<(), M::Error> {
        map.serialize_entry("biomes", &biomes.text_rows(Self::symbol))?;
        let legend = BTreeMap::from_iter(Self::ALL.iter().map(|biome| (biome.symbol(), biome)));
        map.serialize_entry("biome_legend", &legend)
    }
}
