//! A player that needs no person. It sees the whole map, but acts only through [`Input`].
//!
//! It can afford to be greedy: in a fair level no order of opening doors strands the player, so it
//! heads for the nearest useful thing until the goal is in reach.

use std::collections::VecDeque;

use glam::Vec2;
use seedscope_core::content::{Entity, Thing, Weapon};
use seedscope_core::{Grid, Point};

use super::{Foe, Game, Input, Kit, Swing};
use crate::{centre_of, sight, tile_of};

/// How many steps it will go out of its way for something that it can do without.
const DETOUR: u32 = 7;
/// Ticks between looks at the enemies: about a person's reaction time.
const REACTION: u32 = 18;

/// Plays a level.
#[derive(Clone, Debug, Default)]
pub struct Bot {
    /// The tiles still to walk, the next one last.
    route: Vec<Point>,
    /// The number of items that there were when the route was planned.
    items_seen: usize,
    ticks: u32,
    /// Where the nearest enemy was at the last look.
    threat: Option<Vec2>,
    does_side_quests: bool,
}

impl Bot {
    /// A bot that finishes the side quests before it takes the stairs.
    pub fn thorough() -> Self {
        Self { does_side_quests: true, ..Self::default() }
    }

    /// What to do in the next tick.
    pub fn decide(&mut self, game: &Game) -> Input {
        let hero = game.hero();
        if self.ticks.is_multiple_of(REACTION) {
            self.threat = nearest_threat(game).map(|foe| foe.at);
        }
        self.ticks = self.ticks.wrapping_add(1);

        let mut input = Input { walk: self.follow_route(game), ..Input::default() };
        let [held, spare] = [hero.kit.held, 1 - hero.kit.held].map(|slot| worth(hero.kit.weapons[slot]));
        input.swap = spare > held;
        input.take = worth(game.weapon_underfoot()) > held;
        if let Some(offset) = self.threat.map(|threat| threat - hero.at) {
            let swing = Swing::new(hero.kit.weapon(), offset);
            input.attack = (offset.length() < swing.range + 0.7).then_some(offset);
            if offset.length() < swing.range * 0.75 + 0.3 {
                input.walk = -offset.normalize_or_zero();
            } else if input.attack.is_some() && !swing.covers(offset) {
                // Step into line: a spear is no use at an angle.
                input.walk = (offset - swing.direction * swing.range * 0.8).normalize_or_zero();
            } else if input.attack.is_some() {
                input.walk = Vec2::ZERO;
            }
        }
        input
    }

    /// The tiles that it means to walk next, nearest first.
    pub fn route(&self) -> impl Iterator<Item = Point> {
        self.route.iter().rev().copied()
    }

    fn follow_route(&mut self, game: &Game) -> Vec2 {
        let at = game.hero().at;
        if self.route.last().is_some_and(|next| centre_of(*next).distance(at) < 0.25) {
            self.route.pop();
        }
        let is_lost = self.route.last().is_some_and(|next| next.steps_to(tile_of(at)) > 1);
        let is_idle = self.route.is_empty() && self.ticks % REACTION == 1;
        if is_lost || is_idle || self.items_seen != game.items().len() {
            self.route = plan(game, self.does_side_quests);
            self.items_seen = game.items().len();
        }
        self.route.last().map_or(Vec2::ZERO, |next| (centre_of(*next) - at).normalize_or_zero())
    }
}

fn worth(weapon: Option<Weapon>) -> f64 {
    weapon.map_or(0.0, |weapon| f64::from(weapon.damage) * weapon.speed * weapon.range)
}

fn nearest_threat(game: &Game) -> Option<&Foe> {
    let at = game.hero().at;
    let is_threat =
        |foe: &&Foe| foe.at.distance(at) < 4.0 && sight::is_clear(at, foe.at, |tile| game.is_blocked(tile));
    game.foes().iter().filter(is_threat).min_by(|a, b| a.at.distance(at).total_cmp(&b.at.distance(at)))
}

/// The way to the most pressing thing in reach, last step first.
fn plan(game: &Game, does_side_quests: bool) -> Vec<Point> {
    let hero = game.hero();
    let quests = game.side_quests().iter().filter(|_| does_side_quests);
    let errands: Vec<Point> =
        quests.filter_map(|quest| Some(tile_of(game.whereabouts(quest.next()?)))).collect();
    let is_goal = |item: &&Entity| matches!(item.thing, Thing::Goal { .. });
    let shunned = game.items().iter().find(is_goal).filter(|_| !errands.is_empty()).map(|goal| goal.at);
    let steps = steps_from(game, tile_of(hero.at), shunned);
    let is_open = |locked: bool| !locked || hero.has_goal_key;
    let urgency = |thing: Thing, steps: u32| match thing {
        Thing::Weapon(_) if hero.kit.weapon().is_none() && steps < 5 * DETOUR => Some(0),
        Thing::Weapon(_) if hero.kit.weapons.contains(&None) && steps < DETOUR => Some(0),
        Thing::Apple if steps < DETOUR * (Kit::FULL_HEALTH.saturating_sub(hero.kit.health)) => Some(0),
        Thing::Treasure { .. } if steps < DETOUR / 2 => Some(0),
        Thing::Goal { locked } if is_open(locked) => Some(1),
        Thing::Key | Thing::GoalKey => Some(2),
        Thing::Door if hero.keys > 0 => Some(2),
        _ => None,
    };
    let wishes = game.items().iter().filter_map(|item| {
        let steps = steps[item.at]?;
        Some((urgency(item.thing, steps)?, steps, item.at))
    });
    let in_reach = errands.into_iter().filter(|tile| !game.is_blocked(*tile));
    let wishes = wishes.chain(in_reach.filter_map(|tile| Some((1, steps[tile]?, tile))));
    let nearer = |tile: &Point| {
        let wanted = steps[*tile]?.checked_sub(1).filter(|wanted| *wanted > 0)?;
        tile.sides()
            .into_iter()
            .find(|side| steps.get(*side) == Some(Some(wanted)) && !game.is_blocked(*side))
    };
    std::iter::successors(wishes.min().map(|(_, _, tile)| tile), nearer).collect()
}

/// Steps to each tile that can be walked to or, like a door, walked up against.
fn steps_from(game: &Game, start: Point, shunned: Option<Point>) -> Grid<Option<u32>> {
    let mut steps = game.sight().map(|_| None);
    steps[start] = Some(0);
    let mut frontier = VecDeque::from([(start, 0)]);
    while let Some((tile, count)) = frontier.pop_front() {
        for side in tile.sides() {
            if steps.get(side) == Some(None) && Some(side) != shunned {
                steps[side] = Some(count + 1);
                frontier.extend((!game.is_blocked(side)).then_some((side, count + 1)));
            }
        }
    }
    steps
}
