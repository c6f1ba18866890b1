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
    layout("noise", 1, layouts::NOISE, "Random rock and floor."),
    layout("bsp", 14, bsp::LAYOUT, "Rooms in the pieces of a partition."),
    layout("agents", 14, agents::LAYOUT, "Agents build walls or dig tunnels."),
    layout("cyclic", 14, cyclic::LAYOUT, "Rooms on a main path and its loops."),
    layout("grammar", 14, grammar::LAYOUT, "Rooms in the order that a grammar writes."),
    layout("tinykeep", 14, tinykeep::LAYOUT, "The largest of a heap of rooms, joined."),
    layout("maze", 3, layouts::MAZE, "One of the six classic mazes."),
    layout("wfc", 4, layouts::WFC, "More of a sample, by wave function collapse.").costing(3.0),
    layout("worms", 4, layouts::WORMS, "Tunnels that follow noise."),
    layout("voronoi", 6, layouts::VORONOI, "Walled cells round scattered sites."),
    change("automaton", changes::AUTOMATON, "Each tile follows its neighbours."),
    change("rooms", changes::ROOMS, "Rectangular rooms are dug."),
    change("mirror", changes::MIRROR, "One half is copied on to the other."),
    change("widen", changes::WIDEN, "The floor eats into the walls."),
    change("trim", changes::TRIM, "Dead ends are filled in."),
    change("loops", changes::LOOPS, "Thin walls are broken where the way round is long."),
    change("connect", changes::CONNECT, "The shortest tunnels join all floor."),
    change("stamp", changes::STAMP, "A room that you draw is set into the map."),
];
