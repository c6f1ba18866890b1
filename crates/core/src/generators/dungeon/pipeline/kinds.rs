//! The stages that a chain can have.

use super::super::stage::Part;
use super::super::{agents, bsp, cyclic, grammar, tinykeep};
use super::{changes, layouts};

/// A kind of stage.
pub struct StageKind {
    /// Its name in the text.
    pub name: &'static str,
    /// What it does, in a sentence.
    pub summary: &'static str,
    /// The shortest side of an area that it can lay out. `None` if it changes what is there instead.
    pub(super) least_side: Option<i32>,
    /// How many times the work of a usual level it is.
    pub(super) cost: f32,
    pub(super) part: Part,
}

const USUAL_COST: f32 = 0.3;
const WFC_COST: f32 = 3.0;
/// The shortest sides that layouts can work with.
const SIDE_FOR_NOISE: i32 = 1;
const SIDE_FOR_A_MAZE: i32 = 3;
const SIDE_FOR_WFC: i32 = 4;
const SIDE_FOR_WORMS: i32 = 4;
const SIDE_FOR_CELLS: i32 = 6;
const SIDE_FOR_A_DUNGEON: i32 = 14;

impl StageKind {
    /// Whether it makes a map from nothing.
    pub fn lays_out(&self) -> bool {
        self.least_side.is_some()
    }

    const fn costing(self, cost: f32) -> Self {
        Self { cost, ..self }
    }
}

const fn layout(name: &'static str, least_side: i32, part: Part, summary: &'static str) -> StageKind {
    StageKind { name, summary, least_side: Some(least_side), cost: USUAL_COST, part }
}

const fn change(name: &'static str, part: Part, summary: &'static str) -> StageKind {
    StageKind { name, summary, least_side: None, cost: USUAL_COST, part }
}

/// Every kind, those that lay out first.
pub static KINDS: [StageKind; 18] = [
    layout("noise", SIDE_FOR_NOISE, layouts::NOISE, "Random rock and floor."),
    layout("bsp", SIDE_FOR_A_DUNGEON, bsp::LAYOUT, "Rooms in the pieces of a partition."),
    layout("agents", SIDE_FOR_A_DUNGEON, agents::LAYOUT, "Agents build walls or dig tunnels."),
    layout("cyclic", SIDE_FOR_A_DUNGEON, cyclic::LAYOUT, "Rooms on a main path and its loops."),
    layout("grammar", SIDE_FOR_A_DUNGEON, grammar::LAYOUT, "Rooms in the order that a grammar writes."),
    layout("tinykeep", SIDE_FOR_A_DUNGEON, tinykeep::LAYOUT, "The largest of a heap of rooms, joined."),
    layout("maze", SIDE_FOR_A_MAZE, layouts::MAZE, "One of the six classic mazes."),
    layout("wfc", SIDE_FOR_WFC, layouts::WFC, "More of a sample, by wave function collapse.")
        .costing(WFC_COST),
    layout("worms", SIDE_FOR_WORMS, layouts::WORMS, "Tunnels that follow noise."),
    layout("voronoi", SIDE_FOR_CELLS, layouts::VORONOI, "Walled cells round scattered sites."),
    change("automaton", changes::AUTOMATON, "Each tile follows its neighbours."),
    change("rooms", changes::ROOMS, "Rectangular rooms are dug."),
    change("mirror", changes::MIRROR, "One half is copied on to the other."),
    change("widen", changes::WIDEN, "The floor eats into the walls."),
    change("trim", changes::TRIM, "Dead ends are filled in."),
    change("loops", changes::LOOPS, "Thin walls are broken where the way round is long."),
    change("connect", changes::CONNECT, "The shortest tunnels join all floor."),
    change("stamp", changes::STAMP, "A room that you draw is set into the map."),
];
