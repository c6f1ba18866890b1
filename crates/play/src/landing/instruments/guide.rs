//! The way to the nearest thing worth finding, kept current a little in each tick.

use glam::Vec2;
use seedscope_core::Point;

use crate::body;
use crate::landing::ground::Ground;
use crate::landing::log::{Encounter, Event, Log};
use crate::landing::planet::Treasure;
use crate::landing::routes::{Routes, berth_of, place_of, tiles_of};
use crate::landing::tables::upgrades::Kit;
use crate::rover::Rover;
use crate::space::Source;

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
pub(crate) struct Guide {
    search: Option<Search>,
    /// It stands until there is a new one, so it outlasts a search that is begun again.
    hint: Option<Hint>,
}

#[derive(Clone, Debug)]
struct Search {
    targets: Vec<Treasure>,
    routes: Routes,
    /// Ticks since it began.
    age: u32,
    /// Whether the ground has changed since then.
    is_stale: bool,
}

impl Guide {
    pub fn hint(&self) -> Option<&Hint> {
        self.hint.as_ref()
    }

    /// For when the targets, or what the Rover can get through, have changed.
    pub fn forget(&mut self) {
        *self = Self::default();
    }

    /// Reads this tick's events for whatever makes its way wrong.
    pub fn heed(&mut self, events: &[Event]) {
        for event in events {
            if changes_targets(event) {
                self.forget();
            } else if matches!(event, Event::Changed(_))
                && let Some(search) = &mut self.search
            {
                search.is_stale = true;
            }
        }
    }

    /// Searches on towards a Rover at `rover`. It asks for the `targets` only when it begins afresh.
    pub fn find_the_way(
        &mut self,
        targets: impl FnOnce() -> Vec<Treasure>,
        rover: Vec2,
        kit: Kit,
        ground: &Ground,
        log: &Log,
    ) {
        let search = self.search.get_or_insert_with(|| Search::new(targets(), kit, ground));
        let has_answer = search.grow_towards(berth_of(rover), kit, ground);
        if has_answer && log.is_step() {
            self.hint = search.hint_from(rover, ground);
            if search.is_stale && search.age > PATIENCE {
                self.search = None;
            }
        }
    }
}

impl Search {
    fn new(targets: Vec<Treasure>, kit: Kit, ground: &Ground) -> Self {
        let routes = Routes::to(targets.iter().map(|target| target.at), ground, kit);
        Self { targets, routes, age: 0, is_stale: false }
    }

    /// One tick's share of the work. True if it has reached `berth`, or knows that it never will.
    fn grow_towards(&mut self, berth: Point, kit: Kit, ground: &Ground) -> bool {
        self.age = self.age.saturating_add(1);
        for _ in 0..BUDGET {
            if self.routes.has_reached(berth) || self.routes.grow(ground, kit).is_none() {
                break;
            }
        }
        self.routes.has_reached(berth) || self.routes.is_exhausted()
    }

    fn hint_from(&self, rover: Vec2, ground: &Ground) -> Option<Hint> {
        let here = berth_of(rover);
        let berths: Vec<Point> = self.routes.from(here).collect();
        let target = self.targets.iter().find(|target| Some(&target.at) == berths.last())?;
        let route: Vec<Vec2> = berths.iter().copied().map(place_of).collect();
        let is_buried = |berth: &&Point| tiles_of(**berth).points().any(|tile| ground.is_solid(tile));
        Some(Hint {
            kind: target.kind,
            target: target.at,
            direction: direction_along(&route, rover, ground),
            distance: route.windows(2).map(|pair| pair[0].distance(pair[1])).sum(),
            dig: berths.get(1).filter(is_buried).map(|next| body::cardinal(place_of(*next - here))),
            route,
        })
    }
}

fn changes_targets(event: &Event) -> bool {
    use Encounter::*;
    match event {
        Event::Scanned { .. } | Event::ReachedVault(_) => true,
        Event::Encounter(encounter) => {
            matches!(
                encounter,
                Unsealed(_) | GivenErrand | RanErrand(_) | Switched(_) | OpenedCache(_) | TouchedGlyph(_)
            )
        }
        _ => false,
    }
}

/// Towards the furthest of the next few points of `route` that the Rover would reach in a straight line.
fn direction_along(route: &[Vec2], rover: Vec2, ground: &Ground) -> Vec2 {
    if route.len() == 1 {
        return Vec2::ZERO;
    }
    let mut aim = route[0];
    for place in route.iter().skip(1).take(LOOK_AHEAD) {
        let mut trial = rover;
        let stopped = body::slide(&mut trial, Rover::HALF, *place - rover, &|tile| ground.is_solid(tile));
        if stopped.any() {
            break;
        }
        aim = *place;
    }
    (aim - rover).normalize_or_zero()
}
