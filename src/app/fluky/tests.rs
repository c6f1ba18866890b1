use std::rc::Rc;

use seedscope_play::internal::fluky::SavedRun;
use serde_json::Value;

use crate::app::testing::*;
use crate::app::{Action, App, Command, Saves};

const SMALL: &str = "#g=dungeon.bsp&width=16&height=16&mode=play";

fn storage(room: usize) -> SmallStorage {
    SmallStorage { items: Rc::default(), room }
}

fn tab(link: &str, storage: &SmallStorage) -> App {
    let mut app = open_with(link, Saves::new(storage.clone()));
    frame(&mut app);
    app
}

fn player(app: &App) -> Value {
    state(app)["player"].clone()
}

/// Lets the bot play into level `depth`, and pauses.
fn reach(app: &mut App, depth: u32) {
    if dialog(app).is_some() {
        press(app, "Resume");
    }
    play_until(app, |app| player(app)["depth"] == depth);
    for _ in 0..15 {
        frame(app);
    }
    press(app, "Pause");
}

#[test]
fn starting_over_asks_first_and_goes_back_to_the_first_level() {
    let mut app = open("#g=dungeon.bsp&seed=deep&mode=play&descent=mix");
    let first = app.link();
    reach(&mut app, 2);
    let before = player(&app);
    assert!(before["score"].as_u64().unwrap() >= 100);
    assert_ne!(app.session.recipe.as_ref().unwrap().generator().id, "dungeon.bsp");
    press(&mut app, "Start over");
    press(&mut app, "Keep it");
    assert_eq!(player(&app), before);
    press(&mut app, "Start over");
    press(&mut app, "End it and start over");
    assert_eq!((app.link(), &player(&app)["score"]), (first, &0.into()));
    assert!(app.saved_games().is_empty() && app.best_runs().len() == 1);
}

#[test]
fn a_look_at_the_workbench_does_not_end_a_run_and_nor_does_another_seed() {
    let mut app = open(SMALL);
    reach(&mut app, 2);
    let (before, link) = (player(&app), app.link());
    act(&mut app, Action::TogglePlay);
    act(&mut app, Action::TogglePlay);
    assert_eq!(player(&app), before);
    command(&mut app, Command::Seed("another".to_owned()));
    assert_eq!(player(&app)["depth"], 1);
    command(&mut app, Command::Open(link));
    assert_eq!(player(&app), before);
}

#[test]
fn every_link_of_a_run_leads_to_where_it_has_got() {
    for first in [SMALL, "#g=dungeon.cyclic&mode=play&descent=mix", "#seed=word&mode=play&descent=campaign"] {
        let storage = storage(1 << 20);
        let mut app = tab(first, &storage);
        reach(&mut app, 2);
        let second = app.link();
        reach(&mut app, 3);
        let games = app.saved_games();
        assert_eq!((games.len(), app.problems()), (1, vec![]), "{first}");
        for link in [first, &second, &app.link(), &games[0].link] {
            let again = tab(link, &storage);
            assert_eq!(
                (player(&again), again.link(), again.problems()),
                (player(&app), app.link(), vec![]),
                "{link}"
            );
        }
    }
}

#[test]
fn a_tab_that_is_behind_catches_up_and_writes_over_nothing() {
    let storage = storage(1 << 20);
    let [mut ahead, mut behind] = [(); 2].map(|()| tab(SMALL, &storage));
    reach(&mut ahead, 2);
    act(&mut behind, Action::Bot);
    behind.save();
    assert_eq!(player(&tab(SMALL, &storage)), player(&ahead));
    for _ in 0..20 {
        frame(&mut behind);
    }
    assert_eq!(player(&behind), player(&ahead));
    assert!(behind.problems().concat().contains("another tab"), "{}", state(&behind));
}

