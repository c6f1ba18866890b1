//! What a dungeon has built in: its act, its traps, its wares and its furniture.

use serde::{Deserialize, Serialize};

use crate::Point;
use crate::basics::choice::choices;

choices! {
    /// A quarter of the campaign, with a look, a hazard and enemies of its own.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    #[non_exhaustive]
    pub enum Act {
        Cellars = ("cellars", "The Cellars"),
        Grotto = ("grotto", "The Grotto"),
        Archive = ("archive", "The Archive"),
        Furnace = ("furnace", "The Furnace"),
    }
}

impl Act {
    /// The levels in an act. The last has a boss.
    pub const LEVELS: u32 = 3;
    /// In the order in which they are played.
    pub const ALL: [Self; 4] = [Self::Cellars, Self::Grotto, Self::Archive, Self::Furnace];

    /// The act of level `depth`, counted from 1. After the last act they come round again.
    pub fn at(depth: u32) -> Option<Self> {
        let acts_before = depth.checked_sub(1)? / Self::LEVELS;
        Some(Self::ALL[acts_before as usize % Self::ALL.len()])
    }

    pub(crate) fn trap(self) -> TrapKind {
        match self {
            Self::Cellars => TrapKind::Spikes,
            Self::Grotto => TrapKind::Spores,
            Self::Archive => TrapKind::Glyph,
            Self::Furnace => TrapKind::Flames,
        }
    }

    pub(crate) fn props(self) -> [Prop; 3] {
        use Prop::*;
        match self {
            Self::Cellars => [Barrel, Cobweb, Chain],
            Self::Grotto => [Fungus, Fern, Crystals],
            Self::Archive => [Books, Candles, Statue],
            Self::Furnace => [Anvil, Brazier, Slag],
        }
    }
}

/// Something in the floor that hurts whoever is in its reach, enemies too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Trap {
    /// What it does.
    #[serde(rename = "trap")]
    pub kind: TrapKind,
    /// The way that darts and flames go: 0 is up, 1 right, 2 down and 3 left.
    pub facing: u8,
}

impl Trap {
    /// One step the way that it faces.
    pub fn heading(self) -> Point {
        Point::SIDES[usize::from(self.facing) % Point::SIDES.len()]
    }
}

choices! {
    /// All but glyphs go off together, on one beat.
    #[derive(Deserialize)]
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    #[non_exhaustive]
    pub enum TrapKind {
        Spikes = ("spikes", "Spikes"),
        Darts = ("darts", "Dart trap"),
        Spores = ("spores", "Spore pod"),
        Glyph = ("glyph", "Lightning glyph"),
        Flames = ("flames", "Flame jet"),
    }
}

impl TrapKind {
    pub(crate) const ALL: [Self; 5] = [Self::Spikes, Self::Darts, Self::Spores, Self::Glyph, Self::Flames];

    pub(crate) fn symbol(self) -> char {
        match self {
            Self::Spikes => '^',
            Self::Darts => '>',
            Self::Spores => '*',
            Self::Glyph => '+',
            Self::Flames => '!',
        }
    }
}

choices! {
    /// What a shop sells.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    #[non_exhaustive]
    pub enum Goods {
        Pie = ("pie", "Apple pie"),
        Whetstone = ("whetstone", "Whetstone"),
        Stick = ("stick", "Stick of randomness"),
        Heart = ("heart", "Golden apple"),
        Tome = ("tome", "Tome"),
    }
}

impl Goods {
    pub(crate) const ALL: [Self; 5] = [Self::Pie, Self::Whetstone, Self::Stick, Self::Heart, Self::Tome];

    /// Before a shop's markup, which grows with each act.
    pub(crate) fn price(self) -> u32 {
        match self {
            Self::Pie => 200,
            Self::Whetstone => 300,
            Self::Stick => 200,
            Self::Heart => 600,
            Self::Tome => 450,
        }
    }
}

choices! {
    /// Furniture. It is in nobody's way.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    #[non_exhaustive]
    pub enum Prop {
        Barrel = ("barrel", "Barrel"),
        Cobweb = ("cobweb", "Cobweb"),
        Chain = ("chain", "Chain"),
        Fungus = ("fungus", "Fungus"),
        Fern = ("fern", "Fern"),
        Crystals = ("crystals", "Crystals"),
        Books = ("books", "Pile of books"),
        Candles = ("candles", "Candles"),
        Statue = ("statue", "Statue"),
        Anvil = ("anvil", "Anvil"),
        Brazier = ("brazier", "Brazier"),
        Slag = ("slag", "Slag"),
        Shelf = ("shelf", "Bookshelf"),
        Bones = ("bones", "Bones"),
        Rack = ("rack", "Weapon rack"),
        Merchant = ("merchant", "Merchant"),
    }
}
