//! `dungeon.evolved`: a search for the level that best fits a wish.
//!
//! Idea: another algorithm's seed and sliders are a genome. Make a population of levels, score each by
//! how near it comes to the targets, and breed the next from the better ones. Parents compete with their
//! children, so the best is never lost.
//!
//! Source: the search-based approach, which the Fluky report describes (5.3.1) but did not build.
//!
//! Trade-off: you say what you want instead of how to make it, and pay with dozens of levels for one.

mod breeding;
mod fitness;
mod picture;
mod population;
mod search;

use super::draft::{DIFFICULTY, HEIGHT, LOCKED_GOAL, Places, WIDTH, percent};
use super::{agents, bsp, cellular, cyclic, grammar, tinykeep};
use crate::basics::choice::choices;
use crate::content::Content;
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Error, Family, Generator, Preset, Recipe};
use fitness::Targets;
use population::Population;

/// The search stops early once it has generated this many tiles, which only a large map comes to.
const MOST_TILES: i32 = 2_500_000;
/// A large map gets a smaller population, so that there are tiles left for this many generations.
const FEWEST_GENERATIONS: i32 = 3;
/// Unless a path length is asked for, it is this many times the way from corner to corner.
const USUAL_CROSSINGS: i32 = 3;

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.evolved",
    title: "Evolution",
    summary: "Levels of another algorithm are bred towards the length, branching and danger that you ask for.",
    family: Family::Fluky,
    presets: &[
        Preset { name: "Long march", values: "algorithm=agents&path_length=600&branching=5&danger=10" },
        Preset { name: "Short and deadly", values: "algorithm=tinykeep&path_length=130&danger=70" },
        Preset { name: "Room to explore", values: "algorithm=cyclic&path_length=150&branching=60&danger=15" },
    ],
    settings: &[Settings::PARAMS, Places::FOR_A_SEARCH],
    run: generate,
    cost: |_| f32::INFINITY,
    ..Generator::PLAIN
};

choices! {
    enum Algorithm {
        Bsp = ("bsp", "Space partitioning"),
        Cellular = ("cellular", "Cellular caves"),
        Agents = ("agents", "Wall-building agents"),
        Cyclic = ("cyclic", "Cycles"),
        Grammar = ("grammar", "Grammar"),
        TinyKeep = ("tinykeep", "TinyKeep"),
    }
}

impl Algorithm {
    fn generator(self) -> &'static Generator {
        match self {
            Self::Bsp => &bsp::GENERATOR,
            Self::Cellular => &cellular::GENERATOR,
            Self::Agents => &agents::GENERATOR,
            Self::Cyclic => &cyclic::GENERATOR,
            Self::Grammar => &grammar::GENERATOR,
            Self::TinyKeep => &tinykeep::GENERATOR,
        }
    }
}

params! {
    struct Settings {
        "Targets" at ["Evolution"] {
            path_length: Option<i32> = Param::integer("Path length", 50, 800, 300).unit("steps").auto()
                .help("The solver's walk, with the fetching of keys. Auto suits the size of the map."),
            branching: i32 = Param::integer("Branching", 0, 80, 30).unit("%")
                .help("The share of the floor that is more than four steps from that walk."),
            danger: i32 = Param::integer("Danger", 0, 80, 25)
                .help("The health of the enemies beside the walk, for each 100 steps, at difficulty 3."),
        }
        "Search" at ["Evolution"] {
            algorithm: Algorithm = Param::choice("Algorithm", Algorithm::CHOICES, "cellular")
                .help("The generator whose seed and sliders are bred."),
            population: i32 = Param::integer("Population", 2, 24, 6).help("The levels in each generation."),
            generations: i32 = Param::integer("Generations", 0, 40, 6)
                .help("How many times they breed. The search stops sooner on a large map."),
            mutation: i32 = Param::integer("Mutation", 0, 50, 15).unit("%")
                .help("How far along its slider a gene can jump."),
        }
        "Game" at [] {
            difficulty: i32 = DIFFICULTY.at(&["Loot", "Encounters"]),
            locked_goal: bool = LOCKED_GOAL,
        }
        "Map" at [] {
            width: i32 = WIDTH,
            height: i32 = HEIGHT,
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let length = settings.path_length.unwrap_or(USUAL_CROSSINGS * (settings.width + settings.height));
    let targets = Targets {
        length: f64::from(trace.chose("path_length", length)),
        branching: percent(settings.branching),
        danger: f64::from(settings.danger),
    };
    let mut population = first_population(recipe, &settings)?;
    let mut random = recipe.streams().stage("evolution");
    search::evolve(&mut population, &targets, percent(settings.mutation), &mut random, trace)?;
    trace.note(|| vec![picture::summary(&population, settings.width, settings.height)]);

    // The winner is built once more, so that the timeline shows how.
    let winner = population.into_fittest().with("difficulty", &settings.difficulty.to_string())?;
    winner.run(trace)
}

/// The ancestor alone, in a search that is as large as was asked for, or as the map allows.
fn first_population(recipe: &Recipe, settings: &Settings) -> Result<Population, Error> {
    let affordable_levels = MOST_TILES / (settings.width * settings.height);
    let size = settings.population.min(affordable_levels / FEWEST_GENERATIONS);
    let last_generation = settings.generations.min(affordable_levels / size - 1);
    Ok(Population::new(ancestor(recipe, settings)?, size as usize, last_generation))
}

/// The algorithm at its defaults, with what all levels of the search have in common.
fn ancestor(recipe: &Recipe, settings: &Settings) -> Result<Recipe, Error> {
    let mut ancestor = Recipe::of(settings.algorithm.generator()).with("v", &recipe.version().to_string())?;
    for (param, value) in recipe.values() {
        if ["Map", "Places"].contains(&param.group) {
            ancestor = ancestor.with(param.key, &param.format(value))?;
        }
    }
    ancestor.with("locked_goal", &settings.locked_goal.to_string())
}
