//! `quests`: missions on any map that can be turned into a graph.
//!
//! Idea: cut the map into regions and join those that touch. A quest is a shortest path through
//! that graph, and each region on it offers only objectives that its properties can support.
//!
//! Source: Kulavuz 2020, chapter 4.
//!
//! Trade-off: every quest can be done, and the method knows nothing of the game. But the table of
//! thresholds is written by hand, and a quest is a list of chores that a story only dresses up.

mod edge_table;
mod graphviz;
mod idle;
mod input;
mod island;
mod layout;
mod properties;
mod regions;
mod tiles;

use input::Pasted;

use crate::basics::choice::choices;
use crate::basics::text::counted;
use crate::content::{Content, QuestMap};
use crate::generators::questing::assign::{self, Brief};
use crate::generators::questing::story;
use crate::generators::questing::thresholds::Table;
use crate::generators::{dungeon, space};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Error, Family, Generator, Preset, Recipe};

pub(crate) static GENERATOR: Generator = Generator {
    id: "quests",
    title: "Quests",
    summary: "An island is cut into regions, and each quest crosses them doing what they can offer.",
    family: Family::Labs,
    presets: &[
        Preset {
            name: "Kulavuz's sample",
            values: "width=300&height=300&chunk=30&slope=30&regions=5&quests=2&coast=0&water=40&frequency=1.5&octaves=4",
        },
        Preset { name: "Kulavuz's benchmark", values: "regions=1000&quests=100&length=30" },
        Preset { name: "Archipelago", values: "frequency=6&coast=25&water=62&regions=48&quests=6" },
        Preset { name: "A dungeon's rooms", values: "source=dungeon&quests=3" },
        Preset { name: "A planet's caves", values: "source=planet&quests=3" },
        Preset {
            name: "A region grid",
            values: "from=4&to=3&quests=1&graph=-2 -2 -2 -2 -2 -2 3 3\n-2 -2 -2 -2 -2 3 3 3\n-2 -2 0 -2 3 3 -2 -2\n\
                     -2 0 0 1 1 -2 -2 -1\n4 4 2 1 1 -2 -2 -1\n4 2 2 2 -2 -2 -2 -2",
        },
        Preset {
            name: "An edge list",
            values: "quests=2&graph=Harbour, Market\nMarket, Old Mill\nMarket, Abbey\nOld Mill, Ford\nAbbey, Ford\n\
                     Ford, Pinewood\nPinewood, Mine\nPinewood, Watchtower\nMine, Watchtower\nHarbour, Lighthouse",
        },
    ],
    settings: &[Settings::PARAMS, island::Settings::PARAMS],
    run: generate,
    cost,
    source: Some(source),
    ..Generator::PLAIN
};

const USUAL_REGIONS: i32 = 28;
const MOST_REGIONS: usize = 10_000;

choices! {
    enum Source {
        Island = ("island", "An island"),
        Dungeon = ("dungeon", "A dungeon's rooms"),
        Planet = ("planet", "A planet's caves"),
    }
}

