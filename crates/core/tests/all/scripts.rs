//! The core's side of a student's generator: its sliders, its order, and what it does with the answer.

use seedscope_core::internal::{recordings, scripts};
use seedscope_core::{Link, Recipe, generators, level};
use serde_json::{Value, json};

use crate::support::for_texts;

const TWO_SLIDERS: &str =
    "const a = slider(\"Room count\", 1, 20, 8);\n  let b = slider('p', 0, 1, 0.25); // why";

fn scripted(script: &str) -> Recipe {
    Recipe::from_link("#g=dungeon.script&width=16&height=16").unwrap().with("script", script).unwrap()
}

fn order(recipe: &Recipe) -> Result<Value, String> {
    let json = scripts::order(recipe, &[recipe.seed().clone()], false).map_err(|error| error.to_string())?;
    Ok(serde_json::from_str(&json).unwrap())
}

fn answered(output: &Value) -> Recipe {
    scripts::with_output(scripted(""), &output.to_string())
}

fn hall() -> String {
    vec![".".repeat(16); 16].join("\n")
}

#[test]
fn it_is_not_among_those_that_a_program_can_run_and_says_who_can() {
    assert!(!generators().contains(&scripts::generator()));
    assert!(scripted("").generate().unwrap_err().to_string().contains("npm package"));
}

#[test]
fn the_examples_are_short_and_whole() {
    let plain = Recipe::of(scripts::generator());
    let presets =
        scripts::generator().presets.iter().map(|preset| plain.clone().with_preset(preset).unwrap());
    for example in presets.chain([plain.clone()]) {
        let script = scripts::of(&example).unwrap();
        assert!(script.lines().count() < 40 && script.ends_with([';', '\n']) && scripts::is_example(script));
        assert!(scripts::sliders(&example).count() > 0 && order(&example).is_ok());
    }
}

#[test]
fn a_slider_is_a_parameter_in_the_link_and_in_the_order() {
    let recipe = scripted(TWO_SLIDERS).with("my_room_count", "12").unwrap();
    assert_eq!(order(&recipe).unwrap()["sliders"], json!({"Room count": 12, "p": 0.25}));
    assert_eq!(Recipe::from_link(&recipe.link()), Ok(recipe.clone()));
    let slider_first =
        recipe.link().replace("&my_room_count=12", "").replace("#v=3", "#my_room_count=12&v=3");
    assert_eq!(Recipe::from_link(&slider_first), Ok(recipe.clone()));
    assert!(recipe.clone().with("my_p", "2").is_err() && recipe.clone().with("my_steps", "300").is_err());
    assert_eq!(recipe.clone().with_defaults(), Recipe::of(scripts::generator()));

    let narrowed = recipe.with("script", "const a = slider(\"Room count\", 1, 10, 8);").unwrap();
    assert_eq!(order(&narrowed).unwrap()["sliders"], json!({"Room count": 10}));
}

#[test]
fn a_wrong_slider_is_refused_with_its_line() {
    for (arguments, cause) in [
        ("\"A\", 1, grid.width, 2", "three plain numbers"),
        ("\"A\", 5, 1, 2", "its least, its greatest"),
        ("\"A\", 0, 1, 0.125", "two decimal places"),
        ("\"A&b=\", 0, 1, 1", "letters from A to Z"),
        ("\"room Count\", 0, 1, 1", "already"),
    ] {
        let error = order(&scripted(&format!("{TWO_SLIDERS}\nconst c = slider({arguments});"))).unwrap_err();
        assert!(error.starts_with("line 3: ") && error.contains(cause), "{error}");
    }
}

#[test]
fn no_slider_is_taken_for_a_tracker() {
    let recipe = scripted("let a = slider('Euclid', 1, 9, 2);").with("my_euclid", "3").unwrap();
    assert_eq!(Recipe::from_link(&format!("{}&fbclid=1", recipe.link())), Ok(recipe));
}

#[test]
fn any_script_survives_its_link_with_its_sliders_moved() {
    let scripts = r#"((const|let|//) x = slider\("[a-cA -]{0,3}", -?[0-3](\.[0-9]{1,3})?, [4-9], [2-5]\);?\n|\PC{0,9}\n){0,4}"#;
    for_texts(scripts, 500, |script| {
        let mut recipe = scripted(script);
        for slider in Vec::from_iter(scripts::sliders(&recipe)) {
            recipe = recipe.with(slider.key, "4").unwrap();
        }
        assert_eq!(Link::read_strictly(&recipe.link()).unwrap().0, recipe);
        order(&recipe).is_ok() && scripts::sliders(&recipe).count() > 0
    });
}

#[test]
fn steps_come_with_their_lines_and_a_bare_map_is_furnished() {
    let steps = json!([{"line": 7, "caption": "Dig", "cells": [17, 18], "tiles": ".S"}]);
    let recipe = answered(&json!({"level": hall(), "steps": steps}));
    let (world, recording) = recipe.record(Some(0)).unwrap();
    let step = recording.step(0).unwrap();
    assert_eq!((step.caption.as_str(), step.source.file.as_str(), step.source.line), ("Dig", "script", 7));
    assert!(seedscope_core::export::ascii(&step.content).contains("\n#.S###"));
    assert!(level::check(world.tile_map().unwrap()).is_fair());
}

#[test]
fn whatever_it_makes_is_the_same_world_as_a_painted_level() {
    for level in [hall(), "#Sw.D.c.G#".to_owned()] {
        let plain = scripted("")
            .with_seed("vega")
            .unwrap()
            .with("difficulty", "9")
            .unwrap()
            .with("depth", "5")
            .unwrap();
        let recipe = scripts::with_output(plain, &json!({"level": level}).to_string());
        let (world, recording) = recipe.record(None).unwrap();
        let link = scripts::as_painted(&recipe, &recording).unwrap().link();
        assert!(Recipe::from_link(&link).unwrap().generate().unwrap() == world && !link.contains("script"));
    }
}

#[test]
fn what_comes_back_is_checked_like_a_file() {
    let step = |cell: i64| json!([{"line": 1, "caption": "", "cells": [cell], "tiles": "."}]);
    for (output, cause) in [
        (json!({"fault": {"line": 4, "cause": "TypeError:\nno"}}), "line 4: TypeError: no"),
        (json!({"level": "S.\n.§"}), "at row 2, column 2"),
        (json!({"level": "S.."}), "needs a goal"),
        (json!({"level": "###"}), "a level needs 60"),
        (json!({"level": ".".repeat(400_000)}), "longer than the limit"),
        (json!({"level": hall(), "steps": step(256)}), "no level with its steps"),
        (json!({"level": hall(), "steps": step(-1)}), "no level with its steps"),
        (json!(7), "no level with its steps"),
    ] {
        let error = answered(&output).generate().unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    let (_, recording) = recordings::record_attempt(&answered(&json!({"level": "#.#"})), None).unwrap();
    assert!(recordings::failure(&recording).is_some(), "a map that is no level yet is still shown");
}

#[test]
fn no_output_panics() {
    let outputs = r##"\{"level":"[#.SGkDb|>]{0,4}(SG)?","steps":\[(\{"line":[0-9],"caption":"\PC{0,3}","cells":\[[0-9]{1,3}\],"tiles":"[ -~]{0,2}"\})?\]\}"##;
    for_texts(outputs, 500, |output| scripts::with_output(scripted(""), output).record(Some(0)).is_ok());
}
