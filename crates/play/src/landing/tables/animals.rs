//! The habits and the bodies of animals. A species is generated with one of each, a length and a speed.

use seedscope_core::internal::exploration::{Body, Habit};

use crate::rows::numbers;

/// How near a Rover that it can see must be to frighten it. `None` if it is not shy.
pub(crate) fn shy_within(habit: Habit) -> Option<f32> {
    match habit {
        Habit::Flees => Some(flees::SHY_WITHIN),
        Habit::Flocks => Some(flocks::SHY_WITHIN),
        Habit::Grazes | Habit::Hunts => None,
    }
}

pub(crate) fn is_on_foot(body: Body) -> bool {
    matches!(body, Body::Walker | Body::Hopper)
}

// Habits. Any animal grazes while it has nothing better to do.

numbers!(grazes {
    TOP_SPEED: f32 = 2.0;
    /// Beside the way that it was going, which counts as 1: a random way, and each tile to its home.
    STRAYING: f32 = 0.3;
    HOMING: f32 = 0.004;
});
numbers!(flees {
    SHY_WITHIN: f32 = 7.0;
    /// For how long any shy animal runs, and how much any frightened one swerves.
    SECONDS: f32 = 0.8;
    STRAYING: f32 = 0.4;
});
numbers!(flocks {
    SHY_WITHIN: f32 = 3.0;
    /// It keeps apart from the nearest of its kind, and with the others in sight.
    APART_WITHIN: f32 = 1.3;
    TOGETHER_WITHIN: f32 = 7.0;
    /// The pull of each tile to a neighbour, and of each tile a second of its velocity.
    COHESION: f32 = 0.03;
    ALIGNMENT: f32 = 0.04;
});
// The rest of a hunter's numbers depend on its planet, and are in `perils`.
numbers!(hunts {
    /// It creeps for this long, to show itself, before it comes.
    WIND_UP: f32 = 0.7;
    CREEPING_SPEED: f32 = 0.1;
    /// Its bite reaches this far, and further for each tile of its length.
    BITE_REACH: f32 = 0.6;
    BITE_REACH_A_TILE: f32 = 0.35;
    /// The speed at which a bite throws the Rover.
    KNOCKBACK: f32 = 9.0;
    /// For how long it runs away.
    FRIGHT_AFTER_BITE: f32 = 1.4;
    /// So near to a wreck, it feeds on that and leaves later Rovers alone.
    SATED_WITHIN: f32 = 20.0;
});

// Bodies. An agility of 8 closes the gap to the velocity that it wants at 8 times that gap a second.

numbers!(walker {
    AGILITY: f32 = 8.0;
    /// It scrambles up a step, at this speed, if it would fit so far ahead and so far up.
    SCRAMBLE_SPEED: f32 = 5.0;
    STEP_AHEAD: f32 = 0.2;
    STEP_HEIGHT: f32 = 1.1;
});
numbers!(hopper {
    JUMP_SPEED: f32 = 11.0;
    FORWARD_TIMES: f32 = 1.3;
    /// The ticks from one chance to hop to the next, and the speed above which it is in a hurry.
    HOPS_EVERY: u32 = 150;
    HURRIED_HOPS_EVERY: u32 = 20;
    HURRIES_ABOVE: f32 = 2.5;
});
numbers!(floater {
    AGILITY: f32 = 1.5;
    /// In radians a second.
    BOBBING: f32 = 2.5;
});
numbers!(flier {
    AGILITY: f32 = 4.0;
});
numbers!(swimmer {
    AGILITY: f32 = 4.0;
});
