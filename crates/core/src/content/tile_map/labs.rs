//! What the labs' maps have beyond their tiles.

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::content::liquid::Liquid;
use crate::content::{Biome, Planet};
use crate::{Grid, Point};

/// How the fixed cells of a strategy map divide it.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Zoning {
    /// A cell in the middle of each zone.
    pub zones: Vec<Point>,
    /// The gaps in the borders.
    pub gates: Vec<Gate>,
    /// For each cell, 1 more than its zone's place in `zones`, or 0 if it is in none.
    #[serde(skip)]
    pub labels: Grid<u32>,
}

/// A gap in a border that is always open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Gate {
    /// Its narrowest place.
    #[serde(flatten)]
    pub at: Point,
    /// The two zones that it joins, as places in [`Zoning::zones`].
    pub between: [u32; 2],
}

/// A wide world of biomes and tunnels.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct WormWorld {
    /// The biome of each tile. The sky has that of the land below it.
    pub biomes: Grid<Biome>,
    /// Where each tunnel starts.
    pub tunnels: Vec<Point>,
    /// The middle of each pocket.
    pub pockets: Vec<Point>,
    pub(crate) planet: Planet,
}

impl Serialize for WormWorld {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        Biome::write_grid(&self.biomes, &mut map)?;
        map.serialize_entry("tunnels", &self.tunnels)?;
        map.serialize_entry("pockets", &self.pockets)?;
        map.end()
    }
}

/// The state of a sandbox that its tiles do not show.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Experiment {
    /// The tiles that are on fire, column by column.
    pub burning: Vec<Point>,
    /// The tiles that are partly full, column by column.
    pub levels: Vec<Level>,
    /// How many tiles of fuel are gone.
    pub burnt: u32,
    /// How much lava has set, in tiles.
    pub hardened: f64,
    /// Whether nothing flows or burns any more.
    pub asleep: bool,
    #[serde(skip)]
    pub(crate) planet: Planet,
}

/// The liquid in a tile that is partly full.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Level {
    /// The tile.
    #[serde(flatten)]
    pub at: Point,
    /// What it holds.
    pub liquid: Liquid,
    /// How much, out of [`FULL`](crate::elements::FULL).
    pub amount: u8,
}

impl Experiment {
    /// Burning fuel, in text.
    pub(crate) const FIRE: char = '*';
}
