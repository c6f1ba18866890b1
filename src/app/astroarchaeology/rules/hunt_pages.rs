//! What the player can open over a hunt: the log, the workshop and what can be sent. The ending opens by itself.

use seedscope_play::internal::hunt::{Hunt, OFFERS};
use seedscope_play::internal::landing::errand;

use super::{Place, switches, won_page};
use crate::app::astroarchaeology::results;
use crate::app::shared::words::capitalised;
use crate::app::shared::{Action, Button, Dialog, HOW_IT_WAS_MADE, Parcel, SearchAction, Sharing, Topic};

/// The newest page comes first.
pub fn log(hunt: &Hunt, place: Place<'_>) -> Dialog {
    let request = place.landing.and_then(errand);
    let mut lines = vec![tally(hunt)];
    lines.extend(results::comparison(hunt));
    lines.extend(results::routes_in_words(hunt));
    lines.extend(request.as_ref().map(|request| format!("A caretaker's errand: {}", request.text)));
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
        buttons.extend(request.as_ref().map(switches::errand));
        buttons.push(Button::new("Galaxy map", SearchAction::Map));
    }
    buttons.push(Button::new(HOW_IT_WAS_MADE, Action::TogglePlay));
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

pub fn ending(hunt: &Hunt, place: Place<'_>) -> Dialog {
    let mut lines = vec![format!("{}.", capitalised(&results::summary(&hunt.record())))];
    lines.extend(results::comparison(hunt));
    lines.extend(hunt.farewell().map(str::to_owned));
    lines.extend(results::routes_in_words(hunt));
    lines.push(format!("This galaxy's history was {}. Others have other histories.", hunt.history()));

    let mut buttons = ways_to_send(hunt, place);
    buttons.push(match place.landing {
        Some(_) => Button::new("See the route", SearchAction::Map),
        None => start_over(),
    });
    Dialog { link: Some(("Link to this hunt", hunt.link_to_beat())), ..won_page(lines, buttons) }
}

pub fn share(hunt: &Hunt, place: Place<'_>) -> Dialog {
    let promise =
        "The link starts this galaxy from its beginning. Neither it nor the picture gives the answer away.";
    let close = Button::new("Close", SearchAction::ClosePage);
    let lines = vec![results::sharing(hunt).text, promise.to_owned()];
    Dialog::new(Topic::SendHunt, lines, [vec![close], ways_to_send(hunt, place)].concat())
}

pub fn challenge(hunt: &Hunt) -> Dialog {
    let own = format!("You are hunting in this galaxy already: {}.", results::summary(&hunt.record()));
    let lines = results::comparison(hunt).into_iter().chain([own]).collect();
    Dialog::new(
        Topic::HuntToBeat,
        lines,
        vec![Button::new("Go on with my hunt", SearchAction::ClosePage), start_over()],
    )
}

fn start_over() -> Button {
    Button::new("Start from the beginning", SearchAction::StartOver)
        .titled("This hunt is kept as a second save")
}

fn ways_to_send(hunt: &Hunt, place: Place<'_>) -> Vec<Button> {
    let mut buttons =
        vec![Sharing::button(hunt.to_beat.is_some()), Button::new("Picture", Action::Send(Parcel::Picture))];
    if place.landing.is_some() {
        let planet = Button::new("Send this very planet", Action::Send(Parcel::World));
        buttons.push(planet.titled("A link that lands here, even if this is the answer"));
    }
    buttons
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