#[test]
fn a_bad_save_is_kept_and_refused_with_its_cause() {
    type Spoiler = fn(&str) -> String;
    let spoilers: [(Spoiler, &str); 3] = [
        (|text| text[..text.len() / 2].to_owned(), "damaged"),
        (|text| text.replace("\"gone\":[", "\"gone\":[999,").replace(",]", "]"), "does not have"),
        (|text| text.replace("\"format\":1", "\"format\":5"), "newer"),
    ];
    for (spoil, cause) in spoilers {
        let storage = storage(1 << 20);
        reach(&mut tab(SMALL, &storage), 2);
        let (key, text) = storage.items.borrow_mut().pop_first().unwrap();
        assert!(key.starts_with(SavedRun::PREFIX));
        storage.items.borrow_mut().insert(key, spoil(&text));
        let mut app = tab(SMALL, &storage);
        assert!(app.problems()[0].contains(cause), "{:?}", app.problems());
        reach(&mut app, 3);
        assert!(storage.items.borrow().values().any(|kept| *kept == spoil(&text)), "{cause}");
    }
}

#[test]
fn full_storage_is_said_once_and_play_goes_on() {
    let mut app = tab(SMALL, &storage(10));
    play_until(&mut app, |app| !app.problems().is_empty());
    assert!(app.problems()[0].contains("full"));
    act(&mut app, Action::Dismiss);
    reach(&mut app, 2);
    assert!(app.problems().is_empty() && app.saved_games().len() == 1);
}

#[test]
fn a_shared_run_starts_at_the_top_and_is_marked_for_the_bot_and_for_sliders() {
    let mut app = open(SMALL);
    reach(&mut app, 2);
    set(&mut app, "width", "24");
    let (sent, score) = (app.sharing().unwrap(), player(&app)["score"].clone());
    assert!(sent.text.contains("with the bot and moved sliders"));
    command(&mut app, Command::Open(sent.link));
    assert_eq!(
        (&player(&app)["depth"], &state(&app)["challenge"]),
        (&1.into(), &serde_json::json!({"score": score, "depth": 2}))
    );
    assert_eq!(state(&app)["digest"], state(&open(SMALL))["digest"]);
    act(&mut app, Action::Dice);
    assert!(state(&app)["challenge"].is_null());
}

#[test]
fn of_two_saves_of_one_run_the_later_is_played_and_the_other_is_kept() {
    let (here, there) = (storage(1 << 20), storage(1 << 20));
    let (mut own, mut other) = (tab(SMALL, &here), tab(SMALL, &there));
    reach(&mut own, 2);
    reach(&mut other, 4);
    command(&mut own, Command::Open(String::new()));
    command(&mut own, Command::Import("saves.json".to_owned(), other.export_saves().into_bytes()));
    assert_eq!(player(&tab(SMALL, &here)), player(&other));
    assert_eq!((own.saved_games().len(), here.items.borrow().len()), (1, 2));
    command(&mut own, Command::Import("cut.json".to_owned(), other.export_saves().as_bytes()[..90].to_vec()));
    assert!(own.problems()[0].starts_with("cut.json was not read"));
}

#[test]
fn the_campaign_ends_in_a_win_and_can_go_deeper() {
    let storage = storage(1 << 20);
    let mut app = tab("#seed=word&mode=play&descent=campaign", &storage);
    reach(&mut app, 2);
    let (key, text) = storage.items.borrow_mut().pop_first().unwrap();
    let mut saved = SavedRun::read(&text).unwrap();
    let game = &app.screens.fluky.level().unwrap().game;
    while !saved.run.is_last_level() {
        saved.run.descend(game);
    }
    (saved.progress, saved.run.kit.health, saved.run.kit.most_health) = (None, 150, 150);
    storage.items.borrow_mut().insert(key, saved.write());
    let mut app = tab("#seed=word&mode=play&descent=campaign", &storage);
    play_until(&mut app, |app| dialog(app).is_some_and(|dialog| dialog.title == "The dungeon is yours"));
    assert!(app.best_runs()[0].detail.contains("won at depth 12") && app.poster().is_some());
    press(&mut app, "Go deeper");
    assert_eq!(player(&app)["depth"], 13);
}
