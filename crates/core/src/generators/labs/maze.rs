//! `maze`: six ways to make a maze with one way between any two places.
//!
//! Idea: such a maze is a spanning tree of a grid. Every algorithm here finds one, but each favours
//! its own kind: long rivers, short spurs or straight walls. Braiding then opens dead ends into loops.
//!
//! Trade-off: always connected and always solvable, but all corridor, with nothing to tell places apart.

use crate::blocks::maze::{Algorithm, Maze, Remark};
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
    let mut report = |stage, maze: &Maze, remark: &dyn Fn() -> Remark| {
        trace.step(stage, || {
            let (caption, marks) = remark();
            Step::new(caption, picture(maze, &settings)).with(marks)
        });
    };
    let mut maze =
        Maze::perfect(cells, settings.algorithm, &mut streams.stage("carve"), &mut |maze, remark| {
            report("Carve", maze, remark)
        });
    maze.braid(f64::from(settings.braid) / 100.0, &mut streams.stage("braid"), &mut |maze, remark| {
        report("Braid", maze, remark)
    });

    let mut map = picture(&maze, &settings);
    let start = Maze::tile_of(Point::new(0, 0));
    let goal = Maze::tile_of(Point::new(cells.width - 1, cells.height - 1));
    map.entities.push(Entity::new(Thing::Start, start));
    map.entities.push(Entity::new(Thing::Goal { locked: false }, goal));
    show_distances(&map, start, goal, trace);
    Ok(map.into())
}

fn picture(maze: &Maze, settings: &Settings) -> TileMap {
    let tile = |at| if maze.is_open.get(at) == Some(true) { Tile::Floor } else { Tile::Wall };
    TileMap::new(Grid::from_fn(settings.width, settings.height, tile), Setting::Maze)
}

/// Floods the maze from the start. The colours stay on the finished maze.
fn show_distances(map: &TileMap, start: Point, goal: Point, trace: &mut Trace) {
    const STEPS: u32 = 40;
    // The marks, out to a share of the greatest distance, and how many steps that is.
    let flood = |share: u32| {
        let search = Search::flood(map.tiles.bounds(), &[start], |tile| !map.is_solid(tile));
        let farthest = search.visited().last().and_then(|tile| search.steps(*tile)).unwrap_or(1);
        let reach = (farthest * share).div_ceil(STEPS);
        let within = |tile| search.steps(tile).filter(|steps| *steps <= reach);
        // From 1 to 255, since 0 is no colour at all.
        let heat = |tile| within(tile).map_or(0, |steps| (1 + 254 * steps / farthest) as u8);
        let mut marks = vec![Overlay::Heat(Grid::from_fn(map.tiles.width(), map.tiles.height(), heat))];
        let below_goal = Overlay::centre(goal + Point::new(-1, 2));
        marks.extend(
            within(goal).map(|steps| Overlay::Label(below_goal, format!("{steps} steps"), Ink::Guide)),
        );
        (marks, reach)
    };
    for share in 1..=STEPS {
        trace.step("Distances", || {
            let (marks, reach) = flood(share);
            Step::new(
                format!("A flood from the start has spread to a distance of {reach}. Farther is warmer."),
                map.clone(),
            )
            .with(marks)
        });
    }
    trace.note(|| flood(STEPS).0);
}
