//! One cell of a cellular automaton under a magnifying glass: whom it counts and what comes of it.
//!
//! ```
//! use seedscope_core::{Point, Recipe, inspect};
//!
//! let recipe = Recipe::new("cave")?;
//! let (_, recording) = recipe.record(Some(1))?;
//! let map = recording.step(1).and_then(|step| step.content.tile_map()).expect("it is near the focus");
//! let seen = inspect::cell(&recipe, map, Point::new(9, 9)).expect("a cave comes from an automaton");
//! assert_eq!(seen.neighbours.len(), 8);
//! # Ok::<(), seedscope_core::Error>(())
//! ```

use crate::blocks::automaton::{Automaton, Neighbourhood, Rule, Setup};
use crate::blocks::bits::BitGrid;
use crate::content::TileMap;
use crate::{Point, Recipe, Rect};

/// What the rule sees at one cell, and what it decides.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Inspection {
    /// The cells that the rule looks at, row by row. Those outside the map are walls.
    pub neighbours: Vec<Neighbour>,
    /// The neighbours that count, plus the cell's own weight if it counts. Where the rule looks at
    /// two squares this is for the larger, and `verdict` gives both.
    pub sum: i32,
    /// Whether the cell is open after the next iteration.
    pub will_be_open: bool,
    /// Why, in a sentence.
    pub verdict: String,
}

/// A cell that the rule looks at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Neighbour {
    /// Where it is.
    pub at: Point,
    /// Its state.
    pub is_open: bool,
    /// Whether it adds 1 to the sum. Some rules count walls and others open cells.
    pub counts: bool,
}

/// Whether the steps of `stage` show the cells of `recipe`'s automaton.
pub fn applies(recipe: &Recipe, stage: &str) -> bool {
    recipe.generator().automaton.is_some_and(|automaton| automaton.stages.contains(&stage))
}

/// Looks at the cell `at` of `map`, which is a step of `recipe` in a stage that [`applies`].
/// `None` outside the map, and for a generator without an automaton.
pub fn cell(recipe: &Recipe, map: &TileMap, at: Point) -> Option<Inspection> {
    map.tiles.get(at)?;
    let setup = (recipe.generator().automaton?.setup)(recipe, map);
    let counts = |cell: Point| map.is_solid(cell) == setup.wall_threshold.is_some();
    let own = if counts(at) { setup.rule.self_weight } else { 0 };
    let sum_over = |shape| around(at, shape).filter(|cell| counts(*cell)).count() as i32 + own;
    let sum = sum_over(setup.rule.neighbourhood);
    let (by_rule, will_be_open) = foresee(&setup, map, at);

    let state = |is_open| if is_open { "open" } else { "wall" };
    let was_open = !map.is_solid(at);
    let verdict = if setup.fixed.get(at) {
        format!("This cell is fixed, so it stays {} whatever its neighbours are.", state(was_open))
    } else {
        let near = (setup.rule.neighbourhood == Neighbourhood::Both).then(|| sum_over(Neighbourhood::Moore));
        format!(
            "{}, so it {} {}{}.",
            reasoning(&setup, sum, near, own),
            if by_rule == was_open { "stays" } else { "becomes" },
            state(by_rule),
            if by_rule == will_be_open {
                String::new()
            } else {
                format!("; then the clean-up makes it {} like its four sides", state(will_be_open))
            }
        )
    };
    let neighbour = |at| Neighbour { at, is_open: !map.is_solid(at), counts: counts(at) };
    let neighbours = around(at, setup.rule.neighbourhood).map(neighbour).collect();
    Some(Inspection { neighbours, sum, will_be_open, verdict })
}

fn around(cell: Point, shape: Neighbourhood) -> impl Iterator<Item = Point> {
    let (reach, steps) = match shape {
        Neighbourhood::VonNeumann => (1, 1),
        Neighbourhood::Moore => (1, 2),
        Neighbourhood::Wide | Neighbourhood::Both => (2, 4),
    };
    Rect::around(cell, reach).points().filter(move |other| (1..=steps).contains(&other.steps_to(cell)))
}

/// Runs the automaton itself on the cells near `at`. Whether that is open after the rule, and after
/// the clean-up.
fn foresee(setup: &Setup, map: &TileMap, at: Point) -> (bool, bool) {
    // The clean-up looks one cell away, and the rule two cells from there.
    const MIDDLE: Point = Point::new(3, 3);
    let window = |is_set: &dyn Fn(Point) -> bool| BitGrid::from_fn(7, 7, |cell| is_set(at + cell - MIDDLE));
    let mut automaton = Automaton {
        alive: window(&|cell| !map.is_solid(cell)),
        fixed: window(&|cell| setup.fixed.get(cell) || map.tiles.get(cell).is_none()),
    };
    automaton.step(setup.rule);
    let by_rule = automaton.alive.get(MIDDLE);
    if setup.cleans_up {
        automaton.clean_checkers();
    }
    (by_rule, automaton.alive.get(MIDDLE))
}

/// `near` is the sum over the 3×3 square, for a rule that looks at both.
fn reasoning(setup: &Setup, sum: i32, near: Option<i32>, own: i32) -> String {
    let with_own = if own > 0 { format!(", with {own} for itself") } else { String::new() };
    if let Some(threshold) = setup.wall_threshold {
        let comparison = if sum >= threshold { "reaches" } else { "is below" };
        return format!(
            "The walls round it sum to {sum}{with_own}; that {comparison} the threshold of {threshold}"
        );
    }
    if let Some(counts) = setup.rule.counts {
        let [born, survives] = counts.map(|counts| if counts >> sum & 1 == 1 { "is" } else { "is not" });
        return format!("The open cells round it sum to {sum}, which {born} under B and {survives} under S");
    }
    let Rule { neighbourhood, birth, death, crowding, .. } = setup.rule;
    let scale = if matches!(neighbourhood, Neighbourhood::Wide | Neighbourhood::Both) { 3 } else { 1 };
    let scores = [near.map(|near| (near, 1)), Some((sum, scale))];
    let limits = [
        (crowding, 1, "above the crowding"),
        (Some(birth), 1, "above the birth"),
        (Some(death), -1, "below the death"),
    ];
    let passed = limits.into_iter().find_map(|(limit, side, words)| {
        let limit = limit?;
        let (score, scale) =
            scores.into_iter().flatten().find(|(score, scale)| (score - limit * scale) * side > 0)?;
        Some(format!("{score} is {words} limit of {}", limit * scale))
    });
    let sums = near.map_or(sum.to_string(), |near| format!("{near} in the 3×3 square and {sum} in the 5×5"));
    format!(
        "The open cells round it sum to {sums}{with_own}; {}",
        passed.as_deref().unwrap_or("that passes no limit")
    )
}
