//! What Fluky tells the player.

use seedscope_core::content::Thing;
use seedscope_play::fluky::{Event, Game};
use seedscope_play::internal::fluky::{Refusal, Usable, effect_of, refusal, usable};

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
        Event::Took(_, Thing::GoalKey) => "The golden key! It opens the way down.",
        Event::Broke => "Your weapon broke.",
        Event::Misstepped(_) => "Out of turn. A tablet nearby shows the order.",
        Event::Vanquished(_) if lacks_golden_key(game) => {
            "The boss has fallen. The stairs still need the golden key."
        }
        Event::Vanquished(_) => "You gain an apple of health, and the stairs are open.",
        Event::Fizzled => "The stick needs more room, away from puzzles.",
        _ => return None,
    };
    Some(text.to_owned())
}

fn lacks_golden_key(game: &Game) -> bool {
    !game.hero().has_goal_key && game.items().iter().any(|item| item.thing == Thing::Goal { locked: true })
}

/// What the hero could do here, or why they cannot. It goes before any other hint.
pub fn offer(game: &Game, device: Device) -> Option<String> {
    let press = match device {
        Device::Keyboard => "Press E",
        Device::Touch => "Tap the button",
        Device::Gamepad => "Press X",
    };
    let Usable::Item(thing) = usable(game)? else {
        return Some(format!("Stuck? {press} to put the crates back."));
    };
    let (what, deed) = match thing {
        Thing::Weapon(weapon) => (describe(weapon), "trade".to_owned()),
        Thing::Ware { goods, price } => {
            (format!("{}: {}", goods.label(), effect_of(goods)), format!("pay {price}"))
        }
        _ => ("The altar heals you fully, once".to_owned(), "pray".to_owned()),
    };
    Some(match refusal(thing, &game.hero().kit) {
        Some(Refusal::Unhurt) => format!("{what}. Your health is full already."),
        Some(Refusal::Unarmed) => format!("{what}. You have no weapon in hand."),
        Some(Refusal::Short(gold)) => format!("{what}. You need {gold} more gold."),
        None => format!("{what}. {press} to {deed}."),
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

#[cfg(test)]
mod tests {
    use glam::Vec2;
    use seedscope_core::content::{Behaviour, Goods};
    use seedscope_core::internal::bestiary::profile;
    use seedscope_core::{Recipe, Seed};
    use seedscope_play::fluky::{self, Kit};

    use super::*;
    use crate::view::games::fluky::hud::BOSS_PLATE;
    use crate::view::games::fluky::layout::LevelLayout;
    use crate::view::games::layout::Spot;
    use crate::view::games::layout::testing::SCREENS;
    use crate::view::games::note::post_hint;
    use crate::view::raster;

    /// What is said to a hero with `kit` who stands on `thing`, and whether they can then take it.
    fn on(thing: Thing, kit: Kit) -> (String, bool) {
        let level = Recipe::from_link("#g=dungeon.custom&level=SM..G").unwrap().generate().unwrap();
        let mut map = level.tile_map().unwrap().clone();
        map.entities.iter_mut().find(|item| matches!(item.thing, Thing::Ware { .. })).unwrap().thing = thing;
        let mut game = Game::new(&map, &Seed::default(), 1, kit).unwrap();
        let mut input = fluky::Input::default();
        input.walk = Vec2::X;
        while usable(&game).is_none() {
            game.tick(input);
        }
        let said = offer(&game, Device::Keyboard).unwrap();
        input.take = true;
        (said, game.tick(input).iter().any(|event| matches!(event, Event::Took(..))))
    }

    #[test]
    fn a_shop_says_why_it_refuses_and_offers_only_what_it_will_sell() {
        let ware = |goods| Thing::Ware { goods, price: 30 };
        let kit = |gold, wounds| {
            let mut kit = Kit::default();
            kit.gold = gold;
            kit.health -= wounds;
            kit
        };
        for (thing, kit, ending) in [
            (ware(Goods::Pie), kit(30, 0), "Your health is full already."),
            (ware(Goods::Pie), kit(18, 1), "You need 12 more gold."),
            (ware(Goods::Pie), kit(30, 1), "Press E to pay 30."),
            (ware(Goods::Whetstone), kit(30, 0), "You have no weapon in hand."),
            (Thing::Altar, kit(0, 0), "Your health is full already."),
            (Thing::Altar, kit(0, 1), "Press E to pray."),
        ] {
            let (said, is_taken) = on(thing, kit);
            assert!(said.ends_with(ending), "{said}");
            assert_eq!(is_taken, ending.starts_with("Press"), "{said}");
        }
    }

    #[test]
    fn the_longest_hints_have_room_on_every_screen_even_under_the_health_of_a_boss() {
        let (whetstone, _) = on(Thing::Ware { goods: Goods::Whetstone, price: 30 }, Kit::default());
        let mut hints = vec![whetstone, dodging(Device::Keyboard), WELCOME_BACK.to_owned()];
        hints.extend(
            Behaviour::ALL.iter().map(|kind| format!("{}. {}", profile(*kind).name, profile(*kind).rule)),
        );
        raster::paint(Vec2::ONE, |surface| {
            for viewport in SCREENS {
                for hint in &hints {
                    let mut notices = LevelLayout::new(viewport).notices(true);
                    notices.take(Spot::Top, Vec2::new(1.0, BOSS_PLATE.y)).unwrap();
                    assert!(post_hint(surface, &mut notices, hint), "{hint} at {viewport}");
                }
            }
        });
    }
}
