//! `elements`: a sandbox for the fire and the liquids of the planets.
//!
//! Idea: run [`Elements`] on a painted scene for a set number of ticks. The same scene and seed under
//! each of the three spread rules shows what the rule does to the shape of a fire.
//!
//! Source: Broman et al. 2018, section 4.3.8, and the graded rule proposed in 4.4.6.
//!
//! Trade-off: tick 500 can only be reached through the 499 before it, so late pictures cost more.

mod scenes;

use crate::basics::text::counted;
use crate::content::{Content, Experiment, Level, Setting, Tile, TileMap};
use crate::elements::{Elements, FULL, Liquid, Spread};
use crate::params::{Param, params};
use crate::recipe::generator::{Brush, Painting};
use crate::trace::{Recording, Step, Trace};
use crate::{Error, Family, Generator, Grid, Point, Preset, Recipe};
use scenes::Scene;

pub(crate) static GENERATOR: Generator = Generator {
    id: "elements",
    title: "Fire and water",
    summary: "Paint rock, fuel, water and lava, and see how they flow and burn.",
    family: Family::Labs,
    presets: &[
        Preset { name: "One neighbour: ragged", values: "scene=fuel&spread=one&spread_chance=8&ticks=70" },
        Preset {
            name: "Two neighbours, as in the paper",
            values: "scene=fuel&spread=two&spread_chance=8&ticks=160",
        },
        Preset { name: "Graded: no gaps", values: "scene=fuel&spread=graded&spread_chance=8&ticks=38" },
        Preset { name: "Aftermath", values: "ticks=900" },
        Preset { name: "Empty box", values: "scene=empty" },
        Preset {
            name: "U-bend",
            values: concat!("ticks=40&cells=", include_str!("../../../../assets/u-bend.txt")),
        },
    ],
    settings: &[Settings::PARAMS],
    run: generate,
    cost: |recipe| recipe.growth(&[("width", 80), ("height", 54), ("ticks", 100)]),
    painting: Some(Painting { brushes: |_| BRUSHES, canvas }),
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Rules" at ["Ticks"] {
            ticks: i32 = Param::integer("Time", 0, 1000, 85).unit("ticks").idle_when(nothing_moves)
                .help("How long the scene runs. Twenty ticks are a second."),
            spread: Spread = Param::choice("Fire spreads with", Spread::CHOICES, Spread::Graded.key())
                .at(&["Scene", "Ticks"]).idle_when(has_no_fuel)
                .help("When fuel can catch from the eight cells round it."),
            spread_chance: i32 = Param::integer("Chance to catch", 1, 30, 2).unit("%").idle_when(has_no_fuel)
                .help("In each tick, for a cell that the rule allows."),
        }
        "Scene" at [] {
            scene: Scene = Param::choice("Scene", Scene::CHOICES, Scene::Cavern.key()).at(&["Scene", "Ticks"])
                .idle_when(has_own_cells)
                .help("What there is at the start, unless you give your own cells."),
            width: i32 = Param::integer("Width", 32, 256, 80).unit("tiles").idle_when(has_own_cells)
                .help("Columns. Your own cells bring their own size."),
            height: i32 = Param::integer("Height", 32, 192, 54).unit("tiles").idle_when(has_own_cells)
                .help("Rows. Your own cells bring their own size."),
            cells: String = Param::grid("Your own cells", ".#&~=*").at(&["Scene"])
                .help("Painted, pasted or from a file: . air, # rock, & fuel, ~ water, = lava, * burning fuel."),
        }
    }
}

fn has_own_cells(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (!Settings::read(recipe).cells.is_empty()).then_some("Your own cells take the place of the scene.")
}

fn nothing_moves(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (!begins_with_any(recipe, &['~', '=', Experiment::FIRE])).then_some("Nothing here flows or burns.")
}

fn has_no_fuel(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    (!begins_with_any(recipe, &['&', Experiment::FIRE])).then_some("There is no fuel to burn.")
}

/// Of the scenes, only the empty one is sure to have none of `symbols`.
fn begins_with_any(recipe: &Recipe, symbols: &[char]) -> bool {
    let Settings { scene, cells, .. } = Settings::read(recipe);
    if cells.is_empty() { scene != Scene::Empty } else { cells.contains(symbols) }
}

