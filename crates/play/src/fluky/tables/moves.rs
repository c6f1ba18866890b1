//! The moves that enemies make. The bestiary says who makes which, and `foes/moves.rs` what each does.

use std::ops::RangeInclusive;

use seedscope_core::internal::bestiary::Move;

use super::bomb::Bomb;
use crate::rows::numbers;

/// The numbers that every move has.
pub(crate) struct Timing {
    /// How near the hero must be.
    pub range: f32,
    /// The seconds of warning before it.
    pub wind_up: f32,
    /// The seconds after it in which the enemy does nothing.
    pub rest: f32,
}

macro_rules! moves {
    ($($variant:ident $row:ident range $range:literal wind_up $wind_up:literal rest $rest:literal $numbers:tt)+) => {
        pub(crate) fn timing(of: Move) -> Timing {
            match of {
                $(Move::$variant { .. } => Timing { range: $range, wind_up: $wind_up, rest: $rest },)+
            }
        }

        $(numbers!($row $numbers);)+
    };
}

moves! {
    Swipe swipe range 2.3 wind_up 0.55 rest 0.75 {
        /// The farthest in front of the enemy that its ring lies.
        AHEAD: f32 = 1.4;
        RADIUS: f32 = 0.95;
    }
    Slam slam range 2.3 wind_up 0.85 rest 1.0 {
        RADIUS: f32 = 2.4;
    }
    Charge charge range 7.0 wind_up 0.7 rest 0.6 {
        SPEED: f32 = 12.0;
        DISTANCE: f32 = 11.0;
        /// The rest of one that has run into something.
        DAZED: f32 = 1.7;
    }
    Shoot shoot range 8.0 wind_up 0.7 rest 0.9 {
        /// One missile is fast. A fan is slow, so that there is time to find a gap in it.
        SINGLE_SPEED: f32 = 11.0;
        FAN_SPEED: f32 = 6.5;
        FAN_GAP: f32 = 0.3;
        DISTANCE: f32 = 11.0;
    }
    Ring ring range 9.0 wind_up 0.7 rest 0.9 {
        SPEED: f32 = 6.5;
        DISTANCE: f32 = 11.0;
    }
    Leap leap range 6.0 wind_up 0.25 rest 1.0 {
        SECONDS: f32 = 0.75;
        RADIUS: f32 = 1.15;
    }
    Burrow burrow range 6.0 wind_up 0.4 rest 1.2 {
        SECONDS: f32 = 1.5;
        RADIUS: f32 = 1.15;
        /// It follows the hero until it is this many seconds from coming up.
        COMMITS: f32 = 0.7;
    }
    Curse curse range 8.0 wind_up 0.4 rest 1.1 {
        UNDERFOOT: Bomb = Bomb { radius: 1.2, delay: 0.75, damage: 0 };
        ROUND_ABOUT: Bomb = Bomb { radius: 1.2, delay: 0.95, damage: 0 };
        /// How far from the hero those round about lie.
        SPREAD: f32 = 2.5;
    }
    Summon summon range 9.0 wind_up 1.0 rest 1.4 {
        MOST_MINIONS: usize = 4;
    }
    Explode explode range 1.9 wind_up 0.85 rest 0.0 {
        RADIUS: f32 = 2.1;
        /// To other enemies.
        DAMAGE: u32 = 8;
    }
    Heal heal range 9.0 wind_up 0.6 rest 0.5 {
        RADIUS: f32 = 7.0;
        HEALTH: u32 = 6;
    }
    Blink blink range 9.0 wind_up 0.4 rest 0.4 {
        STEPS_FROM_HERO: RangeInclusive<u32> = 5..=7;
    }
    // Its spines are out for as long as it rests.
    Bristle bristle range 3.5 wind_up 0.35 rest 1.4 {}
}
