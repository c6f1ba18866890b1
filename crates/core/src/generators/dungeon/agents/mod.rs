//! `dungeon.agents`: small programs that walk about and build.
//!
//! Idea: agents set out from the outer wall and leave wall behind them, never touching another wall.
//! No floor can be cut off that way, so a maze appears that needs no checking. Then a door agent walks
//! from the goal to the start, and sends off a runner with a key from each door that it hangs.
//!
//! Source: the Fluky report, sections 4.7.1 and 5.2.1. The classic digger is its section 3.1.1.
//!
//! Trade-off: a few local rules give an intricate level, but no rule knows how the whole will play.

mod diggers;
mod locksmith;
pub(super) mod masons;

use super::chain::build;
use super::draft::{Draft, Item, Places, Shared, any_rect, farthest_apart, percent};
use super::stage::{Part, PlaceEnds, Stage};
use crate::basics::choice::choices;
use crate::blocks::lattice::Lattice;
use crate::content::{Content, Ink, Overlay, Stonework, Theme};
use crate::params::{Param, params};
use crate::recipe::generator::LevelUse;
use crate::trace::Trace;
use crate::{Error, Family, Generator, Grid, Point, Preset, Recipe, Rect, Stream};
use masons::Habits;

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.agents",
    title: "Wall-building agents",
    summary: "Agents walk in from the rim and leave a maze of walls behind them.",
    family: Family::Fluky,
    presets: &[
        Preset { name: "Classic digger", values: "style=digger&turn_chance=20" },
        Preset { name: "Tight maze", values: "corridor=1&turn_chance=60&door_chance=2" },
        Preset { name: "Never turning", values: "turn_chance=0&agents=8" },
        Preset { name: "No backtracking", values: "backtrack=false&agents=10&corridor=1" },
    ],
    settings: &[Settings::PARAMS, Places::PARAMS, Shared::PARAMS],
    run: generate,
    cost: Shared::cost,
    levels: LevelUse::ALGORITHM,
    ..Generator::PLAIN
};

choices! {
    enum Style {
        Walls = ("walls", "Build walls"),
        Digger = ("digger", "Dig tunnels"),
    }
}

params! {
    struct Settings {
        "Agents" at ["Agents"] {
            style: Style = Param::choice("Style", Style::CHOICES, "walls").at(&["Rooms", "Agents"])
                .help("Agents build walls on open floor, as in Fluky, or dig through rock, as is classic."),
            agents: i32 = Param::integer("Agents", 1, 20, 4).help("How many set out for each 100 tiles of rim."),
            turn_chance: i32 = Param::integer("Chance to turn", 0, 100, 40).unit("%")
                .help("At each step. An agent also turns when its way is blocked."),
            backtrack: bool = Param::switch("Backtracking", true)
                .help("A blocked agent goes back and branches off. Otherwise a builder stops and a digger breaks through."),
            corridor: Option<i32> = Param::integer("Corridor width", 1, 4, 2).unit("tiles").auto()
                .at(&["Rooms", "Agents"])
                .help("Auto is 2 between built walls and 1 in dug tunnels."),
        }
        "Rooms and doors" at ["Rooms", "Agents"] {
            room_share: i32 = Param::integer("Rooms", 0, 50, 22).unit("%")
                .help("The share of the map that rooms should cover."),
            door_chance: i32 = Param::integer("Doors", 0, 30, 7).unit("%").at(&["Locks"])
                .help("The chance of a door at each narrow place on the way to the goal. There is always one."),
        }
    }
}

