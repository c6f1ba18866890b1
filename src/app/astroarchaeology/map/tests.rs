use glam::Vec2;
use seedscope_core::Recipe;
use seedscope_core::internal::exploration::{Ending, Purpose};
use seedscope_play::internal::hunt::{Discovery, Find, Hunt};
use seedscope_play::internal::space::Site;

use super::{Place, StarMap};
use crate::app::astroarchaeology::Phase;
use crate::app::astroarchaeology::search::Search;
use crate::app::testing::*;
use crate::app::{App, Command, Display, Input, Saves};
use crate::view::games::astroarchaeology::notebook::NotebookLayout;
use crate::view::games::layout::Fixtures;
use crate::view::games::layout::testing::{SCREENS, assert_apart};
use crate::view::raster;

const SMALL_PHONE: Vec2 = SCREENS[0];
/// Its mystery leaves more than six suspects.
const CROWDED: &str = "s2";

/// The map of a hunt that has found so many clues. With `applies`, it has applied those that it can.
fn map_with(seed: &str, clues: usize, applies: bool) -> App {
    let link = format!("#v=3&g=galaxy&seed={seed}&stars=2000&mode=play");
    let recipe = Recipe::from_link(&link).unwrap();
    let mut hunt = Hunt::new(&recipe).unwrap();
    while hunt.clues().len() < clues {
        let what = Discovery::Relic { purpose: Purpose::Farm, ending: Ending::Frost };
        let site = hunt.leads()[0].site;
        hunt.land(site);
        hunt.progress.finds.push(Find { site, number: 0, what });
        hunt.restore(&hunt.save()).unwrap();
    }
    if applies {
        hunt.apply_all_clues();
    }
    let mut saves = Saves::new(SmallStorage::roomy());
    saves.put(&Hunt::storage_key(&recipe), &hunt.save());
    open_with(&link, saves)
}

fn parts(app: &App) -> (&StarMap, &Search) {
    let screen = &app.screens.astroarchaeology;
    let Phase::Map(map) = &screen.phase else { panic!("it has left the map") };
    (map, screen.search.as_ref().unwrap())
}

fn hunt(app: &App) -> &Hunt {
    parts(app).1.hunt().unwrap()
}

fn layout(app: &App, viewport: Vec2) -> NotebookLayout {
    let (map, search) = parts(app);
    let aim = search.rules().aim(Place::over(app.session.world.as_ref().unwrap()));
    map.notebook.as_ref().unwrap().layout(hunt(app), &aim.text, viewport)
}

/// A frame in which the camera gets where it is going, and the notebook notes where it has drawn.
fn run(app: &mut App, input: &Input, viewport: Vec2) {
    app.update(input, Display { viewport, is_calm: true }, 0.1);
    raster::paint(Vec2::ONE, |surface| app.draw(surface, input, 0));
}

fn click(app: &mut App, at: Vec2, viewport: Vec2) {
    let mut input = Input::default();
    input.pointer_down(0, at, false);
    input.pointer_up(0, true);
    run(app, &input, viewport);
}

/// Opens the system of the star that `choose` picks.
fn visit(app: &mut App, choose: fn(&Hunt) -> u32) {
    let star = choose(hunt(app));
    let link = app.link().replace("g=galaxy", &format!("g=system&star={star}"));
    command(app, Command::Open(link));
}

/// Where the star or planet `number` is on the screen.
fn place_of(app: &App, number: usize) -> Vec2 {
    let world = app.session.world.as_ref().unwrap();
    parts(app).0.picker.disc(world, app.session.viewpoint.camera, number).unwrap().0
}

fn assert_nothing_overlaps(app: &App, viewport: Vec2) {
    let layout = layout(app, viewport);
    let fixtures = Fixtures::new(viewport);
    let mut all = vec![("the tools", fixtures.tools), ("the clues", layout.clues.area)];
    all.extend(layout.cards.iter().map(|(_, area)| ("a card", *area)));
    all.extend(layout.pager.map(|(area, _)| ("the pager", area)));
    assert_apart(
        viewport,
        &[&all[..], &Vec::from_iter(layout.window.map(|area| ("the map", area)))].concat(),
    );
    all.extend(fixtures.zoom_tools().map(|area| ("the zoom", area)));
    assert_apart(viewport, &all);
}

