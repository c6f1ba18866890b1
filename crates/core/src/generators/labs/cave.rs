//! `cave`: the cellular automaton on its own.
//!
//! Idea: scatter rock at random, then let every cell follow its neighbours until the noise has
//! clumped into caverns. Open cells are the living ones.
//!
//! Source: Broman et al. 2018, sections 3.2.6 and 4.3.4.
//!
//! Trade-off: natural shapes from a tiny rule, but a small change to the rule changes everything,
//! and the caves are only connected if a separate pass digs tunnels between them.

use crate::basics::text::counted;
use crate::blocks::automaton::{Automaton, Neighbourhood, Rule, Setup};
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::tunnels;
use crate::content::{Content, Ink, Overlay, Setting, Tile, TileMap};
use crate::generators::controls::without_iterations;
use crate::params::{Param, params};
use crate::recipe::generator::Inspectable;
use crate::trace::{Recording, Step, Trace};
use crate::{Error, Family, Generator, Point, Preset, Recipe, Rect};

pub(crate) static GENERATOR: Generator = Generator {
    id: "cave",
    title: "Cave automaton",
    summary: "Random noise clumps into caverns as each cell follows its neighbours.",
    family: Family::Labs,
    presets: &[
        Preset {
            name: "Broman's rule",
            values: "fill=50&neighbourhood=both&birth=5&death=3&iterations=14&cleanup=true",
        },
        Preset { name: "Fluky's rule", values: "fill=38&birth=5&death=5&iterations=1" },
        Preset {
            name: "Conway's Life",
            values: "fill=65&birth=2&death=2&crowding=3&iterations=60&connect=false",
        },
        Preset { name: "Great halls", values: "fill=49&neighbourhood=5x5&iterations=6" },
        Preset { name: "Ruins", values: "neighbourhood=von_neumann&fill=50&birth=2&death=2&iterations=6" },
        Preset { name: "HighLife", values: "rule=B36/S23&fill=65&iterations=40&connect=false" },
        Preset { name: "Maze", values: "rule=B3/S12345&fill=92&iterations=70&connect=false" },
        Preset { name: "Coral", values: "rule=B3/S45678&fill=76&iterations=60&connect=false" },
        Preset { name: "Day and Night", values: "rule=B3678/S34678&fill=48&iterations=60&connect=false" },
        Preset { name: "Anneal", values: "rule=B4678/S35678&fill=48&iterations=40" },
    ],
    settings: &[Settings::PARAMS],
    run: generate,
    cost: |recipe| recipe.growth(&[("width", 112), ("height", 84), ("iterations", 40)]),
    automaton: Some(Inspectable {
        stages: &["Scatter", "Automaton"],
        setup: |recipe, _| automaton_setup(recipe),
    }),
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Automaton" at ["Automaton"] {
            fill: i32 = Param::integer("Rock at the start", 0, 100, 49).unit("%")
                .at(&["Scatter", "Automaton"])
                .help("The chance that a cell begins as rock."),
            birth: i32 = Param::integer("Birth limit", 0, 8, 4).idle_when(limits_are_unused)
                .help("A cell opens with more open neighbours than this."),
            death: i32 = Param::integer("Death limit", 0, 8, 4).idle_when(limits_are_unused)
                .help("A cell closes with fewer open neighbours than this."),
            iterations: i32 = Param::integer("Iterations", 0, 100, 8)
                .help("How many times the rule is applied."),
            neighbourhood: Neighbourhood =
                Param::choice("Neighbourhood", Neighbourhood::CHOICES, Neighbourhood::Moore.key())
                .idle_when(limits_are_unused)
                .help("Which cells count. The limits are tripled for the 5×5 square."),
            self_weight: i32 = Param::integer("Self weight", 0, 8, 0).idle_when(limits_are_unused)
                .help("How many neighbours an open cell counts itself as."),
            crowding: i32 = Param::integer("Crowding limit", 0, NEVER_CROWDED, NEVER_CROWDED)
                .idle_when(limits_are_unused)
                .help("A cell closes with more open neighbours than this. 8 turns it off."),
            rule: String = Param::text("Rule string", "").short().idle_when(without_iterations)
                .replaces(&["birth", "death", "neighbourhood", "self_weight", "crowding"])
                .help("Such as B36/S23: a cell opens with 3 or 6 open neighbours, and stays open with 2 or 3. It replaces the limits, the weight and the neighbourhood."),
        }
        "Finishing" at ["Automaton"] {
            cleanup: bool = Param::switch("Checker clean-up", false).idle_when(without_iterations)
                .help("After each iteration, flip cells that differ from all four sides."),
            connect: bool = Param::switch("Connect the caves", true).at(&["Flood fill", "Tunnels"])
                .help("Dig the shortest tunnels that make all the caves one."),
        }
        "Map" at [] {
            width: i32 = Param::integer("Width", 16, 1024, 112).unit("tiles").help("Columns, with the rim of rock."),
            height: i32 = Param::integer("Height", 16, 1024, 84).unit("tiles").help("Rows, with the rim of rock."),
        }
    }
}

