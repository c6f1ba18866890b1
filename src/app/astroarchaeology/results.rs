//! What a hunt has come to, in words, and what can be sent of it. Nothing that is sent tells a place.

use std::cmp::Ordering;

use seedscope_core::internal::exploration::{self, Landform};
use seedscope_play::internal::hunt::{Aid, Hunt, Record};
use seedscope_play::internal::space::Site;

use crate::app::shared::{Sharing, words};
use crate::art::Image;
use crate::view::games::astroarchaeology::journey::{self, MOST_STOPS, Stop};

/// "won in 7 visits, 6:12 (with Calm)"
pub fn summary(record: &Record) -> String {
    let visits = words::counted(record.visits as usize, "visit");
    let reach = if record.has_won { format!("won in {visits}") } else { format!("{visits} so far") };
    let time =
        if record.seconds > 0 { format!(", {}", words::minutes(record.seconds)) } else { String::new() };
    let help = |aid: &Aid| match aid {
        Aid::Autopilot => "Autopilot",
        Aid::Calm => "Calm",
        Aid::Sliders => "moved sliders",
        Aid::Look => "a look at the answer",
    };
    format!("{reach}{time}{}", words::with_help(&Vec::from_iter(record.aids.iter().map(help))))
}

/// The hunt to beat, if there is one, and after the win who did better.
pub fn comparison(hunt: &Hunt) -> Option<String> {
    let theirs = &hunt.to_beat.as_ref()?.record;
    let verdict = if hunt.is_won() { format!(" {}", verdict(&hunt.record(), theirs)) } else { String::new() };
    Some(format!("To beat: {}.{verdict}", summary(theirs)))
}

fn verdict(own: &Record, theirs: &Record) -> String {
    let visits = words::counted(own.visits.abs_diff(theirs.visits) as usize, "visit");
    let seconds = own.seconds.abs_diff(theirs.seconds);
    let has_as_many = own.visits == theirs.visits;
    match own.compare(theirs) {
        _ if !theirs.has_won => "They had not found it yet, and you have.".to_owned(),
        Ordering::Equal => "A dead heat.".to_owned(),
        Ordering::Greater if has_as_many => {
            format!("As many visits, and you win: you were {seconds} s faster.")
        }
        Ordering::Less if has_as_many => format!("As many visits, but you were {seconds} s slower."),
        Ordering::Greater => format!("You beat it, by {visits}."),
        Ordering::Less => format!("You took {visits} more."),
    }
}

/// The player's route and the friend's. They end at the answer, so there are none before the win.
pub fn routes(hunt: &Hunt) -> Option<[&[Site]; 2]> {
    let friends = hunt.to_beat.as_ref().map_or(&[][..], |theirs| &theirs.route);
    hunt.is_won().then_some([&hunt.progress.visits, friends])
}

pub fn routes_in_words(hunt: &Hunt) -> Vec<String> {
    let named = ["Your", "Their"].into_iter().zip(routes(hunt).unwrap_or_default());
    let line = |(whose, route): (&str, &[Site])| {
        let names: Vec<String> = route.iter().map(|site| hunt.name_of(*site)).collect();
        format!("{whose} route: {}.", names.join(", "))
    };
    named.filter(|(_, route)| !route.is_empty()).map(line).collect()
}

/// The latest visits.
fn stops(hunt: &Hunt) -> Vec<Stop> {
    let visits = &hunt.progress.visits;
    let stop = |(number, site): (usize, &Site)| {
        let planet = hunt.planets(site.star).into_iter().nth(site.orbit as usize);
        match planet {
            _ if hunt.is_won() && number + 1 == visits.len() => Stop::Home,
            Some(planet) if !hunt.may_be_home(site.star) => Stop::Lead(Box::new(planet)),
            _ => Stop::Guess,
        }
    };
    visits.iter().enumerate().skip(visits.len().saturating_sub(MOST_STOPS)).map(stop).collect()
}

fn symbol(stop: &Stop) -> &'static str {
    let landform = match stop {
        Stop::Lead(planet) => exploration::landform(planet),
        Stop::Guess => return "❓",
        Stop::Home => return "🏠",
    };
    match landform {
        Some(Landform::Hills) | None => "🗻",
        Some(Landform::Ocean) => "🌊",
        Some(Landform::Canyons) => "🌵",
        Some(Landform::Islands) => "⛅",
        Some(Landform::IceShell) => "🧊",
        Some(Landform::Volcano) => "🌋",
        Some(Landform::Hollow) => "🍩",
        Some(Landform::Forest) => "🌲",
        Some(Landform::Dunes) => "🐪",
        Some(Landform::Moon) => "🌑",
    }
}

pub fn sharing(hunt: &Hunt) -> Sharing {
    let game = format!("Astroarchaeology, seed “{}”", hunt.recipe().seed().text());
    let journey: String = stops(hunt).iter().map(symbol).collect();
    let earlier = if hunt.progress.visits.len() > MOST_STOPS { "…" } else { "" };
    let dare = if hunt.is_won() { "Can you beat that?" } else { "Can you find their home first?" };
    let text = match journey.is_empty() {
        true => format!("{game}."),
        false => format!("{game}: {earlier}{journey} {}. {dare}", summary(&hunt.record())),
    };
    Sharing {
        link: hunt.link_to_beat(),
        text,
        copied: "Link copied. It starts this galaxy from its beginning, and gives nothing away.",
        picture_name: "astroarchaeology.png",
    }
}

pub fn poster(hunt: &Hunt) -> Image {
    let mut lines = vec![format!("Seed: {}", hunt.recipe().seed().text())];
    lines.extend(comparison(hunt));
    journey::poster(hunt.galaxy(), &stops(hunt), &words::capitalised(&summary(&hunt.record())), &lines)
}
