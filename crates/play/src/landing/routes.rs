//! The cheapest ways for the Rover to some goals, by Dijkstra's algorithm.
//!
//! Idea: search over berths, the tile corners with room for the Rover round them, so that a gap
//! too narrow for it is no way at all. The search grows from the goals a berth at a time, so its
//! owner can stop once it has reached the Rover, and go on when the Rover strays.
//!
//! Trade-off: it knows nothing of momentum or gravity, so the shortest way is not always the fastest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use glam::Vec2;
use seedscope_core::internal::exploration::Upgrade;
use seedscope_core::{Grid, Point, Rect};

use super::ground::Ground;
use super::tables::upgrades::{Kit, key_to};
use crate::{centre_of, tile_of};

/// What it costs to cross a berth.
const OPEN: u32 = 1;
const WET: u32 = 2;
const HOT: u32 = 60;
/// The dearest that can still be flown.
const CRUSHING: u32 = BURIED - 1;
/// So dear that a way is dug only where none can be flown.
const BURIED: u32 = 5000;
/// Where heat harms the hull, even digging is better.
const HARMFUL: u32 = BURIED + 1000;

/// The length of a step, in whole numbers: 7 / 5 is close to the square root of 2.
const STRAIGHT: u32 = 5;
const DIAGONAL: u32 = 7;

/// To the next berth, along x and y. It is small because every berth of the planet holds one.
type Step = [i8; 2];
const AT_GOAL: Step = [0, 0];

/// The corner nearest to a Rover at `place`. A Rover that fits there fits at the corner too.
pub(super) fn berth_of(place: Vec2) -> Point {
    tile_of(place + 0.5)
}

pub(super) fn place_of(berth: Point) -> Vec2 {
    Vec2::new(berth.x as f32, berth.y as f32)
}

pub(super) fn tiles_of(berth: Point) -> Rect {
    Rect::new(berth.x - 1, berth.y - 1, 2, 2)
}

/// A way to a berth that has not been taken yet. The fields are compared in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    cost: u32,
    berth: Point,
    step: Step,
}

#[derive(Clone, Debug)]
pub(super) struct Routes {
    /// For each berth that has been reached, the step towards the goal.
    steps: Grid<Option<Step>>,
    /// The cheapest way so far to each berth, which keeps dearer ones off the frontier.
    costs: Grid<u32>,
    /// The cheapest is on top.
    frontier: BinaryHeap<Reverse<Candidate>>,
}

impl Routes {
    /// For a Rover with this `kit`.
    pub fn to(goals: impl IntoIterator<Item = Point>, ground: &Ground, kit: Kit) -> Self {
        let goals = goals.into_iter().filter(|goal| toll(*goal, ground, kit).is_some());
        Self {
            steps: ground.elements.terrain().map(|_| None),
            costs: ground.elements.terrain().map(|_| u32::MAX),
            frontier: goals.map(|berth| Reverse(Candidate { cost: 0, berth, step: AT_GOAL })).collect(),
        }
    }

    /// Reaches the next cheapest berth. `None` when there are no more.
    pub fn grow(&mut self, ground: &Ground, kit: Kit) -> Option<Point> {
        let Candidate { cost, berth, step } = self.take_cheapest()?;
        self.steps[berth] = Some(step);
        for next in Rect::around(berth, 1).points() {
            let is_diagonal = berth.steps_to(next) == 2;
            let length = if is_diagonal { DIAGONAL } else { STRAIGHT };
            let is_unreached = self.steps.get(next) == Some(None);
            // No toll is less than 1, so this much is known without working it out.
            if !is_unreached || self.costs[next] <= cost + length {
                continue;
            }
            let Some(next_toll) = toll(next, ground, kit) else { continue };
            let total = cost + length * next_toll;
            let is_open = |x, y| toll(Point::new(x, y), ground, kit).is_some_and(|toll| toll < BURIED);
            let cuts_corner = || is_diagonal && !(is_open(berth.x, next.y) && is_open(next.x, berth.y));
            if total < self.costs[next] && !cuts_corner() {
                let back = berth - next;
                let step = [back.x as i8, back.y as i8];
                self.costs[next] = total;
                self.frontier.push(Reverse(Candidate { cost: total, berth: next, step }));
            }
        }
        Some(berth)
    }

    pub fn has_reached(&self, berth: Point) -> bool {
        self.steps.get(berth).flatten().is_some()
    }

    pub fn is_exhausted(&self) -> bool {
        self.frontier.is_empty()
    }

    /// The berths from `start` to its goal, with both ends.
    pub fn from(&self, start: Point) -> impl Iterator<Item = Point> {
        std::iter::successors(Some(start), |berth| {
            let [x, y] = self.steps[*berth].filter(|step| *step != AT_GOAL)?;
            Some(*berth + Point::new(x.into(), y.into()))
        })
    }

    /// Ways to a berth that has been reached since they were found are dropped.
    fn take_cheapest(&mut self) -> Option<Candidate> {
        loop {
            let Reverse(candidate) = self.frontier.pop()?;
            if self.steps[candidate.berth].is_none() {
                return Some(candidate);
            }
        }
    }
}

/// That of its dearest tile. `None` where the Rover cannot go, even by digging or with its `kit`.
fn toll(berth: Point, ground: &Ground, kit: Kit) -> Option<u32> {
    let mut toll = OPEN;
    for point in tiles_of(berth).points() {
        toll = toll.max(toll_of_tile(point, ground, kit)?);
    }
    Some(toll)
}

fn toll_of_tile(point: Point, ground: &Ground, kit: Kit) -> Option<u32> {
    let tile = ground.terrain(point)?;
    if tile.is_solid() {
        let has_key = || key_to(tile).is_some_and(|key| kit.has(key)) && !ground.is_vault();
        (kit.cuts(tile) || has_key()).then_some(BURIED)
    } else if ground.is_hot(point) && !kit.has(Upgrade::HeatShield) {
        Some(if ground.has_landform() { HARMFUL } else { HOT })
    } else if ground.elements.liquid(point).is_none() {
        Some(OPEN)
    } else if ground.is_crushing(centre_of(point), kit) {
        Some(CRUSHING)
    } else {
        Some(WET)
    }
}
