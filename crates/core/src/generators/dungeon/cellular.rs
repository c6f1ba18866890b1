//! `dungeon.cellular`: caves from an automaton, joined by dug corridors.
//!
//! Idea: smooth random rock into caves, find the separate caves with a flood fill, and from the
//! smallest up dig each the shortest straight corridor to another. Doors go in the corridors.
//!
//! Source: the Fluky report, sections 4.7.2 and 5.2.2.
//!
//! Trade-off: the most natural look of all, but the automaton knows nothing of play. All structure
//! has to be found afterwards, and one large cave leaves little to lock.

use super::chain::build;
use super::draft::{Doorway, Draft, Places, Shared, percent, span};
use super::stage::{PlaceEnds, Stage};
use crate::basics::text::counted;
use crate::blocks::automaton::{Automaton, Neighbourhood, Rule, Setup};
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::order::Order;
use crate::blocks::sets::DisjointSets;
use crate::content::{Content, Ink, Overlay, Stonework, Tile, TileMap};
use crate::generators::controls::{open_lab, without_iterations};
use crate::level::zones::floor_of;
use crate::params::{Param, params};
use crate::recipe::generator::{Inspectable, Lab, LevelUse};
use crate::trace::{Recording, Trace};
use crate::{Error, Family, Generator, Point, Preset, Recipe};

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.cellular",
    title: "Cellular caves",
    summary: "Noise settles into caves, and corridors are dug between them.",
    family: Family::Fluky,
    presets: &[
        Preset { name: "Fluky's thin walls", values: "fill=38&threshold=4&iterations=1&min_room=10" },
        Preset { name: "Fluky's thick walls", values: "fill=43&threshold=4&iterations=3&min_room=10" },
        Preset { name: "One great cavern", values: "fill=42&iterations=5" },
    ],
    settings: &[Settings::PARAMS, Places::PARAMS, Shared::PARAMS],
    run: generate,
    cost: Shared::cost,
    levels: LevelUse::ALGORITHM,
    automaton: Some(Inspectable { stages: &["Automaton"], setup: automaton_setup }),
    labs: &[Lab { stages: &["Automaton"], recipe: in_the_cave_lab }],
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Automaton" at ["Automaton"] {
            fill: i32 = Param::integer("Rock at the start", 20, 70, 50).unit("%")
                .help("The chance that a tile begins as rock."),
            threshold: i32 = Param::integer("Rock threshold", 4, 6, 5).idle_when(without_iterations)
                .help("A tile turns to rock if this many of the nine in its square are rock, and else to floor."),
            iterations: i32 = Param::integer("Iterations", 0, 8, 4).help("How many times the rule is applied."),
        }
        "Caves" at ["Flood fill", "Corridors"] {
            min_room: i32 = Param::integer("Smallest cave", 1, 60, 10).unit("tiles")
                .help("Smaller pockets are filled in."),
            door_chance: i32 = Param::integer("Doors", 0, 100, 35).unit("%").at(&["Locks"])
                .help("The chance that a corridor is locked. One on the way to the goal always is."),
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let furnish = FurnishCaves { door_chance: settings.door_chance };
    build(recipe, Stonework::Cavern, &[&GrowCaves(&settings)], &[&PlaceEnds, &furnish], trace)
}

/// Lays out caves, and digs corridors between them.
struct GrowCaves<'a>(&'a Settings);

impl Stage for GrowCaves<'_> {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let fill = trace.chose("fill", workable_fill(draft, self.0));
        let caves = grow_caves(draft, self.0, fill, trace);
        let mut corridors = dig_corridors(draft, caves, trace);
        let why = "No straight corridor reaches this cave, so a crooked one is dug.";
        corridors.extend(draft.join_up(why, trace));
        draft.plan.doorways.extend(corridors.into_iter().map(Doorway::open));
        Ok(())
    }
}

/// Locks some doorways and scatters loot. It needs no rooms.
pub(super) struct FurnishCaves {
    pub door_chance: i32,
}

impl Stage for FurnishCaves {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        lock(draft, self.door_chance, trace);
        const DENSITY: f64 = 1.0;
        draft.sprinkle(draft.inside().points(), DENSITY, &mut draft.streams.stage("loot"));
        trace.step("Loot", || {
            draft.step("Each tile has its own small chance of an enemy, treasure, an apple or a weapon.")
        });
        Ok(())
    }
}

