//! What grows and lies about on a planet.

use serde::Serialize;

/// One tree. [`TileMap::strokes_of`](super::TileMap::strokes_of) turns these few numbers into its branches and leaves.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Tree {
    /// The L-system that it grows by, unless its planet has rules of its own.
    pub species: Species,
    /// From its foot to its top, in tiles.
    pub height: f64,
    /// How far the wind has bent it to the right, from 0 to 1.
    pub lean: f64,
    /// False on ice.
    pub leafy: bool,
    /// What sets it apart from others of its species.
    pub seed: u32,
}

/// The L-systems A to F of Broman et al. 2018, 4.3.7.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Species {
    /// Dense and feathery.
    A,
    /// Feathery, and swept to one side.
    B,
    /// Upright, with branches in pairs.
    C,
    /// With branches on alternate sides.
    D,
    /// Slender, like a poplar.
    E,
    /// Bushy and drooping.
    F,
}

impl Species {
    /// All six.
    pub const ALL: [Self; 6] = [Self::A, Self::B, Self::C, Self::D, Self::E, Self::F];
}

/// A small thing that is only there to be seen. It takes up one tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is what its name says")]
pub enum Decoration {
    Grass,
    Flower,
    Bush,
    Cactus,
    Boulder,
    Crystal,
    Mushroom,
    Stalagmite,
    Stalactite,
    Vine,
    Icicle,
    Lamp,
    #[doc(hidden)]
    Kelp,
    #[doc(hidden)]
    Coral,
}

impl Decoration {
    /// Whether it hangs from the tile above, instead of standing on the one below.
    pub fn hangs(self) -> bool {
        matches!(self, Self::Stalactite | Self::Vine | Self::Icicle | Self::Lamp)
    }

    /// Whether it is alive, and so can burn.
    pub fn is_plant(self) -> bool {
        matches!(self, Self::Grass | Self::Flower | Self::Bush | Self::Cactus | Self::Mushroom | Self::Vine)
    }
}

/// A kind of country, above ground or below.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Biome {
    /// Grass and trees on plateaus.
    Woods,
    /// Dunes.
    Desert,
    /// Snow on jagged ground.
    Tundra,
    /// Thick growth on knolls.
    Jungle,
    /// The rock where no worm has been.
    Stone,
    /// Mushrooms, at middle depths.
    Fungus,
    /// Crystals, deeper down.
    Crystal,
    /// The hot rock at the bottom.
    Magma,
    /// The lining of every pocket.
    Moss,
    /// The inside of every tunnel.
    Tunnel,
}

impl Biome {
    /// All of them, in the order of their declaration.
    pub const ALL: &[Self] = {
        use Biome::*;
        &[Woods, Desert, Tundra, Jungle, Stone, Fungus, Crystal, Magma, Moss, Tunnel]
    };

    /// Its character in documents.
    pub fn symbol(self) -> char {
        match self {
            Self::Woods => 'w',
            Self::Desert => 'd',
            Self::Tundra => 't',
            Self::Jungle => 'j',
            Self::Stone => 's',
            Self::Fungus => 'f',
            Self::Crystal => 'c',
            Self::Magma => 'm',
            Self::Moss => 'o',
            Self::Tunnel => '.',
        }
    }
}
