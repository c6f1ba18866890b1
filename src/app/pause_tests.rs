//! From a game to the workbench, to ask how its world was made, and back.

use glam::Vec2;
use seedscope_core::{Mode, Point};
use seedscope_play::centre_of;
use serde_json::Value;

use super::testing::*;
use super::{Action, App, Command, Input, Key, Tab};
use crate::art::Image;
use crate::view::raster;

const RUN: &str = "#v=3&seed=pumpkin&mode=play&descent=campaign";
const HUNT: &str = "#v=3&g=planet&stars=300&star=7&mode=play";

fn wait(app: &mut App, frames: usize) {
    for _ in 0..frames {
        frame(app);
    }
}

fn walk(app: &mut App) {
    let mut input = Input::default();
    input.key_down(Key::Right);
    for _ in 0..5 {
        app.update(&input, DISPLAY, 0.1);
    }
}

fn pixel_of(app: &App, tile: Point) -> Vec2 {
    app.session.viewpoint.camera.to_screen(centre_of(tile))
}

fn point_at(app: &mut App, tile: Point) -> Value {
    let mut input = Input::default();
    input.pointer_moved(0, pixel_of(app, tile));
    app.update(&input, DISPLAY, 0.1);
    state(app)["origin"].clone()
}

fn click(app: &mut App, tile: Point, is_touch: bool) {
    let mut input = Input::default();
    input.pointer_down(0, pixel_of(app, tile), is_touch);
    input.pointer_up(0, true);
    app.update(&input, DISPLAY, 0.0);
}

fn picture(app: &mut App) -> Image {
    raster::paint(DISPLAY.viewport, |surface| app.draw(surface, &Input::default(), 0))
}

fn last_thing(app: &App) -> Point {
    app.session.world.as_ref().unwrap().content.tile_map().unwrap().entities.last().unwrap().at
}

fn goal(app: &App) -> Point {
    let map = app.session.world.as_ref().unwrap().content.tile_map().unwrap();
    map.entities.iter().find(|entity| "GL".contains(entity.thing.symbol())).unwrap().at
}

fn has_mark(app: &App) -> bool {
    app.sharing().unwrap().link.contains("look.")
}

#[test]
fn a_click_replays_the_stage_of_what_is_pointed_at_and_stops_at_its_step() {
    for link in ["#v=3&g=dungeon.bsp&explain=1", "#v=3&g=dungeon.agents", "#v=3&g=planet&stars=100"] {
        let mut app = open(link);
        let tile = last_thing(&app);
        let origin = point_at(&mut app, tile);
        click(&mut app, tile, false);
        while app.session.timeline.is_running {
            assert_eq!(state(&app)["stage"]["name"], origin["stage"]);
            frame(&mut app);
        }
        assert_eq!(state(&app)["step"], origin["step"], "{link}");
        assert_eq!(app.session.world.as_ref().unwrap().current_step().unwrap().caption, origin["caption"]);
        assert!(Tab::of(&app.session.settings.staging) == Tab::Tweak && !app.featured().is_fallback);
    }
}

#[test]
fn a_first_tap_tells_and_a_second_replays_but_not_under_a_brush_or_without_overlays() {
    let mut app = open("#v=3&g=dungeon.bsp");
    let tile = goal(&app);
    click(&mut app, tile, true);
    assert!(state(&app)["origin"]["name"] == "Goal" && app.session.timeline.step().is_none());
    click(&mut app, tile, true);
    assert!(app.session.timeline.step().is_some());

    let mut app = open("#g=dungeon.custom&level=S...G");
    assert_eq!(point_at(&mut app, Point::new(0, 0))["name"], "Start");
    act(&mut app, Action::Overlays);
    assert!(point_at(&mut app, Point::new(0, 0)).is_null());
    act(&mut app, Action::Overlays);
    press(&mut app, "Edit this level");
    assert!(point_at(&mut app, Point::new(0, 0)).is_null());
}

