//! The app without a screen: commands and keys in, state out.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use seedscope_play::expedition::{Expedition, Site, Source};
use serde_json::Value;

use super::*;

const VIEWPORT: Vec2 = Vec2::new(800.0, 600.0);

fn open(link: &str) -> App {
    open_with(link, Saves::default())
}

fn open_with(link: &str, saves: Saves) -> App {
    let mut app = App { saves, ..App::default() };
    command(&mut app, Command::Open(link.to_owned()));
    app
}

fn frame(app: &mut App) -> bool {
    app.update(&Input::default(), VIEWPORT, 0.1)
}

fn command(app: &mut App, command: Command) {
    app.obey(command);
    frame(app);
}

fn set(app: &mut App, key: &str, value: &str) {
    command(app, Command::Set(key.to_owned(), value.to_owned()));
}

fn act(app: &mut App, action: Action) {
    command(app, Command::Do(action));
}

fn state(app: &App) -> Value {
    serde_json::to_value(app.state()).unwrap()
}

/// Lets the bot or the autopilot play for at most ten minutes of the game's time.
fn play_until(app: &mut App, is_done: impl Fn(&App) -> bool) {
    for _ in 0..6000 {
        if is_done(app) {
            return;
        }
        if !app.has_bot() {
            app.obey(Command::Do(Action::Bot));
        }
        frame(app);
    }
    panic!("it never happened; the state is {}", state(app));
}

#[test]
fn a_workbench_at_rest_asks_for_no_more_frames() {
    for generator in seedscope_core::generators() {
        assert!(!frame(&mut open(&Recipe::of(generator).link())), "{}", generator.id);
    }
}

#[test]
fn changes_within_a_frame_make_one_world() {
    let mut app = open("#g=cave");
    let before = state(&app)["digest"].clone();
    for (key, value) in [("fill", "30"), ("birth", "5"), ("fill", "45")] {
        app.obey(Command::Set(key.to_owned(), value.to_owned()));
        assert_eq!(state(&app)["digest"], before);
    }
    frame(&mut app);
    assert_eq!(state(&app)["digest"], state(&open("#g=cave&fill=45&birth=5"))["digest"]);
}

#[test]
fn a_slider_rebuilds_the_level_under_a_game_and_the_planet_under_a_flight() {
    let mut crawl = open("#g=dungeon.bsp&mode=play");
    let enemies = state(&crawl)["player"]["enemies"].as_u64();
    set(&mut crawl, "width", "120");
    assert!(state(&crawl)["player"]["enemies"].as_u64() > enemies);

    let mut flight = open("#g=planet&mode=play");
    (0..30).for_each(|_| _ = frame(&mut flight));
    let before = state(&flight);
    set(&mut flight, "birth", "4");
    let after = state(&flight);
    assert_ne!(after["digest"], before["digest"]);
    assert!((after["player"]["y"].as_f64().unwrap() - before["player"]["y"].as_f64().unwrap()).abs() < 3.0);
}

#[test]
fn the_descent_keeps_the_score_and_its_link_is_that_of_the_first_level() {
    let mut app = open("#g=dungeon.bsp&seed=deep&mode=play&descent=mix");
    let first = app.link();
    play_until(&mut app, |app| state(app)["player"]["depth"] == 2);
    assert!(state(&app)["player"]["score"].as_u64().unwrap() >= 100);
    assert_ne!(app.recipe.as_ref().unwrap().generator().id, "dungeon.bsp");
    act(&mut app, Action::Pause);
    assert_eq!(app.dialog().unwrap().link.unwrap().1, first);
    act(&mut app, Action::Retry);
    assert_eq!((app.link(), &state(&app)["player"]["score"]), (first, &0.into()));
}

#[test]
fn going_back_up_finds_the_view_as_it_was_left() {
    let mut app = open("#g=galaxy");
    let name = &Recipe::from_link("#g=system&star=77").unwrap().document().unwrap();
    let name =
        serde_json::to_value(name).unwrap()["content"]["star"]["name"].as_str().unwrap().to_uppercase();
    command(&mut app, Command::Find(name));
    while frame(&mut app) {}
    let camera = state(&app)["camera"].clone();
    assert!(camera["scale"].as_f64().unwrap() > 2.0);
    act(&mut app, Action::Visit);
    assert!(app.link().ends_with("g=system&seed=andromeda&star=77"));
    act(&mut app, Action::GoUp);
    assert_eq!(state(&app)["camera"], camera);
    command(&mut app, Command::Find("0".to_owned()));
    assert!(app.problems()[0].starts_with("No star"));
}

#[test]
fn following_the_advice_wins_astroarchaeology() {
    let mut app = open("#g=galaxy&mode=play");
    for _ in 0..40 {
        act(&mut app, Action::Visit);
        act(&mut app, Action::Visit);
        while !app.journey().unwrap().aim.contains("ly to") {
            play_until(&mut app, |app| app.dialog().is_some());
            if state(&app)["expedition"]["won"] == true {
                return assert_eq!(app.dialog().unwrap().title, "You have found their home");
            }
            act(&mut app, Action::Log);
        }
        act(&mut app, Action::Map);
    }
    panic!("the search did not end: {}", state(&app));
}

