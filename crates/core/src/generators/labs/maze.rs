//! `maze`: six ways to make a maze with one way between any two places.
//!
//! Idea: such a maze is a spanning tree of a grid. Every algorithm here finds one, but each favours
//! its own kind: long rivers, short spurs or straight walls. Braiding then opens dead ends into loops.
//!
//! Trade-off: always connected and always solvable, but all corridor, with nothing to tell places apart.

use crate::blocks::maze::{Algorithm, Maze, Remark, Watcher};
use crate::blocks::search::Search;
use crate::content::{Content, Entity, Ink, Overlay, Setting, Thing, Tile, TileMap};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Error, Family, Generator, Grid, Point, Preset, Recipe, Rect};

pub(crate) static GENERATOR: Generator = Generator {
    id: "maze",
    title: "Mazes",
    summary: "Six classic algorithms each carve a maze with a grain of its own. Colour shows the distance from the start.",
    family: Family::Labs,
    presets: &[
        Preset { name: "Prim's spurs", values: "algorithm=prim" },
        Preset { name: "Kruskal's forest", values: "algorithm=kruskal" },
        Preset { name: "Wilson's walks", values: "algorithm=wilson" },
        Preset { name: "Eller's rows", values: "algorithm=eller" },
        Preset { name: "Divided halls", values: "algorithm=division" },
        Preset { name: "No dead ends", values: "braid=100" },
    ],
    settings: &[Settings::PARAMS],
    run: generate,
    cost: |recipe| recipe.growth(&[("width", 101), ("height", 75)]),
    since: 2,
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Maze" at ["Carve", "Distances"] {
            algorithm: Algorithm = Param::choice("Algorithm", Algorithm::CHOICES, "backtracker")
                .help("Run the timeline to see how it works."),
            braid: i32 = Param::integer("Braid", 0, 100, 0).unit("%").at(&["Braid", "Distances"])
                .help("The chance that a dead end is opened into a loop."),
        }
        "Map" at [] {
            width: i32 = Param::integer("Width", 7, 511, 41).unit("tiles")
                .help("Columns, walls included. An even number leaves a thick wall on the right."),
            height: i32 = Param::integer("Height", 7, 511, 31).unit("tiles")
                .help("Rows, walls included. An even number leaves a thick wall at the bottom."),
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let streams = recipe.streams();
    let cells = Rect::new(0, 0, (settings.width - 1) / 2, (settings.height - 1) / 2);
    let mut reporter = Reporter { stage: "Carve", settings: &settings, trace };
    let mut maze = Maze::perfect(cells, settings.algorithm, &mut streams.stage("carve"), &mut reporter);
    reporter.stage = "Braid";
    maze.braid(f64::from(settings.braid) / 100.0, &mut streams.stage("braid"), &mut reporter);
    Ok(with_ends(&maze, &settings, trace).into())
}

/// Makes a step of each change that the maze's algorithm tells of.
struct Reporter<'a> {
    stage: &'static str,
    settings: &'a Settings,
    trace: &'a mut Trace,
}

impl Watcher for Reporter<'_> {
    #[track_caller]
    fn see(&mut self, maze: &Maze, remark: &dyn Fn() -> Remark) {
        self.trace.step(self.stage, || {
            let (caption, marks) = remark();
            Step::new(caption, picture(maze, self.settings)).with(marks)
        });
    }
}

fn picture(maze: &Maze, settings: &Settings) -> TileMap {
    let tile = |at| if maze.is_open.get(at) == Some(true) { Tile::Floor } else { Tile::Wall };
    TileMap::new(Grid::from_fn(settings.width, settings.height, tile), Setting::Maze)
}

/// The maze with its start and its goal in opposite corners.
fn with_ends(maze: &Maze, settings: &Settings, trace: &mut Trace) -> TileMap {
    /// How many steps of the timeline the flood takes.
    const STEPS: u32 = 40;
    let mut map = picture(maze, settings);
    let start = Maze::tile_of(Point::new(0, 0));
    let goal = Maze::tile_of(Point::new(maze.cells.width - 1, maze.cells.height - 1));
    map.entities.push(Entity::new(Thing::Start, start));
    map.entities.push(Entity::new(Thing::Goal { locked: false }, goal));

    // The distances are no part of the world, so the maze is flooded only for a picture.
    let flood = || Search::flood(map.tiles.bounds(), &[start], |tile| !map.is_solid(tile));
    for step in 1..=STEPS {
        trace.step("Distances", || {
            let distances = flood();
            let reach = (farthest(&distances) * step).div_ceil(STEPS);
            let caption =
                format!("A flood from the start has spread to a distance of {reach}. Farther is warmer.");
            Step::new(caption, map.clone()).with(warmth(&map, &distances, reach, goal))
        });
    }
    trace.note(|| warmth(&map, &flood(), u32::MAX, goal));
    map
}

fn farthest(distances: &Search) -> u32 {
    distances.visited().last().and_then(|tile| distances.steps(*tile)).unwrap_or(1)
}

/// A colour for each tile within `reach` of the start, and the goal's distance if it is one of them.
fn warmth(map: &TileMap, distances: &Search, reach: u32, goal: Point) -> Vec<Overlay> {
    let farthest = farthest(distances);
    let within_reach = |tile| distances.steps(tile).filter(|steps| *steps <= reach);
    // From 1 to 255, since 0 is no colour at all.
    let heat = |tile| within_reach(tile).map_or(0, |steps| (1 + 254 * steps / farthest) as u8);
    let mut marks = vec![Overlay::Heat(Grid::from_fn(map.tiles.width(), map.tiles.height(), heat))];
    if let Some(steps) = within_reach(goal) {
        let below_goal = Overlay::centre(goal + Point::new(-1, 2));
        marks.push(Overlay::Label(below_goal, format!("{steps} steps"), Ink::Guide));
    }
    marks
}
