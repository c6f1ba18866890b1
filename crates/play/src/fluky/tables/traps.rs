//! The kinds of trap. The tiles that each reaches are the core's to say, since the solver needs them too.

use seedscope_core::content::TrapKind;

use super::bomb::Bomb;

pub(crate) struct Row {
    /// As the player is told it.
    pub rule: &'static str,
    pub action: Action,
}

/// All `damage` is to enemies. The hero loses one apple to any trap.
#[derive(Clone, Copy)]
pub(crate) enum Action {
    /// On the beat, it hurts whoever is in its reach.
    Strikes { damage: u32, spares_fliers: bool },
    /// On the beat, it fires a missile along its reach.
    Fires { damage: u32, speed: f32 },
    /// When it is stepped on it lays a blast, and is then spent for some seconds.
    Discharges { bomb: Bomb, spent_for: f32 },
}

pub(crate) fn row(kind: TrapKind) -> Row {
    match kind {
        TrapKind::Darts => Row {
            rule: "It fires on the same beat as every trap. Enemies can take the dart for you.",
            action: Action::Fires { damage: 4, speed: 11.0 },
        },
        TrapKind::Spores => Row {
            rule: "It puffs over the tiles beside it, on the beat.",
            action: Action::Strikes { damage: 4, spares_fliers: false },
        },
        TrapKind::Glyph => Row {
            rule: "Lightning strikes it soon after it is stepped on. Run across with enemies behind you.",
            action: Action::Discharges { bomb: Bomb { radius: 1.7, delay: 0.7, damage: 8 }, spent_for: 2.5 },
        },
        TrapKind::Flames => Row {
            rule: "It burns three tiles, on the beat.",
            action: Action::Strikes { damage: 4, spares_fliers: false },
        },
        // Spikes.
        _ => Row {
            rule: "They stir, and then they strike. They hurt enemies too.",
            action: Action::Strikes { damage: 4, spares_fliers: true },
        },
    }
}
