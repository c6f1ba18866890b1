//! `dungeon.evolved`: a search for the level that best fits a wish.
//!
//! Idea: another algorithm's seed and sliders are a genome. Make a population of levels, score each by
//! how near it comes to the targets, and breed the next from the better ones. Parents compete with their
//! children, so the best is never lost.
//!
//! Source: the search-based approach, which the Fluky report describes (5.3.1) but did not build.
//!
//! Trade-off: you say what you want instead of how to make it, and pay with dozens of levels for one.

use super::draft::{DIFFICULTY, HEIGHT, LOCKED_GOAL, Places, WIDTH, percent};
use super::{agents, bsp, cellular, cyclic, grammar, tinykeep};
use crate::basics::choice::choices;
use crate::content::{Content, Ink, Overlay, TileMap};
use crate::level::measures::Route;
use crate::params::{Kind, Param, Value, params};
use crate::trace::{Step, Trace};
use crate::{Error, Family, Generator, Preset, Recipe, Rect, Stream};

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

#[derive(Clone)]
struct Candidate {
    genome: Recipe,
    fitness: f64,
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let length = settings.path_length.unwrap_or(USUAL_CROSSINGS * (settings.width + settings.height));
    let mut search = Search::new(recipe, &settings, trace.chose("path_length", length))?;
    for generation in 0..=search.chart.generations {
        let children = search.breed_children(generation, trace)?;
        search.keep_fittest(children);
    }
    trace.note(|| search.chart.below(Rect::new(0, 0, settings.width, settings.height)));
    // The winner is built once more, so that the timeline shows how.
    search.winner()?.run(trace)
}

struct Search<'a> {
    settings: &'a Settings,
    /// The path length that is aimed at.
    length: f64,
    /// How many survive each generation.
    size: usize,
    /// The fittest first.
    population: Vec<Candidate>,
    chart: FitnessChart,
    random: Stream,
}

impl<'a> Search<'a> {
    fn new(recipe: &Recipe, settings: &'a Settings, length: i32) -> Result<Self, Error> {
        let affordable = MOST_TILES / (settings.width * settings.height);
        let size = settings.population.min(affordable / FEWEST_GENERATIONS);
        Ok(Self {
            settings,
            length: f64::from(length),
            size: size as usize,
            population: vec![Candidate { genome: ancestor(recipe, settings)?, fitness: 0.0 }],
            chart: FitnessChart {
                generations: settings.generations.min(affordable / size - 1),
                scores: Vec::new(),
            },
            random: recipe.streams().stage("evolution"),
        })
    }

    fn breed_children(&mut self, generation: i32, trace: &mut Trace) -> Result<Vec<Candidate>, Error> {
        let mut children = Vec::new();
        for _ in 0..self.size {
            let genome = breed(&self.population, percent(self.settings.mutation), &mut self.random)?;
            let map = match genome.generate() {
                Ok(Content::TileMap(map)) => map,
                Err(error @ Error::Unfair { .. }) => return Err(error),
                // Some settings allow no level.
                _ => continue,
            };
            let route = Route::of(&map);
            let fitness = fitness(&map, route, self.length, self.settings);
            self.chart.scores.push(Score { generation, fitness });
            trace.step("Evolution", || {
                let caption = format!(
                    "Generation {generation} of {}: {} steps, {:.0}% branching and danger {:.0}. Fitness {:.0}%.",
                    self.chart.generations,
                    route.length,
                    100.0 * route.branching,
                    route.danger,
                    100.0 * fitness
                );
                let marks = self.chart.below(map.tiles.bounds());
                Step::new(caption, map).with(marks)
            });
            children.push(Candidate { genome, fitness });
        }
        Ok(children)
    }

    fn keep_fittest(&mut self, children: Vec<Candidate>) {
        self.population.extend(children);
        self.population.sort_by(|a, b| b.fitness.total_cmp(&a.fitness));
        self.population.truncate(self.size);
    }

    fn winner(mut self) -> Result<Recipe, Error> {
        self.population.swap_remove(0).genome.with("difficulty", &self.settings.difficulty.to_string())
    }
}

fn ancestor(recipe: &Recipe, settings: &Settings) -> Result<Recipe, Error> {
    let mut ancestor = Recipe::of(settings.algorithm.generator()).with("v", &recipe.version().to_string())?;
    for (param, value) in recipe.values() {
        if ["Map", "Places"].contains(&param.group) {
            ancestor = ancestor.with(param.key, &param.format(value))?;
        }
    }
    ancestor.with("locked_goal", &settings.locked_goal.to_string())
}

