//! The colours and weather of a planet, as numbers for the art to follow.

use serde::Serialize;

/// How one planet looks. Every number varies continuously from planet to planet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Look {
    /// The body of the planet.
    pub rock: Tint,
    /// Its earth, sand, snow or ash.
    pub soil: Tint,
    /// Its leaves and grass.
    pub flora: Tint,
    /// Its sky by day, halfway up.
    pub sky: Tint,
    /// Its water.
    pub water: Tint,
    /// Its lava.
    pub lava: Tint,
    /// How much of the sky is covered, from 0 to 1.
    pub cloudiness: f64,
    /// What is in the air.
    pub weather: Weather,
    /// How much of it there is, from 0 to 1.
    pub weather_strength: f64,
    /// For anything else that is left to chance, such as the hills on the horizon.
    pub seed: u32,
}

/// A colour, as hue, saturation and lightness.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Tint {
    /// In degrees, from 0 up to 360: red is 0, green 120 and blue 240.
    pub hue: f64,
    /// From 0 to 1.
    pub saturation: f64,
    /// From 0 to 1.
    pub lightness: f64,
}

/// What is in a planet's air.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Weather {
    /// Nothing.
    #[default]
    Clear,
    /// Falling water.
    Rain,
    /// Falling flakes.
    Snow,
    /// Blown sand.
    Dust,
    /// Falling cinders.
    Ash,
    /// Rising sparks.
    Embers,
    /// Drifting seeds.
    Spores,
}
