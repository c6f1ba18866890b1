//! What kind of place a planet is, as far as that can be told from orbit.

use serde::{Deserialize, Serialize};

use crate::basics::choice::choices;

/// A planet's shape, its rarer traits and what awaits the Rover there.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Nature {
    pub landform: Landform,
    /// At most two.
    pub traits: Vec<Trait>,
    /// From 1 to 3. A more dangerous planet has more hunters, and more ore.
    pub danger: u8,
    pub has_vault: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vault_needs: Option<Upgrade>,
}

choices! {
    /// A planet's kind of shape.
    #[derive(PartialOrd, Ord, Deserialize)]
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum Landform {
        Hills = ("hills", "Hills and caves"),
        Ocean = ("ocean", "Ocean world"),
        Canyons = ("canyons", "Canyon world"),
        Islands = ("islands", "Floating islands"),
        IceShell = ("ice_shell", "Ice shell"),
        Volcano = ("volcano", "Volcano"),
        Hollow = ("hollow", "Hollow world"),
        Forest = ("forest", "Giant forest"),
        Dunes = ("dunes", "Dune sea"),
        Moon = ("moon", "Worm-eaten moon"),
    }
}

impl Landform {
    pub const ALL: [Self; 10] = {
        use Landform::*;
        [Hills, Ocean, Canyons, Islands, IceShell, Volcano, Hollow, Forest, Dunes, Moon]
    };

    /// As it stands in a sentence: "an ocean world".
    pub fn noun(self) -> &'static str {
        match self {
            Self::Hills => "a world of hills and caves",
            Self::Ocean => "an ocean world",
            Self::Canyons => "a canyon world",
            Self::Islands => "a world of floating islands",
            Self::IceShell => "an ice shell",
            Self::Volcano => "a volcano",
            Self::Hollow => "a hollow world",
            Self::Forest => "a giant forest",
            Self::Dunes => "a dune sea",
            Self::Moon => "a worm-eaten moon",
        }
    }
}

choices! {
    /// Something rare that any landform may have.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum Trait {
        None = ("none", "None"),
        Storms = ("storms", "Storms"),
        Darkness = ("darkness", "Darkness"),
        Geysers = ("geysers", "Geysers"),
        Crystal = ("crystal", "Crystal"),
    }
}

choices! {
    /// Something that the Rover can be fitted with.
    #[derive(PartialOrd, Ord, Deserialize)]
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum Upgrade {
        Drill = ("drill", "Diamond drill"),
        Torch = ("torch", "Cutting torch"),
        Lamp = ("lamp", "Arc lamp"),
        HeatShield = ("heat_shield", "Heat shield"),
        PressureHull = ("pressure_hull", "Pressure hull"),
        Tank = ("tank", "Water tank"),
        Plating = ("plating", "Hull plating"),
        Scanner = ("scanner", "Deep scanner"),
    }
}
