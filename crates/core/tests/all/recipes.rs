//! Recipes for the tests that run over every generator.

use seedscope_core::params::{Kind, Param, Value};
use seedscope_core::{Generator, Recipe};

/// The default world of `generator`, its presets, and its first version.
pub fn starting_points(generator: &'static Generator) -> Vec<Recipe> {
    let default = Recipe::newest(generator);
    let presets = generator.presets.iter().map(|preset| default.clone().with_preset(preset).unwrap());
    let older = Some(Recipe::of(generator)).filter(|older| older.newer().is_some());
    std::iter::once(default.clone()).chain(presets).chain(older).collect()
}

/// The extreme values of a parameter, as text.
pub fn ends(recipe: &Recipe, param: &Param) -> Vec<String> {
    match param.kind {
        Kind::Number(_) => {
            let range = recipe.range(param).unwrap();
            [range.min, range.max].map(|steps| param.format(&Value::Number(steps))).to_vec()
        }
        Kind::Switch => vec!["false".into(), "true".into()],
        Kind::Choice(all) => all.iter().map(|choice| choice.key.into()).collect(),
        _ => {
            // The default with one line gone, or mirrored, is usually still valid but different.
            let default = param.format(recipe.value(param.key).unwrap());
            let lines: Vec<&str> = default.lines().collect();
            let without = |gone| [&lines[..gone], &lines[gone + 1..]].concat().join("\n");
            let mirrored = lines.iter().rev().copied().collect::<Vec<_>>().join("\n");
            [String::new(), mirrored].into_iter().chain((0..lines.len()).step_by(3).map(without)).collect()
        }
    }
}

pub fn with(recipe: &Recipe, key: &str, value: &str) -> Recipe {
    let mut changed = recipe.clone().with(key, value).unwrap();
    changed.settle();
    changed
}