/// The layout alone, for a chain.
pub(super) const LAYOUT: Part = Part::new(Settings::PARAMS, |recipe, draft, trace| {
    let settings = Settings::read(recipe);
    let corridor = settings.corridor();
    match settings.style {
        Style::Walls => BuildWalls { settings, corridor }.apply(draft, trace),
        Style::Digger => DigTunnels { settings, corridor }.apply(draft, trace),
    }
})
.without(&["door_chance"]);

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let builds = settings.style == Style::Walls;
    let corridor = trace.chose("corridor", settings.corridor());
    let furnish = FurnishMaze { corridor, door_chance: settings.door_chance };
    if builds {
        build(recipe, Stonework::Masonry, &[&BuildWalls { settings, corridor }], &[&furnish], trace)
    } else {
        build(
            recipe,
            Stonework::Cavern,
            &[&DigTunnels { settings, corridor }],
            &[&PlaceEnds, &furnish],
            trace,
        )
    }
}

/// Marks out rooms, puts the ends in them, and fills the rest with walls.
struct BuildWalls {
    settings: Settings,
    corridor: i32,
}

impl Stage for BuildWalls {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let lattice = lattice_of(draft, self.corridor);
        let habits = self.settings.habits(draft);
        let kept_clear = mark_rooms(draft, lattice, &self.settings, trace);
        choose_ends(draft, lattice, trace);
        let mut random = draft.streams.stage("agents");
        masons::build(draft, lattice, &kept_clear, habits, &mut random, trace);
        draft.measure();
        Ok(())
    }
}

/// Lays out tunnels and rooms by digging.
struct DigTunnels {
    settings: Settings,
    corridor: i32,
}

impl Stage for DigTunnels {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let lattice = lattice_of(draft, self.corridor);
        let habits = self.settings.habits(draft);
        diggers::dig(draft, lattice, habits, percent(self.settings.room_share), trace);
        Ok(())
    }
}

/// Hangs doors along the way to the goal, and fills the rooms.
struct FurnishMaze {
    corridor: i32,
    door_chance: i32,
}

impl Stage for FurnishMaze {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        locksmith::lock(draft, lattice_of(draft, self.corridor), percent(self.door_chance), trace);
        populate(draft, trace);
        Ok(())
    }
}

fn lattice_of(draft: &Draft, corridor: i32) -> Lattice {
    const LEAST_CELLS: i32 = 3;
    // A cell and the wall on one side of it.
    let pitch = corridor + 1;
    Lattice::new(draft.bounds(), pitch, LEAST_CELLS)
}

impl Settings {
    fn corridor(&self) -> i32 {
        self.corridor.unwrap_or(if self.style == Style::Walls { 2 } else { 1 })
    }

    fn habits(&self, draft: &Draft) -> Habits {
        let rim = 2 * (draft.shared.width + draft.shared.height);
        Habits {
            agents: (self.agents * rim / 100).max(1) as usize,
            turn_chance: percent(self.turn_chance),
            backtrack: self.backtrack,
        }
    }
}

/// A room's width and height in cells: about 5 to 9 tiles, and never all the way across.
fn room_size(lattice: Lattice, random: &mut Stream) -> (i32, i32) {
    /// In tiles, with the wall on one side.
    const SHORTEST: i32 = 6;
    const LONGEST: i32 = 10;
    let pitch = lattice.cell(Point::default()).width + 1;
    let fewest_cells = (SHORTEST / pitch).max(2);
    let most_cells = (LONGEST / pitch).max(2);
    let mut side = |cells: i32| random.between(fewest_cells, most_cells).min(cells - 1);
    (side(lattice.cells.width), side(lattice.cells.height))
}

