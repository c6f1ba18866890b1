//! `dungeon.custom`: a level that is typed in, one character for each tile.
//!
//! Nothing is repaired: an unfair level opens as it is, and the solver says what is wrong with it.

use super::draft::{DEPTH, DIFFICULTY, proof};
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
    presets: &[Preset {
        name: "One key, two doors",
        values: "level=#################\n#...#.......#...#\n#.$.D..wSk..D.G.#\n#...#.......#...#\n#################",
    }],
    settings: &[Settings::PARAMS],
    run: generate,
    level_key: Some("level"),
    // The brushes of the level editor show what each character means.
    legend: Some(Legend { key: "level", rows: Vec::new }),
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Level" at ["Text", "Fairness"] {
            level: String = Param::text("Level", include_str!("../../../assets/level.txt")).help(
                "# wall, . floor, S start, G goal, L locked goal, K its key, D door, k key, w weapon, a apple, \
                 t T $ treasure, p r c E A C enemies, _ chasm, ^ > traps, / lever, = bridge, | grate, b crate, o plate, O hole."
            ),
        }
        "Game" at ["Text"] {
            difficulty: i32 = DIFFICULTY.idle_when(has_no_enemies).help("Tougher enemies."),
            depth: i32 = DEPTH.help("Sets the act, whose look the level takes."),
        }
    }
}

fn has_no_enemies(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    let has_some = Settings::read(recipe).level.chars().any(|symbol| Behaviour::written(symbol).is_some());
    (!has_some).then_some("The level has no enemies.")
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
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
