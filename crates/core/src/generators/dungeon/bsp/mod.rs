//! `dungeon.bsp`: rooms in the leaves of a binary space partition.
//!
//! Idea: cut the map in two again and again, put a room in each piece, and join the two halves of
//! every cut with the shortest corridor. The tree of cuts keeps rooms apart and connects them all.
//!
//! Source: the Fluky report, sections 4.7.5 and 5.2.5.
//!
//! Trade-off: tidy, evenly filled and never broken, but the levels are alike and have no loops.

mod corridors;
mod furnish;

pub(super) use furnish::FurnishTree;

use super::chain::build;
use super::draft::{Draft, Places, Shared, percent};
use super::stage::{Part, Stage};
use crate::blocks::partition::{self, Limits, Piece};
use crate::content::{Content, Ink, Overlay, Stonework, Theme};
use crate::params::{Param, params};
use crate::recipe::generator::LevelUse;
use crate::trace::{Recording, Step, Trace};
use crate::{Error, Family, Generator, Preset, Recipe, Rect};

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.bsp",
    title: "Space partitioning",
    summary: "The map is cut in two again and again, and each piece gets a room.",
    family: Family::Fluky,
    presets: &[
        Preset { name: "Cell block", values: "min_leaf=6&max_leaf=9&room_fill=100&door_chance=10" },
        Preset { name: "Great halls", values: "min_leaf=12&max_leaf=28&split_chance=20&room_fill=85" },
        Preset { name: "Long corridors", values: "min_leaf=10&max_leaf=18&room_fill=25" },
    ],
    settings: &[Settings::PARAMS, Places::PARAMS, Shared::PARAMS],
    run: generate,
    cost: Shared::cost,
    levels: LevelUse::ALGORITHM.in_vaults(2),
    ..Generator::PLAIN
};

params! {
    pub(super) struct Settings {
        "Partition" at ["Partition"] {
            min_leaf: i32 = Param::integer("Least leaf", 5, 64, 8).unit("tiles")
                .help("No cut leaves a side shorter than this."),
            max_leaf: i32 = Param::integer("Greatest leaf", 5, 128, 18).unit("tiles")
                .help("A piece with a longer side is cut, if the least leaf allows."),
            split_chance: i32 = Param::integer("Chance to split on", 0, 100, 50).unit("%")
                .idle_when(no_cut_is_left_to_chance)
                .help("The chance that a piece which is small enough is cut all the same."),
        }
        "Rooms" at ["Rooms", "Corridors"] {
            room_fill: i32 = Param::integer("Room size", 0, 100, 60).unit("%")
                .help("The least share of its leaf's width and height that a room takes."),
            theme_chance: i32 = Param::integer("Themes", 0, 100, 20).unit("%").at(&["Rooms", "Loot"])
                .help("The chance that a piece gets a theme, which all pieces cut from it inherit."),
            door_chance: i32 = Param::integer("Doors", 0, 100, 15).unit("%").at(&["Locks"])
                .help("The chance that a corridor is locked. One on the way to the goal always is."),
        }
    }
}

fn no_cut_is_left_to_chance(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    // A stage of a chain has no map of its own, and its limits depend on the area that it is given.
    recipe.value("width")?;
    let Shared { width, height, .. } = Shared::read(recipe);
    let limits = Settings::read(recipe).limits(width.max(height));
    (limits.longest < 2 * limits.shortest)
        .then_some("A piece that holds two least leaves is over the greatest leaf, so it is cut anyway.")
}

impl Settings {
    /// Whatever the sliders say, a level needs a few rooms, so the limits are kept well below its longer `side`.
    fn limits(&self, side: i32) -> Limits {
        Limits {
            shortest: self.min_leaf.min(side / 3),
            longest: self.max_leaf.min(side * 2 / 3),
            split_chance: percent(self.split_chance),
        }
    }
}

/// The layout alone, for a chain.
pub(super) const LAYOUT: Part = Part::new(Settings::PARAMS, |recipe, draft, trace| {
    Partition(&Settings::read(recipe)).apply(draft, trace)
})
.without(&["door_chance"]);

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let furnish = FurnishTree { door_chance: settings.door_chance };
    build(recipe, Stonework::Masonry, &[&Partition(&settings)], &[&furnish], trace)
}

/// An unfurnished `dungeon.bsp`, which is as much as other libraries make.
#[cfg(feature = "bench")]
pub fn rooms_and_corridors(recipe: &Recipe) -> Content {
    let mut draft = Draft::new(recipe, Stonework::Masonry);
    Partition(&Settings::read(recipe))
        .apply(&mut draft, &mut Trace::idle())
        .expect("a partition cannot fail");
    draft.map.into()
}

/// Lays out rooms in the leaves, and corridors between them.
pub(super) struct Partition<'a>(pub &'a Settings);