/// The most rock, up to what was asked for, that leaves enough floor to play on.
fn workable_fill(draft: &Draft, settings: &Settings) -> i32 {
    /// One tile in this many must be floor, and never fewer than the least.
    const TILES_FOR_A_FLOOR_TILE: u32 = 8;
    const LEAST_FLOOR: u32 = 70;
    /// Each attempt begins with this many percent less rock.
    const STEP: i32 = 2;
    let enough = (draft.map.tiles.cells().len() as u32 / TILES_FOR_A_FLOOR_TILE).max(LEAST_FLOOR);
    let mut fill = settings.fill;
    loop {
        let found = Regions::of(&smoothed(draft, settings, fill, &mut Trace::idle()));
        let floor: u32 = found.sizes().iter().filter(|size| **size >= settings.min_room as u32).sum();
        if floor >= enough || fill == 0 {
            return fill;
        }
        fill = (fill - STEP).max(0);
    }
}

/// The floor that the automaton leaves.
fn smoothed(draft: &Draft, settings: &Settings, fill: i32, trace: &mut Trace) -> BitGrid {
    let (width, height) = (draft.shared.width, draft.shared.height);
    let rock = BitGrid::random(width, height, fill, draft.streams);
    let rim = BitGrid::rim(width, height);
    // The living cells are the floor: all that is neither rock nor rim.
    let mut cave = Automaton { alive: rock.zip(&rim, |rock, rim| !(rock | rim)), fixed: rim };
    let picture =
        |caption: String, open: &BitGrid| draft.step_with(caption, open.to_grid(Tile::Wall, Tile::Floor));
    trace.step("Automaton", || {
        let excuse = if fill < settings.fill { ", since more would leave too little floor" } else { "" };
        picture(format!("Each tile is rock with a chance of {fill}%{excuse}."), &cave.alive)
    });
    for iteration in 1..=settings.iterations {
        let changed = cave.step(majority_rule(settings.threshold));
        trace.step("Automaton", || {
            let changed = counted(changed as usize, "tile");
            let rule = format!("rock where {} of nine are rock, and floor elsewhere", settings.threshold);
            picture(format!("Iteration {iteration}: {rule}. That changes {changed}."), &cave.alive)
        });
    }
    cave.alive
}

fn grow_caves(draft: &mut Draft, settings: &Settings, fill: i32, trace: &mut Trace) -> Regions {
    let floor = smoothed(draft, settings, fill, trace);
    let mut caves = Regions::of(&floor);
    trace.step("Flood fill", || {
        let caption = format!("A flood fill finds {}.", counted(caves.count(), "separate cave"));
        draft
            .step_with(caption, floor.to_grid(Tile::Wall, Tile::Floor))
            .with([Overlay::Groups(caves.labels.clone())])
    });
    caves.close_pockets(settings.min_room as u32);
    draft.map.tiles = caves.labels.map(|cave| if cave == 0 { Tile::Wall } else { Tile::Floor });
    trace.step("Flood fill", || {
        let left = counted(caves.count(), "cave");
        let caption =
            format!("Pockets of fewer than {} tiles are filled in, leaving {left}.", settings.min_room);
        draft.step(caption).with([Overlay::Groups(caves.labels.clone())])
    });
    caves
}

/// A tile is floor, which is alive, if fewer than `threshold` of the nine in its square are rock.
pub(super) fn majority_rule(threshold: i32) -> Rule {
    const SQUARE: i32 = 9;
    let least_floor = SQUARE - threshold + 1;
    // A cell is born above one limit and dies below the other, so none just stays as it is.
    Rule { self_weight: 1, ..Rule::new(Neighbourhood::Moore, least_floor - 1, least_floor) }
}

fn automaton_setup(recipe: &Recipe, map: &TileMap) -> Setup {
    let threshold = Settings::read(recipe).threshold;
    let fixed = BitGrid::rim(map.tiles.width(), map.tiles.height());
    Setup { rule: majority_rule(threshold), fixed, cleans_up: false, wall_threshold: Some(threshold) }
}

/// The same rock under the same rule. The fill is the one that was used, which may be less than was asked for.
fn in_the_cave_lab(recipe: &Recipe, recording: &Recording) -> Option<Recipe> {
    let Settings { threshold, iterations, .. } = Settings::read(recipe);
    let Shared { width, height, .. } = Shared::read(recipe);
    let Rule { birth, death, self_weight, .. } = majority_rule(threshold);
    let values = [
        ("fill", recording.chosen("fill")?),
        ("birth", &birth.to_string()),
        ("death", &death.to_string()),
        ("self_weight", &self_weight.to_string()),
        ("iterations", &iterations.to_string()),
        ("connect", "false"),
        ("width", &width.to_string()),
        ("height", &height.to_string()),
    ];
    open_lab("cave", recipe, &values)
}

