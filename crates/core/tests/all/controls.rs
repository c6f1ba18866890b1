//! What a parameter declares for its control must be true: its stages, when it is idle, and where its slider stops.

use std::collections::BTreeSet;

use seedscope_core::content::Content;
use seedscope_core::internal::recipes::slider_range;
use seedscope_core::internal::recordings::{lab, why_idle};
use seedscope_core::params::{Param, Value};
use seedscope_core::{Recipe, generators};

use crate::recipes::{ends, starting_points, with};

fn picture(recipe: &Recipe, step: usize) -> Option<Content> {
    Some(recipe.record(Some(step)).ok()?.1.step(step)?.content.clone())
}

/// Values near its own, since a far one can make the generator start again.
fn neighbours(recipe: &Recipe, param: &Param) -> Vec<String> {
    match (recipe.value(param.key), slider_range(recipe, param)) {
        (Some(Value::Number(own)), Some(range)) => {
            let stride = ((range.max - range.min) / 8).clamp(1, 20);
            let near = [own - stride, own + stride].map(|steps| steps.clamp(range.min, range.max));
            near.map(|steps| param.format(&Value::Number(steps))).to_vec()
        }
        _ => ends(recipe, param).into_iter().take(2).collect(),
    }
}

#[test]
fn a_parameter_changes_no_step_before_its_stage() {
    let mut faults = BTreeSet::new();
    for generator in generators() {
        let mut unmet: Vec<&Param> =
            generator.own_params().filter(|param| !param.stages.is_empty()).collect();
        assert!(!unmet.is_empty(), "no parameter of {} names a stage", generator.id);
        for recipe in starting_points(generator) {
            let (_, recording) = recipe.record(None).unwrap();
            unmet.retain(|param| {
                let own = recording.stages().iter().find(|stage| param.stages.contains(&stage.name));
                let Some(own) = own.filter(|_| why_idle(param, &recipe, &recording).is_none()) else {
                    return true;
                };
                let Some(step) = own.first.checked_sub(1) else { return false };
                let before = picture(&recipe, step);
                for value in neighbours(&recipe, param) {
                    let after = picture(&with(&recipe, param.key, &value), step);
                    if after.is_some() && after != before {
                        faults.insert(format!(
                            "{} {}={value} acts before {}",
                            generator.id, param.key, own.name
                        ));
                    }
                }
                false
            });
        }
        faults.extend(
            unmet.iter().map(|param| format!("{} never has the stage of {}", generator.id, param.key)),
        );
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_parameter_that_is_said_to_be_idle_changes_nothing() {
    for generator in generators() {
        let mut tried = BTreeSet::new();
        for recipe in starting_points(generator) {
            let (world, recording) = recipe.record(None).unwrap();
            for param in generator.own_params() {
                let Some(why) = why_idle(param, &recipe, &recording) else { continue };
                assert!(why.ends_with('.'), "{why}");
                if !tried.insert((param.key, why)) {
                    continue;
                }
                for value in ends(&recipe, param) {
                    let changed = with(&recipe, param.key, &value);
                    assert!(
                        changed.generate().ok().is_none_or(|other| other == world),
                        "{}: {why}",
                        changed.link()
                    );
                }
            }
        }
    }
}

#[test]
fn no_slider_of_a_default_world_ends_in_a_refusal() {
    let mut faults = Vec::new();
    for generator in generators() {
        let recipe = Recipe::newest(generator);
        for param in generator.own_params() {
            let Some(range) = slider_range(&recipe, param) else { continue };
            for steps in [range.min, range.max] {
                let moved = with(&recipe, param.key, &param.format(&Value::Number(steps)));
                faults.extend(moved.generate().err().map(|error| format!("{}: {error}", moved.link())));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_lab_of_a_stage_gives_a_world() {
    let mut labs = BTreeSet::new();
    for recipe in generators().iter().flat_map(|generator| starting_points(generator)) {
        let (_, recording) = recipe.record(None).unwrap();
        for opened in recording.stages().iter().filter_map(|stage| lab(&recipe, &recording, stage.name)) {
            assert!(opened.generate().is_ok(), "{}", opened.link());
            labs.insert(opened.generator().id);
        }
    }
    assert_eq!(labs, BTreeSet::from(["cave", "elements", "names", "terrain", "tree"]));
}
