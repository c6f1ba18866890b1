//! The way to the nearest thing worth finding, kept current a little in each tick.

use glam::Vec2;
use seedscope_core::Point;

use super::finds::Treasure;
use super::routes::{Routes, berth_of, place_of, tiles_of};
use super::{Landing, TICKS_PER_STEP, solid};
use crate::body;
use crate::expedition::Source;
use crate::rover::Rover;

/// The berths that the search may reach in one tick, so that no frame stalls on a large planet.
const BUDGET: usize = 250;
/// The fewest ticks between fresh searches while the ground keeps changing.
const PATIENCE: u32 = 90;
/// How many berths along the route the direction may look.
const LOOK_AHEAD: usize = 8;

/// The way to the nearest relic that is not scanned, or vault that is not finished.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hint {
    /// A relic or a vault.
    pub kind: Source,
    /// Where it stands.
    pub target: Point,
    /// Which way to fly now, round walls and lava: of length 1, or 0 on arrival.
    pub direction: Vec2,
    /// How many tiles there are still to fly.
    pub distance: f32,
    /// The whole way, a point about every tile, from the Rover to the target.
    pub route: Vec<Vec2>,
    /// The way to dig, if rock is next. A route leads through rock only where none can be flown.
    pub dig: Option<Vec2>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Guide {
    routes: Option<Routes>,
    targets: Vec<Treasure>,
    /// Ticks since the search began.
    age: u32,
    is_stale: bool,
    hint: Option<Hint>,
}

impl Guide {
    /// For when the targets have changed.
    pub fn forget(&mut self) {
        *self = Self::default();
    }

    /// For when the ground has changed. The old hint stands until there is a new one.
    pub fn note_change(&mut self) {
        self.is_stale = true;
    }
}

impl Landing {
    /// Where to fly next. `None` when nothing is left, and for a moment while the way is worked out.
    pub fn hint(&self) -> Option<&Hint> {
        self.guide.hint.as_ref()
    }

    pub(super) fn find_the_way(&mut self) {
        // Setting up a search is dear on a large map.
        if self.treasures.is_empty() {
            return;
        }
        let here = berth_of(self.rover.at);
        let mut routes = self.guide.routes.take().unwrap_or_else(|| {
            let targets = self.wanted();
            let routes = Routes::to(targets.iter().map(|target| target.at), self);
            self.guide = Guide { targets, hint: self.guide.hint.take(), ..Guide::default() };
            routes
        });
        self.guide.age = self.guide.age.saturating_add(1);
        for _ in 0..BUDGET {
            if routes.has_reached(here) || routes.grow(self).is_none() {
                break;
            }
        }
        let has_answer = routes.has_reached(here) || routes.is_exhausted();
        if has_answer && self.ticks.is_multiple_of(TICKS_PER_STEP) {
            self.guide.hint = self.read(&routes, here);
            if self.guide.is_stale && self.guide.age > PATIENCE {
                return;
            }
        }
        self.guide.routes = Some(routes);
    }

    fn read(&self, routes: &Routes, here: Point) -> Option<Hint> {
        let berths: Vec<Point> = routes.from(here).collect();
        let target = self.guide.targets.iter().find(|target| Some(&target.at) == berths.last())?;
        let route: Vec<Vec2> = berths.iter().copied().map(place_of).collect();
        let in_plain_flight =
            route.iter().skip(1).take(LOOK_AHEAD).take_while(|place| self.can_fly_to(**place));
        let aim = in_plain_flight.last().unwrap_or(&route[0]);
        let is_buried = |berth: &&Point| tiles_of(**berth).points().any(|tile| self.is_solid(tile));
        Some(Hint {
            kind: target.kind,
            target: target.at,
            direction: if route.len() > 1 { (*aim - self.rover.at).normalize_or_zero() } else { Vec2::ZERO },
            distance: route.windows(2).map(|pair| pair[0].distance(pair[1])).sum(),
            dig: berths.get(1).filter(is_buried).map(|next| body::cardinal(place_of(*next - here))),
            route,
        })
    }

    /// Whether the Rover would reach `place` in a straight line.
    fn can_fly_to(&self, place: Vec2) -> bool {
        let mut ghost = self.rover.at;
        !body::slide(&mut ghost, Rover::HALF, place - self.rover.at, &solid(&self.elements)).any()
    }
}
