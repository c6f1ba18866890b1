use crate::app::testing::*;
use crate::app::{Action, Command};

#[test]
fn the_descent_keeps_the_score_and_its_link_is_that_of_the_first_level() {
    let mut app = open("#g=dungeon.bsp&seed=deep&mode=play&descent=mix");
    let first = app.link();
    play_until(&mut app, |app| state(app)["player"]["depth"] == 2);
    assert!(state(&app)["player"]["score"].as_u64().unwrap() >= 100);
    assert_ne!(app.session.recipe.as_ref().unwrap().generator().id, "dungeon.bsp");
    press(&mut app, "Pause");
    press(&mut app, "Start over");
    assert_eq!((app.link(), &state(&app)["player"]["score"]), (first, &0.into()));
}

#[test]
fn a_look_at_the_workbench_does_not_end_a_run() {
    let mut app = open("#g=dungeon.bsp&width=16&height=16&mode=play");
    play_until(&mut app, |app| state(app)["player"]["depth"] == 2);
    let score = state(&app)["player"]["score"].clone();
    act(&mut app, Action::TogglePlay);
    act(&mut app, Action::TogglePlay);
    assert_eq!((&state(&app)["player"]["depth"], &state(&app)["player"]["score"]), (&2.into(), &score));
    act(&mut app, Action::TogglePlay);
    command(&mut app, Command::Seed("another".to_owned()));
    act(&mut app, Action::TogglePlay);
    assert_eq!(state(&app)["player"]["depth"], 1);
}
