//! What a flight tells the player.

use seedscope_play::landing::{Event, Landing};

use crate::app::shared::Device;

pub fn about(event: &Event) -> Option<&'static str> {
    match event {
        Event::Clanged(_) => Some("Too hard for the drill."),
        Event::Rescued(_) => Some("Too hot! The Rover has been winched to safety."),
        _ => None,
    }
}

/// What stands on the screen `age` seconds after landing, while no event has anything to say.
pub fn advice(landing: &Landing, age: f32, has_autopilot: bool, device: Device) -> Option<&'static str> {
    let is_at_vault = landing.vault().is_some();
    Some(match (age, device) {
        (_, Device::Touch) if is_at_vault => "A vault. A dungeon lies behind it, and a sharper clue.",
        (_, Device::Gamepad) if is_at_vault => {
            "A vault, with a sharper clue at the end of its dungeon. Press X to go in."
        }
        _ if is_at_vault => "A vault, with a sharper clue at the end of its dungeon. Press E to go in.",
        _ if has_autopilot => return None,
        (..9.0, Device::Touch) => "The left thumb flies and the right digs.",
        (..9.0, Device::Keyboard) => "WASD or arrows fly. Space, IJKL or a click digs.",
        (..9.0, Device::Gamepad) => "The left stick flies. A or the right stick digs.",
        (..15.0, _) if landing.hint().is_some() => "Follow the dots. To scan a relic, stay close to it.",
        _ => return None,
    })
}
