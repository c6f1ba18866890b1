//! What Fluky tells the player.

use seedscope_core::content::Thing;
use seedscope_play::fluky::{Event, Game};

use crate::app::shared::Device;
use crate::view::games::fluky::hud::describe;

pub fn about(event: Event) -> Option<String> {
    Some(match event {
        Event::Rewarded(points) => format!("Side quest done: {points} points."),
        Event::Broke => "Your weapon broke.".to_owned(),
        Event::Barred(Thing::Door) => "Locked. Any key will open it.".to_owned(),
        Event::Barred(_) => "The way down needs the golden key.".to_owned(),
        Event::Took(_, Thing::GoalKey) => "The golden key! It opens the way down.".to_owned(),
        Event::Took(_, Thing::Weapon(weapon)) => describe(weapon),
        _ => return None,
    })
}

/// What stands on the screen while no event has anything to say.
pub fn advice(game: &Game, is_beginning: bool, device: Device) -> Option<String> {
    if let Some(weapon) = game.weapon_underfoot() {
        let how = match device {
            Device::Keyboard => "Press E",
            Device::Touch => "Tap your weapons",
            Device::Gamepad => "Press X",
        };
        return Some(format!("{}. {how} to trade.", describe(weapon)));
    }
    if !is_beginning {
        return None;
    }
    let has_goal = game.items().iter().any(|item| matches!(item.thing, Thing::Goal { .. }));
    let aim = if has_goal { "Find the stairs down." } else { "Have a look round." };
    Some(format!("{aim} {}", main_controls(device)))
}

fn main_controls(device: Device) -> &'static str {
    match device {
        Device::Keyboard => "WASD or arrows move. Space, IJKL or a click attacks.",
        Device::Touch => "The left thumb moves and the right attacks.",
        Device::Gamepad => "The left stick moves. A or the right stick attacks.",
    }
}

/// For the pause screen.
pub fn all_controls(device: Device) -> String {
    let weapons = match device {
        Device::Keyboard => "Q changes weapon and E trades it for one on the floor.",
        Device::Touch => "Tap your weapons to change them.",
        Device::Gamepad => "Y changes weapon and X trades it for one on the floor.",
    };
    format!("{} {weapons}", main_controls(device))
}
