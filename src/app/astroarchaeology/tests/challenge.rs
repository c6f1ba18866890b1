//! Sending a hunt to a friend, and what is kept of hunts that are over.

use seedscope_core::{Link, Recipe};
use seedscope_play::internal::hunt::{Aid, Discovery, Hunt};
use serde_json::json;

use super::hunt;
use crate::app::shared::SearchAction;
use crate::app::testing::*;
use crate::app::{Action, App, Command, Shelf, atlas};

const GALAXY: &str = "#v=3&g=galaxy&seed=daily-2026-10-31&stars=300";

/// Lands on some leads, and then goes to the home by the map and scans its relic.
fn win(app: &mut App, leads: usize) {
    if !hunt(app).progress.is_calm {
        press(app, "Calm");
    }
    for lead in hunt(app).leads().into_iter().take(leads) {
        travel(app, hunt(app).planet(lead.site).unwrap());
    }
    let home = hunt(app).chief_planet(hunt(app).galaxy().home as u32);
    travel(app, hunt(app).planet(home).unwrap());
    play_until(app, |app| hunt(app).is_won());
}

fn travel(app: &mut App, planet: Recipe) {
    app.follow(crate::app::Transition::Travel(planet, seedscope_core::Mode::Play));
    frame(app);
}

fn lines(app: &App) -> String {
    dialog(app).unwrap().lines.join("\n")
}

#[test]
fn a_win_is_sent_without_its_answer_beaten_and_sent_back() {
    let senders = SmallStorage::roomy();
    let mut sender = senders.tab(&format!("{GALAXY}&mode=play"));
    win(&mut sender, 2);
    let sent = sender.sharing().unwrap();
    let seconds = hunt(&sender).progress.seconds;
    assert_eq!(Link::read(&sent.link).recipe, Recipe::from_link(GALAXY).ok());
    assert!(
        sent.text.contains("🏠 won in 3 visits") && sent.text.contains("(with Autopilot and Calm)"),
        "{}",
        sent.text
    );
    let first_stop = hunt(&sender).name_of(hunt(&sender).progress.visits[0]);
    assert!(!sent.text.contains(&first_stop));
    act(&mut sender, Action::Share);
    assert!(dialog(&sender).unwrap().buttons.iter().any(|button| button.label == "Send this very planet"));

    let friends = SmallStorage::roomy();
    let friend = friends.tab(&sent.link);
    assert_eq!((friend.link(), friend.problems().len()), (sent.link.clone(), 0));
    let mut friend = friends.reload(friend);
    assert_eq!(state(&friend)["challenge"], json!({ "visits": 3, "seconds": seconds }));
    assert!(seconds > 0 && state(&friend)["expedition"]["visits"] == 0 && dialog(&friend).is_none());
    press(&mut friend, "Log");
    assert!(lines(&friend).contains("To beat: won in 3 visits") && !lines(&friend).contains(&first_stop));
    press(&mut friend, "Close");
    win(&mut friend, 0);
    assert!(lines(&friend).contains("You beat it, by 2 visits"), "{}", lines(&friend));
    assert!(lines(&friend).contains(&format!("Their route: {first_stop}")));

    let back = dialog(&friend).unwrap().link.unwrap().1;
    let mut sender = senders.tab(&back);
    assert!(lines(&sender).contains("You took 2 visits more"), "{}", lines(&sender));
    assert_eq!(listed(&mut sender, Shelf::Days)[0].title, "2026-10-31 · Astroarchaeology");

    press(&mut sender, "Start from the beginning");
    assert!(hunt(&sender).progress.visits.is_empty() && hunt(&sender).progress.aids.contains(&Aid::Look));
    assert!(listed(&mut sender, Shelf::Days)[0].detail.starts_with("Won in 3 visits"));
}

#[test]
fn a_link_to_beat_asks_before_it_ends_a_hunt_and_stays_in_its_own_galaxy() {
    let mut other = Hunt::new(&Recipe::from_link(GALAXY).unwrap()).unwrap();
    other.land(other.leads()[0].site);
    let storage = SmallStorage::roomy();
    let mut app = storage.tab(&format!("{GALAXY}&mode=play"));
    act(&mut app, Action::Visit);
    command(&mut app, Command::Open(other.link_to_beat()));
    assert_eq!((dialog(&app).unwrap().title, hunt(&app).progress.visits.len()), ("A hunt to beat", 1));
    press(&mut app, "Start from the beginning");
    assert_eq!((hunt(&app).progress.visits.len(), listed(&mut app, Shelf::Games).len()), (0, 1));
    assert_eq!(state(&app)["challenge"]["visits"], 1);

    set(&mut app, "stars", "400");
    assert!(state(&app)["challenge"].is_null() && app.problems().is_empty());
    set(&mut app, "stars", "300");
    assert_eq!(state(&app)["challenge"]["visits"], 1);
    act(&mut app, SearchAction::NewGalaxy.into());
    assert!(state(&app)["challenge"].is_null() && !app.link().contains("beat"));
}

#[test]
fn moved_sliders_and_a_link_to_the_home_are_marked_and_plain_flight_is_not() {
    let mut app = open(&format!("{GALAXY}&mode=play"));
    let aids_after_a_while = |app: &mut App| {
        // The arrival takes some seconds.
        for _ in 0..60 {
            frame(app);
        }
        Vec::from_iter(hunt(app).progress.aids.clone())
    };
    act(&mut app, Action::Visit);
    assert_eq!(aids_after_a_while(&mut app), []);
    set(&mut app, "worms", "9");
    assert_eq!(aids_after_a_while(&mut app), [Aid::Sliders]);
    let home = hunt(&app).planet(hunt(&app).chief_planet(hunt(&app).galaxy().home as u32)).unwrap();
    let mut app = open(&format!("{}&mode=play", home.link()));
    assert_eq!(aids_after_a_while(&mut app), [Aid::Look]);
}

#[test]
fn the_atlas_has_the_planets_and_species_of_every_hunt_and_opens_them_at_no_cost() {
    let mut app = SmallStorage::roomy().tab("#v=3&g=galaxy&seed=one&stars=100&mode=play");
    win(&mut app, 1);
    assert_eq!(listed(&mut app, Shelf::WonHunts)[0].title, "one");
    command(
        &mut app,
        Command::Open("#v=3&g=planet&seed=two&stars=100&species=5&landform=forest&mode=play".to_owned()),
    );
    let has_species = |app: &App| {
        hunt(app).progress.finds.iter().any(|find| matches!(find.what, Discovery::Species { .. }))
    };
    play_until(&mut app, has_species);

    let chapters = atlas::chapters(&app.session.saves);
    let plates = |seed: &str| &chapters.iter().find(|chapter| chapter.seed == seed).unwrap().plates;
    assert_eq!(plates("one").iter().filter(|plate| plate.species.is_none()).count(), 2);
    assert!(plates("two").iter().any(|plate| plate.species.is_some()));
    let planet = &plates("two")[0];
    command(&mut app, Command::Open(planet.planet.link()));
    assert_eq!(
        app.session.world.as_ref().unwrap().content.tile_map().unwrap().planet().unwrap().name,
        planet.name
    );
    assert_eq!(listed(&mut app, Shelf::Games)[0].detail, "1 visit");
}