/// Returns the middle tile of each corridor.
fn dig_corridors(draft: &mut Draft, caves: Regions, trace: &mut Trace) -> Vec<Point> {
    let mut by_size: Vec<_> = caves.sizes().iter().zip(dig_sites(draft, &caves)).collect();
    by_size.order_by(|(size, _)| **size);
    let mut joined = DisjointSets::new(caves.count() + 1);
    let mut middles = Vec::new();
    // A round joins small caves to their neighbours; later rounds join the clusters.
    let mut reach = FIRST_REACH;
    while reach < 2 * LONGEST_CORRIDOR {
        for (size, sites) in &by_size {
            // The sites are in order of length, so this is the shortest that leads to a cave not yet joined.
            let can_be_dug = |[from, to]: &&[Point; 2]| {
                from.steps_to(*to) <= reach && runs_through_rock(draft, *from, *to)
            };
            let joins_two = |[from, to]: &&[Point; 2]| joined.join(caves.labels[*from], caves.labels[*to]);
            let Some(&[from, to]) = sites.iter().filter(can_be_dug).find(joins_two) else { continue };
            draft.carve(span(from, to));
            middles.push(span(from, to).centre());
            trace.step("Corridors", || {
                let length = counted(from.steps_to(to) as usize - 1, "tile");
                let caption = format!(
                    "A cave of {size} tiles digs straight to one that it cannot reach yet: {length}."
                );
                draft
                    .step(caption)
                    .with([Overlay::Groups(caves.labels.clone()), Overlay::through([from, to], Ink::Focus)])
            });
        }
        reach *= 2;
    }
    middles
}

const LONGEST_CORRIDOR: i32 = 16;
/// The longest corridor of the first round. Each later round doubles it.
const FIRST_REACH: i32 = 4;

/// For each cave, the straight lines from its edge through rock to another cave, shortest first.
fn dig_sites(draft: &Draft, caves: &Regions) -> Vec<Vec<[Point; 2]>> {
    let mut sites = vec![Vec::new(); caves.count()];
    let floor = floor_of(&draft.map);
    let headings = [Point::new(1, 0), Point::new(0, 1)];
    // All lines grow at once, 64 to an instruction. Each is known by the tile where it began.
    let mut floor_ahead = headings.map(|heading| floor.looking(heading));
    let mut in_rock = floor_ahead.each_ref().map(|ahead| floor.zip(ahead, |own, ahead| own & !ahead));
    for length in 2..=LONGEST_CORRIDOR {
        let arrived = [0, 1].map(|way| {
            floor_ahead[way] = floor_ahead[way].looking(headings[way]);
            let arrived = in_rock[way].zip(&floor_ahead[way], |line, ahead| line & ahead);
            in_rock[way] = in_rock[way].zip(&arrived, |line, arrived| line & !arrived);
            arrived
        });
        for from in arrived[0].zip(&arrived[1], |right, down| right | down).points() {
            for way in [0, 1].into_iter().filter(|way| arrived[*way].get(from)) {
                let to = from + headings[way] * length;
                if caves.labels[to] != caves.labels[from] {
                    sites[caves.labels[from] as usize - 1].push([from, to]);
                    sites[caves.labels[to] as usize - 1].push([to, from]);
                }
            }
        }
    }
    sites
}

/// Whether a corridor between two tiles would have rock on both sides all the way, as a door needs.
fn runs_through_rock(draft: &Draft, from: Point, to: Point) -> bool {
    let heading = Point::new((to.x - from.x).signum(), (to.y - from.y).signum());
    let side = Point::new(heading.y, heading.x);
    draft.is_rock(span(from + heading + side, to - heading - side))
}

fn lock(draft: &mut Draft, door_chance: i32, trace: &mut Trace) {
    let mut random = draft.streams.stage("doors");
    for Doorway { tile: corridor, .. } in draft.plan.doorways.clone() {
        if random.chance(percent(door_chance)) && draft.is_lonely(corridor) {
            draft.try_door(corridor, "Chance locks this corridor between two caves.", trace);
        }
    }
    draft.bar_the_way(trace);
    let why = "A key goes as far out of the way as its cave allows.";
    draft.hide_keys(why, |draft, _, spots, _| draft.most_out_of_the_way(spots), trace);
    draft.hide_goal_key(&[], "The golden key goes as far from both start and goal as it can.", trace);
}
