//! What a parameter declares for its control must be true: its stages, when it is idle, and where its slider stops.

use std::collections::{BTreeMap, BTreeSet};

use seedscope_core::content::{Content, Overlay};
use seedscope_core::internal::recipes::slider_range;
use seedscope_core::internal::recordings::{lab, why_idle};
use seedscope_core::params::{Param, Value};
use seedscope_core::trace::{Recording, Stage};
use seedscope_core::{Recipe, generators};

use crate::recipes::{ends, starting_points, with};

/// What a step shows. Its caption may well tell of what is to come.
type Picture = Option<(Content, Vec<Overlay>)>;

fn picture(recipe: &Recipe, step: usize) -> Picture {
    let (_, recording) = recipe.record(Some(step)).ok()?;
    let step = recording.step(step)?;
    Some((step.content.clone(), step.overlays.clone()))
}

/// The first of the stages that `param` names.
fn first_stage(param: &Param, recording: &Recording) -> Option<Stage> {
    recording.stages().iter().copied().find(|stage| param.stages.contains(&stage.name))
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

/// The last step before `param` has its turn in `changed`, where it had it at step `turn` before the change.
fn step_before(changed: &Recipe, param: &Param, turn: usize) -> Option<usize> {
    let last = turn.checked_sub(1)?;
    let (_, recording) = changed.record(None).ok()?;
    // The new value may bring in an earlier one of its stages, as a first secret room brings in "Sites".
    match first_stage(param, &recording) {
        Some(stage) if stage.first < turn => stage.first.checked_sub(1),
        _ => Some(last),
    }
}

#[test]
fn a_parameter_changes_no_step_before_its_stage() {
    let mut faults = BTreeSet::new();
    for generator in generators() {
        let mut tried = BTreeSet::new();
        for recipe in starting_points(generator) {
            let (_, recording) = recipe.record(None).unwrap();
            let mut pictures = BTreeMap::new();
            for param in generator.own_params() {
                let Some(own) = first_stage(param, &recording) else { continue };
                // Another preset is worth trying only if the parameter comes in at another stage there.
                if why_idle(param, &recipe, &recording).is_some() || !tried.insert((param.key, own.name)) {
                    continue;
                }
                for value in neighbours(&recipe, param) {
                    let changed = with(&recipe, param.key, &value);
                    if changed == recipe {
                        continue;
                    }
                    let Some(step) = step_before(&changed, param, own.first) else { continue };
                    let before = pictures.entry(step).or_insert_with(|| picture(&recipe, step));
                    if picture(&changed, step) != *before {
                        faults.insert(format!("{}: {} acts before {}", changed.link(), param.key, own.name));
                    }
                }
            }
        }
        for param in generator.own_params().filter(|param| !param.stages.is_empty()) {
            if !tried.iter().any(|(key, _)| *key == param.key) {
                faults.insert(format!("{} never has the stage of {}", generator.id, param.key));
            }
        }
        if tried.is_empty() {
            faults.insert(format!("no parameter of {} names a stage", generator.id));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_stage_that_is_named_comes_up_in_some_preset() {
    let mut faults = Vec::new();
    for generator in generators() {
        let mut seen = BTreeSet::new();
        for recipe in starting_points(generator) {
            let (_, recording) = recipe.record(None).unwrap();
            seen.extend(recording.stages().iter().map(|stage| stage.name));
        }
        for param in generator.own_params() {
            for stage in param.stages.iter().filter(|stage| !seen.contains(*stage)) {
                faults.push(format!("{} has no stage {stage}, which {} names", generator.id, param.key));
            }
        }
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
