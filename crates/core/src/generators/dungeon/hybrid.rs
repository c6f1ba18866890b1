//! `dungeon.hybrid`: one algorithm inside another.
//!
//! Idea: a partition or a grammar thinks in rooms, and an automaton or an agent thinks in tiles. So the
//! first kind can lay out large rooms, and the second can shape their insides, as long as it keeps each
//! room's doorways joined.
//!
//! Source: the Fluky report, section 5.3.1.
//!
//! Trade-off: the structure of one and the texture of the other, but the rooms have to be large and few.

use super::agents::masons::{self, Habits};
use super::cellular::majority_rule;
use super::chain::build;
use super::draft::{Draft, Places, Shared, percent};
use super::stage::{PlaceEnds, Stage};
use super::{bsp, grammar};
use crate::basics::choice::choices;
use crate::blocks::automaton::Automaton;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::lattice::Lattice;
use crate::blocks::tunnels;
use crate::content::{Content, Ink, Overlay, Stonework, Tile};
use crate::params::{Param, params};
use crate::recipe::generator::LevelUse;
use crate::trace::{Recording, Step, Trace};
use crate::{Error, Family, Generator, Point, Preset, Recipe, Rect, Stream};

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.hybrid",
    title: "Hybrid",
    summary: "One algorithm lays out large rooms, and others turn their insides into caves and mazes.",
    family: Family::Fluky,
    presets: &[
        Preset { name: "Mazes in a grammar", values: "outer=grammar&inner=mazes" },
        Preset { name: "Grottoes", values: "inner=caves&reshaped=100" },
        Preset { name: "Tight mazes", values: "inner=mazes&corridor=1&room_size=11" },
    ],
    settings: &[Settings::PARAMS, Places::PARAMS, Shared::PARAMS],
    run: generate,
    cost: Shared::cost,
    levels: LevelUse::COMBINATION,
    ..Generator::PLAIN
};

choices! {
    enum Outer {
        Bsp = ("bsp", "Space partitioning"),
        Grammar = ("grammar", "Grammar"),
    }
}

choices! {
    enum Inner {
        Mixed = ("mixed", "Caves and mazes"),
        Caves = ("caves", "Caves"),
        Mazes = ("mazes", "Mazes"),
    }
}

params! {
    struct Settings {
        "Rooms" at ["Partition", "Rewriting", "Rooms"] {
            outer: Outer = Param::choice("Laid out by", Outer::CHOICES, "bsp")
                .help("The algorithm that places the rooms, and later the doors, keys and loot."),
            room_size: i32 = Param::integer("Room size", 8, 24, 13).unit("tiles").help("About how wide a room is."),
        }
        "Insides" at ["Caves", "Agents"] {
            // Caves alone have walls of natural rock, from the first step on.
            inner: Inner = Param::choice("Filled with", Inner::CHOICES, "mixed")
                .at(&["Partition", "Rewriting", "Caves", "Agents"])
                .help("What the rooms turn into."),
            reshaped: i32 = Param::integer("Rooms reshaped", 0, 100, 90).unit("%").help("The others stay plain."),
            fill: i32 = Param::integer("Rock in caves", 25, 55, 42).unit("%").at(&["Caves"])
                .idle_when(has_no_caves)
                .help("The chance that a tile of a cave begins as rock."),
            corridor: i32 = Param::integer("Maze corridors", 1, 3, 2).unit("tiles").at(&["Agents"])
                .idle_when(has_no_mazes)
                .help("Their width."),
        }
    }
}

fn has_no_caves(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    let Settings { inner, reshaped, .. } = Settings::read(recipe);
    (inner == Inner::Mazes || reshaped == 0).then_some("No room becomes a cave.")
}

