//! The endless descent: each level's recipe follows from the one before.

use seedscope_core::content::Act;
use seedscope_core::params::Value;
use seedscope_core::{Recipe, Seed, generators};

use super::LAST_DEPTH;

/// Levels stop growing here, where crossing one already takes minutes.
const LARGEST_SIDE: i32 = 110;

/// The recipe for level `depth` of the run that began with `run`, given the level before it.
///
/// A level with a `depth` of its own gets the next, which brings other enemies; any other is a little
/// larger and harder. It keeps the algorithm and its settings, unless `mix` is set or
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
            for (param, value) in
                previous.values().filter(|(param, _)| param.group == "Places" || param.key == "depth")
            {
                next.set_nearest(param.key, &param.format(value));
            }
        }
    }
    if let Some(own @ 1..) = number("depth") {
        next.set_nearest("depth", &depth_value(own as u32 + 1).to_string());
        next.set_nearest(
            "difficulty",
            &(number("difficulty").unwrap_or(1)
                + i32::from(own as u32 >= LAST_DEPTH && (own as u32).is_multiple_of(Act::LEVELS)))
            .to_string(),
        );
    } else {
        for (key, growth, most) in
            [("width", 4, LARGEST_SIDE), ("height", 3, LARGEST_SIDE), ("difficulty", 1, i32::MAX)]
        {
            if let Some(value) = number(key) {
                next.set_nearest(key, &(value + growth).min(most).max(value).to_string());
            }
        }
    }
    next.clone().with_seed(&seed_of(run, depth)).unwrap_or(next)
}

pub(super) fn seed_of(run: &Seed, depth: u32) -> String {
    let name: String = run.text().chars().take(200).collect();
    format!("{name}/{depth}")
}

/// The parameter stops at 99. Below that the last four acts come round again.
pub(super) fn depth_value(depth: u32) -> u32 {
    const LAST_ROUND: u32 = 7 * LAST_DEPTH + 1;
    if depth < LAST_ROUND { depth } else { LAST_ROUND + (depth - LAST_ROUND) % LAST_DEPTH }
}