#[test]
fn a_run_waits_in_the_dark_through_a_detour_and_a_reload_and_goes_on_unmarked() {
    let storage = SmallStorage::roomy();
    let mut app = storage.tab(RUN);
    walk(&mut app);
    let player = state(&app)["player"].clone();
    act(&mut app, Action::TogglePlay);
    wait(&mut app, 30);
    let place = Vec2::new(player["x"].as_f64().unwrap() as f32, player["y"].as_f64().unwrap() as f32);
    assert!(app.session.viewpoint.camera.visible().contains(place) && state(&app)["origin"].is_object());

    let level = app.link();
    switch(&mut app, "cave");
    assert!(app.paused_game().is_some() && !app.is_veiled());
    let mut app = storage.reload(app);
    act(&mut app, Action::PutGameAway);
    assert!(app.paused_game().is_none());
    command(&mut app, Command::Open(format!("{level}&solution=1")));
    let stairs = goal(&app);
    assert!(app.is_veiled() && point_at(&mut app, stairs).is_null() && !app.link().contains("solution"));
    let at = pixel_of(&app, stairs).as_ivec2();
    let [red, green, blue, _] = picture(&mut app).texel(at.x, at.y);
    assert!(red.max(green).max(blue) < 32, "the stairs show");

    act(&mut app, Action::BackToGame);
    assert_eq!(state(&app)["player"], player);
    assert!(!has_mark(&app) && app.paused_game().is_none());
}

#[test]
fn asking_to_see_all_or_for_the_solution_marks_the_run_at_once_and_for_good() {
    for (ask, has_walked) in
        [(Action::ShowUnseen, true), (Action::Solution, true), (Action::ShowUnseen, false)]
    {
        let storage = SmallStorage::roomy();
        let mut app = storage.tab(RUN);
        if has_walked {
            walk(&mut app);
        }
        act(&mut app, Action::TogglePlay);
        act(&mut app, ask);
        act(&mut app, Action::Fit);
        let stairs = goal(&app);
        assert!(!app.is_veiled() && point_at(&mut app, stairs)["name"] == "Goal");

        let mut other_tab = storage.tab(RUN);
        walk(&mut other_tab);
        assert!(has_mark(&other_tab) && other_tab.sharing().unwrap().text.contains("a look at the map"));
    }
}

#[test]
fn a_level_that_was_chosen_on_the_workbench_is_not_darkened() {
    let mut app = open("#v=3&g=dungeon.bsp");
    act(&mut app, Action::TogglePlay);
    act(&mut app, Action::TogglePlay);
    assert!(app.paused_game().is_none());
    act(&mut app, Action::TogglePlay);
    walk(&mut app);
    act(&mut app, Action::TogglePlay);
    assert!(app.paused_game().is_some() && !app.is_veiled());
}

#[test]
fn a_hunt_keeps_its_answer_until_it_is_asked_for_and_the_way_back_costs_no_visit() {
    let mut app = SmallStorage::roomy().tab(HUNT);
    walk(&mut app);
    act(&mut app, Action::TogglePlay);
    assert!(app.is_veiled());
    act(&mut app, Action::GoUp);
    act(&mut app, Action::GoUp);
    let last_step = app.steps() - 1;
    command(&mut app, Command::Scrub(last_step));
    assert!(app.is_veiled() && state(&app)["stage"].is_null());
    command(&mut app, Command::Scrub(0));
    assert_eq!(state(&app)["stage"]["name"], "Core");
    let galaxy = app.link();
    act(&mut app, Action::BackToGame);
    assert!(app.mode() == Mode::Play && state(&app)["expedition"]["visits"] == 1 && !has_mark(&app));

    command(&mut app, Command::Open(galaxy));
    act(&mut app, Action::ShowUnseen);
    assert_eq!(state(&app)["stage"]["name"], "Aliens");
    act(&mut app, Action::BackToGame);
    assert!(has_mark(&app));
}