fn limits_are_unused(recipe: &Recipe, recording: &Recording) -> Option<&'static str> {
    if !Settings::read(recipe).rule.trim().is_empty() {
        return Some("The rule string takes its place.");
    }
    without_iterations(recipe, recording)
}

const NEVER_CROWDED: i32 = 8;

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let mut cave = scatter(recipe, &settings, trace);
    smooth(&mut cave, rule(&settings)?, &settings, trace);
    if settings.connect {
        hollow_if_solid(&mut cave, trace);
        connect(&mut cave, &picture, trace);
    }
    Ok(picture(&cave.alive).into())
}

fn scatter(recipe: &Recipe, settings: &Settings, trace: &mut Trace) -> Automaton {
    let rock = BitGrid::random(settings.width, settings.height, settings.fill, recipe.streams());
    let rim = BitGrid::rim(settings.width, settings.height);
    // The living cells are the open ones: all that is neither rock nor rim.
    let alive = rock.zip(&rim, |rock, rim| !(rock | rim));
    trace.step("Scatter", || {
        Step::new(format!("Each cell is rock with a chance of {}%.", settings.fill), picture(&alive))
    });
    Automaton { alive, fixed: rim }
}

fn rule(settings: &Settings) -> Result<Rule, Error> {
    if !settings.rule.trim().is_empty() {
        return Rule::from_string(&settings.rule).map_err(|cause| Error::BadText {
            key: "rule",
            line: 1,
            column: 1,
            cause,
        });
    }
    Ok(Rule {
        crowding: Some(settings.crowding).filter(|limit| *limit < NEVER_CROWDED),
        self_weight: settings.self_weight,
        ..Rule::new(settings.neighbourhood, settings.birth, settings.death)
    })
}

fn automaton_setup(recipe: &Recipe) -> Setup {
    let settings = Settings::read(recipe);
    let fixed = BitGrid::rim(settings.width, settings.height);
    // With a bad rule there is no world to inspect.
    let rule = rule(&settings).unwrap_or(Rule::new(Neighbourhood::Moore, 0, 0));
    Setup { rule, fixed, cleans_up: settings.cleanup, wall_threshold: None }
}

fn smooth(cave: &mut Automaton, rule: Rule, settings: &Settings, trace: &mut Trace) {
    for iteration in 1..=settings.iterations {
        let changed = cave.step(rule) as usize;
        let flipped = settings.cleanup.then(|| cave.clean_checkers());
        trace.step("Automaton", || {
            let cleanup = flipped.map(|flipped| format!(" and the clean-up {flipped}")).unwrap_or_default();
            Step::new(
                format!("Iteration {iteration}: the rule changes {}{cleanup}.", counted(changed, "cell")),
                picture(&cave.alive),
            )
        });
    }
}

/// Digs tunnels between all caves that can be joined without touching a fixed cell.
pub(super) fn connect(cave: &mut Automaton, picture: &dyn Fn(&BitGrid) -> TileMap, trace: &mut Trace) {
    let regions = Regions::of(&cave.alive);
    trace.step("Flood fill", || {
        Step::new(
            format!("A flood fill finds {}.", counted(regions.count(), "separate cave")),
            picture(&cave.alive),
        )
        .with([Overlay::Groups(regions.labels.clone())])
    });
    let tunnels = tunnels::plan(regions, |cell| !cave.fixed.get(cell));
    for (number, tunnel) in (1..).zip(&tunnels) {
        for cell in tunnel {
            cave.alive.set(*cell, true);
        }
        trace.step("Tunnels", || {
            // Its two ends lie in the caves.
            let length = counted(tunnel.len() - 2, "tile");
            let caption = format!(
                "Tunnel {number} of {}: the shortest that joins two caves is {length} long.",
                tunnels.len()
            );
            Step::new(caption, picture(&cave.alive)).with(tunnel_marks(&cave.alive, tunnel))
        });
    }
}

/// A tint for each cave, and a line and a ring that make even a short tunnel easy to find.
fn tunnel_marks(open: &BitGrid, tunnel: &[Point]) -> [Overlay; 3] {
    const RING_MARGIN: f32 = 1.5;
    let middle = Overlay::centre(tunnel[tunnel.len() / 2]);
    [
        Overlay::Groups(Regions::of(open).labels),
        Overlay::through(tunnel.iter().copied(), Ink::Focus),
        Overlay::Circle(middle, tunnel.len() as f32 / 2.0 + RING_MARGIN, Ink::Focus),
    ]
}

/// Enough rock, or a small enough map, closes every cell. The bare rule may do that; a cave may not.
fn hollow_if_solid(cave: &mut Automaton, trace: &mut Trace) {
    if cave.alive.count() == 0 {
        let centre = cave.alive.bounds().centre();
        // A square with its corners cut off.
        let chamber = Rect::around(centre, 3).points().filter(|cell| cell.steps_to(centre) < 5);
        chamber.for_each(|cell| cave.alive.set(cell, true));
        trace.step("Tunnels", || {
            Step::new("The rule has closed every cell, so one chamber is dug.", picture(&cave.alive))
        });
    }
}

fn picture(open: &BitGrid) -> TileMap {
    TileMap::new(open.to_grid(Tile::Wall, Tile::Floor), Setting::Cave)
}
