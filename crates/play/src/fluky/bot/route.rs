//! Where a bot goes next, and the way there.
//!
//! It can afford to be greedy: in a fair level no order of play strands the player, so it heads for the
//! nearest useful thing until the goal is in reach.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Entity, Goods, Theme, Thing};
use seedscope_core::level::puzzles::{self, Deed};

use super::super::paths::Distances;
use super::super::{Game, Input, Sight, Usable};
use crate::{centre_of, tile_of};

/// How many steps it will go out of its way for something that it can do without.
const DETOUR: u32 = 7;
/// Ticks between plans, when nothing has changed.
const RETHINKS: u32 = 18;

/// From the most pressing down.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Urgency {
    Fight,
    OnTheWay,
    Finish,
    Progress,
    Puzzle,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Route {
    /// The tiles still to walk, the next one last.
    tiles: Vec<Point>,
    /// How things stood when they were planned: the items, the switches done and the pushes.
    planned_for: (usize, usize, usize),
    quarry: Option<Point>,
    ticks: u32,
    deeds: Option<Vec<Deed>>,
    distances: Option<Distances>,
    /// The yard whose crates have gone astray.
    must_reset: Option<usize>,
    does_side_quests: bool,
    /// Whether it goes out of its way for shops, altars, tomes and treasure.
    is_curious: bool,
}

impl Route {
    pub fn new(does_side_quests: bool, is_curious: bool) -> Self {
        Self { does_side_quests, is_curious, ..Self::default() }
    }

    pub fn tiles(&self) -> impl Iterator<Item = Point> {
        self.tiles.iter().rev().copied()
    }

    /// Walks on, or towards `quarry` if that is near enough on foot.
    pub fn follow(&mut self, game: &Game, quarry: Option<Point>) -> Input {
        let at = game.hero().at;
        self.ticks = self.ticks.wrapping_add(1);
        if self.tiles.last().is_some_and(|next| centre_of(*next).distance(at) < 0.25) {
            self.tiles.pop();
        }
        let pushes = game.puzzles.pushes.iter().flatten().map(|(_, pushes)| pushes).sum();
        let now = (game.items().len(), game.puzzles.lit.len(), pushes);
        let is_lost = self.tiles.last().is_some_and(|next| next.steps_to(tile_of(at)) > 1);
        let is_stale = self.tiles.is_empty()
            || self.quarry != quarry
            || game.boss().is_some_and(|boss| boss.quarry.is_some());
        if is_lost || self.planned_for != now || (is_stale && self.ticks % RETHINKS == 1) {
            (self.planned_for, self.quarry) = (now, quarry);
            self.plan(game);
        }
        let take = match game.usable() {
            Some(Usable::Crates) => self.must_reset.is_some() && self.must_reset == game.yard_to_reset(),
            Some(Usable::Item(Thing::Weapon(_))) | None => false,
            Some(Usable::Item(thing)) => self.is_curious && wants(game, thing),
        };
        let walk = self.tiles.last().map_or(Vec2::ZERO, |next| (centre_of(*next) - at).normalize_or_zero());
        Input { walk, take, ..Input::default() }
    }

    fn plan(&mut self, game: &Game) {
        const LONGEST_CHASE: u32 = 14;
        let mut distances = self.distances.take().unwrap_or_else(|| Distances::new(game.sight().bounds()));
        let mut shunned = game.sight().map(|_| false);
        let errands = self.errands(game);
        let is_open = game.boss().is_none() && errands.is_empty();
        for item in game.items() {
            // Neither is stepped on in passing.
            shunned[item.at] |= match item.thing {
                Thing::Goal { locked } => !locked || game.hero().has_goal_key,
                Thing::Rune { circuit, .. } => {
                    game.puzzles.circuits.iter().any(|shut| shut.number == circuit)
                }
                _ => false,
            };
        }
        let stops = |tile| game.terrain.stops_feet(tile) || shunned[tile];
        distances.spread(tile_of(game.hero().at), u32::MAX, &stops);

        let mut wishes: Vec<(Urgency, Point, Option<Point>)> = Vec::new();
        let chase =
            self.quarry.filter(|tile| distances.to(*tile).is_some_and(|steps| steps <= LONGEST_CHASE));
        wishes.extend(chase.map(|tile| (Urgency::Fight, tile, None)));
        wishes.extend(game.boss().map(|boss| (Urgency::Finish, tile_of(boss.at), None)));
        wishes.extend(
            errands
                .into_iter()
                .filter(|tile| !game.terrain.stops_feet(*tile))
                .map(|tile| (Urgency::Finish, tile, None)),
        );
        for item in game.items() {
            let urgency = distances.to(item.at).and_then(|steps| self.urgency(game, item, steps));
            let urgency = urgency.filter(|_| is_open || !matches!(item.thing, Thing::Goal { .. }));
            wishes.extend(urgency.map(|urgency| (urgency, item.at, None)));
        }
        self.must_reset = None;
        for deed in self.deeds.get_or_insert_with(|| puzzles::deeds(game.map())).clone() {
            let Some((tile, then)) = self.next_step(game, &deed) else { continue };
            let is_near = self.is_curious && distances.to(tile).is_some_and(|steps| steps < 2 * DETOUR);
            wishes.push((if is_near { Urgency::OnTheWay } else { Urgency::Puzzle }, tile, then));
        }

        let ranked = wishes
            .into_iter()
            .filter_map(|(urgency, tile, then)| Some((urgency, distances.to(tile)?, tile, then)));
        self.tiles.clear();
        if let Some((_, _, tile, then)) = ranked.min() {
            self.tiles.extend(then);
            self.tiles.extend(std::iter::successors(Some(tile), |tile| distances.nearer(*tile, &stops)));
            // The first is where it stands.
            if self.tiles.len() > 1 {
                self.tiles.pop();
            }
        }
        self.distances = Some(distances);
    }

