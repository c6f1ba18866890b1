//! Relics and vaults in the ruins, where the Rover lands, and the caretakers with their errands.

use super::super::settlements::relics;
use super::super::underground::passages::berths;
use super::Built;
use crate::basics::text::counted;
use crate::blocks::flood::Regions;
use crate::content::exploration::{Errand, Purpose, Ruin, Upgrade};
use crate::content::{Ink, Overlay, Properties, Property, Task, Thing, Tile};
use crate::generators::questing::chain::chain;
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Rect};

params! {
    pub(crate) struct Settings {
        "Ruins" at ["Relics", "Errands"] {
            errands: Option<i32> = Param::integer("Errands", 0, 3, 0).auto().only_with("sites", "")
                .help("Links in the caretakers' chain, as far as there are ruins for them."),
        }
    }
}

/// What a ruin must hold for a caretaker to send the Rover there, as the `quests` generator reads it.
const THRESHOLDS: &str =
    "deliver: recipients >= 1\ngather: resources >= 4\ninteract: mechanisms >= 1\nexplore: landmarks >= 1";

/// The share of the planets that have caretakers, and the errands in their chain.
const CARETAKER_CHANCE: f64 = 0.6;
const ERRANDS: i32 = 3;
/// Columns to the right of a ruin's middle.
const CARETAKER_AT: i32 = -4;

/// With `must_reach`, a ruin that the passages could not reach gets nothing.
pub(crate) fn place(
    site: &mut Site,
    built: &[Built],
    settings: &Settings,
    must_reach: bool,
    trace: &mut Trace,
) {
    let is_dry = |built: &&Built| site.sea_level.is_none_or(|level| built.ruin.area.bottom() <= level);
    let highest =
        built.iter().skip(1).filter(is_dry).min_by_key(|built| site.depth(built.ruin.on_floor(0)).abs());
    let spawn = relics::landing(site, highest.map(|built| built.ruin.area));
    site.place(Thing::Spawn, spawn);

    // A ruin is reached if its floor, or the hatch of a locked one, is in the same space as the spawn.
    let is_safe = |tile: Point| site.tiles[tile] != Tile::Lava && !site.geography.is_deep(tile);
    let spaces = Regions::of(&berths(site, |tile| site.is_open(tile) && is_safe(tile))).labels;
    let is_reached = |Built { ruin, needs }: &Built| match needs {
        None => spaces[ruin.on_floor(0) - Point::new(0, 1)] == spaces[spawn],
        Some(Upgrade::PressureHull) => true,
        Some(_) => {
            let at_the_hatch = Rect::new(ruin.area.centre().x, ruin.area.y - 3, 1, 9);
            at_the_hatch.points().any(|tile| spaces[tile] == spaces[spawn])
        }
    };
    let mut stocked: Vec<(usize, Built)> = built.iter().copied().enumerate().collect();
    stocked.retain(|(_, built)| !must_reach || is_reached(built));
    // Relic 0 holds the clue, so it is never behind a lock.
    stocked.sort_by_key(|(_, built)| built.needs.is_some());

    let mut relics = 0;
    let mut open = Vec::new();
    for (index, Built { ruin, needs }) in stocked {
        if ruin.purpose == Purpose::Gatehouse {
            site.place_needing(Thing::Vault { number: 0 }, ruin.on_floor(0), needs);
            continue;
        }
        site.place_needing(Thing::Relic { number: relics }, ruin.on_floor(0), needs);
        relics += 1;
        if needs.is_none() {
            open.push(index);
        }
    }
    trace.step("Relics", || show_finds(site, relics as usize));

    let natural = if site.streams.stage("caretakers").chance(CARETAKER_CHANCE) { ERRANDS } else { 0 };
    let count = trace.chose("errands", settings.errands.unwrap_or(natural));
    // The chain begins near the landing.
    open.sort_by_key(|index| built[*index].ruin.on_floor(0).steps_to(spawn));
    hand_out_errands(site, &open, count as usize, trace);
}

/// `open` lists the ruins that need no upgrade.
fn hand_out_errands(site: &mut Site, open: &[usize], count: usize, trace: &mut Trace) {
    let ruins = site.geography.ruins.clone();
    // The quests generator sees each ruin as a region, with a stock of things to do.
    let stock = |index: &usize| {
        let mut stock = Properties::default();
        let own = match ruins[*index].purpose {
            Purpose::Observatory | Purpose::Shipyard | Purpose::Farm => Property::Mechanisms,
            _ => Property::Landmarks,
        };
        stock[own] = 1;
        stock[Property::Recipients] = 1;
        stock[Property::Resources] = if site.has_ore { 4 } else { 0 };
        (Overlay::centre(ruins[*index].on_floor(0)), stock)
    };
    let places: Vec<_> = open.iter().map(stock).collect();
    let mut from = 0;
    for (number, objective) in (0..).zip(chain(&places, count, THRESHOLDS, site.streams)) {
        let to = objective.region as usize;
        let [start, end] = [from, to].map(|place| ruins[open[place]]);
        site.place(Thing::Caretaker { number }, start.on_floor(CARETAKER_AT));
        site.place(Thing::Caretaker { number: number + 1 }, end.on_floor(CARETAKER_AT));
        if objective.kind == Task::Interact {
            site.place(Thing::Console { number }, Point::new(end.area.centre().x, end.area.bottom() - 7));
        }
        let task = objective.kind;
        let amount = objective.amount;
        site.geography.errands.push(Errand { from: open[from] as u32, to: open[to] as u32, task, amount });
        trace.step("Errands", || show_errand(site, number + 1, [start, end], task));
        from = to;
    }
}

fn show_finds(site: &Site, relics: usize) -> Step {
    let is_find = |thing| matches!(thing, Thing::Relic { .. } | Thing::Vault { .. } | Thing::Spawn);
    let finds = site.entities().iter().filter(|entity| is_find(entity.thing));
    let caption =
        format!("The ruins hold {}, and the Rover is given a place to land.", counted(relics, "relic"));
    Step::new(caption, site.picture())
        .with(finds.map(|entity| Overlay::Circle(Overlay::centre(entity.at), 3.0, Ink::Focus)))
}

fn show_errand(site: &Site, number: u32, ends: [Ruin; 2], task: Task) -> Step {
    let [giver, taker] = ends.map(|ruin| ruin.purpose.label());
    let caption =
        format!("Errand {number} leads from the {giver} to the {taker}. Its kind is “{}”.", task.key());
    Step::new(caption, site.picture()).with([Overlay::through(ends.map(|ruin| ruin.on_floor(0)), Ink::Focus)])
}
