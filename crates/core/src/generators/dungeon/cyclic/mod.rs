//! `dungeon.cyclic`: loops on a main path, and loops on the loops.
//!
//! Idea: a designer draws cycles, not dead ends, so that the way to a key is long and the way back is
//! short. The level is first a graph of paths. Each loop has a pattern that says where its doors, keys
//! and dangers go. Only then does the graph become rooms and corridors.
//!
//! Source: the Fluky report, sections 4.7.3 and 5.2.3. It has one pattern and a main path that runs
//! from left to right; here there are six, and paths wander freely over a lattice.
//!
//! Trade-off: little walking back, and a level with intent, but rooms keep to the lattice's cells.

mod graph;
mod patterns;
mod rooms;

use std::collections::BTreeMap;

use super::draft::{Draft, Item, Shared};
use crate::blocks::lattice::Lattice;
use crate::content::{Content, Ink, Overlay, Stonework, Theme};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Error, Family, Generator, Point, Preset, Recipe, Stream};
use graph::Graph;
use patterns::Pattern;
use rooms::Layout;

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.cyclic",
    title: "Cycles",
    summary: "Loops are hung on a main path, each with its own plot of doors and keys.",
    family: Family::Fluky,
    parent: None,
    presets: &[
        Preset { name: "Fluky's loops", values: "pattern=key_detour&winding=0&loop_length=4" },
        Preset { name: "Grand tours", values: "loop_length=10&spacing=6&winding=0" },
        Preset { name: "Open web", values: "pattern=two_routes&loop_length=3&spacing=7" },
    ],
    settings: &[Settings::PARAMS, Shared::PARAMS],
    run: generate,
};

params! {
    struct Settings {
        "Loops" {
            pattern: Pattern = Param::choice("Pattern", Pattern::CHOICES, "mixed")
                .help("Where a loop has its doors, keys and dangers."),
            loop_length: i32 = Param::integer("Longest loop", 3, 10, 5).unit("rooms")
                .help("The most rooms that one loop adds."),
            coverage: i32 = Param::integer("Loops", 0, 100, 100).unit("%")
                .help("How much of the space beside the main path loops try to fill."),
            nested: bool = Param::switch("Loops on loops", true).help("A loop may branch from another loop."),
        }
        "Layout" {
            winding: i32 = Param::integer("Winding", 0, 100, 15).unit("%")
                .help("How far the main path strays from a direct line."),
            spacing: i32 = Param::integer("Room spacing", 5, 14, 8).unit("tiles")
                .help("The distance from one room's middle to the next."),
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let mut draft = Draft::new(recipe, Stonework::Masonry);
    let lattice = Lattice::new(draft.bounds(), settings.spacing, 3);
    let graph = Graph::grow(&draft, lattice, &settings, trace);
    let layout = Layout::build(&mut draft, &graph, trace);
    let main = &graph.paths[0].cells;
    let [start, goal] = [0, main.len() - 1].map(|end| layout.rooms[main[end]].centre());
    draft.place_ends(start, goal, "Start and goal take the two ends of the main path.", trace);
    lock(&mut draft, &graph, &layout, trace);
    populate(&mut draft, &graph, &layout, trace);
    draft.top_up_and_finish(trace)
}

fn lock(draft: &mut Draft, graph: &Graph, layout: &Layout, trace: &mut Trace) {
    let mut key_rooms = BTreeMap::new();
    for path in &graph.paths[1..] {
        for link in path.locks() {
            let door = layout.doorways[&link];
            if draft.try_door(door, path.pattern.plot(), trace) {
                key_rooms.insert(door, path.key_room());
            }
        }
    }
    draft.bar_the_way(trace);

    let choose = |draft: &Draft, door, spots: &[Point], random: &mut Stream| {
        let planned = key_rooms.get(&door).copied();
        let rank = |tile: &Point| {
            let cell = graph.lattice.cell_at(*tile);
            layout.rooms[cell]
                .shrunk(1)
                .contains(*tile)
                .then(|| (planned == Some(cell), graph.importance(cell)))
        };
        let ranks: Vec<_> = spots.iter().map(rank).collect();
        let best = *ranks.iter().max()?;
        let spots: Vec<Point> =
            spots.iter().zip(ranks).filter(|(_, rank)| *rank == best).map(|(tile, _)| *tile).collect();
        match best {
            Some((true, _)) => random.pick(&spots).copied(),
            _ => draft.most_out_of_the_way(&spots),
        }
    };
    let why = "A key goes where its loop's pattern says, or sooner if the player could be stranded.";
    draft.hide_keys(why, choose, trace);

    let on_loops = graph.paths[1..].iter().flat_map(|path| path.own_cells());
    let centres: Vec<Point> = on_loops.map(|cell| layout.rooms[*cell].centre()).collect();
    draft.hide_goal_key(&centres, "The golden key goes on a loop, far from both start and goal.", trace);
}

/// The more loops lie between a room and the main path, the richer and the more dangerous it is.
fn populate(draft: &mut Draft, graph: &Graph, layout: &Layout, trace: &mut Trace) {
    let mut random = draft.streams.stage("loot");
    for path in &graph.paths {
        let importance = f64::from(path.importance.min(3));
        let areas = path.own_cells().iter().map(|cell| (layout.rooms[*cell], graph.themes[*cell]));
        for (area, theme) in areas.clone() {
            let size = f64::from(area.width * area.height) / 30.0;
            let bonus = |wanted, amount| if theme == wanted { amount } else { 0.0 };
            let treasure = Item::treasure(importance / 4.0 + bonus(Theme::Treasury, 0.3), &mut random);
            draft.add_about(size * (0.4 + 0.2 * importance) + bonus(Theme::Treasury, 2.0), area, treasure);
            draft.add_about(0.04 * importance + bonus(Theme::Armoury, 1.0), area, Item::Weapon);
            draft.add_about(0.1 + bonus(Theme::Orchard, 1.0), area, Item::Apple);
            let calm = 1.0 - bonus(Theme::Orchard, 1.0);
            draft.add_about(
                size * (calm * (0.8 + 0.6 * importance) + bonus(Theme::Lair, 3.5)),
                area,
                Item::Enemy,
            );
        }
        trace.step("Loot", || {
            let caption = format!(
                "These rooms have importance {}. The higher it is, the better the loot and the more the enemies.",
                path.importance
            );
            draft.step(caption).with(areas.map(|(area, _)| Overlay::Rect(area, Ink::Focus)))
        });
    }
}