#[test]
fn nothing_overlaps_and_every_lead_is_in_view_at_any_point_of_a_hunt() {
    for (clues, applies) in [(0, true), (3, false), (5, true), (7, true), (7, false), (8, true), (8, false)] {
        let mut app = map_with("pumpkin", clues, applies);
        for viewport in SCREENS {
            run(&mut app, &Input::default(), viewport);
            assert_nothing_overlaps(&app, viewport);
            for lead in hunt(&app).leads().iter().filter(|_| clues < 8) {
                let window = layout(&app, viewport).window;
                let at = place_of(&app, lead.site.star as usize);
                assert!(window.is_some_and(|window| window.contains(at)), "{clues} clues at {viewport}");
            }
        }
    }
}

#[test]
fn every_suspect_can_be_turned_to_beside_the_clues_about_planets() {
    let mut app = map_with(CROWDED, 8, true);
    let suspects = hunt(&app).suspects().len();
    assert!(suspects > 6);
    for viewport in SCREENS {
        let mut seen = vec![false; suspects];
        run(&mut app, &Input::default(), viewport);
        for _ in 0..suspects {
            assert_nothing_overlaps(&app, viewport);
            let layout = layout(&app, viewport);
            let shown = Vec::from_iter(layout.clues.rows.iter().map(|(number, _)| *number));
            assert!(shown.ends_with(&[5, 6, 7]), "{viewport}");
            layout.cards.iter().for_each(|(number, _)| seen[*number] = true);
            if let Some((pager, _)) = layout.pager {
                click(&mut app, pager.centre(), viewport);
            }
        }
        assert!(!seen.contains(&false), "{viewport}");
    }
}

#[test]
fn a_small_phone_shows_each_clue_that_waits_to_be_applied_in_its_turn() {
    let mut app = map_with("pumpkin", 7, false);
    run(&mut app, &Input::default(), SMALL_PHONE);
    for clue in 0..5 {
        let rows = layout(&app, SMALL_PHONE).clues.rows;
        let (_, row) = rows.iter().find(|(number, _)| *number == clue).unwrap();
        click(&mut app, row.centre(), SMALL_PHONE);
    }
    assert_eq!(hunt(&app).progress.applied.len(), 5);
}

#[test]
fn the_panel_hides_no_planet_of_a_suspect() {
    let mut app = map_with("pumpkin", 8, true);
    visit(&mut app, |hunt| hunt.suspects()[0]);
    for viewport in SCREENS {
        run(&mut app, &Input::default(), viewport);
        assert_nothing_overlaps(&app, viewport);
        let window = layout(&app, viewport).window.unwrap();
        for orbit in 0..hunt(&app).planets(hunt(&app).suspects()[0]).len() {
            assert!(window.contains(place_of(&app, orbit)), "planet {orbit} at {viewport}");
        }
    }
}

/// Drags the map until the star or planet `number` is at `pixel`.
fn drag_to(app: &mut App, number: usize, pixel: Vec2) {
    let viewport = DISPLAY.viewport;
    run(app, &Input::default(), viewport);
    let mut input = Input::default();
    input.wheel = 4.0;
    input.hover = Some(place_of(app, number));
    run(app, &input, viewport);
    let mut input = Input::default();
    input.pointer_down(0, place_of(app, number), false);
    input.pointer_moved(0, pixel);
    run(app, &input, viewport);
    assert!(place_of(app, number).distance(pixel) < 1.0);
}

#[test]
fn a_click_on_the_panel_does_not_go_through_to_what_is_under_it() {
    let on_the_aim = Vec2::new(110.0, 25.0);
    let mut in_a_hunt = map_with("pumpkin", 8, true);
    visit(&mut in_a_hunt, |hunt| hunt.suspects()[0]);
    let in_an_expedition = open("#v=1&g=system&stars=300&mode=play");
    for mut app in [in_a_hunt, in_an_expedition] {
        drag_to(&mut app, 0, on_the_aim);
        let site = |app: &App| Site::of(app.session.recipe.as_ref().unwrap());
        click(&mut app, on_the_aim, DISPLAY.viewport);
        assert_eq!(site(&app), None);
        drag_to(&mut app, 0, DISPLAY.viewport * 0.6);
        click(&mut app, DISPLAY.viewport * 0.6, DISPLAY.viewport);
        assert!(site(&app).is_some());
    }
}
