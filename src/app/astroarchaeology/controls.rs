//! The buttons and keys of each phase.

use glam::Vec2;

use super::flight::Flight;
use super::map::StarMap;
use super::rules::{Page, Place, switches};
use super::search::Search;
use crate::app::fluky::level::Level;
use crate::app::shared::{Action, Button, Interface, Key, SearchAction};

/// A narrower screen has a hunt's aids in the log only.
const WIDE_SCREEN: f32 = 1000.0;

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

pub fn in_flight(flight: &Flight, search: Option<&Search>, viewport: Vec2) -> Interface {
    let mut interface = Interface { message: flight.message(), is_steered: true, ..Interface::default() };
    let Some(search) = search else { return interface };

    let autopilot = switches::autopilot(flight.pilot.has_autopilot);
    let buttons = &mut interface.buttons;
    buttons.push(Button::new("Map", SearchAction::Map).titled("Lift off for the galaxy map (G)"));
    buttons.push(log_button());
    match search.hunt() {
        Some(hunt) => {
            let pulse = Button::new("Pulse", SearchAction::Pulse);
            buttons.extend([workshop_button(), pulse.titled("Show directions, and frighten hunters (Q)")]);
            if viewport.x > WIDE_SCREEN {
                buttons.extend([switches::dots(hunt), autopilot]);
            }
        }
        None => buttons.push(autopilot),
    }
    if flight.landing.vault().is_some() {
        let enter = Button::new("Enter the vault", SearchAction::EnterVault);
        buttons.push(enter.titled("Go into the vault (E)").primary());
    }

    interface.bind(Key::Char('e'), SearchAction::EnterVault);
    if search.hunt().is_some() {
        interface.bind(Key::Char('f'), SearchAction::Dots);
        // A hunt counts its visits, so one key should not end a visit by surprise.
        interface.bind(Key::Escape, SearchAction::Log);
    }
    interface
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
