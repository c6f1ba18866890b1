use glam::Vec2;
use seedscope_play::internal::landing::{Echo, destination, errand, parts};
use seedscope_play::landing::Landing;

use super::Flight;
use crate::app::testing::*;
use crate::app::{Action, App, Command, Display, Input, Key};
use crate::view::games::layout::testing::{SCREENS, is_within};
use crate::view::{Area, Camera};

fn planet(landform: &str) -> String {
    format!("#v=3&g=planet&seed=pumpkin&stars=300&landform={landform}&mode=play")
}

fn flight(app: &App) -> &Flight {
    app.screens.astroarchaeology.flight().unwrap()
}

fn landing(app: &App) -> &Landing {
    &flight(app).landing
}

fn camera(app: &App, viewport: Vec2) -> Camera {
    flight(app).view.camera.at(landing(app), viewport)
}

fn shows_whole_planet(app: &App, viewport: Vec2) -> bool {
    is_within(
        Area::from(landing(app).elements().terrain().bounds()).grown(-0.1),
        camera(app, viewport).visible(),
    )
}

#[test]
fn a_flight_arrives_with_the_whole_planet_in_view_and_nothing_happens_until_the_rover_is_near() {
    let mut app = open(&planet("ocean"));
    assert!(SCREENS.iter().all(|viewport| shows_whole_planet(&app, *viewport)));
    while flight(&app).view.camera.is_arriving() {
        assert_eq!(parts(landing(&app)).seconds, 0.0);
        assert!(
            SCREENS
                .iter()
                .all(|viewport| camera(&app, *viewport).visible().contains(landing(&app).rover().at))
        );
        frame(&mut app);
    }
    frame(&mut app);
    assert!(parts(landing(&app)).seconds > 0.0 && camera(&app, DISPLAY.viewport).scale > 10.0);
}

#[test]
fn a_key_flies_the_rover_at_once_and_cuts_the_arrival_short() {
    let mut app = open(&planet("hills"));
    let before = landing(&app).rover().at;
    let mut input = Input::default();
    input.key_down(Key::Right);
    app.update(&input, DISPLAY, 0.1);
    assert!(landing(&app).rover().at.x > before.x);
    for _ in 0..3 {
        frame(&mut app);
    }
    assert!(camera(&app, DISPLAY.viewport).scale > 10.0);
}

#[test]
fn a_reload_and_a_slider_do_not_arrive_again() {
    let storage = SmallStorage::roomy();
    let mut app = storage.tab(&planet("hills"));
    act(&mut app, Action::Bot);
    play_until(&mut app, |app| parts(landing(app)).seconds > 2.0);
    set(&mut app, "worms", "9");
    assert!(!shows_whole_planet(&app, DISPLAY.viewport));
    frame(&mut app);
    assert!(!shows_whole_planet(&storage.reload(app), DISPLAY.viewport));
}

/// The scales that the camera has in the first half minute of the autopilot's flight into the ground.
fn scales_of_a_flight(is_calm: bool) -> Vec<f32> {
    let display = Display { is_calm, ..DISPLAY };
    let mut app = open(&planet("hills"));
    let mut scales = Vec::new();
    for frame in 0..300 {
        if frame == 40 {
            app.obey(Command::Do(Action::Bot));
        }
        app.update(&Input::default(), display, 0.1);
        scales.push(camera(&app, display.viewport).scale);
    }
    scales
}

#[test]
fn the_camera_is_further_back_in_the_sky_than_in_a_cave() {
    let scales = scales_of_a_flight(false);
    let in_the_sky = scales[38];
    assert!(scales[38..].iter().any(|scale| *scale > 1.3 * in_the_sky), "{scales:?}");
}

#[test]
fn with_reduced_motion_the_camera_cuts_once_and_never_zooms() {
    let mut scales = scales_of_a_flight(true);
    scales.dedup();
    assert_eq!(scales.len(), 2, "{scales:?}");
}

#[test]
fn the_dots_are_named_after_what_they_lead_to() {
    let mut app = open(&planet("hills"));
    act(&mut app, Action::Bot);
    play_until(&mut app, |app| landing(app).hint().is_some());
    assert_eq!((errand(landing(&app)), destination(landing(&app))), (None, Some(Echo::Clue)));

    let mut app = open(&(planet("volcano") + "&alien_presence=1&vault=true"));
    play_until(&mut app, |app| landing(app).hint().is_some());
    assert_eq!(destination(landing(&app)), Some(Echo::Machine));

    let mut app = open("#v=1&g=planet&stars=300&alien_presence=1&mode=play");
    play_until(&mut app, |app| landing(app).hint().is_some());
    assert!(matches!(destination(landing(&app)), Some(Echo::Relic | Echo::Vault)));
}
