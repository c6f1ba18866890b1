//! What the player can open over a hunt: the log and the workshop. Only the end opens by itself.

use seedscope_play::hunt::{Entry, Hunt, OFFERS};

use super::{CALM, CLOSE, DOTS, MAP, NEW_GALAXY, WORKSHOP};
use crate::app::shared::{Action, Button, Dialog};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Page {
    Log,
    Workshop,
    Won,
}

/// `autopilot` is whether that is on, during a flight.
pub fn of(page: Page, hunt: &Hunt, autopilot: Option<bool>) -> Dialog {
    let (title, lines, buttons) = match page {
        Page::Log => ("Log", log(hunt), settings(hunt, autopilot)),
        Page::Workshop => {
            ("Workshop", vec![format!("There is {} ore on board.", hunt.progress.ore)], offers(hunt))
        }
        Page::Won => {
            let farewell = hunt.log().last().map(|entry| entry.text.clone()).unwrap_or_default();
            let history =
                format!("This galaxy's history was {}. Others have other histories.", hunt.history());
            let buttons = vec![Button::new("Look around", CLOSE), Button::new("Another galaxy", NEW_GALAXY)];
            ("You have found their home", vec![farewell, tally(hunt), history], buttons)
        }
    };
    Dialog { title: title.to_owned(), lines, buttons, ..Dialog::default() }
}

/// The newest page comes first.
fn log(hunt: &Hunt) -> Vec<String> {
    let mut lines = vec![tally(hunt)];
    for (site, needs) in hunt.locked_vaults() {
        lines.push(format!(
            "The vault of {} needs the {}.",
            hunt.name_of(site),
            needs.label().to_lowercase()
        ));
    }
    let page = |entry: &Entry| format!("{}. {} {}", entry.title, entry.text.replace('\n', " "), entry.lesson);
    lines.extend(hunt.log().iter().rev().map(page));
    lines
}

fn tally(hunt: &Hunt) -> String {
    let progress = &hunt.progress;
    let (clues, all) = (hunt.clues().len(), hunt.clues_in_all());
    let (visits, finds, wrecks) = (progress.visits.len(), progress.finds.len(), progress.wrecks);
    format!("Visits: {visits}. Clues: {clues} of {all}. Finds: {finds}. Rovers lost: {wrecks}.")
}

fn settings(hunt: &Hunt, autopilot: Option<bool>) -> Vec<Button> {
    let mut buttons = vec![Button::new("Close", CLOSE), Button::new("Workshop", WORKSHOP), calm(hunt)];
    buttons.extend(aids(hunt, autopilot));
    buttons.extend(autopilot.map(|_| Button::new("Galaxy map", MAP)));
    buttons.push(Button::new("Another galaxy", NEW_GALAXY).titled("This hunt stays saved under its seed"));
    buttons
}

pub fn calm(hunt: &Hunt) -> Button {
    Button::new("Calm", CALM).titled("Play with no danger").pressed(hunt.progress.is_calm)
}

pub fn aids(hunt: &Hunt, autopilot: Option<bool>) -> Vec<Button> {
    let dots = Button::new("Dots", DOTS).titled("Dots lead the way (F)").pressed(hunt.progress.shows_dots);
    let bot = Button::new("Autopilot", Action::Bot).titled("Let the Rover follow the dots (B)");
    [dots].into_iter().chain(autopilot.map(|is_on| bot.pressed(is_on))).collect()
}

fn offers(hunt: &Hunt) -> Vec<Button> {
    let mut buttons = vec![Button::new("Close", CLOSE)];
    for offer in OFFERS {
        let is_fitted = hunt.kit().has(offer.upgrade);
        let price = match offer.price.saturating_sub(hunt.progress.ore) {
            _ if is_fitted => "fitted".to_owned(),
            0 => format!("buy for {}", offer.price),
            short => format!("{} ore, {short} short", offer.price),
        };
        let button =
            Button::new(format!("{}: {price}", offer.upgrade.label()), Action::Own(offer.upgrade.key()));
        buttons.push(button.explained(offer.effect).pressed(is_fitted));
    }
    buttons
}
