//! What the Rover sounds like.

use seedscope_core::content::Tile;
use seedscope_play::internal::landing::{Encounter, parts};
use seedscope_play::landing::{Event, Landing};

use crate::app::shared::{Sound, Wave};

const THUD: Sound = Sound::new(Wave::Sine, &[130.0], 0.16, 0.3, 0.25);
const SPLASH: Sound = Sound::new(Wave::Sine, &[420.0, 300.0, 520.0], 0.05, 1.7, 0.1);
const DRILL: Sound = Sound::new(Wave::Square, &[88.0, 97.0], 0.04, 0.8, 0.03);
const PING: Sound = Sound::new(Wave::Sine, &[1175.0], 0.05, 1.3, 0.05);
const PULSE: Sound = Sound::new(Wave::Sine, &[660.0], 0.5, 2.0, 0.09);
const THUNDER: Sound = Sound::new(Wave::Sawtooth, &[90.0, 55.0, 70.0], 0.16, 0.4, 0.16);
const JET: Sound = Sound::new(Wave::Sawtooth, &[62.0], 0.14, 1.25, 0.035);

pub fn of(event: &Event) -> Option<Sound> {
    Some(match event {
        Event::Landed(speed) if *speed > 7.0 => THUD,
        Event::Splashed(_) => SPLASH,
        Event::Dug(_, Tile::Ore) => Sound::COIN,
        Event::Dug(..) => Sound::CRUMBLE,
        Event::Clanged(_) => Sound::DENIED,
        Event::Rescued(_) => Sound::HURT,
        Event::Scanned { .. } => Sound::FANFARE,
        Event::ReachedVault(_) => Sound::UNLOCK,
        Event::Encounter(encounter) => return of_encounter(*encounter),
        _ => return None,
    })
}

fn of_encounter(encounter: Encounter) -> Option<Sound> {
    Some(match encounter {
        Encounter::Hurt(_) => Sound::HURT,
        Encounter::Unsealed(_) | Encounter::Switched(_) => Sound::UNLOCK,
        Encounter::Studied(_) | Encounter::OpenedCache(_) | Encounter::OpenedCoffer(_) => Sound::PICKUP,
        Encounter::GivenErrand | Encounter::RanErrand(_) => Sound::PICKUP,
        Encounter::Pulsed => PULSE,
        Encounter::Struck(_) | Encounter::Wrecked(_) => THUNDER,
        _ => return None,
    })
}

/// The short sound that, repeated, makes the steady noise of what the Rover is doing.
pub fn steady(landing: &Landing, has_thrust: bool) -> Option<Sound> {
    if landing.drilling().is_some() {
        Some(DRILL)
    } else if landing.scan().is_some() || parts(landing).wildlife.study().is_some() {
        Some(PING)
    } else {
        has_thrust.then_some(JET)
    }
}
