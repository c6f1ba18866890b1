//! `dungeon.script`: a generator that its user has written in JavaScript.
//!
//! Idea: the core runs no JavaScript. It writes an [`order`] for whoever does, an isolated worker or Node, and
//! reads what comes back as it would a file. A bare map gets the shared finishing. A level with things of its
//! own is judged as it is.
//!
//! Trade-off: any algorithm at all, but its link is only as repeatable as the code.

pub(crate) mod order;
mod output;
mod sliders;

use super::draft::{DEPTH, DIFFICULTY, LEAST_SIDE, proof};
use super::{bare, custom};
use crate::content::{Content, Overlay, TileMap};
use crate::level::text;
use crate::params::{Editor, Param, params};
use crate::recipe::generator::Legend;
use crate::recipe::source::Source;
use crate::trace::{Recording, Step, Trace};
use crate::{Error, Family, Generator, Grid, Preset, Recipe};
use output::Output;
use sliders::STAGE;

/// The parameter that holds the code, and the file that its steps are said to come from.
pub const KEY: &str = "script";
/// The level text that the code came to is reported under this name.
const RESULT: &str = "result";

macro_rules! example {
    ($name:literal, $file:literal) => {
        Preset {
            name: $name,
            values: concat!("script=", include_str!(concat!("../../../../assets/scripts/", $file))),
        }
    };
}

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.script",
    title: "Your own generator",
    summary: "Write one in JavaScript. It gets a timeline, sliders, a verdict and a game.",
    family: Family::Fluky,
    presets: &[
        example!("Automaton", "automaton.js"),
        example!("Partition", "partition.js"),
        example!("Key and door", "key-and-door.js"),
    ],
    settings: &[Settings::PARAMS],
    run: generate,
    cost: |_| f32::INFINITY,
    since: 3,
    params_in_text: Some(|recipe| sliders::sound_ones(&Settings::read(recipe).script)),
    legend: Some(Legend { key: KEY, rows: || KIT.to_vec() }),
    ..Generator::PLAIN
};

/// What `kit.js` offers.
const KIT: [(&str, &str); 12] = [
    ("grid.width, grid.height", "The size of the map, which begins as wall"),
    ("grid.get(x, y)", "The tile there: \"#\" is wall and \".\" is floor. Outside is wall."),
    (
        "grid.set(x, y, tile)",
        "Changes one tile. S is the start, G the goal, D a door, k a key, w a weapon and c an enemy.",
    ),
    ("grid.fill(x, y, w, h, tile)", "Changes a rectangle"),
    ("grid.copy()", "The map as it is now, to look at later"),
    ("random()", "A number from 0 up to 1, which follows from the seed"),
    ("random.between(1, 6)", "A whole number; both ends count"),
    ("random.chance(0.3)", "True three times in ten"),
    ("random.pick(list)", "One of a list"),
    ("const n = slider(\"Size\", 1, 20, 8)", "A slider with its least, greatest and first value"),
    ("step(\"caption\")", "Puts the map on the timeline"),
    ("return text", "Level text, or a list of rows, in place of the grid"),
];

params! {
    struct Settings {
        "Your code" at [STAGE] {
            script: String = Param::text("JavaScript", include_str!("../../../../assets/scripts/walk.js"))
                .edited_as(Editor::Script)
                .help("A map of bare wall and floor is furnished. One with things of its own is judged as it is."),
        }
        "Game" at ["Loot", "Encounters"] {
            difficulty: i32 = DIFFICULTY,
        }
        "Map" at [] {
            depth: i32 = DEPTH,
            width: i32 = Param::integer("Width", LEAST_SIDE, 128, 56).unit("tiles").help("The columns of the grid."),
            height: i32 = Param::integer("Height", LEAST_SIDE, 128, 42).unit("tiles").help("The rows of the grid."),
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let depth = settings.depth as u32;
    let output = Output::read(recipe.script_output().ok_or(Error::NeedsJavaScript)?)?;

    let mut symbols = Grid::new(settings.width, settings.height, '#');
    for step in &output.steps {
        let changed = step.apply(&mut symbols)?;
        trace.step(STAGE, || {
            let mut tint = symbols.map(|_| 0);
            changed.iter().for_each(|tile| tint[*tile] = 1);
            let picture =
                Step::new(step.caption(), text::sketch(&symbols, depth)).with([Overlay::Groups(tint)]);
            Step { source: Source { file: KEY.to_owned(), line: step.line }, ..picture }
        });
    }

    let map = text::read_unfinished(&output.level, depth).map_err(in_the_result)?;
    trace.step(STAGE, || Step::new("The code has finished, and this is what it made.", map.clone()));
    trace.chose(RESULT, &output.level);
    make_level(recipe, &output.level, &map, trace).map_err(|error| {
        trace.give_up(|| Step::new("", map.clone()));
        in_the_result(error)
    })
}

fn make_level(recipe: &Recipe, level: &str, map: &TileMap, trace: &mut Trace) -> Result<Content, Error> {
    if text::is_bare(level) {
        return bare::furnish(recipe, map, KEY, trace);
    }
    let Settings { depth, difficulty, .. } = Settings::read(recipe);
    let map = text::read(level, depth as u32, difficulty, &mut recipe.streams().stage("stats"))?;
    trace.step("Fairness", || proof(&map));
    Ok(map.into())
}

/// The line of a fault in level text is no line of the code.
fn in_the_result(error: Error) -> Error {
    let (line, column, cause) = match error {
        Error::BadText { line, column, cause, .. } => (line, column, cause),
        Error::Impossible { cause, .. } => (1, 1, cause),
        other => return other,
    };
    let place =
        if (line, column) == (1, 1) { String::new() } else { format!(" at row {line}, column {column}") };
    Error::BadScript { line: None, cause: format!("the code has made no level{place}: {cause}") }
}

/// The same world as a painted level, which needs no code. `recording` is the one that `recipe` left.
pub fn as_painted(recipe: &Recipe, recording: &Recording) -> Option<Recipe> {
    let level = recording.chosen(RESULT)?;
    let Settings { depth, difficulty, .. } = Settings::read(recipe);
    let values = [
        ("level", level.to_owned()),
        ("furnish", text::is_bare(level).to_string()),
        ("depth", depth.to_string()),
        ("difficulty", difficulty.to_string()),
    ];
    let plain = recipe.for_generator(&custom::GENERATOR);
    values.iter().try_fold(plain, |painted, (key, value)| painted.with(key, value)).ok()
}