/// A child takes each slider from one of two parents, and some of them jump. The population is in
/// order of fitness, so the earlier of two random places is the winner of a tournament.
fn breed(population: &[Candidate], mutation: f64, random: &mut Stream) -> Result<Recipe, Error> {
    const CHANCE_TO_JUMP: f64 = 0.5;
    const CHANCE_OF_A_NEW_SEED: f64 = 0.4;
    let mut parent =
        || &population[random.index(population.len()).min(random.index(population.len()))].genome;
    let mother = parent();
    let father = parent();
    let mut child = mother.clone();
    let is_gene = |param: &Param| param.key == "enemies" || !["Game", "Map", "Places"].contains(&param.group);
    for ((param, hers), (_, his)) in
        mother.values().zip(father.values()).filter(|((param, _), _)| is_gene(param))
    {
        let inherited = if random.chance(0.5) { hers } else { his };
        if let Kind::Number(range) = param.kind
            && let Value::Number(gene) = inherited
        {
            // The number of enemies moves no wall, so it can afford to jump farther.
            let boldness = if param.key == "enemies" { 2.0 } else { 1.0 };
            let reach = mutation * f64::from(range.max - range.min) * boldness;
            let jump =
                if random.chance(CHANCE_TO_JUMP) { random.uniform(-reach, reach).round() as i32 } else { 0 };
            let value = Value::Number((gene + jump).clamp(range.min, range.max));
            child = child.with(param.key, &param.format(&value))?;
        }
    }
    // A new seed is a new level, where a moved slider is often only a variation.
    if population.len() == 1 || child == *mother || random.chance(CHANCE_OF_A_NEW_SEED) {
        child = child.with_seed(&format!("{:x}", random.bits()))?;
    }
    Ok(child)
}

/// 1 for a level that meets every target, and towards 0 the farther it is from them.
fn fitness(map: &TileMap, route: Route, length: f64, settings: &Settings) -> f64 {
    const LEAST_FLOOR: f64 = 0.28;
    /// These bring the misses to one scale, on which a miss of 1 halves a perfect fitness.
    const LENGTH_WEIGHT: f64 = 2.0;
    const BRANCHING_WEIGHT: f64 = 2.0;
    const DANGER_FOR_A_MISS: f64 = 40.0;
    const FLOOR_WEIGHT: f64 = 10.0;
    let tiles = map.tiles.cells();
    let floor = tiles.iter().filter(|tile| !tile.is_solid()).count() as f64 / tiles.len() as f64;
    let misses = [
        LENGTH_WEIGHT * (route.length - length) / length.max(route.length),
        BRANCHING_WEIGHT * (route.branching - percent(settings.branching)),
        (route.danger - f64::from(settings.danger)) / DANGER_FOR_A_MISS,
        // Otherwise the easiest way to a short path is a map that is nearly all rock.
        FLOOR_WEIGHT * (LEAST_FLOOR - floor).max(0.0),
    ];
    1.0 / (1.0 + misses.iter().map(|miss| miss.abs()).sum::<f64>())
}

/// Fitness against generation: a dot for each level, and a line through the best so far.
struct FitnessChart {
    generations: i32,
    scores: Vec<Score>,
}

#[derive(Clone, Copy)]
struct Score {
    generation: i32,
    fitness: f64,
}

impl FitnessChart {
    fn below(&self, map: Rect) -> Vec<Overlay> {
        /// How many of each would fit along the map's longer side, so that the chart grows with the map.
        const GAPS: i32 = 30;
        const CHARTS: i32 = 4;
        const DOT_RADII: f32 = 200.0;
        /// The title stands where a score this low would.
        const TITLE_HEIGHT: f64 = 0.12;
        let side = map.width.max(map.height);
        let frame = Rect::new(0, map.height + 1 + side / GAPS, map.width, side / CHARTS);
        let place = |across: f32, fitness: f64| {
            [frame.width as f32 * across, frame.bottom() as f32 - frame.height as f32 * fitness as f32]
        };
        // Each generation has a column, and its dots stand in the middle of that.
        let columns = (self.generations + 1) as f32;
        let dot = |score: Score| place((score.generation as f32 + 0.5) / columns, score.fitness);
        let mut marks = vec![Overlay::Rect(frame, Ink::Guide)];
        let mut best = 0.0;
        let mut line = Vec::new();
        for scores in self.scores.chunk_by(|a, b| a.generation == b.generation) {
            best = scores.iter().map(|score| score.fitness).fold(best, f64::max);
            line.push(dot(Score { generation: scores[0].generation, fitness: best }));
        }
        let radius = side as f32 / DOT_RADII;
        marks.extend(self.scores.iter().map(|score| Overlay::Circle(dot(*score), radius, Ink::Guide)));
        marks.extend(self.scores.last().map(|score| Overlay::Circle(dot(*score), 2.0 * radius, Ink::Focus)));
        marks.push(Overlay::Path(line, Ink::Focus));
        let title = format!("Fitness by generation; best {:.0}%", 100.0 * best);
        marks.push(Overlay::Label(place(0.5, TITLE_HEIGHT), title, Ink::Guide));
        marks
    }
}
