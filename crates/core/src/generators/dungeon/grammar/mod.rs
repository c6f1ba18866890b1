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

mod placement;
mod rewriting;
mod sentence;
mod tour;

use super::draft::{Draft, Item, Shared};
use crate::content::{Behaviour, Content, Ink, Overlay, Stonework, Thing};
use crate::level::zones::places;
use crate::level::{self, Fault, Verdict};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Error, Family, Generator, Point, Preset, Recipe, Stream};
use placement::{Layout, Site};
use rewriting::Grammar;

pub(super) const DEFAULT_RULES: &str = include_str!("../../../../assets/level-grammar.txt");

pub(crate) static GENERATOR: Generator = Generator {
    id: "dungeon.grammar",
    title: "Grammar",
    summary: "Rules that you can edit write the level as a string, which is then built room by room.",
    family: Family::Fluky,
    parent: None,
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
    settings: &[Settings::PARAMS, Shared::PARAMS],
    run: generate,
};

params! {
    struct Settings {
        "Grammar" {
            rules: String = Param::text("Rules", DEFAULT_RULES).help(
                "s start, g goal, l locked goal, [ ] room, ( ) side path, d door. In a room: k key, K golden key, \
                 w weapon, a apple, t T $ treasure, p r c enemies, e an enemy if the game is hard enough."
            ),
            length: Option<i32> = Param::integer("Target length", 6, 80, 30).unit("rooms").auto()
                .help("Rules that can go on adding rooms stop at about this many. Auto suits the size of the map."),
            top_up: bool = Param::switch("Add what is missing", true)
                .help("Adds a door, and any kind of enemy or loot, that the string lacks."),
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    const TILES_FOR_A_ROOM: i32 = 75;
    let settings = Settings::read(recipe);
    let mut draft = Draft::new(recipe, Stonework::Masonry);
    let length = trace.chose("length", settings.length.unwrap_or((draft.area() / TILES_FOR_A_ROOM).max(6)));
    let layout = lay_out(&mut draft, &settings.rules, length, trace)?;
    furnish(draft, &layout, settings.top_up, trace)
}

pub(super) fn lay_out(
    draft: &mut Draft,
    rules: &str,
    length: i32,
    trace: &mut Trace,
) -> Result<Layout, Error> {
    const LEAST_TILES_FOR_A_ROOM: i32 = 30;
    let length = length.min(draft.area() / LEAST_TILES_FOR_A_ROOM) as u32;
    let string = Grammar::read(rules)?.derive(draft, length, trace)?;
    let string = sentence::tidy(draft, &string, trace);
    Layout::build(draft, sentence::read(&string)?, trace)
}

pub(super) fn furnish(
    mut draft: Draft,
    layout: &Layout,
    top_up: bool,
    trace: &mut Trace,
) -> Result<Content, Error> {
    draft.shared.locked_goal &= layout.tree.is_locked;
    let [start, goal] = layout.ends();
    draft.place_ends(start, goal, "Start and goal take the rooms that the string gives them.", trace);
    for (node, site) in layout.rooms() {
        if node.is_locked {
            draft.try_door(site.doorway, "A d in the string locks the corridor to the next room.", trace);
        }
    }
    if top_up {
        draft.bar_the_way(trace);
    }
    place_keys(&mut draft, layout, trace);
    for (node, site) in layout.rooms().filter(|(node, _)| !node.contents.is_empty()) {
        for item in node.contents.chars().filter_map(item) {
            // An e stands for more in a hall than in a closet.
            let copies =
                if item == Item::Enemy { (site.room.width * site.room.height / 30).max(1) } else { 1 };
            draft.add_about(f64::from(copies), site.room, item);
        }
        trace.step("Loot", || {
            let label = Overlay::Label(Overlay::centre(site.room.centre()), node.name(), Ink::Focus);
            let caption =
                "A room is filled with what stands between its brackets. No enemy is put near the start.";
            draft.step(caption).with([Overlay::Rect(site.room, Ink::Focus), label])
        });
    }
    if top_up { draft.top_up_and_finish(trace) } else { draft.finish(trace) }
}

fn item(symbol: char) -> Option<Item> {
    Some(match symbol {
        'w' => Item::Weapon,
        'a' => Item::Apple,
        't' => Item::Treasure(10),
        'T' => Item::Treasure(50),
        '$' => Item::Treasure(100),
        'p' => Item::Guard(Behaviour::Patrol),
        'r' => Item::Guard(Behaviour::Wander),
        'c' => Item::Guard(Behaviour::Chase),
        'e' => Item::Enemy,
        _ => return None,
    })
}

/// Keys go where the string says. Any rules can be typed, so the solver has the last word.
fn place_keys(draft: &mut Draft, layout: &Layout, trace: &mut Trace) {
    let holding = |symbol: char| {
        layout.rooms().flat_map(move |(node, site)| node.contents.matches(symbol).map(move |_| site))
    };
    let golden: Vec<Point> = holding('K').filter_map(|site| middle_of(draft, site)).collect();
    let why = match golden.is_empty() {
        true => "No room has a K, so the golden key goes far from both start and goal.",
        false => "The golden key goes in the room with the K.",
    };
    draft.hide_goal_key(&golden, why, trace);
    for site in holding('k') {
        if let Some(tile) = middle_of(draft, site) {
            draft.put(tile, Thing::Key);
        }
    }
    let (written, report) = (places(&draft.map, Thing::Key), level::check(&draft.map));
    let shortage = report.faults.iter().find(|fault| matches!(fault, Fault::TooFewKeys(_)));
    let is_safe = report.verdict == Verdict::Solvable && shortage.is_none();
    trace.step("Locks", || {
        let caption =
            format!("With a key for each k, {}.", shortage.map_or(report.reason.clone(), Fault::to_string));
        let ink = if is_safe { Ink::Focus } else { Ink::Rejected };
        draft.step(caption).with(written.iter().map(|key| Overlay::Circle(Overlay::centre(*key), 1.3, ink)))
    });
    if !is_safe {
        written.iter().for_each(|key| draft.clear(*key));
        let written: std::collections::BTreeSet<Point> = written.into_iter().collect();
        let as_written = |draft: &Draft, _, spots: &[Point], _: &mut Stream| {
            spots
                .iter()
                .copied()
                .find(|spot| written.contains(spot))
                .or_else(|| draft.most_out_of_the_way(spots))
        };
        draft.hide_keys("The keys are laid again, as written where that is safe.", as_written, trace);
    }
}

/// The free tile nearest to the middle of a room. Those next to the start are kept for the first weapon.
fn middle_of(draft: &Draft, site: &Site) -> Option<Point> {
    let free = site.room.points().filter(|tile| draft.is_free(*tile) && tile.steps_to(draft.start) > 1);
    free.min_by_key(|tile| tile.steps_to(site.room.centre()))
}
