//! The labs that show one of a planet's algorithms on its own, with the values that it had here.

use super::scenery::life;
use crate::Recipe;
use crate::elements::spread_chance_on;
use crate::generators::controls::open_lab;
use crate::generators::space::lab::names_lab;
use crate::lsystem::TREE_DEGREES;
use crate::recipe::generator::Lab;
use crate::trace::Recording;

pub(super) const LABS: &[Lab] = &[
    Lab { stages: &["Surface"], recipe: noise },
    Lab { stages: &["Caves", "Openings", "Smoothing"], recipe: caves },
    Lab { stages: &["Fire"], recipe: fire },
    Lab { stages: &["Trees"], recipe: trees },
    Lab { stages: &["Animals"], recipe: |recipe, _| names_lab(recipe, life::NAMES, life::NAME_LENGTHS) },
];

/// What `key` came to if it may be `auto`, and otherwise what the recipe says.
fn value(key: &str, recipe: &Recipe, recording: &Recording) -> Option<String> {
    match recording.chosen(key) {
        Some(chosen) => Some(chosen.to_owned()),
        None => Some(recipe.param(key).ok()?.format(recipe.value(key)?)),
    }
}

/// `None` for a landform that has fixed bumps in place of octaves.
fn noise(recipe: &Recipe, recording: &Recording) -> Option<Recipe> {
    let method = match recording.chosen("surface") {
        Some("midpoint") => "midpoint",
        // The hills' easing curve is all but a cosine.
        Some("value") => "cosine",
        _ => "perlin",
    };
    let values = [
        ("method", method),
        ("frequency", recording.chosen("bumps")?),
        ("octaves", &value("octaves", recipe, recording)?),
        ("persistence", recording.chosen("persistence")?),
        ("lacunarity", "2"),
        ("peaks", "0"),
        ("drops", "0"),
    ];
    open_lab("terrain", recipe, &values)
}

fn caves(recipe: &Recipe, recording: &Recording) -> Option<Recipe> {
    let mut lab = open_lab("cave", recipe, &[("neighbourhood", "both"), ("cleanup", "true")])?;
    for key in ["fill", "birth", "death", "iterations", "connect", "width", "height"] {
        lab = lab.with(key, &value(key, recipe, recording)?).ok()?;
    }
    Some(lab)
}

fn fire(recipe: &Recipe, recording: &Recording) -> Option<Recipe> {
    let temperature = recording.chosen("temperature")?.parse().ok()?;
    let humidity = recording.chosen("humidity")?.parse().ok()?;
    let percent = (100.0 * spread_chance_on(temperature, humidity)).round().to_string();
    open_lab("elements", recipe, &[("spread", "graded"), ("spread_chance", &percent)])
}

/// `None` for the paper's trees, which have no text.
fn trees(recipe: &Recipe, recording: &Recording) -> Option<Recipe> {
    let [least, most] = TREE_DEGREES;
    let values = [
        ("rules", &value("tree_rules", recipe, recording)?[..]),
        ("iterations", recording.chosen("tree_rounds")?),
        ("angle", &f64::midpoint(least, most).to_string()),
        // At this setting the lab's turtle is as unsteady as a planet's.
        ("jitter", "50"),
        ("droop", "0"),
        ("foliage", "summer"),
    ];
    open_lab("tree", recipe, &values)
}
