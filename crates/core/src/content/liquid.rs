//! Water and lava, as a map holds them.

use serde::Serialize;

/// The units of liquid that fill a tile.
pub const FULL: u8 = 64;

/// Something that flows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Liquid {
    /// Quick. It puts out fire and hardens lava.
    Water,
    /// Slow. It lights what it touches.
    Lava,
}