params! {
    struct Settings {
        "Map" at ["Heights", "Seeds", "Graph"] {
            source: Source = Param::choice("Source", Source::CHOICES, Source::Island.key())
                .idle_when(idle::own_graph)
                .help("What is cut into regions. The dungeon and the planet are those of this seed."),
            regions: i32 = Param::integer("Regions", 1, MOST_REGIONS as i32, USUAL_REGIONS)
                .at(&["Chunks", "Seeds", "Growth", "Graph"]).idle_when(idle::regions_are_given)
                .help("How many are grown, at most one for each usable chunk. Rooms and pasted regions stay as they are."),
            graph: String = Param::text("Your own graph", "").help(
                "Replaces the source: an edge a line, a table, a Graphviz file, a grid of region numbers (-1 unclaimed, -2 unusable), \
                 or a link to a dungeon, cave or planet."
            ),
        }
        "Quests" at ["Quests"] {
            quests: i32 = Param::integer("Quests", 0, 1000, 4).help("How many are handed out."),
            length: i32 = Param::integer("Longest path", 2, 50, 5).unit("regions")
                .idle_when(idle::path_is_fixed)
                .help("How far a quest may lead, unless both of its ends are fixed."),
            from: String = Param::text("From", "").idle_when(idle::no_quests)
                .help("The number or name of the region where every quest begins."),
            to: String = Param::text("To", "").idle_when(idle::no_quests)
                .help("The number or name of the region where every quest ends."),
            deplete: bool = Param::switch("Assignment depletes", true).idle_when(idle::no_quests)
                .help("Keep later quests from claiming what an earlier one already has."),
            thresholds: String = Param::text("Thresholds", include_str!("../../../../assets/quest-thresholds.txt"))
                .idle_when(idle::no_quests)
                .help("What a region needs for each objective and option. An objective uses up the first thing that it needs."),
            abundance: i32 = Param::integer("Abundance", 0, 100, 50).unit("%").at(&["Properties", "Quests"])
                .idle_when(idle::stock_is_counted)
                .help("How well regions are stocked. A dungeon's rooms hold what is really in them."),
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let streams = recipe.streams();
    let table = Table::parse(&settings.thresholds, &mut trace.notices)?;
    let mut map = make_graph(recipe, &settings, trace)?;
    trace.step("Graph", || {
        let regions = counted(map.regions.len(), "region");
        let edges = counted(map.edges.len(), "edge");
        Step::new(
            format!("Neighbours are joined, which gives a graph of {regions} and {edges}."),
            map.clone(),
        )
    });
    properties::stock(&mut map, settings.abundance, streams);
    story::name_regions(&mut map, streams);
    trace.step("Properties", || properties::picture(&map));
    let brief = Brief {
        quests: settings.quests as usize,
        length: settings.length as u32,
        from: assign::find_region(&map, "from", &settings.from)?,
        to: assign::find_region(&map, "to", &settings.to)?,
        depletes: settings.deplete,
        table,
    };
    assign::hand_out(&mut map, &brief, streams, trace)?;
    Ok(map.into())
}

fn cost(recipe: &Recipe) -> f32 {
    // A link as the graph may name any world.
    if Settings::read(recipe).graph.contains("g=") {
        return f32::INFINITY;
    }
    recipe.growth(&[("width", 288), ("height", 216), ("octaves", 6), ("regions", 400), ("quests", 100)])
}

/// The dungeon or planet of this seed and version, if that is what is cut into regions.
fn source(recipe: &Recipe) -> Option<Recipe> {
    let settings = Settings::read(recipe);
    match settings.source {
        _ if !matches!(input::parse(&settings.graph, &mut Vec::new()), Ok(None)) => None,
        Source::Island => None,
        Source::Dungeon => Some(recipe.for_generator(&dungeon::bsp::GENERATOR)),
        Source::Planet => Some(recipe.for_generator(&space::planet::GENERATOR)),
    }
}

fn make_graph(recipe: &Recipe, settings: &Settings, trace: &mut Trace) -> Result<QuestMap, Error> {
    let count = settings.regions as usize;
    let streams = recipe.streams();
    let land = match (input::parse(&settings.graph, &mut trace.notices)?, source(recipe)) {
        (Some(Pasted::Edges(graph)), _) => return Ok(layout::arrange(graph)),
        (Some(Pasted::Grid(cells)), _) => regions::on_grid(cells),
        (Some(Pasted::Link(linked)), _) => tiles::of_world(&linked)?,
        (None, Some(world)) => tiles::of_world(&world)?,
        (None, None) => island::raise(recipe, count, trace)?,
    };
    let map = regions::divide(land, count, streams, trace);
    match map.regions.len() {
        1..=MOST_REGIONS => Ok(map),
        0 => Err(Error::Impossible { key: "graph", cause: "no part of this map is usable".to_owned() }),
        _ => Err(Error::Impossible {
            key: "graph",
            cause: format!("there are more than {MOST_REGIONS} regions"),
        }),
    }
}
