use seedscope_play::internal::fluky::{Record, SavedRun};
use serde_json::Value;

use super::dialogs;
use crate::app::testing::*;
use crate::app::{Action, App, Command, Input, Key, Shelf};

const SMALL: &str = "#g=dungeon.bsp&width=16&height=16&mode=play";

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
    assert!(listed(&mut app, Shelf::Games).is_empty() && listed(&mut app, Shelf::BestRuns).len() == 1);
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
        let storage = SmallStorage::roomy();
        let mut app = storage.tab(first);
        reach(&mut app, 2);
        let second = app.link();
        reach(&mut app, 3);
        let games = listed(&mut app, Shelf::Games);
        assert_eq!((games.len(), app.problems()), (1, vec![]), "{first}");
        for link in [first, &second, &app.link(), games[0].link.as_ref().unwrap()] {
            let again = storage.tab(link);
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
    let storage = SmallStorage::roomy();
    let [mut ahead, mut behind] = [(); 2].map(|()| storage.tab(SMALL));
    reach(&mut ahead, 2);
    act(&mut behind, Action::Bot);
    behind.save();
    assert_eq!(player(&storage.tab(SMALL)), player(&ahead));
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
        let storage = SmallStorage::roomy();
        reach(&mut storage.tab(SMALL), 2);
        let (key, text) = storage.items.borrow_mut().pop_first().unwrap();
        assert!(key.starts_with(SavedRun::PREFIX));
        storage.items.borrow_mut().insert(key, spoil(&text));
        let mut app = storage.tab(SMALL);
        assert!(app.problems()[0].contains(cause), "{:?}", app.problems());
        reach(&mut app, 3);
        assert!(storage.items.borrow().values().any(|kept| *kept == spoil(&text)), "{cause}");
    }
}

#[test]
fn the_sign_stays_for_as_long_as_nothing_is_saved_and_play_goes_on() {
    let storage = SmallStorage { room: 20_000, ..SmallStorage::roomy() };
    storage.items.borrow_mut().insert("seedscope.run.old.damaged-1".to_owned(), "x".repeat(storage.room));
    let mut app = storage.tab(SMALL);
    reach(&mut app, 2);
    act(&mut app, Action::Dismiss);
    command(&mut app, Command::Seed("second".to_owned()));
    reach(&mut app, 2);
    assert!(app.session.saves.is_failing());
    assert_eq!(app.export_saves().matches("seedscope.run.").count(), 3);

    let clutter = listed(&mut app, Shelf::Others).remove(0);
    command(&mut app, Command::Delete(clutter.id));
    assert!(!app.session.saves.is_failing());
    assert_eq!(listed(&mut storage.tab(""), Shelf::Games).len(), 2);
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
fn two_saves_of_one_run_are_both_listed_and_either_can_be_played() {
    let (here, there) = (SmallStorage::roomy(), SmallStorage::roomy());
    let (mut own, mut other) = (here.tab(SMALL), there.tab(SMALL));
    reach(&mut own, 2);
    reach(&mut other, 4);
    let players = [player(&own), player(&other)];
    let file = other.export_saves().into_bytes();
    for turn in [0, 1, 0] {
        command(&mut own, Command::Open(String::new()));
        command(&mut own, Command::Import("saves.json".to_owned(), file.clone()));
        let games = listed(&mut own, Shelf::Games);
        assert_eq!(games.len(), 2);
        let wanted = games.into_iter().find(|game| game.detail.starts_with(["Depth 2", "Depth 4"][turn]));
        command(&mut own, Command::Continue(wanted.unwrap().id));
        assert_eq!(player(&own), players[turn]);
    }
    command(&mut own, Command::Import("cut.json".to_owned(), file[..90].to_vec()));
    assert!(own.problems()[0].starts_with("cut.json was not read"));
}

#[test]
fn the_campaign_ends_in_a_win_and_can_go_deeper() {
    let storage = SmallStorage::roomy();
    let mut app = storage.tab("#seed=word&mode=play&descent=campaign");
    reach(&mut app, 2);
    let (key, text) = storage.items.borrow_mut().pop_first().unwrap();
    let mut saved = SavedRun::read(&text).unwrap();
    let game = &app.screens.fluky.level().unwrap().game;
    while !saved.run.is_last_level() {
        saved.run.descend(game);
    }
    (saved.progress, saved.run.kit.health, saved.run.kit.most_health) = (None, 150, 150);
    storage.items.borrow_mut().insert(key, saved.write());
    let mut app = storage.tab("#seed=word&mode=play&descent=campaign");
    play_until(&mut app, |app| dialog(app).is_some_and(|dialog| dialog.title == "The dungeon is yours"));
    assert!(
        listed(&mut app, Shelf::BestRuns)[0].detail.contains("won at depth 12") && app.poster().is_some()
    );

    let won = dialog(&app);
    let mut reloaded = storage.reload(storage.tab(&app.link()));
    assert_eq!(dialog(&reloaded), won);
    press(&mut app, "Go deeper");
    press(&mut reloaded, "Go deeper");
    assert_eq!((&player(&reloaded)["depth"], reloaded.link()), (&13.into(), app.link()));
    assert!(reloaded.sharing().unwrap().text.contains("won, and went on to depth 13"));
}

fn title(app: &App) -> Option<&'static str> {
    dialog(app).map(|dialog| dialog.title)
}

/// Lets the bot play until the stairs have been taken and the picture is fading.
fn step_on_stairs(app: &mut App) {
    play_until(app, |app| app.screens.fluky.level().unwrap().game.outcome().is_some());
}

