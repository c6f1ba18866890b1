//! `zones`: cave-like terrain for a strategy map, round cells that must not change.
//!
//! Idea: a designer fixes the borders of the zones as walls and the paths between them as open. All
//! other cells are filled at random and smoothed by an automaton that counts the fixed cells too,
//! so the terrain grows to fit them.
//!
//! Source: Sękowski 2017. The zone graph is sketched in his context and the tunnels in his conclusion.
//!
//! Trade-off: what is fixed is certain, but the rest is only as connected as the tunnels make it.

mod graph;
mod idle;
mod zoning;

use crate::basics::choice::choices;
use crate::basics::text::counted;
use crate::blocks::automaton::{Automaton, Neighbourhood, Rule, Setup};
use crate::blocks::bits::BitGrid;
use crate::content::{Content, Setting, Tag, Tile, TileMap};
use crate::generators::controls::without_iterations;
use crate::generators::labs::cave;
use crate::params::{Param, params};
use crate::recipe::generator::{Brush, Inspectable, Painting};
use crate::trace::{Step, Trace};
use crate::{Error, Family, Generator, Grid, Preset, Recipe, Rect};

pub(crate) static GENERATOR: Generator = Generator {
    id: "zones",
    title: "Strategy zones",
    summary: "An automaton grows terrain round borders and paths that never change. Paint your own.",
    family: Family::Labs,
    presets: &[
        Preset { name: "Sękowski's Moore caves", values: "layout=test&iterations=3&tunnels=false" },
        Preset {
            name: "Sękowski's von Neumann maze",
            values: "layout=test&neighbourhood=von_neumann&self_weight=3&iterations=6&tunnels=false",
        },
        Preset { name: "Rugged", values: "self_weight=3&probability=0.42&iterations=3" },
        Preset {
            name: "Ruined city",
            values: "neighbourhood=von_neumann&self_weight=1&iterations=6&distortion=0",
        },
        Preset { name: "Twenty kingdoms", values: "zones=20&width=168&height=126&loops=50" },
        Preset {
            name: "A painted keep",
            values: concat!("cells=", include_str!("../../../../assets/keep.map")),
        },
    ],
    settings: &[Settings::PARAMS, graph::Settings::PARAMS, Input::PARAMS],
    run: generate,
    cost: |recipe| recipe.growth(&[("width", 192), ("height", 144), ("zones", 30)]),
    automaton: Some(Inspectable {
        stages: &["Scatter", "Automaton"],
        setup: |recipe, _| automaton_setup(recipe),
    }),
    painting: Some(Painting { brushes, canvas }),
    ..Generator::PLAIN
};

choices! {
    enum Fill {
        Random = ("random", "At random"),
        Keep = ("keep", "As in the input"),
    }
}

choices! {
    enum Layout {
        Graph = ("graph", "Zone graph"),
        Test = ("test", "The paper's test map"),
    }
}

params! {
    struct Settings {
        "Automaton" at ["Threshold", "Automaton"] {
            fill: Fill = Param::choice("Free cells begin", Fill::CHOICES, Fill::Random.key())
                .at(&["Threshold", "Scatter"])
                .help("The paper always fills them at random."),
            probability: f64 = Param::decimal("Chance of wall", 0.0, 1.0, 0.46)
                .at(&["Threshold", "Scatter", "Automaton"]).idle_when(idle::no_random_fill)
                .help("The chance that a random fill makes a free cell a wall."),
            neighbourhood: Neighbourhood =
                Param::choice("Neighbourhood", Neighbourhood::CHOICES.split_at(2).0, Neighbourhood::Moore.key())
                .idle_when(without_iterations)
                .help("Moore gives round caves, and von Neumann right angles."),
            self_weight: i32 = Param::integer("Self weight", 0, 8, 1).idle_when(without_iterations)
                .help("How many neighbours a wall counts itself as. More gives rougher terrain."),
            threshold: Option<i32> = Param::integer("Threshold", 1, HIGHEST_THRESHOLD, 5).auto()
                .idle_when(without_iterations)
                .help("A cell is a wall if its sum reaches this. Auto takes the least that leaves half open."),
            iterations: i32 = Param::integer("Iterations", 0, 30, 4).at(&["Automaton"])
                .help("How many times the rule is applied."),
            tunnels: bool = Param::switch("Tunnels", true).at(&["Flood fill", "Tunnels"])
                .help("Join all caves that can be joined without breaking a fixed wall."),
        }
    }
}

