//! The buttons and keys of each phase.

use seedscope_core::content::Thing;
use seedscope_play::centre_of;
use seedscope_play::internal::hunt::Hunt;
use seedscope_play::internal::landing::{Request, errand, parts};
use seedscope_play::landing::Landing;

use super::flight::Flight;
use super::map::StarMap;
use super::rules::{Page, Place, switches};
use super::search::Search;
use crate::app::fluky::level::Level;
use crate::app::shared::{Action, Button, Interface, Key, SearchAction};

/// In tiles. Further from a caretaker, an errand can be taken only in the log.
const EARSHOT: f32 = 10.0;

fn log_button() -> Button {
    Button::new("Log", SearchAction::Log).titled("What you have found (H)")
}

fn workshop_button() -> Button {
    Button::new("Workshop", SearchAction::Workshop).titled("Buy upgrades with ore (R)")
}

pub fn on_map(map: &StarMap, search: &Search) -> Interface {
    let mut buttons = vec![log_button()];
    if let Some(hunt) = search.hunt() {
        buttons.extend([workshop_button(), switches::calm(hunt)]);
        buttons.extend(map.list_button(hunt));
    }
    Interface { buttons, message: map.message(), is_pointing: map.is_pointing(), ..Interface::default() }
}

/// Only what is of use just now stands along the bottom. The log has the rest.
pub fn in_flight(flight: &Flight, search: Option<&Search>) -> Interface {
    let mut interface = Interface { message: flight.message(), is_steered: true, ..Interface::default() };
    let Some(search) = search else { return interface };
    let landing = &flight.landing;
    let hunt = search.hunt();

    let way_out = match parts(landing).is_in_vault {
        true => Button::new("Leave the vault", Action::GoUp),
        false => Button::new("Map", SearchAction::Map).titled("Lift off for the galaxy map (G)"),
    };
    interface.buttons = vec![way_out, log_button()];
    if hunt.is_some() {
        let pulse = Button::new("Pulse", SearchAction::Pulse);
        interface.buttons.push(pulse.titled("Show directions, and frighten hunters (Q)"));
        interface.bind(Key::Char('f'), SearchAction::Dots);
        // A hunt counts its visits, so one key should not end a visit by surprise.
        interface.bind(Key::Escape, SearchAction::Log);
    }

    let at_hand = if landing.vault().is_some() {
        Some(Button::new("Enter the vault", SearchAction::EnterVault).titled("Go into the vault (E)"))
    } else {
        errand_on_offer(landing).map(|request| switches::errand(&request).titled("Let it be your aim (E)"))
    };
    if let Some(button) = &at_hand {
        interface.bind(Key::Char('e'), button.action);
    }
    let has_autopilot = flight.pilot.has_autopilot;
    let autopilot = (has_autopilot || hunt.is_none()).then(|| switches::autopilot(has_autopilot));
    let workshop = hunt.is_some_and(Hunt::can_buy_any).then(workshop_button);
    // One more is all that a phone's row has room for.
    interface.buttons.extend(at_hand.map(Button::primary).or(autopilot).or(workshop));
    interface
}

fn errand_on_offer(landing: &Landing) -> Option<Request> {
    let mut caretakers = parts(landing)
        .machines
        .all()
        .iter()
        .filter(|machine| matches!(machine.thing, Thing::Caretaker { .. }));
    let is_near = caretakers.any(|caretaker| centre_of(caretaker.at).distance(landing.rover().at) < EARSHOT);
    errand(landing).filter(|request| is_near && !request.is_taken)
}

pub fn in_dungeon(level: &Level) -> Interface {
    let mut interface = level.interface();
    interface.dialog = level.dialog(vec![Button::new("Leave the vault", Action::GoUp)]).or(interface.dialog);
    interface
}

/// Adds what is the same on the map and in a flight: the aim, the open page and its keys.
pub fn add_search(interface: &mut Interface, search: &Search, place: Place<'_>, page: Option<Page>) {
    let rules = search.rules();
    interface.message = match interface.message.take() {
        // On the map it is only what Enter would choose.
        Some(choice) if place.landing.is_none() => Some(format!("{} {choice}", rules.aim(place).text)),
        Some(message) => Some(message),
        None => Some(rules.aim(place).text),
    };
    if let Some(page) = page {
        interface.dialog = Some(rules.dialog(page, place));
        // The page stops the flight, and a pulse takes time.
        for pulse in interface.buttons.iter_mut().filter(|button| button.action == SearchAction::Pulse.into())
        {
            pulse.is_enabled = false;
        }
        interface.keys.clear();
        interface.bind(Key::Escape, SearchAction::ClosePage);
    }
    interface.bind(Key::Char('h'), SearchAction::Log);
    interface.bind(Key::Pause, SearchAction::Log);
    interface.bind(Key::Char('g'), SearchAction::Map);
    if search.hunt().is_some() {
        interface.bind(Key::Char('r'), SearchAction::Workshop);
    }
}
