use seedscope_core::content::Thing;
use seedscope_play::internal::hunt::{Discovery, Find};
use seedscope_play::internal::space::Site;
use serde_json::{Value, json};

use super::{hunt, is_at_vault};
use crate::app::shared::SearchAction;
use crate::app::testing::*;
use crate::app::{Action, App, Command, Saves, Shelf};

fn storage() -> SmallStorage {
    SmallStorage { items: Default::default(), room: 99_999 }
}

fn aim(app: &App) -> String {
    state(app)["expedition"]["aim"].as_str().unwrap().to_owned()
}

fn labels(app: &App) -> Vec<String> {
    app.interface().buttons.into_iter().map(|button| button.label).collect()
}

fn fly_until(app: &mut App, is_done: impl Fn(&App) -> bool) {
    act(app, Action::Bot);
    play_until(app, is_done);
}

#[test]
fn a_clue_appears_without_stopping_play_and_enter_applies_it_to_the_map() {
    let mut app = open("#v=2&g=galaxy&stars=300&mode=play");
    press(&mut app, "Calm");
    act(&mut app, Action::Visit);
    fly_until(&mut app, |app| hunt(app).clues().len() == 1);
    assert!(dialog(&app).is_none() && frame(&mut app));
    play_until(&mut app, |app| app.interface().message.unwrap().contains("Clue 1"));
    press(&mut app, "Map");
    assert_eq!(state(&app)["expedition"]["candidates"], 300);
    act(&mut app, Action::Visit);
    assert!(state(&app)["expedition"]["candidates"].as_u64().unwrap() < 200);
}

#[test]
fn upgrades_and_an_open_vault_outlast_a_reload_and_play_goes_on_there() {
    let storage = storage();
    let planet = "#v=2&g=planet&stars=300&landform=volcano&alien_presence=1&mode=play";
    let mut app = open_with(planet, Saves::new(storage.clone()));
    app.screens.astroarchaeology.change_hunt(&mut app.session.saves, |hunt| {
        hunt.progress.ore = 24;
        hunt.progress.is_calm = true;
    });
    fly_until(&mut app, |app| hunt(app).clues().len() == 1);
    assert!(aim(&app).contains("Ore buys what it needs"), "{}", aim(&app));
    act(&mut app, SearchAction::Workshop.into());
    press(&mut app, "Heat shield: buy for 24");
    press(&mut app, "Close");
    assert!(aim(&app).contains("you can open it"), "{}", aim(&app));
    play_until(&mut app, is_at_vault);
    let door = state(&app)["player"].clone();
    let mut app = storage.reload(app);
    press(&mut app, "Enter the vault");
    fly_until(&mut app, |app| hunt(app).progress.vault.is_some());

    let link = listed(&mut app, Shelf::Games).remove(0).link.unwrap();
    assert!(link.contains("vault=true"), "{link}");
    let mut reloaded = open_with(&link, Saves::new(storage));
    assert_eq!(hunt(&reloaded).progress, hunt(&app).progress);
    assert_eq!(state(&reloaded)["expedition"]["upgrades"][0], "heat_shield");
    fly_until(&mut reloaded, |app| hunt(app).clues().len() == 2);
    act(&mut reloaded, Action::GoUp);
    let across = state(&reloaded)["player"]["x"].as_f64().unwrap() - door["x"].as_f64().unwrap();
    assert!(across.abs() < 5.0 && hunt(&reloaded).progress.visits.len() == 1, "{across}");
}

#[test]
fn a_hunt_is_listed_once_it_has_begun() {
    let mut app = open_with("#v=2&g=galaxy&stars=100&mode=play", Saves::new(storage()));
    assert!(listed(&mut app, Shelf::Games).is_empty());
    act(&mut app, Action::Visit);
    assert_eq!(listed(&mut app, Shelf::Games)[0].detail, "1 visit");
}

#[test]
fn a_slider_keeps_the_flight_and_another_galaxy_begins_another_search() {
    let mut app = open("#v=2&g=planet&stars=300&landform=moon&mode=play");
    app.screens.astroarchaeology.change_hunt(&mut app.session.saves, |hunt| hunt.progress.ore = 5);
    for _ in 0..20 {
        frame(&mut app);
    }
    let depth = |app: &App| state(app)["player"]["y"].as_f64().unwrap();
    let before = depth(&app);
    let ore = hunt(&app).progress.ore;
    set(&mut app, "worms", "9");
    assert!((depth(&app) - before).abs() < 3.0, "{before} to {}", depth(&app));
    assert_eq!(hunt(&app).progress.ore, ore);
    set(&mut app, "stars", "400");
    assert_eq!((hunt(&app).galaxy().stars.len(), hunt(&app).progress.ore), (400, 0));
    set(&mut app, "mystery", "false");
    assert!(state(&app)["expedition"]["visits"].is_null() && state(&app)["expedition"]["aim"].is_string());
}

