//! What a flight tells the player.

use seedscope_core::internal::exploration::Upgrade;
use seedscope_play::internal::landing::{Encounter, Harm, Request, errand, parts};
use seedscope_play::landing::{Event, Landing};

use super::pilot::Pilot;
use crate::app::shared::Device;

/// The seconds after landing until which the controls, the scanner and the dots are explained.
const CONTROLS_UNTIL: f32 = 9.0;
const SCANNER_UNTIL: f32 = 17.0;
const DOTS_UNTIL: f32 = 15.0;

pub fn about(event: &Event, landing: &Landing) -> Option<String> {
    match event {
        Event::Clanged(_) => Some("Too hard for the drill.".to_owned()),
        Event::Rescued(_) => Some("Too hot! The Rover has been winched to safety.".to_owned()),
        Event::Encounter(encounter) => about_encounter(*encounter, landing),
        _ => None,
    }
}

fn about_encounter(encounter: Encounter, landing: &Landing) -> Option<String> {
    let hint = match encounter {
        Encounter::Lacks(Upgrade::PressureHull) => "The water below is too deep without the pressure hull.",
        Encounter::Lacks(upgrade) => {
            return Some(format!("This takes the {}, from the Workshop.", upgrade.label().to_lowercase()));
        }
        Encounter::Hurt(Harm::Bite) => "Bitten! A pulse frightens hunters off.",
        Encounter::Hurt(Harm::Lightning) => "Struck! Lightning marks its path a moment before.",
        Encounter::Hurt(Harm::Beam) => "Wait for a beam to go out before crossing it.",
        Encounter::GivenErrand | Encounter::RanErrand(_) => return errand(landing).map(in_words),
        Encounter::Greeted if errand(landing).is_some() => return errand(landing).map(in_words),
        Encounter::Greeted => "This caretaker waits for word from the one with a question mark.",
        Encounter::FoundCacheWet => "A cache opens only in the dry. Dig out the plug of soil, to drain it.",
        Encounter::TouchedGlyph(_) => "A golden seal has opened, in the inner wall of this ring.",
        _ => return None,
    };
    Some(hint.to_owned())
}

fn in_words(request: Request) -> String {
    if request.is_taken {
        request.text
    } else {
        format!("A caretaker offers a tale for an errand: {}", request.text)
    }
}

/// What stands on the screen `age` seconds after landing, while no event has anything to say.
pub fn advice(landing: &Landing, pilot: &Pilot, age: f32, device: Device) -> Option<&'static str> {
    let is_at_vault = landing.vault().is_some();
    let has_landform = parts(landing).geography.is_some();
    Some(match (age, device) {
        _ if pilot.is_waiting => "The Rover is where you left it. Move to fly on.",
        (_, Device::Keyboard) if is_at_vault && has_landform => "A vault. Press E to fly in.",
        (_, Device::Gamepad) if is_at_vault && has_landform => "A vault. Press X to fly in.",
        _ if is_at_vault && has_landform => "A vault. Fly in, and scan its core.",
        (_, Device::Touch) if is_at_vault => "A vault. A dungeon lies behind it, and a sharper clue.",
        (_, Device::Gamepad) if is_at_vault => {
            "A vault, with a sharper clue at the end of its dungeon. Press X to go in."
        }
        _ if is_at_vault => "A vault, with a sharper clue at the end of its dungeon. Press E to go in.",
        _ if pilot.has_autopilot => return None,
        (..CONTROLS_UNTIL, Device::Touch) => "The left thumb flies and the right digs.",
        (..CONTROLS_UNTIL, Device::Keyboard) => "WASD or arrows fly. Space, IJKL or a click digs.",
        (..CONTROLS_UNTIL, Device::Gamepad) => "The left stick flies. A or the right stick digs.",
        (..SCANNER_UNTIL, Device::Keyboard) if has_landform => {
            "Q pulses the scanner, for directions. F shows dots to follow."
        }
        (..SCANNER_UNTIL, Device::Gamepad) if has_landform => {
            "Y pulses the scanner, for directions. The right bumper shows dots to follow."
        }
        (..SCANNER_UNTIL, _) if has_landform => {
            "Pulse gives directions. The Log can switch on dots to follow."
        }
        (..DOTS_UNTIL, _) if landing.hint().is_some() => {
            "Follow the dots. To scan a relic, stay close to it."
        }
        _ => return None,
    })
}
