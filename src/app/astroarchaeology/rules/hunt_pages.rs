//! What the player can open over a hunt: the log and the workshop. Only the ending opens by itself.

use seedscope_play::internal::hunt::{Hunt, OFFERS};

use super::{Place, switches, won_page};
use crate::app::shared::{Button, Dialog, SearchAction, Topic};

/// The newest page comes first.
pub fn log(hunt: &Hunt, place: Place<'_>) -> Dialog {
    let mut lines = vec![tally(hunt)];
    for (site, needs) in hunt.locked_vaults() {
        lines.push(format!(
            "The vault of {} needs the {}.",
            hunt.name_of(site),
            needs.label().to_lowercase()
        ));
    }
    for entry in hunt.log().iter().rev() {
        lines.push(format!("{}. {} {}", entry.title, entry.text.replace('\n', " "), entry.lesson));
    }

    let mut buttons = vec![
        Button::new("Close", SearchAction::ClosePage),
        Button::new("Workshop", SearchAction::Workshop),
        switches::calm(hunt),
        switches::dots(hunt),
    ];
    if place.landing.is_some() {
        buttons.push(switches::autopilot(place.has_autopilot));
        buttons.push(Button::new("Galaxy map", SearchAction::Map));
    }
    let another = Button::new("Another galaxy", SearchAction::NewGalaxy);
    buttons.push(another.titled("This hunt stays saved under its seed"));
    Dialog::new(Topic::Log, lines, buttons)
}

pub fn workshop(hunt: &Hunt) -> Dialog {
    let mut buttons = vec![Button::new("Close", SearchAction::ClosePage)];
    for offer in OFFERS {
        let is_fitted = hunt.kit().has(offer.upgrade);
        let price = match offer.price.saturating_sub(hunt.progress.ore) {
            _ if is_fitted => "fitted".to_owned(),
            0 => format!("buy for {}", offer.price),
            short => format!("{} ore, {short} short", offer.price),
        };
        let label = format!("{}: {price}", offer.upgrade.label());
        let button = Button::new(label, SearchAction::Buy(offer.upgrade));
        buttons.push(button.explained(offer.effect).pressed(is_fitted).enabled(hunt.can_buy(offer)));
    }
    Dialog::new(Topic::Workshop, vec![format!("There is {} ore on board.", hunt.progress.ore)], buttons)
}

pub fn ending(hunt: &Hunt) -> Dialog {
    let farewell = hunt.log().last().map(|entry| entry.text.clone()).unwrap_or_default();
    let history = format!("This galaxy's history was {}. Others have other histories.", hunt.history());
    won_page(vec![farewell, tally(hunt), history])
}

fn tally(hunt: &Hunt) -> String {
    format!(
        "Visits: {}. Clues: {} of {}. Finds: {}. Rovers lost: {}.",
        hunt.progress.visits.len(),
        hunt.clues().len(),
        hunt.clues_in_all(),
        hunt.progress.finds.len(),
        hunt.progress.wrecks
    )
}
