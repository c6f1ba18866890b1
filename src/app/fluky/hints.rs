//! What Fluky tells the player.

use seedscope_core::content::Thing;
use seedscope_play::fluky::{Event, Game};

use crate::view::games::fluky::hud::describe;

const KEYS: &str = "WASD or arrows move. Space, IJKL or a click attacks.";
const THUMBS: &str = "The left thumb moves and the right attacks.";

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
pub fn advice(game: &Game, is_beginning: bool, uses_touch: bool) -> Option<String> {
    if let Some(weapon) = game.weapon_underfoot() {
        let how = if uses_touch { "Tap your weapons" } else { "Press E" };
        return Some(format!("{}. {how} to trade.", describe(weapon)));
    }
    if !is_beginning {
        return None;
    }
    let has_goal = game.items().iter().any(|item| matches!(item.thing, Thing::Goal { .. }));
    let aim = if has_goal { "Find the stairs down." } else { "Have a look round." };
    Some(format!("{aim} {}", if uses_touch { THUMBS } else { KEYS }))
}

/// For the pause screen.
pub fn all_controls(uses_touch: bool) -> String {
    if uses_touch {
        format!("{THUMBS} Tap your weapons to change them.")
    } else {
        format!("{KEYS} Q changes weapon and E trades it for one on the floor.")
    }
}
