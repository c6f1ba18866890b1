//! Octaves and Roughness, on every landform.

use std::collections::BTreeSet;

use seedscope_core::Recipe;
use seedscope_core::content::{Content, TileMap};
use seedscope_core::internal::exploration::Landform;
use seedscope_core::trace::Step;

use crate::landforms::{check_reach, map, recipe};

/// Every step of `stage`.
pub fn steps_of(recipe: &Recipe, stage: &str) -> Vec<Step> {
    let (_, recording) = recipe.record(None).unwrap();
    let stages = recording.stages();
    let index = stages.iter().position(|own| own.name == stage).unwrap();
    let end = stages.get(index + 1).map_or(recording.steps(), |next| next.first);
    let mut drawn = recording.clone();
    let mut steps = Vec::new();
    for number in stages[index].first..end {
        if drawn.step(number).is_none() {
            drawn = recipe.record(Some(number)).unwrap().1;
        }
        steps.push(drawn.step(number).unwrap().clone());
    }
    steps
}

fn planet(landform: Landform, fields: &str) -> Recipe {
    recipe(&format!("g=planet&stars=100&landform={}&{fields}", landform.key()))
}

fn moved_tiles(one: &Content, other: &Content) -> usize {
    let [one, other]: [&TileMap; 2] = [one, other].map(|content| content.tile_map().unwrap());
    one.tiles.bounds().points().filter(|tile| one.is_solid(*tile) != other.is_solid(*tile)).count()
}

#[test]
fn the_surface_comes_first_and_each_octave_is_a_step_that_moves_the_ground() {
    for landform in Landform::ALL {
        let planet = planet(landform, "octaves=6&persistence=0.7");
        assert_eq!(planet.record(None).unwrap().1.stages()[0].name, "Surface");
        let mut steps = steps_of(&planet, "Surface");
        steps.retain(|step| step.caption.to_lowercase().contains("octave"));
        assert_eq!(steps.len(), 6, "{landform:?}");
        for pair in steps.windows(2) {
            assert!(moved_tiles(&pair[0].content, &pair[1].content) > 0, "{landform:?}: {}", pair[1].caption);
        }
    }
}

#[test]
fn either_slider_moves_the_outline_by_more_than_a_tile_in_each_column() {
    for landform in Landform::ALL {
        let shape = |fields| steps_of(&planet(landform, fields), "Surface").pop().unwrap().content;
        let rough = shape("octaves=7&persistence=0.9");
        let columns = rough.tile_map().unwrap().tiles.width() as usize;
        for smooth in ["octaves=1&persistence=0.9", "octaves=7&persistence=0.2"] {
            let moved = moved_tiles(&rough, &shape(smooth));
            assert!(moved > columns, "{landform:?}, {smooth}: {moved}");
        }
    }
}

#[test]
fn version_2_ignores_them_on_every_landform_but_hills() {
    for landform in Landform::ALL {
        let old = |fields| planet(landform, fields).with("v", "2").unwrap();
        let [plain, changed] = ["", "octaves=7&persistence=0.9"].map(old);
        assert_eq!(map(&plain) == map(&changed), landform != Landform::Hills, "{landform:?}");
        let stages =
            BTreeSet::from_iter(plain.record(None).unwrap().1.stages().iter().map(|stage| stage.name));
        assert!(!stages.contains("Quarters"));
    }
}

#[test]
fn the_smoothest_and_the_roughest_planets_can_be_flown() {
    let roughest = [("octaves", "7"), ("persistence", "0.9")];
    check_reach(240, &[&roughest, &[("octaves", "1")], &roughest]);
}

#[test]
fn the_horizon_stands_where_it_will_stay_from_the_first_step() {
    let horizon = |content: &Content| content.tile_map().unwrap().geography.as_ref().unwrap().horizon;
    for landform in Landform::ALL {
        let (finished, recording) = planet(landform, "").record(Some(0)).unwrap();
        assert_eq!(horizon(&recording.step(0).unwrap().content), horizon(&finished), "{landform:?}");
    }
}