const BRUSHES: &[Brush] = &[
    Brush { symbol: '~', label: "Water" },
    Brush { symbol: '=', label: "Lava" },
    Brush { symbol: '&', label: "Fuel" },
    Brush { symbol: Experiment::FIRE, label: "Fire" },
    Brush { symbol: '#', label: "Rock" },
    Brush { symbol: '.', label: "Air" },
];

/// The rock's hue, saturation and lightness.
const SLATE: [f64; 3] = [238.0, 0.17, 0.42];

/// The cells that may be looked at, over all ticks.
const MOST_EFFORT: u64 = 2_000_000;

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let mut world = start(recipe);
    let fuel = fuel_in(&world);
    trace.step("Scene", || Step::new("Nothing has moved yet.", picture(&world, fuel)));
    for tick in 1..=Settings::read(recipe).ticks {
        if world.is_asleep() {
            break;
        }
        if world.effort() > MOST_EFFORT {
            let cause = format!(
                "so much flows and burns here that only {} can be run",
                counted(tick as usize - 1, "tick")
            );
            return Err(Error::Impossible { key: "ticks", cause });
        }
        let report = world.step_untidily();
        trace.step("Ticks", || {
            let report = report.tidied();
            let moved = counted(report.liquids.len(), "cell");
            let lit = counted(report.lit.len(), "cell");
            let rest = if world.is_asleep() { "; now all is at rest" } else { "" };
            Step::new(
                format!("Tick {tick}: liquid moves in {moved} and fire spreads to {lit}{rest}."),
                picture(&world, fuel),
            )
        });
    }
    Ok(picture(&world, fuel).into())
}

/// The user's own cells if there are any, or else the scene's.
fn canvas(recipe: &Recipe) -> Grid<char> {
    let Settings { scene, width, height, cells, .. } = Settings::read(recipe);
    Grid::of_value(&cells).unwrap_or_else(|| scene.draw(width, height, &mut recipe.streams().stage("scene")))
}

fn start(recipe: &Recipe) -> Elements {
    let settings = Settings::read(recipe);
    let cells = canvas(recipe);
    let mut world = Elements::new(&cells.map(tile_of), recipe.streams());
    world.spread = settings.spread;
    world.spread_chance = f64::from(settings.spread_chance) / 100.0;
    for spark in cells.bounds().points().filter(|cell| cells[*cell] == Experiment::FIRE) {
        world.ignite(spark);
    }
    world
}

/// Fire is fuel that has yet to be lit.
fn tile_of(symbol: char) -> Tile {
    Tile::among(Tile::OF_SANDBOXES, symbol).unwrap_or(Tile::Fuel)
}

impl Elements {
    /// The scene of an `elements` recipe before its first tick. `None` for any other generator.
    pub fn of_recipe(recipe: &Recipe) -> Option<Self> {
        (*recipe.generator() == GENERATOR).then(|| start(recipe))
    }

    /// Paints `point` with one of that generator's [brushes](crate::paint::brushes).
    pub fn dab(&mut self, point: Point, brush: Brush) {
        self.paint(point, tile_of(brush.symbol));
        if brush.symbol == Experiment::FIRE {
            self.ignite(point);
        }
    }
}

fn fuel_in(world: &Elements) -> u32 {
    world.terrain().cells().iter().filter(|tile| **tile == Tile::Fuel).count() as u32
}

/// `fuel` is how much there was at the start.
fn picture(world: &Elements, fuel: u32) -> TileMap {
    let bounds = world.terrain().bounds();
    let level = |at| world.liquid(at).map(|(liquid, amount)| Level { at, liquid, amount });
    let by_columns = (0..bounds.width).flat_map(|x| (0..bounds.height).map(move |y| Point::new(x, y)));
    let experiment = Experiment {
        burning: world.burning().collect(),
        levels: by_columns.filter_map(level).filter(|level| level.amount < FULL).collect(),
        burnt: fuel - fuel_in(world),
        hardened: world.ledger(Liquid::Lava).hardening as f64 / f64::from(FULL),
        asleep: world.is_asleep(),
        planet: super::mild_planet("Sandbox", SLATE, 0),
    };
    let tiles = Grid::from_fn(bounds.width, bounds.height, |at| world.tile(at).unwrap_or(Tile::Rock));
    TileMap::new(tiles, Setting::Sandbox(experiment))
}
