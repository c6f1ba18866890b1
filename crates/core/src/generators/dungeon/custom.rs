//! `dungeon.custom`: a level that is typed in, one character for each tile.
//!
//! Nothing is repaired: an unfair level opens as it is, and the solver says what is wrong with it. With
//! `furnish`, only its walls and floor are taken, and the finishing makes a fair level of those.

use super::bare;
use super::draft::{DEPTH, DIFFICULTY, proof};
use crate::basics::text::counted;
use crate::content::{Behaviour, Content};
use crate::level::text;
use crate::params::{Param, params};
use crate::recipe::generator::Legend;
use crate::trace::{Recording, Step, Trace};
use crate::{Error, Family, Generator, Preset, Recipe};

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.custom",
    title: "Your own level",
    summary: "Paint or type a level, have the solver judge it, and play it.",
    family: Family::Fluky,
    presets: &[
        Preset {
            name: "One key, two doors",
            values: "level=#################\n#...#.......#...#\n#.$.D..wSk..D.G.#\n#...#.......#...#\n#################",
        },
        Preset {
            name: "Bare map",
            values: concat!("furnish=true&level=", include_str!("../../../assets/bare-map.txt")),
        },
    ],
    settings: &[Settings::PARAMS],
    run: generate,
    cost: |recipe| if Settings::read(recipe).furnish { COST_OF_FURNISHING } else { 1.0 },
    level_key: Some("level"),
    // The brushes of the level editor show what each character means.
    legend: Some(Legend { key: "level", rows: Vec::new }),
    ..Generator::PLAIN
};

/// Beside the reading of the same text.
const COST_OF_FURNISHING: f32 = 1.9;

params! {
    struct Settings {
        "Level" at ["Text", "Fairness"] {
            level: String = Param::text("Level", include_str!("../../../assets/level.txt")).help(
                "# wall, . floor, S start, G goal, L locked goal, K its key, D door, k key, w weapon, a apple, \
                 t T $ treasure, p r c E A C enemies, _ chasm, ^ > traps, / lever, = bridge, | grate, b crate, o plate, O hole."
            ),
            furnish: bool = Param::switch("Furnish", false)
                .help("Take only the walls and the floor, and add the start, goal, doors, keys, loot and enemies."),
        }
        "Game" at ["Text"] {
            difficulty: i32 = DIFFICULTY.idle_when(has_no_enemies).help("Tougher enemies."),
            depth: i32 = DEPTH.help("Sets the act, whose look the level takes."),
        }
    }
}

fn has_no_enemies(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    let settings = Settings::read(recipe);
    let has_some =
        settings.furnish || settings.level.chars().any(|symbol| Behaviour::written(symbol).is_some());
    (!has_some).then_some("The level has no enemies.")
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    if settings.furnish {
        return furnish(recipe, &settings, trace);
    }
    let map = text::read(
        &settings.level,
        settings.depth as u32,
        settings.difficulty,
        &mut recipe.streams().stage("stats"),
    )?;
    trace.step("Text", || {
        Step::new(
            "Each character becomes a tile. The seed decides what weapons and enemies are like.",
            map.clone(),
        )
    });
    trace.step("Fairness", || proof(&map));
    Ok(map.into())
}

fn furnish(recipe: &Recipe, settings: &Settings, trace: &mut Trace) -> Result<Content, Error> {
    let mut map = text::read_unfinished(&settings.level, settings.depth as u32)?;
    if !map.entities.is_empty() {
        let things = counted(map.entities.len(), "thing");
        trace
            .notices
            .push(format!("Furnish takes only walls and floor, so it has left out the level's {things}."));
        map.entities.clear();
    }
    trace.step("Text", || Step::new("Each character becomes wall or floor.", map.clone()));
    bare::furnish(recipe, &map, "level", trace)
}
