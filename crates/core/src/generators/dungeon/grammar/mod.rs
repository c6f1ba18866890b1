//! `dungeon.grammar`: a level that is first a sentence.
//!
//! Idea: rules rewrite one symbol into a string such as `s[wt]([k])d[cc$]g`, which says what rooms come
//! in what order and what is in them. The string is tidied and read as a tree, and the tree's rooms are
//! fitted on to the map, going back when one finds no space.
//!
//! Source: the Fluky report, sections 4.7.4 and 5.2.4.
//!
//! Trade-off: full control of the order of events, and none of the shape. The string does not know
//! whether it will fit.

mod furnish;
mod placement;
mod rewriting;
mod sentence;
mod tour;

use super::chain::build;
use super::draft::{Doorway, Draft, Ends, Places, Shared};
use super::stage::{Part, PlaceEnds, Stage};
use crate::blocks::rules::{self, Rules};
use crate::content::{Content, Stonework};
use crate::params::{Param, params};
use crate::recipe::generator::{Legend, LevelUse};
use crate::trace::{Recording, Trace};
use crate::{Error, Family, Generator, Preset, Recipe};
pub(super) use furnish::FurnishAsWritten;
use placement::Layout;
use rewriting::Grammar;

pub(super) const DEFAULT_RULES: &str = include_str!("../../../../assets/level-grammar.txt");

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.grammar",
    title: "Grammar",
    summary: "Rules that you can edit write the level as a string, which is then built room by room.",
    family: Family::Fluky,
    presets: &[
        Preset {
            name: "One sentence",
            values: "rules=L -> s [wt] ([pk]) d [cc] ([r$] [aK]) [T] l&top_up=false",
        },
        Preset {
            name: "Lock after lock",
            values: "rules=L -> s [w] P [K] l\nP (9) -> P P\nP -> ([kI]) d [ee]\nI -> t\nI -> a\nI -> w",
        },
        Preset {
            name: "Branching tree",
            values: "rules=L -> s [w] ([k]) P d [K] l\nP (4) -> [e] (P) P\nP (2) -> [ee] P\nP -> [te]&length=40",
        },
    ],
    settings: &[Settings::PARAMS, Places::PARAMS, Shared::PARAMS],
    run: generate,
    cost: Shared::cost,
    levels: LevelUse::ALGORITHM.in_vaults(1),
    legend: Some(Legend { key: "rules", rows: || [&rules::LEGEND[..], &sentence::LEGEND].concat() }),
    reports_repairs: true,
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Grammar" at ["Rewriting", "Clean-up", "Rooms", "Locks", "Loot"] {
            rules: String = Param::text("Rules", DEFAULT_RULES).help(
                "s start, g goal, l locked goal, [ ] room, ( ) side path, d door. In a room: k key, K golden key, \
                 w weapon, a apple, t T $ treasure, p r c enemies, e an enemy if the game is hard enough, \
                 ^ trap, _ chasm, ? puzzle, % secret room, & special room."
            ),
            length: Option<i32> = Param::integer("Target length", 6, 80, 30).unit("rooms").auto()
                .at(&["Rewriting", "Rooms"]).idle_when(rules_leave_no_choice)
                .help("Rules that can go on adding rooms stop at about this many. Auto suits the size of the map."),
            top_up: bool = Param::switch("Add what is missing", true).at(&["Locks", "Encounters", "Fairness"])
                .help("Adds a door, and any kind of enemy or loot, that the string lacks."),
        }
    }
}

fn rules_leave_no_choice(recipe: &Recipe, _: &Recording) -> Option<&'static str> {
    // A stage of a chain does not offer the rules.
    recipe.value("rules")?;
    let rules = Rules::parse("rules", &recipe.read::<String>("rules")).ok()?;
    let is_fixed = rules.all().all(|rule| rules.of(rule.head).len() == 1);
    is_fixed.then_some("Each symbol has only one rule, so the string is always the same.")
}

/// The layout alone, for a chain.
pub(super) const LAYOUT: Part = Part::new(Settings::PARAMS, |recipe, draft, trace| {
    let settings = Settings::read(recipe);
    Derive { rules: &settings.rules, length: settings.length.unwrap_or(usual_length(draft.area())) }
        .apply(draft, trace)
})
.without(&["rules", "top_up"]);

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let Shared { width, height, .. } = Shared::read(recipe);
    let length = trace.chose("length", settings.length.unwrap_or(usual_length(width * height)));
    let derive = Derive { rules: &settings.rules, length };
    build(
        recipe,
        Stonework::Masonry,
        &[&derive],
        &[&PlaceEnds, &FurnishAsWritten { top_up: settings.top_up }],
        trace,
    )
}

fn usual_length(tiles: i32) -> i32 {
    const TILES_FOR_A_ROOM: i32 = 75;
    const FEWEST_ROOMS: i32 = 6;
    (tiles / TILES_FOR_A_ROOM).max(FEWEST_ROOMS)
}

/// Writes a string of about `length` rooms, and lays them out.
pub(super) struct Derive<'a> {
    pub rules: &'a str,
    pub length: i32,
}

impl Stage for Derive<'_> {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        const LEAST_TILES_FOR_A_ROOM: i32 = 30;
        let length = self.length.min(draft.area() / LEAST_TILES_FOR_A_ROOM) as u32;
        let string = Grammar::read(self.rules)?.derive(draft, length, trace)?;
        let string = sentence::tidy(draft, &string, trace);
        let layout = Layout::build(draft, sentence::read(&string)?, trace)?;

        draft.shared.locked_goal &= layout.tree.is_locked;
        let why = "Start and goal take the rooms that the string gives them.";
        draft.plan.ends = Some(Ends { tiles: layout.ends(), why });
        for (node, site) in layout.rooms() {
            let lock = node.is_locked.then_some("A d in the string locks the corridor to the next room.");
            draft.plan.doorways.push(Doorway { lock, ..Doorway::open(site.doorway) });
        }
        Ok(())
    }
}
