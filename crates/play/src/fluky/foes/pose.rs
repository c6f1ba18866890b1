//! What it takes to draw an enemy, beyond its public fields.

use super::foe::{Foe, Stance, Timer};

/// How an enemy looks at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    /// Tells it from all others on this level.
    pub number: u32,
    /// What it is in the middle of.
    pub stance: Stance,
    /// How far that has got.
    pub timer: Timer,
    /// Whether it has just been wounded.
    pub is_flashing: bool,
    /// Whether an ember has set it alight.
    pub is_burning: bool,
    /// Whether frost has slowed it.
    pub is_slowed: bool,
    /// Whether it looks like a chest.
    pub is_hiding: bool,
    /// Whether it is a boss that has lost half its health.
    pub is_enraged: bool,
    /// Whether its shield is up.
    pub is_guarding: bool,
}

impl Pose {
    /// How `foe` looks now.
    pub fn of(foe: &Foe) -> Self {
        Self {
            number: foe.number,
            stance: foe.stance,
            timer: foe.timer,
            is_flashing: foe.flash > 0.0,
            is_burning: foe.burning > 0.0,
            is_slowed: foe.slowed > 0.0,
            is_hiding: foe.is_hiding(),
            is_enraged: foe.is_enraged(),
            is_guarding: foe.is_guarding(),
        }
    }
}
