//! Where a bot goes next, and the way there.
//!
//! It can afford to be greedy: in a fair level no order of play strands the player, so it heads for the
//! nearest useful thing until the goal is in reach.

use glam::Vec2;
use seedscope_core::content::Thing;
use seedscope_core::internal::level::puzzles::{self, Deed};
use seedscope_core::{Grid, Point};

use super::wants::{FOR_A_PUZZLE, Taste, Urgency, urgency, wants};
use crate::fluky::game::Game;
use crate::fluky::input::Input;
use crate::fluky::level::Distances;
use crate::fluky::questions::{Usable, is_lit, usable};
use crate::{centre_of, tile_of};

/// Ticks between plans, when nothing has changed.
const RETHINKS: u32 = 18;
/// How near the middle of a tile counts as having come to it.
const ARRIVES_WITHIN: f32 = 0.25;
/// It walks no more steps than this to get at an enemy.
const LONGEST_CHASE: u32 = 14;

/// Somewhere to go. The least is best: the fields are compared in their order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Wish {
    urgency: Urgency,
    steps: u32,
    stop: Stop,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Stop {
    tile: Point,
    /// The crate to walk into from there.
    then: Option<Point>,
}

impl Stop {
    fn at(tile: Point) -> Self {
        Self { tile, then: None }
    }
}

/// Counts that change whenever a plan could have become wrong.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Tally {
    items: usize,
    switches_done: usize,
    pushes: usize,
}

