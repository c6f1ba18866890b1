//! The sliders of the stages that every algorithm ends with, and the rock that is set aside for them.

use crate::basics::choice::choices;
use crate::content::{Act, Entity, Theme, Tile};
use crate::params::{Param, params};
use crate::trace::Recording;
use crate::{Grid, Point, Recipe, Rect};

pub(in super::super) const DEPTH: Param = Param::integer("Depth", 0, 99, 0).in_version(2, "1").help(
    "Sets the act, its enemies and its hazard; every third depth has a boss. At 0 there are the report's three enemies.",
);

choices! {
    pub(in super::super) enum Feature {
        Any = ("any", "Any"),
        Store = ("store", "Shop"),
        Shrine = ("shrine", "Shrine"),
        Library = ("library", "Library"),
        Lair = ("lair", "Lair"),
        Armoury = ("armoury", "Armoury"),
    }
}

const HAZARDS: Param = Param::integer("Hazards", 0, 60, 0)
    .in_version(2, "12")
    .help("How many traps and chasms there are. None forces damage.");
const PUZZLES: Param = Param::integer("Puzzles", 0, 8, 0)
    .in_version(2, "2")
    .help("How many switch and crate puzzles there are, space allowing. The first guards the golden key.");
const SPECIAL_ROOMS: Param = Param::integer("Special rooms", 0, 5, 0)
    .in_version(2, "2")
    .help("How many rooms are a shop, a shrine, a library, a lair or an armoury.");
const FEATURE: Param = Param::choice("First special room", Feature::CHOICES, "any")
    .idle_when(has_no_special_room)
    .help("In a run, this is what the stairs promised.");
const SECRETS: Param =
    Param::integer("Secret rooms", 0, 4, 0).in_version(2, "1").help("How many lie behind cracked walls.");
const STAIRS: Param = Param::integer("Stairs", 1, 2, 1)
    .in_version(2, "2")
    .help("Where there are two, each says what lies below it.");

params! {
    pub(in super::super) struct Places {
        "Places" at [] {
            // The act gives every step its look, so the depth belongs to no one stage.
            depth: i32 = DEPTH,
            hazards: i32 = HAZARDS.at(&["Hazards"]),
            puzzles: i32 = PUZZLES.at(&["Sites", "Puzzles"]),
            special_rooms: i32 = SPECIAL_ROOMS.at(&["Sites", "Special rooms"]),
            feature: Feature = FEATURE.at(&["Sites", "Special rooms"]),
            secrets: i32 = SECRETS.at(&["Sites", "Special rooms"]),
            stairs: i32 = STAIRS.at(&["Special rooms"]),
        }
    }
}

fn has_no_special_room(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    // A grammar can ask for one too, with an &.
    let is_written = recipe.value("rules").is_some() && recipe.read::<String>("rules").contains('&');
    (Places::read(recipe).special_rooms == 0 && !is_written).then_some("There are no special rooms.")
}

impl Places {
    /// The same sliders for a search, which makes whole levels from its first step on. There they frame all stages.
    pub const FOR_A_SEARCH: &[Param] = &[
        DEPTH.named("depth", "Places", &[]),
        HAZARDS.named("hazards", "Places", &[]),
        PUZZLES.named("puzzles", "Places", &[]),
        SPECIAL_ROOMS.named("special_rooms", "Places", &[]),
        FEATURE.named("feature", "Places", &[]),
        SECRETS.named("secrets", "Places", &[]),
        STAIRS.named("stairs", "Places", &[]),
    ];

    pub fn act(&self) -> Option<Act> {
        Act::at(self.depth as u32)
    }

    pub fn has_boss(&self) -> bool {
        self.depth > 0 && (self.depth as u32).is_multiple_of(Act::LEVELS)
    }
}

/// A walled room, ready to be built into rock that is kept for it.
#[derive(Clone)]
pub(in super::super) struct Site {
    pub theme: Theme,
    /// With the walls.
    pub area: Rect,
    /// Its corner is the area's.
    pub tiles: Grid<Tile>,
    pub things: Vec<Entity>,
    /// The gap in its wall.
    pub entrance: Point,
    /// The floor just outside that.
    pub porch: Point,
    /// Where its reward goes.
    pub prize: Point,
}
