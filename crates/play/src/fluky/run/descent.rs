//! The endless descent: each level's recipe follows from the one before.

use seedscope_core::content::Act;
use seedscope_core::internal::generators::level_use;
use seedscope_core::params::Value;
use seedscope_core::{Recipe, Seed, generators};

/// The depth whose stairs win the campaign.
pub const LAST_DEPTH: u32 = Act::LEVELS * Act::ALL.len() as u32;
/// Levels stop growing here, where crossing one already takes minutes.
const LARGEST_SIDE: i32 = 110;
/// So much of a run's seed goes into those of its levels, which leaves room for the depth.
const LONGEST_NAME: usize = 200;

/// How a parameter grows from one level to the next, where a level has no `depth`.
struct Growth {
    key: &'static str,
    by: i32,
    up_to: i32,
}

const GROWTH: [Growth; 3] = [
    Growth { key: "width", by: 4, up_to: LARGEST_SIDE },
    Growth { key: "height", by: 3, up_to: LARGEST_SIDE },
    Growth { key: "difficulty", by: 1, up_to: i32::MAX },
];

/// The recipe for level `depth` of the run that began with `run`, given the level before it.
///
/// A level with a `depth` of its own gets the next, which brings other enemies; any other is a little
/// larger and harder. It keeps the algorithm and its settings, unless `mix` is set or
/// the level was made by hand.
pub fn next_level(previous: &Recipe, run: &Seed, depth: u32, mix: bool) -> Recipe {
    let is_hand_made = number(previous, "width").is_none();
    let mut next =
        if mix || is_hand_made { with_another_algorithm(previous, run, depth) } else { previous.clone() };
    match number(previous, "depth") {
        Some(own @ 1..) => deepen(&mut next, previous, own as u32),
        _ => grow(&mut next, previous),
    }
    next.clone().with_seed(&seed_of(run, depth)).unwrap_or(next)
}

/// It keeps the settings that mean the same to every algorithm.
fn with_another_algorithm(previous: &Recipe, run: &Seed, depth: u32) -> Recipe {
    let mut others = generators().to_vec();
    others.retain(|other| level_use(other).is_mixed && *other != previous.generator());
    let mut random = run.streams().nested("depth", depth).stage("algorithm");
    let Some(other) = random.pick(&others) else { return previous.clone() };
    let mut next = previous.for_generator(other);
    for (param, value) in previous.values() {
        if param.group == "Places" || param.key == "depth" {
            next.set_nearest(param.key, &param.format(value));
        }
    }
    next
}

/// Beyond the campaign's depths there are no new enemies, so each act is harder instead.
fn deepen(next: &mut Recipe, previous: &Recipe, own_depth: u32) {
    let mut difficulty = number(previous, "difficulty").unwrap_or(1);
    if own_depth >= LAST_DEPTH && own_depth.is_multiple_of(Act::LEVELS) {
        difficulty += 1;
    }
    next.set_nearest("depth", &depth_value(own_depth + 1).to_string());
    next.set_nearest("difficulty", &difficulty.to_string());
}

fn grow(next: &mut Recipe, previous: &Recipe) {
    for growth in GROWTH {
        if let Some(value) = number(previous, growth.key) {
            // What is beyond the limit already does not shrink.
            let grown = (value + growth.by).min(growth.up_to).max(value);
            next.set_nearest(growth.key, &grown.to_string());
        }
    }
}

fn number(recipe: &Recipe, key: &str) -> Option<i32> {
    match recipe.value(key) {
        Some(Value::Number(number)) => Some(*number),
        _ => None,
    }
}

pub(super) fn seed_of(run: &Seed, depth: u32) -> String {
    let name: String = run.text().chars().take(LONGEST_NAME).collect();
    format!("{name}/{depth}")
}

/// The parameter stops at 99. Below that the last four acts come round again.
pub(super) fn depth_value(depth: u32) -> u32 {
    const LAST_ROUND: u32 = 7 * LAST_DEPTH + 1;
    if depth < LAST_ROUND { depth } else { LAST_ROUND + (depth - LAST_ROUND) % LAST_DEPTH }
}