impl Stage for Partition<'_> {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let pieces = cut_up(draft, self.0, trace);
        let themes = hand_down_themes(draft, &pieces, self.0);
        let rooms = build_rooms(draft, &pieces, &themes, self.0, trace);
        corridors::join_halves(draft, &pieces, rooms, trace);
        Ok(())
    }
}

/// Returns the tree of cuts as a list, in which a piece comes before its halves.
fn cut_up(draft: &Draft, settings: &Settings, trace: &mut Trace) -> Vec<Piece> {
    let map = draft.bounds();
    let limits = settings.limits(map.width.max(map.height));
    let mut random = draft.streams.stage("partition");
    let mut pieces = vec![Piece { area: map, parent: None, halves: None }];
    // Halves join the end of the list, so they get their own turn to be cut.
    let mut turn = 0;
    while turn < pieces.len() {
        let area = pieces[turn].area;
        if let Some(halves) = partition::cut(area, limits, &mut random) {
            pieces[turn].halves = Some([pieces.len(), pieces.len() + 1]);
            for half in halves {
                pieces.push(Piece { area: half, parent: Some(turn), halves: None });
            }
            trace.step("Partition", || show_cut(draft, &pieces, area, limits));
        }
        turn += 1;
    }
    pieces
}

/// The last two of `pieces` are the halves of `area`.
fn show_cut(draft: &Draft, pieces: &[Piece], area: Rect, limits: Limits) -> Step {
    let Rect { width, height, .. } = area;
    let why = if width.max(height) > limits.longest { "is too large" } else { "would do, but is unlucky" };
    let (earlier, halves) = pieces.split_at(pieces.len() - 2);
    draft
        .step(format!("A piece of {width}×{height} {why}: it is cut across its longer side."))
        .with(earlier.iter().map(|piece| Overlay::Rect(piece.area, Ink::Guide)))
        .with(branches(pieces))
        .with(halves.iter().map(|half| Overlay::Rect(half.area, Ink::Focus)))
}

/// The tree: a line from the middle of each piece to the middle of its parent.
fn branches(pieces: &[Piece]) -> impl Iterator<Item = Overlay> {
    let branch = |piece: &Piece| Some([pieces[piece.parent?].area.centre(), piece.area.centre()]);
    pieces.iter().filter_map(branch).map(|ends| Overlay::through(ends, Ink::Group(1)))
}

fn hand_down_themes(draft: &Draft, pieces: &[Piece], settings: &Settings) -> Vec<Theme> {
    const THEMES: [Theme; 4] = [Theme::Orchard, Theme::Treasury, Theme::Lair, Theme::Armoury];
    let mut random = draft.streams.stage("themes");
    let mut themes: Vec<Theme> = Vec::new();
    for piece in pieces {
        let is_lucky = random.chance(percent(settings.theme_chance));
        let own = THEMES[random.index(THEMES.len())];
        // A theme for the whole map, or for half of it, would be no theme at all.
        let is_deep = piece.parent.is_some_and(|parent| parent > 0);
        let inherited = piece.parent.map_or(Theme::Plain, |parent| themes[parent]);
        themes.push(if inherited == Theme::Plain && is_lucky && is_deep { own } else { inherited });
    }
    themes
}

/// Returns the floor of each piece: a room for a leaf, and nothing yet for the others.
fn build_rooms(
    draft: &mut Draft,
    pieces: &[Piece],
    themes: &[Theme],
    settings: &Settings,
    trace: &mut Trace,
) -> Vec<Vec<Rect>> {
    const SMALLEST_SIDE: i32 = 3;
    let mut random = draft.streams.stage("rooms");
    let mut floors = vec![Vec::new(); pieces.len()];
    for (number, leaf) in partition::leaves(pieces) {
        let space = leaf.shrunk(1);
        // A random size and place along one side of the leaf.
        let mut fit = |start: i32, length: i32| {
            let size = random.between((length * settings.room_fill / 100).max(SMALLEST_SIDE), length);
            (start + random.between(0, length - size), size)
        };
        let (x, width) = fit(space.x, space.width);
        let (y, height) = fit(space.y, space.height);
        let room = Rect::new(x, y, width, height);
        draft.add_room(room, themes[number]);
        floors[number].push(room);
        trace.step("Rooms", || {
            let leaves = partition::leaves(pieces).map(|(_, leaf)| Overlay::Rect(leaf, Ink::Guide));
            let caption = format!("A leaf gets a room of {width}×{height}. {}", describe(themes[number]));
            draft.step(caption).with(leaves).with([Overlay::Rect(room, Ink::Focus)])
        });
    }
    floors
}

fn describe(theme: Theme) -> &'static str {
    match theme {
        Theme::Orchard => "Its branch of the tree is an orchard, rich in apples.",
        Theme::Treasury => "Its branch of the tree is a treasury.",
        Theme::Lair => "Its branch of the tree is a lair, full of enemies.",
        Theme::Armoury => "Its branch of the tree is an armoury, rich in weapons.",
        _ => "It has no theme.",
    }
}