#[test]
fn a_vault_leads_through_a_dungeon_and_back_to_its_door_with_a_clue() {
    let mut app = open("#g=planet&orbit=3&alien_presence=1&mode=play");
    while !app.is_at_vault() {
        play_until(&mut app, |app| app.is_at_vault() || app.dialog().is_some());
        app.journey.as_mut().unwrap().reading = None;
    }
    let (planet, door) = (app.link(), state(&app)["player"]["x"].as_f64().unwrap());
    act(&mut app, Action::EnterVault);
    assert!(app.is_dungeon());
    play_until(&mut app, |app| !app.is_dungeon());
    assert_eq!((app.link(), app.dialog().unwrap().title.as_str()), (planet, "The vault opens"));
    assert_eq!(state(&app)["player"]["x"], door);
    assert!(!app.is_at_vault());
}

/// Storage that refuses to grow past `room` bytes; with no room at all, it cannot be read either.
#[derive(Clone)]
struct Shelf {
    items: Rc<RefCell<BTreeMap<String, String>>>,
    room: usize,
}

impl Storage for Shelf {
    fn read(&self, key: &str) -> Result<Option<String>, Refused> {
        (self.room > 0).then(|| self.items.borrow().get(key).cloned()).ok_or(Refused)
    }

    fn write(&mut self, key: &str, text: &str) -> Result<(), Refused> {
        let others: usize =
            self.items.borrow().iter().filter(|item| item.0 != key).map(|item| item.1.len()).sum();
        (others + text.len() <= self.room)
            .then(|| _ = self.items.borrow_mut().insert(key.to_owned(), text.to_owned()))
            .ok_or(Refused)
    }
}

const GALAXY: &str = "#g=galaxy&stars=300&mode=play";

fn shelf(room: usize, save: Option<&str>) -> Shelf {
    let key = Expedition::storage_key(&Recipe::from_link(GALAXY).unwrap());
    let items = [("another galaxy".to_owned(), "its save".to_owned())]
        .into_iter()
        .chain(save.map(|save| (key, save.to_owned())));
    Shelf { items: Rc::new(RefCell::new(items.collect())), room }
}

fn scan(app: &mut App, number: u32) -> u64 {
    app.journey.as_mut().unwrap().discover(
        Source::Relic,
        Site::default(),
        number,
        &mut app.saves,
        &mut app.notices,
    );
    finds(app)
}

fn finds(app: &App) -> u64 {
    state(app)["expedition"]["finds"].as_u64().unwrap()
}

#[test]
fn each_galaxy_has_its_own_save_and_two_tabs_add_to_it() {
    let shelf = shelf(9999, None);
    let [mut first, mut second] = [(); 2].map(|()| open_with(GALAXY, Saves::new(shelf.clone())));
    assert_eq!((scan(&mut first, 0), scan(&mut second, 1)), (1, 2));
    assert_eq!(finds(&open_with(GALAXY, Saves::new(shelf.clone()))), 2);
    assert_eq!(finds(&open_with(&format!("{GALAXY}&arms=5"), Saves::new(shelf))), 0);
    assert_eq!(first.problems(), [""; 0]);
}

#[test]
fn bad_storage_gives_a_notice_loses_nothing_and_the_game_goes_on() {
    let newer = r#"{"format":99,"more":"than we know"}"#;
    for (room, save, notice) in [
        (0, None, "blocked"),
        (20, None, "full"),
        (9999, Some("{oops"), "damaged"),
        (14, Some("{oops"), "left as it is"),
        (9999, Some(newer), "newer"),
    ] {
        let shelf = shelf(room, save);
        let mut app = open_with(GALAXY, Saves::new(shelf.clone()));
        assert_eq!(scan(&mut app, 0), 1);
        assert!(app.problems()[0].contains(notice), "{:?}", app.problems());
        for link in ["#g=galaxy&stars=200&mode=play", GALAXY] {
            command(&mut app, Command::Open(link.to_owned()));
        }
        assert_eq!(scan(&mut app, 1), 2, "{notice}");
        let kept: Vec<String> = shelf.items.borrow().values().cloned().collect();
        assert!(
            save.into_iter().chain(["its save"]).all(|text| kept.iter().any(|kept| kept == text)),
            "{notice}"
        );
    }
}

#[test]
fn a_look_at_the_workbench_does_not_end_a_run() {
    let mut app = open("#g=dungeon.bsp&width=16&height=16&mode=play");
    play_until(&mut app, |app| state(app)["player"]["depth"] == 2);
    let score = state(&app)["player"]["score"].clone();
    [Action::TogglePlay; 2].into_iter().for_each(|action| act(&mut app, action));
    assert_eq!((&state(&app)["player"]["depth"], &state(&app)["player"]["score"]), (&2.into(), &score));
    act(&mut app, Action::TogglePlay);
    command(&mut app, Command::Seed("another".to_owned()));
    act(&mut app, Action::TogglePlay);
    assert_eq!(state(&app)["player"]["depth"], 1);
}

#[test]
fn a_search_that_finds_no_star_leads_nowhere() {
    let mut app = open("#g=galaxy&mode=play");
    command(&mut app, Command::Find("Tatooine".to_owned()));
    act(&mut app, Action::VisitFound);
    assert!(app.link().contains("g=galaxy"));
}

#[test]
fn while_the_rules_are_broken_the_last_good_world_is_what_is_shared() {
    let mut app = open("#g=dungeon.grammar");
    let good = app.link();
    set(&mut app, "rules", "P -> [e");
    assert_ne!(app.link(), good);
    assert_eq!(app.link_to_share(), good);
}