/// Throws rooms at the map until they cover their share, and returns them in cells.
fn mark_rooms(draft: &mut Draft, lattice: Lattice, settings: &Settings, trace: &mut Trace) -> Vec<Rect> {
    /// Up to this share, in percent, a margin leaves some maze between the rooms.
    const SPARSE: i32 = 35;
    let margin = if settings.room_share <= SPARSE { 1 } else { 0 };
    let mut random = draft.streams.stage("rooms");
    let mut is_taken = Grid::new(lattice.cells.width, lattice.cells.height, false);
    let mut wanted = lattice.count() as i32 * settings.room_share / 100;
    let mut rooms = Vec::new();
    draft.carve(draft.inside());
    for _ in 0..lattice.count() {
        if wanted <= 0 {
            break;
        }
        let (width, height) = room_size(lattice, &mut random);
        let room = any_rect(lattice.cells, width, height, &mut random);
        let fits = room.points().all(|cell| !is_taken[cell]);
        if fits {
            is_taken.fill(room.shrunk(-margin), true);
            wanted -= width * height;
            draft.add_room(lattice.block(room), Theme::Plain);
            rooms.push(room);
        }
        trace.step("Rooms", || {
            let caption = if fits {
                "A random room is marked out. It has no walls: the agents just keep off it."
            } else {
                "This room comes too close to another and is thrown away."
            };
            let ink = if fits { Ink::Focus } else { Ink::Rejected };
            let so_far = rooms.iter().map(|room| Overlay::Rect(lattice.block(*room), Ink::Guide));
            draft.step(caption).with(so_far).with([Overlay::Rect(lattice.block(room), ink)])
        });
    }
    rooms
}

fn room_centres(draft: &Draft) -> Vec<Point> {
    draft.rooms().iter().map(|room| room.area.centre()).collect()
}

fn choose_ends(draft: &mut Draft, lattice: Lattice, trace: &mut Trace) {
    let mut random = draft.streams.stage("ends");
    let mut ends = farthest_apart(&room_centres(draft), &mut random);
    let mut why = "Start and goal take the two rooms that are farthest apart.";
    let corner_to_corner = draft.shared.width + draft.shared.height;
    if ends[0].steps_to(ends[1]) < corner_to_corner / 3 {
        let cells: Vec<Point> = lattice.cells.points().map(|cell| lattice.cell(cell).centre()).collect();
        ends = farthest_apart(&cells, &mut random);
        why = "No two rooms are far apart, so start and goal take opposite corners.";
    }
    draft.place_ends(ends[0], ends[1], why, trace);
}

/// Valuables first, and then guards in proportion to what they are worth.
fn populate(draft: &mut Draft, trace: &mut Trace) {
    const WORTH_OF_A_GUARD: f64 = 35.0;
    const MOST_VALUABLES: i32 = 5;
    const CORRIDOR_DENSITY: f64 = 0.3;
    let mut random = draft.streams.stage("loot");
    let mut is_corridor = draft.map.tiles.map(|_| true);
    for room in draft.rooms() {
        is_corridor.fill(room.area, false);
        let mut worth = 0;
        for _ in 0..random.between(1, MOST_VALUABLES) {
            let item = any_valuable(&mut random);
            if draft.add_in(room.area, item) {
                worth += worth_of(item);
            }
        }
        draft.add_about(f64::from(worth) / WORTH_OF_A_GUARD, room.area, Item::Enemy);
        trace.step("Loot", || {
            let caption =
                format!("This room's valuables are worth {worth}, and it gets guards in proportion.");
            draft.step(caption).with([Overlay::Rect(room.area, Ink::Focus)])
        });
    }
    draft.sprinkle(draft.inside().points().filter(|tile| is_corridor[*tile]), CORRIDOR_DENSITY, &mut random);
    trace.step("Loot", || draft.step("The corridors get a thin scattering, so that the rooms stand out."));
}

fn any_valuable(random: &mut Stream) -> Item {
    /// One roll from 0 to 1 decides: a weapon below the first, an apple below the second, and else treasure.
    const WEAPON_BELOW: f64 = 0.1;
    const APPLE_BELOW: f64 = 0.3;
    const LUCK: f64 = 0.1;
    let roll = random.unit();
    let treasure = Item::treasure(LUCK, random);
    match roll {
        ..WEAPON_BELOW => Item::Weapon,
        ..APPLE_BELOW => Item::Apple,
        _ => treasure,
    }
}

fn worth_of(item: Item) -> u32 {
    match item {
        Item::Treasure(value) => value,
        Item::Apple => 20,
        Item::Weapon | Item::RangedWeapon => 60,
        Item::Enemy | Item::Guard(_) => 0,
    }
}