impl Tally {
    fn of(game: &Game) -> Self {
        Self {
            items: game.items().len(),
            switches_done: game.puzzles.lit.len(),
            pushes: game.puzzles.pushes.iter().flatten().map(|pushes| pushes.count).sum(),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Route {
    taste: Taste,
    /// The tiles still to walk, the next one last.
    tiles: Vec<Point>,
    planned_for: Tally,
    quarry: Option<Point>,
    ticks: u32,
    /// What solves the level's puzzles, and room for a search. Both are made for the first plan.
    deeds: Option<Vec<Deed>>,
    distances: Option<Distances>,
    /// The yard whose crates have gone astray.
    must_reset: Option<usize>,
}

impl Route {
    pub fn new(taste: Taste) -> Self {
        Self {
            taste,
            tiles: Vec::new(),
            planned_for: Tally::default(),
            quarry: None,
            ticks: 0,
            deeds: None,
            distances: None,
            must_reset: None,
        }
    }

    pub fn tiles(&self) -> impl Iterator<Item = Point> {
        self.tiles.iter().rev().copied()
    }

    /// Walks on, or towards `quarry` if that is near enough on foot.
    pub fn follow(&mut self, game: &Game, quarry: Option<Point>) -> Input {
        let at = game.hero().at;
        self.ticks = self.ticks.wrapping_add(1);
        if self.tiles.last().is_some_and(|next| centre_of(*next).distance(at) < ARRIVES_WITHIN) {
            self.tiles.pop();
        }
        let tally = Tally::of(game);
        let is_lost = self.tiles.last().is_some_and(|next| next.steps_to(tile_of(at)) > 1);
        let is_boss_about = game.boss().is_some_and(|boss| boss.quarry.is_some());
        let is_stale = self.tiles.is_empty() || self.quarry != quarry || is_boss_about;
        if is_lost || self.planned_for != tally || (is_stale && self.ticks % RETHINKS == 1) {
            self.planned_for = tally;
            self.quarry = quarry;
            self.plan(game);
        }
        let take = match usable(game) {
            Some(Usable::Crates) => self.must_reset.is_some() && self.must_reset == yard_to_reset(game),
            Some(Usable::Item(Thing::Weapon(_))) | None => false,
            Some(Usable::Item(thing)) => self.taste == Taste::Curious && wants(&game.hero().kit, thing),
        };
        let walk = self.tiles.last().map_or(Vec2::ZERO, |next| (centre_of(*next) - at).normalize_or_zero());
        Input { walk, take, ..Input::default() }
    }

    fn plan(&mut self, game: &Game) {
        let mut distances = self.distances.take().unwrap_or_else(|| Distances::new(game.sight().bounds()));
        let shunned = shunned_tiles(game);
        let stops = |tile| game.level.terrain.stops_feet(tile) || shunned[tile];
        distances.spread(tile_of(game.hero().at), u32::MAX, &stops);

        self.tiles.clear();
        if let Some(Wish { stop, .. }) = self.wishes(game, &distances).into_iter().min() {
            self.tiles.extend(stop.then);
            self.tiles.extend(distances.way_from(stop.tile, &stops));
            // The first is where it stands.
            if self.tiles.len() > 1 {
                self.tiles.pop();
            }
        }
        self.distances = Some(distances);
    }

    /// Everywhere that it has a reason to go, and can.
    fn wishes(&mut self, game: &Game, distances: &Distances) -> Vec<Wish> {
        let mut wishes = Vec::new();
        let mut wish = |urgency, stop: Stop| {
            if let Some(steps) = distances.to(stop.tile) {
                wishes.push(Wish { urgency, steps, stop });
            }
        };
        if let Some(quarry) = self.quarry
            && distances.to(quarry).is_some_and(|steps| steps <= LONGEST_CHASE)
        {
            wish(Urgency::Fight, Stop::at(quarry));
        }
        if let Some(boss) = game.boss() {
            wish(Urgency::Finish, Stop::at(tile_of(boss.at)));
        }
        let errands = if self.taste == Taste::Thorough { errands(game) } else { Vec::new() };
        for &tile in &errands {
            if !game.level.terrain.stops_feet(tile) {
                wish(Urgency::Finish, Stop::at(tile));
            }
        }
        let may_leave = game.boss().is_none() && errands.is_empty();
        for item in game.items() {
            if (may_leave || !matches!(item.thing, Thing::Goal { .. }))
                && let Some(steps) = distances.to(item.at)
                && let Some(urgency) = urgency(item, steps, self.taste, game)
            {
                wish(urgency, Stop::at(item.at));
            }
        }
        self.must_reset = None;
        for deed in self.deeds.get_or_insert_with(|| puzzles::deeds(game.map())).clone() {
            let Some(stop) = self.next_stop(game, &deed) else { continue };
            let is_near = distances.to(stop.tile).is_some_and(|steps| steps < FOR_A_PUZZLE);
            wish(
                if is_near && self.taste == Taste::Curious { Urgency::OnTheWay } else { Urgency::Puzzle },
                stop,
            );
        }
        wishes
    }

    /// Where to go for what is left of `deed`.
    fn next_stop(&mut self, game: &Game, deed: &Deed) -> Option<Stop> {
        match deed {
            Deed::Pull(lever) => (!is_lit(game, *lever)).then_some(Stop::at(*lever)),
            Deed::Spell(runes) => runes.iter().copied().find(|rune| !is_lit(game, *rune)).map(Stop::at),
            Deed::Shove(number, entry, pushes) => {
                let yard = &game.puzzles.yards[*number];
                let made = game.puzzles.pushes_in(*number);
                let expected = yard.crates_after(&pushes[..made.min(pushes.len())]);
                let mut crates =
                    game.items().iter().filter(|item| item.thing == Thing::Crate && yard.contains(item.at));
                let is_as_planned = made <= pushes.len() && crates.all(|item| expected.contains(&item.at));
                if is_as_planned {
                    let push = pushes.get(made)?;
                    return Some(Stop { tile: push.from, then: Some(push.from + push.step) });
                }
                let is_needed = yard.plates.is_empty()
                    || yard.plates.iter().any(|plate| game.puzzles.awaits(*plate))
                    || yard_to_reset(game) == Some(*number);
                self.must_reset = is_needed.then_some(*number);
                is_needed.then_some(Stop::at(*entry))
            }
        }
    }
}

/// Open stairs, and runes that still count. Neither may be stepped on in passing.
fn shunned_tiles(game: &Game) -> Grid<bool> {
    let mut shunned = game.sight().map(|_| false);
    for item in game.items() {
        shunned[item.at] |= match item.thing {
            Thing::Goal { locked } => !locked || game.hero().has_goal_key,
            Thing::Rune { circuit, .. } => game.puzzles.shut.iter().any(|shut| shut.number == circuit),
            _ => false,
        };
    }
    shunned
}

/// Where the next errand of each side quest is.
fn errands(game: &Game) -> Vec<Point> {
    let errands = game.side_quests().iter().filter_map(|quest| quest.next());
    errands.map(|errand| tile_of(game.whereabouts(errand))).collect()
}

fn yard_to_reset(game: &Game) -> Option<usize> {
    game.puzzles.yard_to_reset(game.hero().at, &game.level.items)
}
