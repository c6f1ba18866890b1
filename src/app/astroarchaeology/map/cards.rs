//! The choices on the galaxy map, in words: leads, vaults to go back to, and suspects.

use seedscope_core::content::Planet;
use seedscope_core::internal::exploration::{self, Upgrade};
use seedscope_play::internal::hunt::{Hunt, Lead};
use seedscope_play::internal::space::Site;

use crate::art::globe::globe;
use crate::view::games::astroarchaeology::notebook::Card;

/// Where a card leads.
#[derive(Clone, Copy)]
pub enum Destination {
    Planet(Site),
    Star(u32),
}

/// The three leads, and up to two vaults that the Rover has since got the means to open.
pub fn leads(hunt: &Hunt) -> Vec<(Card, Destination)> {
    let mut cards: Vec<_> =
        hunt.leads().iter().map(|lead| (of_lead(lead, hunt), Destination::Planet(lead.site))).collect();
    for (site, needs) in hunt.locked_vaults().filter(|(_, needs)| hunt.kit().has(*needs)).take(2) {
        let Some(planet) = hunt.planets(site.star).into_iter().nth(site.orbit as usize) else { continue };
        let text = format!("Go back: the {} now opens its vault, which holds a clue.", name_of(needs));
        cards.push((of_planet(&planet, site, text), Destination::Planet(site)));
    }
    cards
}

fn of_lead(lead: &Lead, hunt: &Hunt) -> Card {
    let risk = match lead.danger {
        ..=1 => "Quiet, with little ore",
        2 => "Risky, with good ore",
        _ => "Dangerous: finds pay double",
    };
    let traits = lead.planet.nature.iter().flat_map(|nature| &nature.traits);
    let traits: String = traits.map(|kind| format!("; {}", kind.key())).collect();
    let reward = match lead.vault {
        _ if hunt.clues_left() == 1 => "The last clue.".to_owned(),
        None => "One clue.".to_owned(),
        Some(Some(needs)) if !hunt.kit().has(needs) => {
            format!("One clue, or two with the {}.", name_of(needs))
        }
        Some(_) => "Two clues: you can open its vault.".to_owned(),
    };
    of_planet(&lead.planet, lead.site, format!("{risk}{traits}. {reward}"))
}

fn of_planet(planet: &Planet, site: Site, text: String) -> Card {
    let title = exploration::landform(planet).map_or("", |landform| landform.label()).to_owned();
    Card {
        star: site.star,
        title,
        name: planet.name.clone(),
        text,
        globes: vec![globe(planet)],
        crossed_out: None,
    }
}

fn name_of(upgrade: Upgrade) -> String {
    upgrade.label().to_lowercase()
}

pub fn suspects(hunt: &Hunt) -> Vec<(Card, Destination)> {
    let card = |star: &u32| {
        let planets = hunt.planets(*star);
        let landforms: Vec<String> = planets
            .iter()
            .filter_map(exploration::landform)
            .map(|landform| landform.key().replace('_', " "))
            .collect();
        let name = hunt.galaxy().stars[*star as usize].name.clone();
        let count = if planets.len() == 1 {
            "1 planet".to_owned()
        } else {
            format!("{} planets, innermost first", planets.len())
        };
        let card = Card {
            star: *star,
            title: name.clone(),
            name,
            text: format!("{count}: {}.", landforms.join(", ")),
            globes: planets.iter().map(globe).collect(),
            crossed_out: Some(hunt.was_wrong_guess(*star) || hunt.progress.crossed_out.contains(star)),
        };
        (card, Destination::Star(*star))
    };
    hunt.suspects().iter().map(card).collect()
}
