use std::cell::RefCell;
use std::rc::Rc;

use seedscope_core::Recipe;
use seedscope_play::expedition::{Expedition, Site};

use super::is_at_vault;
use crate::app::astroarchaeology::rules::Deed;
use crate::app::testing::*;
use crate::app::{Action, App, Command, Saves, Shelf};

#[test]
fn following_the_advice_wins_astroarchaeology() {
    let mut app = open("#g=galaxy&mode=play");
    for _ in 0..40 {
        act(&mut app, Action::Visit);
        act(&mut app, Action::Visit);
        while !state(&app)["expedition"]["aim"].as_str().unwrap().contains("ly to") {
            play_until(&mut app, |app| dialog(app).is_some());
            if state(&app)["expedition"]["won"] == true {
                return assert_eq!(dialog(&app).unwrap().title, "You have found their home");
            }
            press(&mut app, "Fly on");
        }
        press(&mut app, "Map");
    }
    panic!("the search did not end: {}", state(&app));
}

#[test]
fn a_vault_leads_through_a_dungeon_and_back_to_its_door_with_a_clue() {
    let mut app = open("#g=planet&orbit=3&alien_presence=1&mode=play");
    while !is_at_vault(&app) {
        play_until(&mut app, |app| is_at_vault(app) || dialog(app).is_some());
        app.screens.astroarchaeology.page = None;
    }
    let (planet, door) = (app.link(), state(&app)["player"]["x"].as_f64().unwrap());
    press(&mut app, "Enter the vault");
    assert!(app.session.is_dungeon());
    play_until(&mut app, |app| !app.session.is_dungeon());
    assert_eq!((app.link(), dialog(&app).unwrap().title), (planet, "The vault opens"));
    assert_eq!(state(&app)["player"]["x"], door);
    assert!(!is_at_vault(&app));
}

const GALAXY: &str = "#g=galaxy&stars=300&mode=play";

fn small_storage(room: usize, save: Option<&str>) -> SmallStorage {
    let key = Expedition::storage_key(&Recipe::from_link(GALAXY).unwrap());
    let items = [("another galaxy".to_owned(), "its save".to_owned())]
        .into_iter()
        .chain(save.map(|save| (key, save.to_owned())));
    SmallStorage { items: Rc::new(RefCell::new(items.collect())), room }
}

fn find(app: &mut App, number: u32) -> u64 {
    let search = app.screens.astroarchaeology.search.as_mut().unwrap();
    search.note(&mut app.session.saves, Deed::FinishedDungeon { site: Site::default(), number });
    finds(app)
}

fn finds(app: &App) -> u64 {
    state(app)["expedition"]["finds"].as_u64().unwrap()
}

#[test]
fn each_galaxy_has_its_own_save_and_two_tabs_add_to_it() {
    let storage = small_storage(9999, None);
    let [mut first, mut second] = [(); 2].map(|()| open_with(GALAXY, Saves::new(storage.clone())));
    assert_eq!((find(&mut first, 0), find(&mut second, 1)), (1, 2));
    assert_eq!(finds(&open_with(GALAXY, Saves::new(storage.clone()))), 2);
    assert_eq!(finds(&open_with(&format!("{GALAXY}&arms=5"), Saves::new(storage))), 0);
    assert_eq!(first.problems(), [""; 0]);
}

#[test]
fn bad_storage_is_told_of_loses_nothing_and_the_game_goes_on() {
    let newer = r#"{"format":99,"more":"than we know"}"#;
    for (room, save, notice, is_failing) in [
        (0, None, "", true),
        (20, None, "", true),
        (9999, Some("{oops"), "damaged", false),
        (14, Some("{oops"), "left as it is", true),
        (9999, Some(newer), "newer", true),
    ] {
        let storage = small_storage(room, save);
        let mut app = open_with(GALAXY, Saves::new(storage.clone()));
        assert_eq!(find(&mut app, 0), 1);
        assert!(app.problems().concat().contains(notice), "{:?}", app.problems());
        assert_eq!(app.session.saves.is_failing(), is_failing, "{room} bytes");
        for link in ["#g=galaxy&stars=200&mode=play", GALAXY] {
            command(&mut app, Command::Open(link.to_owned()));
        }
        assert_eq!(find(&mut app, 1), 2, "{notice}");
        let kept: Vec<String> = storage.items.borrow().values().cloned().collect();
        assert!(
            save.into_iter().chain(["its save"]).all(|text| kept.iter().any(|kept| kept == text)),
            "{notice}"
        );
    }
}

#[test]
fn a_search_that_finds_no_star_leads_nowhere() {
    let mut app = open("#g=galaxy&mode=play");
    command(&mut app, Command::Find("Tatooine".to_owned()));
    act(&mut app, Action::VisitFound);
    assert!(app.link().contains("g=galaxy"));
}

#[test]
fn a_flight_and_a_vault_go_on_after_a_reload_and_are_offered_as_continue() {
    let storage = small_storage(1 << 20, None);
    let reload = |app: &mut App| {
        app.save();
        let mut next = open_with(&app.link(), Saves::new(storage.clone()));
        assert_eq!(listed(&mut next, Shelf::Games)[0].link, Some(app.link()));
        for field in ["x", "y", "hull", "health"] {
            assert_eq!(state(&next)["player"][field], state(app)["player"][field], "{field}");
        }
        next
    };
    let mut app = open_with("#g=planet&orbit=3&alien_presence=1&mode=play", Saves::new(storage.clone()));
    while !is_at_vault(&app) {
        play_until(&mut app, |app| is_at_vault(app) || dialog(app).is_some());
        app.screens.astroarchaeology.page = None;
    }
    let (planet, door) = (app.link(), state(&reload(&mut app))["player"]["x"].clone());
    press(&mut app, "Enter the vault");
    let start = state(&app)["player"]["x"].as_f64().unwrap();
    play_until(&mut app, |app| (state(app)["player"]["x"].as_f64().unwrap() - start).abs() > 4.0);
    let mut app = reload(&mut app);
    play_until(&mut app, |app| !app.session.is_dungeon());
    assert_eq!((app.link(), dialog(&app).unwrap().title), (planet, "The vault opens"));
    assert_eq!(state(&app)["player"]["x"], door);
}