params! {
    struct Input {
        "Map" at [] {
            layout: Layout = Param::choice("Layout", Layout::CHOICES, Layout::Graph.key())
                .at(&["Voronoi", "Input"]).idle_when(idle::own_cells)
                .help("Where the fixed cells come from, unless you give your own."),
            width: Option<i32> = Param::integer("Width", 16, 512, 16).auto().unit("tiles")
                .idle_when(idle::own_cells)
                .help("Columns. Your own cells bring their own size."),
            height: Option<i32> = Param::integer("Height", 16, 512, 16).auto().unit("tiles")
                .idle_when(idle::own_cells)
                .help("Rows. Your own cells bring their own size."),
            rim: bool = Param::switch("Wall in the map", false).at(&["Input"])
                .help("Make the two outermost rings of cells fixed walls, as Sękowski's program does."),
            cells: String = Param::grid("Your own cells", " #.$").at(&["Voronoi", "Input"])
                .help("Painted, pasted or from a file: space open, # wall, . always open, $ always wall."),
        }
    }
}

/// One more than any sum can be, so that it opens every free cell.
const HIGHEST_THRESHOLD: i32 = 17;

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let input = input(recipe, trace);
    let setting = Setting::Zones(zoning::of(&input));
    let picture = |open: &BitGrid| TileMap::new(shaped(&input, open), setting.clone());
    trace.step("Input", || {
        let caption = "Borders are always wall and paths always open; every other cell is free to change.";
        Step::new(caption, TileMap::new(input.clone(), setting.clone()))
    });

    let mut terrain = scatter(&input, &settings, recipe);
    let threshold =
        settings.threshold.unwrap_or_else(|| pick_threshold(&terrain, &settings, &picture, trace));
    // The trials ran on copies, so the terrain is still as it was scattered.
    trace.step("Scatter", || Step::new(describe_fill(&settings), picture(&terrain.alive)));
    smooth(&mut terrain, &settings, trace.chose("threshold", threshold), &picture, trace);
    if settings.tunnels {
        cave::connect(&mut terrain, &picture, trace);
    }
    Ok(picture(&terrain.alive).into())
}

/// A map of the given open cells, for the timeline.
type Picture<'a> = &'a dyn Fn(&BitGrid) -> TileMap;

fn describe_fill(settings: &Settings) -> String {
    match settings.fill {
        Fill::Random => format!("Each free cell is a wall with a chance of {}.", settings.probability),
        Fill::Keep => "The free cells begin as they are in the input.".to_owned(),
    }
}

fn smooth(terrain: &mut Automaton, settings: &Settings, threshold: i32, picture: Picture, trace: &mut Trace) {
    for iteration in 1..=settings.iterations {
        let changed = terrain.step(rule(settings, threshold)) as usize;
        trace.step("Automaton", || {
            let changed = counted(changed, "cell");
            let caption = format!(
                "Iteration {iteration}: wall where the sum reaches {threshold}, which changes {changed}."
            );
            Step::new(caption, picture(&terrain.alive))
        });
    }
}

fn input(recipe: &Recipe, trace: &mut Trace) -> Grid<Tile> {
    let mut tiles = source(recipe, trace);
    if Input::read(recipe).rim {
        let inside = tiles.bounds().shrunk(2);
        for cell in tiles.bounds().points().filter(|cell| !inside.contains(*cell)) {
            tiles[cell] = Tile::FixedWall;
        }
    }
    tiles
}

/// The user's own cells if there are any, or else the layout's.
fn source(recipe: &Recipe, trace: &mut Trace) -> Grid<Tile> {
    let input = Input::read(recipe);
    let size = |width, height| (input.width.unwrap_or(width), input.height.unwrap_or(height));
    let tiles = match (Grid::of_value(&input.cells), input.layout) {
        (Some(cells), _) => cells.map(|symbol| Tile::among(Tile::OF_ZONES, symbol).unwrap_or(Tile::Open)),
        (None, Layout::Test) => test_map(size(33, 33)),
        (None, Layout::Graph) => graph::lay_out(recipe, size(96, 72), trace),
    };
    trace.chose("width", tiles.width());
    trace.chose("height", tiles.height());
    tiles
}