    fn errands(&self, game: &Game) -> Vec<Point> {
        let quests = game.side_quests().iter().filter(|_| self.does_side_quests);
        quests.filter_map(|quest| Some(tile_of(game.whereabouts(quest.next()?)))).collect()
    }

    fn urgency(&self, game: &Game, item: &Entity, steps: u32) -> Option<Urgency> {
        let (hero, kit) = (game.hero(), game.hero().kit);
        let has_seen = game.sight()[item.at] != Sight::Unknown;
        let detour = match item.thing {
            Thing::Goal { locked } if locked && !hero.has_goal_key => return None,
            Thing::Goal { .. } if self.is_curious && is_worse_way_down(game, item.at) => {
                return Some(Urgency::Puzzle);
            }
            Thing::Goal { .. } => return Some(Urgency::Finish),
            Thing::Key | Thing::GoalKey => return Some(Urgency::Progress),
            Thing::Door if hero.keys > 0 => return Some(Urgency::Progress),
            Thing::SecretWall if !self.is_curious || !has_seen || steps > DETOUR => {
                return Some(Urgency::Puzzle);
            }
            Thing::SecretWall => 2 * DETOUR,
            Thing::Weapon(_) if kit.weapon().is_none() => 5 * DETOUR,
            Thing::Weapon(_) if kit.weapons.contains(&None) => DETOUR,
            Thing::Apple => DETOUR * kit.most_health.saturating_sub(kit.health),
            Thing::Treasure { value } if self.is_curious && has_seen => DETOUR / 2 + value / 10,
            Thing::Treasure { .. } => DETOUR / 2,
            thing if self.is_curious && wants(game, thing) => 6 * DETOUR,
            _ => 0,
        };
        (steps < detour).then_some(Urgency::OnTheWay)
    }

    /// The tile to go to for what is left of `deed`, and the crate to walk into from there.
    fn next_step(&mut self, game: &Game, deed: &Deed) -> Option<(Point, Option<Point>)> {
        match deed {
            Deed::Pull(lever) => (!game.is_lit(*lever)).then_some((*lever, None)),
            Deed::Spell(runes) => runes.iter().find(|rune| !game.is_lit(**rune)).map(|rune| (*rune, None)),
            Deed::Shove(number, entry, pushes) => {
                let (yard, made) =
                    (&game.puzzles.yards[*number], game.puzzles.pushes[*number].map_or(0, |(_, made)| made));
                let expected = yard.crates_after(&pushes[..made.min(pushes.len())]);
                let mut standing =
                    game.items().iter().filter(|item| item.thing == Thing::Crate && yard.contains(item.at));
                if made > pushes.len() || !standing.all(|item| expected.contains(&item.at)) {
                    let is_shut =
                        |plate| game.puzzles.circuits.iter().any(|circuit| circuit.plates.contains(plate));
                    let is_needed = yard.plates.is_empty()
                        || yard.plates.iter().any(is_shut)
                        || game.yard_to_reset() == Some(*number);
                    self.must_reset = is_needed.then_some(*number);
                    return is_needed.then_some((*entry, None));
                }
                pushes.get(made).map(|push| (push.from, Some(push.from + push.step)))
            }
        }
    }
}

/// Health first, then whatever lasts.
fn wants(game: &Game, thing: Thing) -> bool {
    let kit = game.hero().kit;
    let missing = kit.most_health.saturating_sub(kit.health);
    match thing {
        Thing::Tome | Thing::Stick => true,
        Thing::Altar => missing >= 2,
        Thing::Ware { price, .. } if price > kit.gold => false,
        Thing::Ware { goods: Goods::Pie, .. } => missing >= 2,
        Thing::Ware { goods: Goods::Whetstone, .. } => kit.weapon().is_some(),
        Thing::Ware { goods, .. } => goods != Goods::Stick,
        _ => false,
    }
}

fn is_worse_way_down(game: &Game, goal: Point) -> bool {
    let kit = game.hero().kit;
    let appeal = |below| match below {
        Theme::Shrine => 2 * kit.most_health.saturating_sub(kit.health),
        Theme::Store => kit.gold / 150,
        Theme::Library => 3,
        Theme::Armoury => 2,
        _ => 1,
    };
    let stairs = game.map().dungeon().map_or(&[][..], |dungeon| &dungeon.stairs);
    stairs.iter().max_by_key(|stairs| appeal(stairs.below)).is_some_and(|best| best.at != goal)
}
