//! What Fluky tells the player.

use seedscope_core::content::Thing;
use seedscope_play::fluky::{Event, Game};
use seedscope_play::internal::fluky::{Usable, effect_of, usable};

use crate::app::shared::Device;
use crate::view::games::fluky::hud::describe;

pub const BOT_HAS_STOPPED: &str = "The bot has found the way down. Take the stairs, or let it go on.";

pub const WELCOME_BACK: &str = "This is where you left off. Move to go on, or pause to start over.";

pub fn about(event: Event, game: &Game, device: Device) -> Option<String> {
    let text = match event {
        Event::Rewarded(points) => return Some(format!("Side quest done: {points} gold.")),
        Event::Took(_, Thing::Weapon(weapon)) => return Some(describe(weapon)),
        Event::Took(_, Thing::Stick) => {
            return Some(format!("A stick of randomness. {} to generate the room anew.", waving(device)));
        }
        Event::Barred(Thing::Goal { .. }) if game.boss().is_some() => "The boss keeps the stairs shut.",
        Event::Barred(Thing::Goal { .. }) => "The way down needs the golden key.",
        Event::Barred(Thing::Door) => "Locked. Any key will open it.",
        Event::Barred(Thing::Ware { price, .. }) if price > game.hero().kit.gold => "You lack the gold.",
        Event::Barred(_) => "That would do nothing for you now.",
        Event::Took(_, Thing::GoalKey) => "The golden key! It opens the way down.",
        Event::Broke => "Your weapon broke.",
        Event::Misstepped(_) => "Out of turn. A tablet nearby shows the order.",
        Event::Vanquished(_) if lacks_golden_key(game) => {
            "The boss has fallen. The stairs still need the golden key."
        }
        Event::Vanquished(_) => "The stairs are open.",
        Event::Fizzled => "The stick needs more room, away from puzzles.",
        _ => return None,
    };
    Some(text.to_owned())
}

fn lacks_golden_key(game: &Game) -> bool {
    !game.hero().has_goal_key && game.items().iter().any(|item| item.thing == Thing::Goal { locked: true })
}

/// What the hero could do here, which goes before any other hint.
pub fn offer(game: &Game, device: Device) -> Option<String> {
    let press = match device {
        Device::Keyboard => "Press E",
        Device::Touch => "Tap the button",
        Device::Gamepad => "Press X",
    };
    Some(match usable(game)? {
        Usable::Item(Thing::Weapon(weapon)) => format!("{}. {press} to trade.", describe(weapon)),
        Usable::Item(Thing::Ware { goods, price }) => {
            format!("{}: {}. {press} to pay {price}.", goods.label(), effect_of(goods))
        }
        Usable::Item(_) => format!("The altar heals you fully, once. {press} to pray."),
        Usable::Crates => format!("Stuck? {press} to put the crates back."),
    })
}

/// What stands on the screen at the start of a run.
pub fn introduction(game: &Game, device: Device) -> String {
    let has_goal = game.items().iter().any(|item| matches!(item.thing, Thing::Goal { .. }));
    let aim = if has_goal { "Find the stairs down." } else { "Have a look round." };
    format!("{aim} {}", main_controls(device))
}

/// For a player who has been hurt and has never dodged.
pub fn dodging(device: Device) -> String {
    let how = match device {
        Device::Keyboard => "press Shift",
        Device::Touch => "tap Dodge",
        Device::Gamepad => "press B",
    };
    format!("Red shows where a blow will land. Step out of it, or {how} to roll through.")
}

fn main_controls(device: Device) -> &'static str {
    match device {
        Device::Keyboard => "WASD or arrows move. Space, IJKL or a click attacks. Shift dodges.",
        Device::Touch => "The left thumb moves and the right attacks or dodges.",
        Device::Gamepad => "The left stick moves. A or the right stick attacks. B dodges.",
    }
}

fn waving(device: Device) -> &'static str {
    match device {
        Device::Keyboard => "Press R",
        Device::Touch => "Tap it",
        Device::Gamepad => "Press LB",
    }
}

/// For the pause screen.
pub fn all_controls(device: Device) -> String {
    let others = match device {
        Device::Keyboard => "Q changes weapon, E uses what is underfoot and R waves the stick.",
        Device::Touch => "Tap your weapons to change them.",
        Device::Gamepad => "Y changes weapon, X uses what is underfoot and LB waves the stick.",
    };
    format!("{} {others}", main_controls(device))
}
