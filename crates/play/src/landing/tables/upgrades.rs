//! The Rover's upgrades: what each costs and does, and the set of those that are fitted.

use seedscope_core::content::{Tag, Tile};
use seedscope_core::internal::exploration::Upgrade;

use crate::rows::numbers;

/// An upgrade, as the workshop sells it.
#[derive(Clone, Copy, Debug)]
pub struct Offer {
    pub upgrade: Upgrade,
    /// In ore.
    pub price: u32,
    /// As the player is told it.
    pub effect: &'static str,
}

macro_rules! upgrades {
    ($($variant:ident $row:ident price $price:literal $effect:literal $numbers:tt)+) => {
        /// All that ore buys.
        pub const OFFERS: [Offer; [$($price),+].len()] =
            [$(Offer { upgrade: Upgrade::$variant, price: $price, effect: $effect }),+];

        $(numbers!($row $numbers);)+
    };
}

upgrades! {
    Drill diamond_drill price 20 "Cuts hardstone, and digs twice as fast." {
        SPEED_TIMES: f32 = 2.0;
    }
    Torch torch price 16 "Digging at brambles burns them, and fire does no harm." {
        /// Round the bramble that it is held to.
        IGNITES_WITHIN: i32 = 1;
    }
    Lamp lamp price 16 "Shines much further, and opens golden seals." {
        REACH_TIMES: f32 = 1.5;
        OPENS_WITHIN: i32 = 4;
    }
    HeatShield heat_shield price 24 "Lets the Rover swim in lava." {}
    PressureHull pressure_hull price 24 "Lets the Rover dive into deep water." {}
    Tank tank price 10 "Digging towards lava sprays it, and sets it into rock." {
        REACH: i32 = 6;
    }
    Plating plating price 14 "Three more points of hull." {
        MORE_POINTS: u32 = 3;
    }
    Scanner deep_scanner price 10 "Marks every relic and cache on the small map." {}
}

/// The upgrade that gets the Rover through `tile`, if it takes one.
pub(crate) fn key_to(tile: Tile) -> Option<Upgrade> {
    match tile {
        Tile::Hardstone => Some(Upgrade::Drill),
        Tile::Bramble => Some(Upgrade::Torch),
        Tile::Seal => Some(Upgrade::Lamp),
        _ => None,
    }
}

/// The upgrades that are fitted, with a bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kit(u8);

impl Kit {
    pub const FULL: Self = Self(u8::MAX);

    pub fn has(self, upgrade: Upgrade) -> bool {
        self.0 & Self::bit(upgrade) != 0
    }

    /// Whether it has what a find `needs`, which may be nothing.
    pub fn meets(self, needs: Option<Upgrade>) -> bool {
        needs.is_none_or(|upgrade| self.has(upgrade))
    }

    /// How far the lamp shines, beside the one that every Rover has.
    pub fn lamp_strength(self) -> f32 {
        if self.has(Upgrade::Lamp) { lamp::REACH_TIMES } else { 1.0 }
    }

    pub(crate) fn cuts(self, tile: Tile) -> bool {
        tile.is(Tag::Diggable) || (tile == Tile::Hardstone && self.has(Upgrade::Drill))
    }

    fn bit(upgrade: Upgrade) -> u8 {
        1 << upgrade as u8
    }
}

impl FromIterator<Upgrade> for Kit {
    fn from_iter<Upgrades: IntoIterator<Item = Upgrade>>(upgrades: Upgrades) -> Self {
        let mut bits = 0;
        for upgrade in upgrades {
            bits |= Self::bit(upgrade);
        }
        Self(bits)
    }
}