#[test]
fn in_the_fade_on_the_stairs_a_run_can_be_held_and_is_not_ended_unasked() {
    let mut app = open(SMALL);
    step_on_stairs(&mut app);
    act(&mut app, Action::Hold);
    press(&mut app, "Start over");
    assert_eq!((title(&app), listed(&mut app, Shelf::Games).len()), (Some("End this run?"), 1));
    press(&mut app, "End it and start over");
    assert_eq!(listed(&mut app, Shelf::BestRuns).len(), 1);
}

#[test]
fn a_hold_that_comes_before_the_level_is_there_pauses_it() {
    let mut app = open("#g=dungeon.bsp");
    app.obey(Command::Do(Action::TogglePlay));
    act(&mut app, Action::Hold);
    assert_eq!(title(&app), Some("Paused"));
}

#[test]
fn starting_over_in_a_tab_that_is_behind_ends_nothing() {
    let storage = SmallStorage::roomy();
    let [mut ahead, mut behind] = [(); 2].map(|()| storage.tab(SMALL));
    reach(&mut ahead, 2);
    press(&mut behind, "Pause");
    press(&mut behind, "Start over");
    assert_eq!(player(&behind), player(&ahead));
}

#[test]
fn a_death_is_still_on_show_after_a_reload_with_the_way_to_send_it_back() {
    let storage = SmallStorage::roomy();
    let mut app = storage
        .tab("#g=dungeon.custom&level=S$..E%23G&mode=play&beat=100pts.depth1.9s&ghost=1aaacabgabaaqdfc5");
    let mut input = Input::default();
    input.key_down(Key::Right);
    for _ in 0..1000 {
        app.update(&input, DISPLAY, 0.1);
    }
    let (death, sent) = (dialog(&app).unwrap(), app.sharing().unwrap().link);
    assert!(death.lines.concat().contains("Killed by") && death.buttons[1].label == "Send it back");

    let mut app = storage.reload(app);
    assert_eq!((dialog(&app), app.sharing().unwrap().link), (Some(death), sent));
    assert!(listed(&mut app, Shelf::Games).is_empty());
    press(&mut app, "Try again");
    assert_eq!(title(&storage.reload(app)), None);
}

#[test]
fn a_painted_level_ends_at_its_stairs_and_plays_afresh_from_the_editor() {
    let mut app = open("#g=dungeon.custom&level=S.$..G");
    let editor = app.link();
    for _ in 0..2 {
        act(&mut app, Action::TogglePlay);
        assert_eq!((title(&app), &player(&app)["score"]), (None, &0.into()));
        play_until(&mut app, |app| title(app) == Some("Level finished"));
        press(&mut app, "Back to the editor");
        assert_eq!(app.link(), editor);
    }
}

#[test]
fn an_earlier_link_of_the_run_on_show_asks_for_frames_until_the_level_is_back() {
    let mut app = open("#g=dungeon.cyclic&width=24&height=24&mode=play&descent=mix");
    let first = app.link();
    reach(&mut app, 2);
    let before = player(&app);
    app.obey(Command::Open(first));
    while frame(&mut app) {}
    assert_eq!(player(&app), before);
}

#[test]
fn a_slider_that_leads_away_from_a_challenge_says_so_and_offers_the_way_back() {
    let mut friend = open("#seed=word&mode=play&descent=campaign");
    reach(&mut friend, 2);
    for is_on_workbench in [false, true] {
        let mut app = open(&friend.sharing().unwrap().link);
        let (link, challenge) = (app.link(), state(&app)["challenge"].clone());
        let toggle = |app: &mut App| is_on_workbench.then(|| act(app, Action::TogglePlay));
        toggle(&mut app);
        set(&mut app, "difficulty", "2");
        set(&mut app, "difficulty", "1");
        toggle(&mut app);
        assert!(state(&app)["challenge"].is_null() && app.problems().concat().contains("run to beat"));
        press(&mut app, "Back to the challenge");
        assert_eq!((&app.link(), &state(&app)["challenge"]), (&link, &challenge));

        let mut app = open(&link);
        set(&mut app, "difficulty", "1");
        act(&mut app, Action::Undo);
        assert_eq!((app.link(), &state(&app)["challenge"], app.problems()), (link, &challenge, vec![]));
    }
}

#[test]
fn the_first_slider_in_mid_run_keeps_the_run_as_it_was_as_a_second_save() {
    let mut app = SmallStorage::roomy().tab(SMALL);
    reach(&mut app, 2);
    let before = player(&app);
    for width in ["24", "26"] {
        set(&mut app, "width", width);
        reach(&mut app, 2);
    }
    let games = listed(&mut app, Shelf::Games);
    assert!(games.len() == 2 && games[0].detail.ends_with("with moved sliders"), "{games:?}");
    command(&mut app, Command::Continue(games[1].id.clone()));
    assert_eq!(player(&app), before);
}

#[test]
fn an_equal_score_is_decided_by_depth_and_then_by_time() {
    let theirs = Record { score: 100, depth: 2, seconds: 60, ..Record::default() };
    for (depth, seconds, ending) in [
        (2, 60, "A dead heat."),
        (2, 50, "you win: you were 10 s faster."),
        (2, 61, "but you were 1 s slower."),
        (3, 90, "you win: you got deeper."),
        (1, 10, "but they got deeper."),
    ] {
        let said = dialogs::comparison(Record { depth, seconds, ..theirs }, theirs, true);
        assert!(said.ends_with(ending), "{said}");
    }
}
