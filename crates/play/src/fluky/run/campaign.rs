//! The campaign: twelve levels in four acts, and then the same acts again, harder, for ever.

use seedscope_core::content::Act;
use seedscope_core::params::Value;
use seedscope_core::{Error, Recipe};

use super::descent::{LAST_DEPTH, depth_value, seed_of};

/// Each act beyond the last adds 1 to the difficulty, up to this.
const MOST_ADDED_DIFFICULTY: u32 = 10;

/// Each level, as a link without its seed and depth. A link names a whole run, so once a version is
/// released, these may not change.
const LEVELS: [&str; LAST_DEPTH as usize] = [
    "g=dungeon.bsp&width=40&height=30&hazards=4&puzzles=1&special_rooms=1&max_leaf=14&room_fill=75",
    "g=dungeon.tinykeep&width=44&height=32&hazards=9&puzzles=1&special_rooms=1&style=original",
    "g=dungeon.cyclic&width=44&height=34&hazards=7&puzzles=0&special_rooms=1&spacing=9&locked_goal=false&enemies=70",
    "g=dungeon.cellular&width=44&height=34&hazards=12&puzzles=1&special_rooms=1&fill=47",
    "g=dungeon.agents&width=44&height=34&hazards=12&puzzles=1&special_rooms=2&style=digger&corridor=2&room_share=30",
    "g=dungeon.cellular&width=46&height=34&hazards=9&puzzles=0&special_rooms=1&fill=46&locked_goal=false&enemies=70",
    "g=dungeon.grammar&width=48&height=36&hazards=12&puzzles=1&special_rooms=1&length=14",
    "g=dungeon.agents&width=40&height=28&hazards=12&puzzles=1&special_rooms=2&corridor=3&room_share=35&enemies=80",
    "g=dungeon.cyclic&width=46&height=36&hazards=9&puzzles=0&special_rooms=1&spacing=9&locked_goal=false&enemies=70",
    "g=dungeon.hybrid&width=44&height=32&hazards=16&puzzles=1&special_rooms=1&inner=caves&fill=35",
    "g=dungeon.tinykeep&width=46&height=34&hazards=16&puzzles=2&special_rooms=2&room_size=13",
    "g=dungeon.bsp&width=46&height=34&hazards=12&puzzles=0&special_rooms=2&room_fill=80&locked_goal=false&enemies=70",
];

/// Level `depth` of the campaign whose link is `first`. Only its seed and difficulty count.
pub(super) fn level(first: &Recipe, depth: u32) -> Result<Recipe, Error> {
    let link = LEVELS[((depth.max(1) - 1) % LAST_DEPTH) as usize];
    let seed = if depth > 1 { seed_of(first.seed(), depth) } else { first.seed().text().to_owned() };
    let mut recipe = Recipe::from_link(&format!("v=2&{link}"))?.with_seed(&seed)?;
    recipe.set_nearest("depth", &depth_value(depth).to_string());
    if let Some(Value::Number(difficulty)) = first.value("difficulty") {
        let endless_acts = depth.saturating_sub(LAST_DEPTH).div_ceil(Act::LEVELS);
        let added = endless_acts.min(MOST_ADDED_DIFFICULTY) as i32;
        recipe.set_nearest("difficulty", &(difficulty + added).to_string());
    }
    Ok(recipe)
}

/// The link of any level of a campaign stands for the whole of it. This is that of its first.
pub(super) fn beginning(link: &Recipe) -> Result<Recipe, Error> {
    let text = link.seed().text();
    // A deeper level has the seed "name/5". A first one may look like that too, but then its depth is not 5.
    let is_own_depth = |suffix: &str| match suffix.parse() {
        Ok(depth) if depth > 1 => link.value("depth") == Some(&Value::Number(depth_value(depth) as i32)),
        _ => false,
    };
    let seed = match text.rsplit_once('/') {
        Some((name, suffix)) if is_own_depth(suffix) => name,
        _ => text,
    };
    level(&link.clone().with_seed(seed)?, 1)
}
