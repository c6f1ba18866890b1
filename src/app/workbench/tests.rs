//! The timeline and the controls, as a lecturer uses them.

use seedscope_core::internal::authoring::Lesson;
use seedscope_core::{Recipe, generators};
use serde_json::{Value, json};

use super::controls::Group;
use super::explanation::Explanation;
use crate::app::lessons::{LESSONS, own_link};
use crate::app::testing::*;
use crate::app::{Action, App, Command, StudyAction, Tab};

const HILLS: &str = "#v=3&g=planet&stars=100&landform=hills";

fn place(app: &App) -> Value {
    state(app)["stage"].clone()
}

/// Scrubs to the step `within` the stage `name`.
fn go_to(app: &mut App, name: &str, within: usize) {
    let stages = app.session.world.as_ref().unwrap().stages();
    let first = stages.iter().find(|stage| stage.name == name).unwrap().steps.start;
    command(app, Command::Scrub(first + within));
}

fn caption(app: &App) -> String {
    app.session.world.as_ref().unwrap().current_step().unwrap().caption.clone()
}

#[test]
fn a_slider_keeps_the_stage_and_the_step_within_it() {
    let mut app = open(HILLS);
    go_to(&mut app, "Caves", 3);
    let number = state(&app)["step"].as_u64().unwrap();
    set(&mut app, "octaves", "7");
    assert_eq!(place(&app), json!({ "name": "Caves", "step": 3 }));
    assert!(caption(&app).starts_with("Iteration 3"));
    assert_eq!(state(&app)["step"], number + 3);
    assert_eq!(place(&open(&app.link())), place(&app));
    act(&mut app, Action::Undo);
    assert_eq!(state(&app)["step"], number);
}

#[test]
fn so_it_does_when_the_stage_moves_far_and_a_worker_makes_the_world() {
    for size in ["width=64&height=48", "width=200&height=200"] {
        let mut app = open(&format!("#g=dungeon.bsp&{size}"));
        go_to(&mut app, "Corridors", 1);
        let number = state(&app)["step"].as_u64().unwrap();
        for (key, value) in [("min_leaf", "5"), ("max_leaf", "8")] {
            set(&mut app, key, value);
            assert_eq!(place(&app), json!({ "name": "Corridors", "step": 1 }));
            assert!(!caption(&app).is_empty());
        }
        assert!(state(&app)["step"].as_u64().unwrap() > number + 40);
    }
}

#[test]
fn a_stage_that_shrinks_or_goes_comes_back_with_its_slider() {
    let mut app = open(HILLS);
    go_to(&mut app, "Smoothing", 5);
    set(&mut app, "iterations", "4");
    assert_eq!(place(&app), json!({ "name": "Smoothing", "step": 1 }));
    set(&mut app, "iterations", "0");
    assert_ne!(place(&app)["name"], "Smoothing");
    assert!(app.featured().keys.contains(&"iterations"));
    set(&mut app, "iterations", "14");
    assert_eq!(place(&app), json!({ "name": "Smoothing", "step": 5 }));
}

#[test]
fn a_link_means_its_own_step_whatever_was_on_show() {
    let mut app = open(HILLS);
    go_to(&mut app, "Caves", 3);
    command(&mut app, Command::Open(format!("{HILLS}&octaves=7&step=5")));
    assert_eq!(place(&app), json!({ "name": "Surface", "step": 5 }));
}

#[test]
fn a_comparison_keeps_its_step_when_the_sides_change_hands() {
    let mut app = open("#g=dungeon.bsp&mode=compare&vs.min_leaf=5&vs.max_leaf=9&step=30");
    act(&mut app, StudyAction::EditSecondSide.into());
    assert_eq!(state(&app)["step"], 30);
}

#[test]
fn a_stage_that_is_chosen_by_name_shows_its_result_and_runs_from_its_beginning() {
    let mut app = open(HILLS);
    act(&mut app, Action::FirstStep);
    act(&mut app, Action::StageForward);
    assert_eq!(place(&app), json!({ "name": "Surface", "step": 3 }));
    set(&mut app, "octaves", "6");
    assert_eq!(place(&app), json!({ "name": "Surface", "step": 5 }));
    act(&mut app, Action::RunTimeline);
    assert_eq!(place(&app), json!({ "name": "Surface", "step": 0 }));
}

