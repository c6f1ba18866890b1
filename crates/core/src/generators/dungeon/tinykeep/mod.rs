//! `dungeon.tinykeep`: far too many rooms, of which a few are kept and joined.
//!
//! Idea: fill the map with rooms and keep only the large ones. Draw corridors between those, and put
//! back each small room that a corridor runs into.
//!
//! Source: the Fluky report, sections 4.7.6 and 5.2.6, which adapts the algorithm of the game TinyKeep.
//! The report scatters its rooms and joins each to the nearest by a straight line. The original pushes
//! its rooms apart, and joins them by a spanning tree of their triangulation and a few more edges.
//!
//! Trade-off: irregular clusters that look lived in, but corridors meet by accident, so the level's
//! real structure is known only afterwards.

mod links;
mod rooms;

use super::chain::build;
use super::draft::{Draft, Ends, Item, Places, Shared, farthest_apart, percent, span};
use super::stage::{Part, PlaceEnds, Stage};
use crate::basics::choice::choices;
use crate::basics::text::counted;
use crate::content::{Content, Ink, Overlay, Stonework, Theme};
use crate::params::{Param, params};
use crate::recipe::generator::LevelUse;
use crate::trace::{Recording, Trace};
use crate::{Error, Family, Generator, Point, Preset, Recipe, Rect, Stream};

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.tinykeep",
    title: "TinyKeep",
    summary: "Of a heap of rooms the largest are kept, and corridors bring back those that they cross.",
    family: Family::Fluky,
    presets: &[
        Preset { name: "The original", values: "style=original" },
        Preset { name: "Fluky's six rooms", values: "main_rooms=6&loops=0" },
        Preset { name: "Every edge", values: "style=original&loops=100&room_size=7" },
    ],
    settings: &[Settings::PARAMS, Places::PARAMS, Shared::PARAMS],
    run: generate,
    cost: Shared::cost,
    levels: LevelUse::ALGORITHM,
    ..Generator::PLAIN
};

choices! {
    enum Style {
        Fluky = ("fluky", "Fluky's: scatter and straight lines"),
        Original = ("original", "Original: separate and triangulate"),
    }
}

params! {
    struct Settings {
        "Rooms" at ["Main rooms"] {
            style: Style = Param::choice("Style", Style::CHOICES, "fluky")
                .at(&["Rooms", "Graph", "Corridors"])
                .help("How the rooms are spread out and joined."),
            room_size: i32 = Param::integer("Largest room", 5, 18, 11).unit("tiles").at(&["Rooms"])
                .help("The longest side that a room can have. Most are much smaller."),
            main_rooms: Option<i32> = Param::integer("Main rooms", 1, 40, 10).auto()
                .help("How many rooms are kept at first. Auto keeps the large ones, and a few to fill gaps."),
            threshold: i32 = Param::integer("Main room size", 60, 200, 100).unit("%")
                .help("A room is large if it has this much of the mean room's area."),
        }
        "Corridors" at ["Graph", "Corridors"] {
            loops: i32 = Param::integer("Loops", 0, 100, 10).unit("%").idle_when(too_few_rooms_for_a_loop)
                .help("The share of the other links between neighbours that is dug as well."),
            doors: i32 = Param::integer("Doors", 1, 10, 3).at(&["Locks"])
                .help("The most doors for each 2,500 tiles of map."),
        }
    }
}

fn too_few_rooms_for_a_loop(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    matches!(recipe.read::<Option<i32>>("main_rooms"), Some(1 | 2))
        .then_some("A loop takes at least three main rooms.")
}

/// The layout alone, for a chain.
pub(super) const LAYOUT: Part = Part::new(Settings::PARAMS, |recipe, draft, trace| {
    KeepRooms(&Settings::read(recipe)).apply(draft, trace)
})
.without(&["doors"]);

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let furnish = FurnishKeep { doors: settings.doors };
    build(recipe, Stonework::Masonry, &[&KeepRooms(&settings)], &[&PlaceEnds, &furnish], trace)
}

/// Lays out the main rooms, the corridors between them and the rooms that those cross.
struct KeepRooms<'a>(&'a Settings);

impl Stage for KeepRooms<'_> {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let settings = self.0;
        // Whatever the slider says, no room is longer than a third of the map.
        let side = settings.room_size.min(draft.shared.width.min(draft.shared.height) / 3);
        let all = match settings.style {
            Style::Fluky => rooms::scatter(draft, side, trace),
            Style::Original => rooms::separate(draft, side, trace),
        };
        let (main, spare) = rooms::keep_main(draft, all, settings, trace);

        let centres: Vec<Point> = main.iter().map(|room| room.centre()).collect();
        let [start, _] = farthest_apart(&centres, &mut draft.streams.stage("ends"));
        let links = match settings.style {
            Style::Fluky => links::nearest_first(draft, &centres, start, percent(settings.loops)),
            Style::Original => links::spanning_tree(draft, &centres, percent(settings.loops), trace),
        };
        dig(draft, &links, &spare, settings.style, trace);

        let far_corner = draft.farthest_from(start);
        let goal = centres
            .iter()
            .copied()
            .filter(|centre| *centre != start)
            .max_by_key(|centre| draft.scratch.steps(*centre));
        let why = "Start and goal take two main rooms, far apart.";
        draft.plan.ends = Some(Ends { tiles: [start, goal.unwrap_or(far_corner)], why });
        Ok(())
    }
}

