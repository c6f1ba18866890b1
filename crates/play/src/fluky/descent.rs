//! The endless descent: each level's recipe follows from the one before.

use seedscope_core::params::Value;
use seedscope_core::{Recipe, Seed};

/// Levels stop growing here, where crossing one already takes minutes.
const LARGEST_SIDE: i32 = 110;
/// What a mixed run draws from. A link names a whole run, so this list may never change.
const MIXED: [&str; 7] = ["bsp", "cellular", "agents", "cyclic", "grammar", "tinykeep", "hybrid"];

/// The recipe for level `depth` of the run that began with `run`, given the level before it.
///
/// It is a little larger and harder. It keeps the algorithm and its settings, unless `mix` is set or
/// the level was made by hand.
pub fn next_level(previous: &Recipe, run: &Seed, depth: u32, mix: bool) -> Recipe {
    let number =
        |key| if let Some(Value::Number(number)) = previous.value(key) { Some(*number) } else { None };
    let mut next = previous.clone();
    if mix || number("width").is_none() {
        let others: Vec<Recipe> =
            (MIXED.iter().filter_map(|name| Recipe::new(&format!("dungeon.{name}")).ok()))
                .filter(|other| other.generator() != previous.generator())
                .collect();
        if let Some(other) = run.streams().nested("depth", depth).stage("algorithm").pick(&others) {
            next = other.clone();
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