/// Four zones whose middles are joined through gaps in the borders: the paper's figure 1.
fn test_map((width, height): (i32, i32)) -> Grid<Tile> {
    let mut tiles = Grid::new(width, height, Tile::FixedWall);
    tiles.fill(tiles.bounds().shrunk(1), Tile::Open);
    tiles.fill(Rect::new(width / 2, 0, 1, height), Tile::FixedWall);
    tiles.fill(Rect::new(0, height / 2, width, 1), Tile::FixedWall);
    let ring = Rect::new(width / 4, height / 4, width - width / 4 * 2, height - height / 4 * 2);
    for cell in ring.points().filter(|cell| !ring.shrunk(1).contains(*cell)) {
        tiles[cell] = Tile::FixedOpen;
    }
    tiles
}

/// Open cells are the living ones, so that what lies outside the map counts as wall.
fn scatter(input: &Grid<Tile>, settings: &Settings, recipe: &Recipe) -> Automaton {
    let fixed = BitGrid::from_grid(input, |tile| tile.is(Tag::Fixed));
    let mut alive = BitGrid::from_grid(input, |tile| !tile.is_solid());
    if settings.fill == Fill::Random {
        let percent = (settings.probability * 100.0).round() as i32;
        let walls = BitGrid::random(input.width(), input.height(), percent, recipe.streams());
        let free_and_open = walls.zip(&fixed, |wall, fixed| !(wall | fixed));
        alive = alive.zip(&fixed, |open, fixed| open & fixed).zip(&free_and_open, |kept, new| kept | new);
    }
    Automaton { alive, fixed }
}

/// The paper's rule, restated for open cells: those that are not walls make up the rest of the sum.
fn rule(settings: &Settings, threshold: i32) -> Rule {
    let neighbours = if settings.neighbourhood == Neighbourhood::Moore { 8 } else { 4 };
    let spare = neighbours + settings.self_weight - threshold;
    Rule { self_weight: settings.self_weight, ..Rule::new(settings.neighbourhood, spare, spare + 1) }
}

/// The least threshold that, after three iterations, leaves no fewer free cells open than walled.
fn pick_threshold(start: &Automaton, settings: &Settings, picture: Picture, trace: &mut Trace) -> i32 {
    const TRIAL_ITERATIONS: u32 = 3;
    let free = start.fixed.zip(&start.alive, |fixed, _| !fixed).count();
    for threshold in 1..HIGHEST_THRESHOLD {
        let mut trial = start.clone();
        for _ in 0..TRIAL_ITERATIONS {
            trial.step(rule(settings, threshold));
        }
        let open = trial.alive.zip(&trial.fixed, |open, fixed| open & !fixed).count();
        let is_enough = 2 * open >= free;
        trace.step("Threshold", || {
            let percent = 100 * open / free.max(1);
            let outcome = if is_enough { "enough, so it is taken" } else { "too few" };
            let caption = format!(
                "Three trial iterations at threshold {threshold} leave {percent}% of the free cells open: {outcome}."
            );
            Step::new(caption, picture(&trial.alive))
        });
        if is_enough {
            return threshold;
        }
    }
    HIGHEST_THRESHOLD
}

/// The input with its free cells as in `open`.
fn shaped(input: &Grid<Tile>, open: &BitGrid) -> Grid<Tile> {
    Grid::from_fn(input.width(), input.height(), |cell| match input[cell] {
        Tile::Open | Tile::Wall if open.get(cell) => Tile::Open,
        Tile::Open | Tile::Wall => Tile::Wall,
        fixed => fixed,
    })
}

fn automaton_setup(recipe: &Recipe) -> Setup {
    let settings = Settings::read(recipe);
    let mut trace = Trace::idle();
    let input = input(recipe, &mut trace);
    let start = scatter(&input, &settings, recipe);
    let picture = |open: &BitGrid| TileMap::new(shaped(&input, open), Setting::Zones(zoning::of(&input)));
    let threshold =
        settings.threshold.unwrap_or_else(|| pick_threshold(&start, &settings, &picture, &mut trace));
    Setup {
        rule: rule(&settings, threshold),
        fixed: start.fixed,
        cleans_up: false,
        wall_threshold: Some(threshold),
    }
}

fn brushes(recipe: &Recipe) -> &'static [Brush] {
    const BRUSHES: &[Brush] = &[
        Brush { symbol: '$', label: "Always wall" },
        Brush { symbol: '.', label: "Always open" },
        Brush { symbol: ' ', label: "Free" },
        Brush { symbol: '#', label: "Free wall" },
    ];
    // A random fill would wipe out free walls.
    if Settings::read(recipe).fill == Fill::Keep { BRUSHES } else { &BRUSHES[..3] }
}

fn canvas(recipe: &Recipe) -> Grid<char> {
    source(recipe, &mut Trace::idle()).map(Tile::symbol)
}
