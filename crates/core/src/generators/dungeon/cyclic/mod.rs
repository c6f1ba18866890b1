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

mod furnish;
mod graph;
mod patterns;
mod rooms;

use super::chain::build;
use super::draft::{Doorway, Draft, Ends, Places, Shared};
use super::stage::{Part, PlaceEnds, Stage};
use crate::blocks::lattice::Lattice;
use crate::content::{Content, Stonework};
use crate::params::{Param, params};
use crate::recipe::generator::LevelUse;
use crate::trace::Trace;
use crate::{Error, Family, Generator, Preset, Recipe};
use furnish::FurnishLoops;
use graph::Graph;
use patterns::Pattern;
use rooms::Layout;

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.cyclic",
    title: "Cycles",
    summary: "Loops are hung on a main path, each with its own plot of doors and keys.",
    family: Family::Fluky,
    presets: &[
        Preset { name: "Fluky's loops", values: "pattern=key_detour&winding=0&loop_length=4" },
        Preset { name: "Grand tours", values: "loop_length=10&spacing=6&winding=0" },
        Preset { name: "Open web", values: "pattern=two_routes&loop_length=3&spacing=7" },
    ],
    settings: &[Settings::PARAMS, Places::PARAMS, Shared::PARAMS],
    run: generate,
    cost: Shared::cost,
    levels: LevelUse::ALGORITHM.in_vaults(0),
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Loops" at ["Paths"] {
            pattern: Pattern = Param::choice("Pattern", Pattern::CHOICES, "mixed").at(&["Paths", "Locks"])
                .help("Where a loop has its doors, keys and dangers."),
            loop_length: i32 = Param::integer("Longest loop", 3, 10, 5).unit("rooms")
                .help("The most rooms that one loop adds."),
            coverage: i32 = Param::integer("Loops", 0, 100, 100).unit("%")
                .help("How much of the space beside the main path loops try to fill."),
            nested: bool = Param::switch("Loops on loops", true).help("A loop may branch from another loop."),
        }
        "Layout" at ["Paths"] {
            winding: i32 = Param::integer("Winding", 0, 100, 15).unit("%")
                .help("How far the main path strays from a direct line."),
            spacing: i32 = Param::integer("Room spacing", 5, 14, 8).unit("tiles")
                .at(&["Paths", "Rooms", "Corridors"])
                .help("The distance from one room's middle to the next."),
        }
    }
}

/// The layout alone, for a chain.
pub(super) const LAYOUT: Part = Part::new(Settings::PARAMS, |recipe, draft, trace| {
    HangLoops(&Settings::read(recipe)).apply(draft, trace)
});

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    build(recipe, Stonework::Masonry, &[&HangLoops(&settings)], &[&PlaceEnds, &FurnishLoops], trace)
}

/// Lays out the paths as rooms, and notes which doorways their patterns lock.
struct HangLoops<'a>(&'a Settings);

impl Stage for HangLoops<'_> {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        const LEAST_CELLS: i32 = 3;
        let lattice = Lattice::new(draft.bounds(), self.0.spacing, LEAST_CELLS);
        let graph = Graph::grow(draft, lattice, self.0, trace);
        let layout = Layout::build(draft, &graph, trace);
        let main = &graph.paths[0].cells;
        let tiles = [0, main.len() - 1].map(|end| layout.rooms[main[end]].centre());
        draft.plan.ends = Some(Ends { tiles, why: "Start and goal take the two ends of the main path." });
        for path in &graph.paths[1..] {
            let lock = Some(path.pattern.plot());
            let key_room = Some(layout.rooms[path.key_room()]);
            draft.plan.doorways.extend(path.locks().map(|link| Doorway {
                tile: layout.doorways[&link],
                lock,
                key_room,
            }));
        }
        Ok(())
    }
}