#[test]
fn a_remote_goes_through_every_stage_and_back() {
    let mut app = open(&format!("{HILLS}&step=0"));
    let names: Vec<&str> = app.longest_world().unwrap().stages().iter().map(|stage| stage.name).collect();
    for name in &names {
        act(&mut app, Action::StageForward);
        assert_eq!(place(&app)["name"], *name);
    }
    act(&mut app, Action::StageForward);
    assert_eq!((place(&app), state(&app)["source"].clone()), (Value::Null, Value::Null));
    for name in names.iter().rev() {
        act(&mut app, Action::StageBack);
        assert_eq!(place(&app)["name"], *name);
    }
}

#[test]
fn groups_stand_in_the_order_of_the_stages_and_lead_to_their_own() {
    let app = open(HILLS);
    let world = app.session.world.as_ref().unwrap();
    let groups = Group::in_order(world);
    let place = |heading: &str| groups.iter().position(|group| group.heading == heading).unwrap();
    let order = ["Surface", "Caves", "Ruins", "Life", "Map", "Solar system", "Galaxy"].map(place);
    assert!(order.is_sorted(), "{order:?}");
    let stage_of = |heading: &str| groups[place(heading)].stage(world).map(|stage| stage.name);
    assert_eq!(
        ["Caves", "Ruins", "Life", "Galaxy"].map(stage_of),
        [Some("Caves"), Some("Ruins"), Some("Trees"), None]
    );
}

#[test]
fn every_finished_world_offers_some_controls_of_its_own() {
    for generator in generators() {
        let keys = open(&Recipe::newest(generator).link()).featured().keys;
        let is_own = |key: &&str| generator.own_params().any(|param| param.key == *key);
        assert!(!keys.is_empty() && keys.iter().all(is_own), "{}: {keys:?}", generator.id);
    }
}

#[test]
fn a_generator_that_works_from_a_text_begins_with_it() {
    for (generator, key) in [("dungeon.pipeline", "stages"), ("dungeon.custom", "level"), ("tree", "rules")] {
        let app = open(&format!("#g={generator}"));
        let groups = Group::in_order(app.session.world.as_ref().unwrap());
        assert!(groups[0].params.iter().any(|param| param.key == key), "{generator}");
        assert!(app.featured().keys.contains(&key), "{generator}");
    }
    let mut app = open("#g=dungeon.pipeline");
    go_to(&mut app, "mirror", 0);
    assert_eq!(app.featured().keys, ["stages"]);
}

#[test]
fn the_controls_on_offer_are_the_link_s_or_else_the_stage_s() {
    let mut app = open(&format!("{HILLS}&lecture=1"));
    go_to(&mut app, "Caves", 1);
    let keys = app.featured().keys;
    assert!(keys.contains(&"birth") && !keys.contains(&"octaves"), "{keys:?}");

    let mut app = open(&format!("{HILLS}&lecture=1&show=octaves,death&step=9"));
    assert_eq!((app.featured().keys, app.problems()), (vec!["death", "octaves"], vec![]));
    // They outlast a detour to a generator that has none of them.
    switch(&mut app, "dungeon.bsp");
    assert!(app.is_lecture() && app.featured().keys.contains(&"min_leaf"));
    switch(&mut app, "planet");
    assert_eq!((app.featured().keys, state(&app)["step"].clone()), (vec!["death", "octaves"], json!(9)));

    assert_eq!(open("#g=cave&show=brith,death").problems(), ["show: no generator has a parameter “brith”."]);
}