#[test]
fn a_flight_in_a_hunt_is_listed_once_and_not_as_an_expedition_too() {
    let mut app = open_with("#v=2&g=planet&stars=100&mode=play", Saves::new(storage()));
    act(&mut app, Action::Bot);
    app.save();
    assert_eq!(
        Vec::from_iter(listed(&mut app, Shelf::Games).into_iter().map(|game| game.detail)),
        ["1 visit"]
    );
}

#[test]
fn back_and_forward_are_no_visits_but_landing_again_is() {
    let storage = SmallStorage::roomy();
    let planet = |star: u32| format!("#v=2&g=planet&stars=100&star={star}&orbit=0&mode=play");
    let mut app = storage.tab(&planet(1));
    for star in [2, 3] {
        command(&mut app, Command::Open(planet(star)));
    }
    for star in [2, 1, 2, 3, 2] {
        command(&mut app, Command::Return(planet(star)));
    }
    let mut app = storage.reload(app);
    act(&mut app, Action::TogglePlay);
    act(&mut app, Action::TogglePlay);
    assert_eq!(hunt(&app).progress.visits.len(), 3);
    command(&mut app, Command::Open(planet(1)));
    command(&mut app, Command::Return(planet(4)));
    assert_eq!(hunt(&app).progress.visits.len(), 5);
}

#[test]
fn the_workshop_offers_only_what_can_be_afforded() {
    let mut app = open("#v=2&g=galaxy&stars=100&mode=play");
    app.screens.astroarchaeology.change_hunt(&mut app.session.saves, |hunt| hunt.progress.ore = 20);
    press(&mut app, "Workshop");
    let offers = dialog(&app).unwrap().buttons.split_off(1);
    assert!(offers.iter().all(|offer| offer.is_enabled == offer.label.contains("buy for")));
    assert!(offers.iter().any(|offer| offer.is_enabled) && offers.iter().any(|offer| !offer.is_enabled));
}

#[test]
fn with_every_clue_found_no_lead_is_offered_and_no_aim_promises_another() {
    let mut app = open("#v=3&g=galaxy&seed=pumpkin&stars=300&mode=play");
    let vault = |star| Find { site: Site { star, orbit: 0 }, number: 0, what: Discovery::Vault };
    for (found, promise) in [(7, "The last clue."), (8, "planets, innermost first")] {
        app.screens.astroarchaeology.change_hunt(&mut app.session.saves, |hunt| {
            hunt.progress.finds = (0..found).map(vault).collect();
            hunt.restore(&hunt.save()).unwrap();
            hunt.apply_all_clues();
        });
        act(&mut app, SearchAction::Map.into());
        assert!(app.interface().message.unwrap().contains(promise), "{:?}", app.interface().message);
    }
    act(&mut app, SearchAction::SwitchList.into());
    assert!(
        !labels(&app).contains(&"Leads".to_owned()) && app.interface().message.unwrap().contains("innermost")
    );
    let stranger = (8..).find(|star| !hunt(&app).suspects().contains(star)).unwrap();
    for place in ["system", "planet"] {
        command(
            &mut app,
            Command::Open(format!("#v=3&g={place}&seed=pumpkin&stars=300&star={stranger}&mode=play")),
        );
        assert!(aim(&app).starts_with("You have every clue"), "{}", aim(&app));
    }
}

#[test]
fn an_errand_is_the_aim_only_between_taking_and_dropping_it() {
    let storage = SmallStorage::roomy();
    let mut app = storage.tab("#v=3&g=planet&stars=100&alien_presence=0.6&errands=3&species=0&mode=play");
    assert_eq!(labels(&app), ["Map", "Log", "Pulse"]);
    let map = app.session.world.as_ref().unwrap().content.tile_map().unwrap();
    let caretaker =
        map.entities.iter().find(|entity| entity.thing == Thing::Caretaker { number: 0 }).unwrap().at;
    act(&mut app, Action::Bot);
    app.save();
    for (_, text) in storage.items.borrow_mut().iter_mut().filter(|(key, _)| key.contains("flight")) {
        let mut flight: Value = serde_json::from_str(text).unwrap();
        flight["rover"]["at"] = json!([caretaker.x, caretaker.y - 1]);
        *text = flight.to_string();
    }
    let mut app = storage.tab(&app.link());
    press(&mut app, "Pulse");
    let own_aim = aim(&app);
    assert!(!own_aim.contains(" of the "), "{own_aim}");
    press(&mut app, "Take the errand");
    let errand = aim(&app);
    assert_ne!(errand, own_aim);
    let mut app = storage.reload(app);
    assert_eq!(aim(&app), errand);
    press(&mut app, "Log");
    press(&mut app, "Drop the errand");
    assert_eq!(aim(&storage.reload(app)), own_aim);
}