/// Locks random gaps, and keeps the best loot for the main rooms.
struct FurnishKeep {
    doors: i32,
}

impl Stage for FurnishKeep {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let rooms = draft.noted_rooms();
        let main: Vec<Rect> =
            rooms.iter().filter(|(_, note)| note.is_main).map(|(room, _)| room.area).collect();
        lock(draft, &main, self.doors, trace);
        populate(draft, &main, trace);
        Ok(())
    }
}

fn dig(draft: &mut Draft, links: &[[Point; 2]], spare: &[Rect], style: Style, trace: &mut Trace) {
    let mut random = draft.streams.stage("corridors");
    let mut waiting = draft.map.tiles.map(|_| None);
    for room in spare {
        waiting.fill(*room, Some(*room));
    }
    for &[from, to] in links {
        let bend = if random.chance(0.5) { Point::new(from.x, to.y) } else { Point::new(to.x, from.y) };
        let corners = match style {
            Style::Fluky => vec![from, to],
            Style::Original => vec![from, bend, to],
        };
        let tiles = match style {
            Style::Fluky => straight_line(from, to),
            Style::Original => span(from, bend).points().chain(span(bend, to).points()).collect(),
        };
        let mut put_back = Vec::new();
        for tile in tiles {
            draft.carve(span(tile, tile));
            if let Some(room) = waiting[tile] {
                waiting.fill(room, None);
                draft.add_room(room, Theme::Plain);
                put_back.push(room);
            }
        }
        trace.step("Corridors", || {
            let caption = format!(
                "A corridor joins two main rooms and brings back {}.",
                counted(put_back.len(), "small room")
            );
            let still_out = spare.iter().filter(|room| waiting[room.centre()].is_some());
            draft
                .step(caption)
                .with(still_out.map(|room| Overlay::Rect(*room, Ink::Guide)))
                .with(put_back.iter().map(|room| Overlay::Rect(*room, Ink::Focus)))
                .with([Overlay::through(corners, Ink::Focus)])
        });
    }
    draft.widen_pinches();
}

/// The four-way walk that keeps closest to the line between two tiles.
fn straight_line(from: Point, to: Point) -> Vec<Point> {
    let way = to - from;
    // The cross product, which is in proportion to the distance from the line.
    let off_line = |tile: &Point| ((tile.x - from.x) * way.y - (tile.y - from.y) * way.x).abs();
    let next = |tile: &Point| {
        tile.sides().into_iter().filter(|side| side.steps_to(to) < tile.steps_to(to)).min_by_key(off_line)
    };
    std::iter::successors(Some(from), next).collect()
}

fn lock(draft: &mut Draft, main: &[Rect], doors: i32, trace: &mut Trace) {
    /// The slider counts doors for a map of this many tiles.
    const USUAL_AREA: u32 = 2500;
    draft.bar_the_way(trace);
    let most = ((doors * draft.area()) as u32).div_ceil(USUAL_AREA);
    // One bars the way already.
    let mut wanted = most - 1;
    let mut gaps = draft.gaps();
    draft.streams.stage("doors").shuffle(&mut gaps);
    let why = "A door goes on a random tile that has walls on two opposite sides.";
    for gap in gaps {
        if wanted > 0 && draft.is_lonely(gap) && draft.try_door(gap, why, trace) {
            wanted -= 1;
        }
    }
    let anywhere_roomy = |draft: &Draft, _, spots: &[Point], random: &mut Stream| {
        let is_roomy = |tile: &Point| tile.sides().iter().all(|side| draft.is_floor(*side));
        random.weighted(spots, |tile| if is_roomy(tile) { 1 } else { 0 }).copied()
    };
    draft.hide_keys("A key goes in a random room that is reached before its door.", anywhere_roomy, trace);
    let centres: Vec<Point> = main.iter().map(|room| room.centre()).collect();
    draft.hide_goal_key(&centres, "The golden key goes in a main room, far from both start and goal.", trace);
}

fn populate(draft: &mut Draft, main: &[Rect], trace: &mut Trace) {
    /// A room gets anything from none up to one for this many tiles.
    const TILES_FOR_A_TREASURE: i32 = 12;
    const ENEMY_CHANCE: f64 = 0.5;
    /// This many main rooms share a weapon and two apples.
    const ROOMS_IN_A_GROUP: usize = 4;
    let mut random = draft.streams.stage("loot");
    for room in draft.rooms() {
        let Rect { width, height, .. } = room.area;
        for _ in 0..random.between(0, width * height / TILES_FOR_A_TREASURE) {
            draft.add_in(room.area, Item::treasure(0.0, &mut random));
        }
        for _ in 0..width.min(height) {
            if random.chance(ENEMY_CHANCE) {
                draft.add_in(room.area, Item::Enemy);
            }
        }
    }
    trace.step("Loot", || {
        draft.step(
            "Each room gets treasure by its area, and perhaps an enemy for each tile of its shorter side.",
        )
    });
    for group in main.chunks(ROOMS_IN_A_GROUP) {
        for item in [Item::Weapon, Item::Apple, Item::Apple] {
            draft.add_in(group[random.index(group.len())], item);
        }
    }
    trace.step("Loot", || {
        let marks = main.iter().map(|room| Overlay::Rect(*room, Ink::Focus));
        draft.step("Weapons and apples go in the main rooms.").with(marks)
    });
}