#[test]
fn faulty_rules_stay_on_offer_and_show_no_other_link_s_world() {
    let mut app = open(&format!("{HILLS}&lecture=1"));
    go_to(&mut app, "Trees", 0);
    set(&mut app, "tree_rules", "F -> F[");
    assert_eq!(place(&app)["name"], "Trees");

    let faulty = app.link();
    command(&mut app, Command::Open(format!("{HILLS}&lecture=1&min_leaf=12")));
    command(&mut app, Command::Open(faulty));
    assert!(app.session.world.is_none());
    assert_eq!(app.featured().keys, ["tree_rules"]);
    set(&mut app, "tree_rules", "F -> F[+F]");
    assert_eq!(place(&app)["name"], "Trees");
}

#[test]
fn a_game_interrupts_a_lecture_and_the_workbench_resumes_it() {
    let mut app = open("#g=dungeon.bsp&lecture=1&code=1");
    act(&mut app, Action::TogglePlay);
    assert!(!app.is_lecture());
    act(&mut app, Action::TogglePlay);
    assert!(app.is_lecture() && Tab::of(&app.session.settings.staging) == Tab::Code);
    act(&mut app, Action::Lecture);
    assert!(!app.is_lecture() && !app.link().contains("lecture"));
}

#[test]
fn a_lesson_offers_what_its_task_names_and_nothing_that_is_locked() {
    let offered = |stop: &str| {
        let lesson = Lesson::read(&format!("stop: One\nlink: #g=cave{stop}")).unwrap();
        open(&own_link(&lesson, 0).unwrap()).featured().keys
    };
    assert_eq!(offered("\ntry: Change the width, and “Death limit”."), ["death", "width"]);
    assert_eq!(offered("&show=birth\ntry: Change the width."), ["birth"]);
    assert_eq!(offered("\ntry: Change the width.\ngoal: regions = 1, connect = off"), ["width", "connect"]);
    let unnamed = offered("\ntry: Open it up.\nlock: birth");
    assert!(unnamed.contains(&"death") && !unnamed.contains(&"birth"), "{unnamed:?}");
}

#[test]
fn what_a_built_in_stop_shows_is_there_and_not_locked() {
    for stop in LESSONS.iter().flat_map(|lesson| &lesson.stops) {
        let (recipe, view) = stop.start().unwrap();
        for key in &view.staging.shown {
            let is_there = view.study.versus.iter().chain([&recipe]).any(|side| side.value(key).is_some());
            assert!(is_there && !stop.locks(&recipe).contains(&key.as_str()), "{}: {key}", stop.title);
        }
    }
}

#[test]
fn answers_outlast_a_change_of_the_controls_on_offer_and_no_other() {
    let of = |link: &str| Lesson::read(&format!("stop: One\nlink: {link}")).unwrap().fingerprint();
    assert_eq!(of("#g=cave&show=birth&fill=40"), of("#g=cave&fill=40"));
    assert_ne!(of("#g=cave&show=birth&fill=41"), of("#g=cave&fill=40"));
}

#[test]
fn a_stage_opens_in_its_lab_with_the_same_values() {
    let mut app = open(&format!("{HILLS}&birth=6&iterations=9&lecture=1"));
    go_to(&mut app, "Caves", 1);
    let lab = app.interface().buttons.into_iter().find(|button| button.label.contains("lab")).unwrap();
    act(&mut app, lab.action);
    let link = app.link();
    assert!(
        ["g=cave", "birth=6", "iterations=9", "lecture=1"].iter().all(|part| link.contains(part)),
        "{link}"
    );
}

#[test]
fn the_outline_has_only_what_the_world_on_show_went_through() {
    let outline = |link: &str| {
        let recipe = Recipe::from_link(link).unwrap();
        let (_, recording) = recipe.record(None).unwrap();
        let lines = Explanation::of(recipe.generator()).unwrap().outline.iter();
        lines
            .filter(|line| line.is_true_of(recording.stages()))
            .map(|line| line.text.as_str())
            .collect::<String>()
    };
    let volcano = outline("#v=3&g=planet&stars=100&landform=volcano&alien_presence=1");
    assert!(
        volcano.contains("chamber") && volcano.contains("quarters") && !volcano.contains("gorges"),
        "{volcano}"
    );
    assert!(!outline("#v=2&g=planet&stars=100&landform=volcano&alien_presence=1").contains("quarters"));
}
