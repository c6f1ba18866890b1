//! The planet's caves and their openings (Broman et al. 2018, 4.3.4).

use super::Site;
use crate::blocks::automaton::{Automaton, Neighbourhood, Rule};
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::content::{Ink, Overlay};
use crate::generators::counted;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Rect};

params! {
    pub(super) struct Settings {
        "Caves" {
            birth: i32 = Param::integer("Birth limit", 3, 8, 5).help("A cell opens with more open neighbours than this."),
            death: i32 = Param::integer("Death limit", 0, 5, 3).help("A cell closes with fewer open neighbours than this."),
            fill: i32 = Param::integer("Rock at the start", 30, 70, 49).unit("%").help("The chance that a cell begins as rock."),
            iterations: i32 = Param::integer("Iterations", 0, 30, 14).help("Half come before the openings and half after."),
            openings: Option<i32> = Param::integer("Openings", 2, 8, 2).auto().help("Shafts from the surface into the caves."),
            connect: bool = Param::switch("Connect the caves", true).help("Dig tunnels until the Rover can reach every cave."),
        }
    }
}

/// The rows under the surface that the automaton leaves solid.
const CRUST: i32 = 4;

pub(super) fn hollow(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let rule = Rule::new(Neighbourhood::Both, settings.birth, settings.death);
    let mut cave = scatter(site, settings.fill);
    trace.step("Caves", || {
        let caption = format!("Under the crust, each cell is rock with a chance of {}%.", settings.fill);
        Step::new(caption, site.picture_of(&cave.alive))
    });
    let halfway = settings.iterations / 2;
    smooth(site, &mut cave, rule, 1..=halfway, trace);
    let openings = trace.chose("openings", settings.openings.unwrap_or((site.width / 50).clamp(2, 8)));
    open_to_the_sky(site, &mut cave, openings, trace);
    smooth(site, &mut cave, rule, halfway + 1..=settings.iterations, trace);
    site.open = cave.alive;
}

fn scatter(site: &Site, fill: i32) -> Automaton {
    let fixed = BitGrid::from_fn(site.width, site.height, |point| {
        site.depth(point) < CRUST || site.is_bedrock(point)
    });
    let rock = BitGrid::random(site.width, site.height, fill, site.streams);
    let hollows = rock.zip(&fixed, |rock, fixed| !(rock | fixed));
    Automaton { alive: hollows.zip(&site.open, |hollow, sky| hollow | sky), fixed }
}

fn smooth(
    site: &Site,
    cave: &mut Automaton,
    rule: Rule,
    iterations: std::ops::RangeInclusive<i32>,
    trace: &mut Trace,
) {
    for iteration in iterations {
        let (changed, flipped) = (cave.step(rule) as usize, cave.clean_checkers());
        trace.step("Caves", || {
            let caption = format!(
                "Iteration {iteration}: the rule changes {} and the clean-up {flipped}.",
                counted(changed, "cell")
            );
            Step::new(caption, site.picture_of(&cave.alive))
        });
    }
}

/// Sinks one shaft in each of `openings` equal stretches of the surface, so that they spread out.
fn open_to_the_sky(site: &Site, cave: &mut Automaton, openings: i32, trace: &mut Trace) {
    const LARGE_CAVE: u32 = 60;
    const TRIES: usize = 12;
    const MARGIN: i32 = 6;
    let large_caves = Regions::of(&cave.alive).without_pockets(LARGE_CAVE);
    let deepest = site.height / 4;
    let depth_of_cave = |x: i32| {
        let top = site.skyline[x as usize];
        (CRUST..deepest).find(|depth| large_caves.get(Point::new(x, top + depth))).unwrap_or(deepest)
    };
    let mut stream = site.streams.stage("openings");
    let border = |number: i32| MARGIN + (site.width - 2 * MARGIN) * number / openings;
    for number in 0..openings {
        let (left, right) = (border(number), border(number + 1));
        let inset = (right - left) / 6;
        let tries = (0..TRIES).map(|_| stream.between(left + inset, right - 1 - inset));
        let x = tries.min_by_key(|x| depth_of_cave(*x)).unwrap_or(left);
        let mouth = Point::new(x, site.skyline[x as usize]);
        let depth = depth_of_cave(x);
        sink_shaft(site, cave, mouth, depth);
        trace.step("Openings", || {
            let caption = match depth < deepest {
                true => format!(
                    "Opening {}: a large cave lies {depth} tiles down, so a shaft is sunk to it.",
                    number + 1
                ),
                false => format!("Opening {}: no large cave is near, so the shaft ends in rock.", number + 1),
            };
            let shaft = Rect::new(x - 4, mouth.y - 2, 9, depth + 5);
            Step::new(caption, site.picture_of(&cave.alive)).with([Overlay::Rect(shaft, Ink::Focus)])
        });
    }
}

/// A funnel whose cells are fixed open, so that later iterations smooth it but cannot close it.
fn sink_shaft(site: &Site, cave: &mut Automaton, mouth: Point, depth: i32) {
    for y in 0..=mouth.y + depth + 1 {
        let reach = (4 - (y - mouth.y + 3) / 2).clamp(2, 4);
        for point in
            Rect::new(mouth.x - reach, y, 2 * reach + 1, 1).points().filter(|point| !site.is_bedrock(*point))
        {
            cave.alive.set(point, true);
            cave.fixed.set(point, true);
        }
    }
}