fn has_no_mazes(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    let Settings { inner, reshaped, .. } = Settings::read(recipe);
    (inner == Inner::Caves || reshaped == 0).then_some("No room becomes a maze.")
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let stonework = if settings.inner == Inner::Caves { Stonework::Cavern } else { Stonework::Masonry };
    let size = settings.room_size;
    let reshape = ReshapeRooms(&settings);
    match settings.outer {
        Outer::Bsp => {
            // Whatever is long enough for two of the least leaves and a tile more is cut.
            let outer = bsp::Settings {
                min_leaf: size - 1,
                max_leaf: 2 * size - 2,
                split_chance: 0,
                room_fill: 90,
                theme_chance: 20,
                door_chance: 25,
            };
            let furnish = bsp::FurnishTree { door_chance: outer.door_chance };
            build(recipe, stonework, &[&bsp::Partition(&outer), &reshape], &[&furnish], trace)
        }
        Outer::Grammar => {
            let Shared { width, height, .. } = Shared::read(recipe);
            let size = size.min(width.min(height) / 2);
            // As many rooms as would cover two thirds of the map.
            let length = width * height * 2 / (3 * size * size);
            let derive = grammar::Derive { rules: grammar::DEFAULT_RULES, length };
            let furnish = grammar::FurnishAsWritten { top_up: true };
            build(recipe, stonework, &[&derive, &reshape], &[&PlaceEnds, &furnish], trace)
        }
    }
}

/// Turns the insides of rooms into caves and mazes.
struct ReshapeRooms<'a>(&'a Settings);

impl Stage for ReshapeRooms<'_> {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        const SMALLEST_SIDE: i32 = 5;
        let settings = self.0;
        for (number, room) in (0_u32..).zip(draft.rooms()) {
            let mut random = draft.streams.nested("room", number).stage("inside");
            if room.area.width.min(room.area.height) < SMALLEST_SIDE
                || !random.chance(percent(settings.reshaped))
            {
                continue;
            }
            let is_cave = match settings.inner {
                Inner::Caves => true,
                Inner::Mazes => false,
                Inner::Mixed => number.is_multiple_of(2),
            };
            if is_cave {
                grow_cave(draft, room.area, settings, &mut random, trace);
            } else {
                let lattice = Lattice::new(room.area.shrunk(-1), settings.corridor + 1, 2);
                let habits = Habits { agents: 4, turn_chance: 0.4, backtrack: true };
                masons::build(draft, lattice, &[], habits, &mut random, trace);
            }
        }
        draft.widen_pinches();
        Ok(())
    }
}

/// Runs the automaton in one room. Its doorways and its middle stay open, and tunnels join them.
fn grow_cave(draft: &mut Draft, room: Rect, settings: &Settings, random: &mut Stream, trace: &mut Trace) {
    const ITERATIONS: usize = 3;
    const SMALLEST_POCKET: u32 = 6;
    const MOST_OF_NINE: i32 = 5;
    let corner = Point::new(room.x, room.y);
    let is_doorway =
        |tile: Point| tile.sides().iter().any(|side| !room.contains(*side) && draft.is_floor(*side));
    let must_be_open =
        |at: Point| is_doorway(corner + at) || Rect::around(room.centre(), 1).contains(corner + at);
    let fixed = BitGrid::from_fn(room.width, room.height, must_be_open);
    let alive = BitGrid::from_fn(room.width, room.height, |at| {
        !random.chance(percent(settings.fill)) || fixed.get(at)
    });
    let mut cave = Automaton { alive, fixed };
    copy_into_room(draft, room, &cave.alive);
    let caption = "This room is filled with random rock, except at its doorways and in its middle.";
    trace.step("Caves", || show_room(draft, room, caption));

    for _ in 0..ITERATIONS {
        cave.step(majority_rule(MOST_OF_NINE));
        copy_into_room(draft, room, &cave.alive);
        trace.step("Caves", || {
            show_room(draft, room, "Each tile becomes what most of the nine in its square are.")
        });
    }

    let large_caves = Regions::of(&cave.alive).without_pockets(SMALLEST_POCKET);
    let mut open = large_caves.zip(&cave.fixed, |open, fixed| open | fixed);
    for tile in tunnels::plan(Regions::of(&open), |_| true).concat() {
        open.set(tile, true);
    }
    copy_into_room(draft, room, &open);
    let caption = "Small pockets are filled in, and tunnels join what is left to every doorway.";
    trace.step("Caves", || show_room(draft, room, caption));
}

fn copy_into_room(draft: &mut Draft, room: Rect, open: &BitGrid) {
    let corner = Point::new(room.x, room.y);
    for at in open.bounds().points() {
        draft.map.tiles[corner + at] = if open.get(at) { Tile::Floor } else { Tile::Wall };
    }
}

fn show_room(draft: &Draft, room: Rect, caption: &str) -> Step {
    draft.step(caption).with([Overlay::Rect(room, Ink::Focus)])
}
