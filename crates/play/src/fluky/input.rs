//! What a player, or a bot, does in a tick.

use glam::Vec2;

/// What the player is doing during one tick.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Input {
    /// The way to walk. Anything longer than 1 counts as 1.
    pub walk: Vec2,
    /// The way to strike. It is turned towards an enemy that is roughly there.
    pub attack: Option<Vec2>,
    /// Use what is underfoot: trade for a weapon, buy, pray, or put crates back.
    pub take: bool,
    /// Change to the other weapon slot.
    pub swap: bool,
    /// Roll the way that the hero walks, out of harm.
    pub dodge: bool,
    /// Wave the stick of randomness.
    pub stick: bool,
    /// Take this one of the three perks on offer, if there are any.
    pub choose: Option<usize>,
}

impl Input {
    /// What is left of it in the next tick: walking and striking go on, and a press counts once.
    pub fn held(self) -> Self {
        Self { walk: self.walk, attack: self.attack, ..Self::default() }
    }

    /// The way to walk, no longer than 1, and nowhere if it is not a number.
    pub(crate) fn stride(self) -> Vec2 {
        if self.walk.is_finite() { self.walk.clamp_length_max(1.0) } else { Vec2::ZERO }
    }
}
