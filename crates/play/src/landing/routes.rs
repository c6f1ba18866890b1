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
use seedscope_core::content::exploration::Upgrade;
use seedscope_core::{Grid, Point, Rect};

use super::heat::is_hot;
use super::{Landing, kit};
use crate::centre_of;

/// What it costs to cross a berth.
const OPEN: u32 = 1;
const WET: u32 = 2;
const HOT: u32 = 60;
/// Where heat harms the hull, even digging is better.
const HARMFUL: u32 = BURIED + 1000;
/// So dear that a way is dug only where none can be flown.
const BURIED: u32 = 5000;

/// The corner nearest to a Rover at `place`. A Rover that fits there fits at the corner too.
pub(super) fn berth_of(place: Vec2) -> Point {
    crate::tile_of(place + 0.5)
}

pub(super) fn place_of(berth: Point) -> Vec2 {
    Vec2::new(berth.x as f32, berth.y as f32)
}

pub(super) fn tiles_of(berth: Point) -> Rect {
    Rect::new(berth.x - 1, berth.y - 1, 2, 2)
}

#[derive(Clone, Debug)]
pub(super) struct Routes {
    /// For each berth that has been reached, the step towards the goal. A goal has no step.
    steps: Grid<Option<[i8; 2]>>,
    /// The cheapest way so far to each berth, which keeps dearer ones off the frontier.
    costs: Grid<u32>,
    /// The cost so far, a berth and its step.
    frontier: BinaryHeap<Reverse<(u32, Point, [i8; 2])>>,
}

impl Routes {
    pub fn to(goals: impl IntoIterator<Item = Point>, landing: &Landing) -> Self {
        let goals = goals.into_iter().filter(|goal| toll(*goal, landing).is_some());
        Self {
            steps: landing.elements.terrain().map(|_| None),
            costs: landing.elements.terrain().map(|_| u32::MAX),
            frontier: goals.map(|goal| Reverse((0, goal, [0, 0]))).collect(),
        }
    }

    /// Reaches the next cheapest berth. `None` when there are no more.
    pub fn grow(&mut self, landing: &Landing) -> Option<Point> {
        let Reverse((cost, berth, step)) = std::iter::from_fn(|| self.frontier.pop())
            .find(|Reverse((_, berth, _))| self.steps[*berth].is_none())?;
        self.steps[berth] = Some(step);
        for next in Rect::around(berth, 1).points() {
            let is_diagonal = berth.steps_to(next) == 2;
            let length = if is_diagonal { 7 } else { 5 };
            if self.steps.get(next) != Some(None) || self.costs[next] <= cost + length {
                continue;
            }
            let is_open = |x, y| toll(Point::new(x, y), landing).is_some_and(|toll| toll < BURIED);
            if let Some(total) = toll(next, landing).map(|toll| cost + length * toll)
                && total < self.costs[next]
                && (!is_diagonal || is_open(berth.x, next.y) && is_open(next.x, berth.y))
            {
                let back = berth - next;
                self.costs[next] = total;
                self.frontier.push(Reverse((total, next, [back.x as i8, back.y as i8])));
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
            let [x, y] = self.steps[*berth].filter(|step| *step != [0, 0])?;
            Some(*berth + Point::new(x.into(), y.into()))
        })
    }
}

/// `None` where the Rover cannot go even by digging, or with what it has been fitted with.
fn toll(berth: Point, landing: &Landing) -> Option<u32> {
    let (elements, kit) = (&landing.elements, landing.kit);
    let mut toll = OPEN;
    for point in tiles_of(berth).points() {
        let tile = elements.terrain().get(point)?;
        let has_key = || kit::key_to(tile).is_some_and(|key| kit.has(key)) && !landing.is_in_vault();
        toll = toll.max(match tile.is_solid() {
            true => (kit.cuts(tile) || has_key()).then_some(BURIED)?,
            false if is_hot(elements, point) && !kit.has(Upgrade::HeatShield) => {
                if landing.geography.is_some() { HARMFUL } else { HOT }
            }
            false if elements.liquid(point).is_none() => OPEN,
            false if landing.is_crushing(centre_of(point)) => BURIED - 1,
            false => WET,
        });
    }
    Some(toll)
}
