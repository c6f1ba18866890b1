//! The endless descent: each level's recipe follows from the one before.

use seedscope_core::params::Value;
use seedscope_core::{Recipe, Seed, generators};

/// Levels stop growing here, where crossing one already takes minutes.
const LARGEST_SIDE: i32 = 110;

/// The recipe for level `depth` of the run that began with `run`, given the level before it.
///
/// It is a little larger and harder. It keeps the algorithm and its settings, unless `mix` is set or
/// the level was made by hand.
pub fn next_level(previous: &Recipe, run: &Seed, depth: u32, mix: bool) -> Recipe {
    let number =
        |key| if let Some(Value::Number(number)) = previous.value(key) { Some(*number) } else { None };
    let mut next = previous.clone();
    if mix || number("width").is_none() {
        let mut others = generators().to_vec();
        others.retain(|other| other.level_use().is_mixed && *other != previous.generator());
        if let Some(other) = run.streams().nested("depth", depth).stage("algorithm").pick(&others) {
            next = previous.for_generator(other);
        }
    }
    for (key, growth, most) in
        [("width", 4, LARGEST_SIDE), ("height", 3, LARGEST_SIDE), ("difficulty", 1, i32::MAX)]
    {
        if let Some(value) = number(key) {
            next.set_nearest(key, &(value + growth).min(most).max(value).to_string());
        }
    }
    let name: String = run.text().chars().take(200).collect();
    next.clone().with_seed(&format!("{name}/{depth}")).unwrap_or(next)
}
