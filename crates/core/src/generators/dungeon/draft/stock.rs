//! Loot and enemies.
//!
//! An algorithm offers enemies for the hardest game and apples for the easiest. Difficulty only
//! decides which offers are taken up, so raising it adds enemies to those already there and moves
//! nothing else.

use super::{Draft, any_tile, percent};
use crate::content::{Behaviour, Thing};
use crate::level::faults::threatens;
use crate::level::stats::{self, BEHAVIOURS};
use crate::{Point, Rect, Stream, Streams};

/// Something that an algorithm can ask for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in super::super) enum Item {
    Treasure(u32),
    Weapon,
    RangedWeapon,
    /// An apple, if the game is easy enough.
    Apple,
    /// An enemy of any kind, if the game is hard enough.
    Enemy,
    /// An enemy of this kind at any difficulty.
    Guard(Behaviour),
}

impl Item {
    /// Treasure whose value tends to rise with `luck`, from 0 to 1.
    pub fn treasure(luck: f64, random: &mut Stream) -> Self {
        /// What full luck adds to a roll from 0 to 1.
        const MOST_BONUS: f64 = 0.5;
        const MIDDLING_ABOVE: f64 = 0.7;
        const GREAT_ABOVE: f64 = 0.95;
        let roll = random.unit() + MOST_BONUS * luck;
        if roll > GREAT_ABOVE {
            Self::Treasure(Thing::GREAT_TREASURE)
        } else if roll > MIDDLING_ABOVE {
            Self::Treasure(Thing::MIDDLING_TREASURE)
        } else {
            Self::Treasure(Thing::SMALL_TREASURE)
        }
    }
}

pub(super) struct Stock {
    places: Stream,
    stats: Stream,
    /// How many have been offered so far.
    enemies: usize,
    pub apples: usize,
    /// In a level with a depth, where enemies were offered. A later stage decides who goes there.
    enemy_places: Vec<Point>,
}

impl Stock {
    pub fn new(streams: Streams) -> Self {
        Self {
            places: streams.stage("places"),
            stats: streams.stage("stats"),
            enemies: 0,
            apples: 0,
            enemy_places: Vec::new(),
        }
    }
}

/// Whether offer `number` is among the `share` that are taken up. Multiples of the golden ratio
/// spread evenly, so any run of offers, such as one room's, gets close to its share.
fn is_taken_up(number: usize, share: f64) -> bool {
    const GOLDEN_FRACTION: f64 = 0.618_033_988_749_895;
    (number as f64 * GOLDEN_FRACTION).fract() < share
}

/// The share of the enemies that is taken up: a little over a fifth at difficulty 1, and all at 10.
fn share_of_enemies(difficulty: f64) -> f64 {
    const HARDEST: f64 = 10.0;
    const HEAD_START: f64 = 1.5;
    (difficulty + HEAD_START) / (HARDEST + HEAD_START)
}

/// The share of the apples that is taken up: all at difficulty 1, and a twelfth less at each above it.
fn share_of_apples(difficulty: f64) -> f64 {
    const PARTS: f64 = 12.0;
    (PARTS - (difficulty - 1.0)) / PARTS
}

impl Draft {
    /// Offers `item` for a random tile of `area`, and says whether there was room.
    pub fn add_in(&mut self, area: Rect, item: Item) -> bool {
        const TRIES: usize = 12;
        for _ in 0..TRIES {
            let tile = any_tile(area, &mut self.stock.places);
            if self.add(tile, item) {
                return true;
            }
        }
        area.points().any(|tile| self.add(tile, item))
    }

    /// Offers `item` for `tile`, and says whether it is allowed there.
    pub fn add(&mut self, tile: Point, item: Item) -> bool {
        let is_enemy = matches!(item, Item::Enemy | Item::Guard(_));
        // The tiles next to the start are kept for the first weapon.
        let is_kept = item != Item::Weapon && tile.steps_to(self.start) < 2;
        if !self.is_free(tile) || is_kept || (is_enemy && threatens(tile, self.start, &self.from_start)) {
            return false;
        }
        if item == Item::Enemy && self.places.depth > 0 {
            self.stock.enemy_places.push(tile);
            return true;
        }
        self.taken[tile] = true;
        if let Some(thing) = self.take_up(item) {
            self.put(tile, thing);
        }
        true
    }

    pub fn take_enemy_places(&mut self) -> Vec<Point> {
        let mut places = std::mem::take(&mut self.stock.enemy_places);
        places.retain(|tile| self.is_free(*tile));
        places
    }

    fn take_up(&mut self, item: Item) -> Option<Thing> {
        let stock = &mut self.stock;
        let shared = &self.shared;
        let difficulty = f64::from(shared.difficulty);
        let mut enemy = |behaviour| {
            Thing::Enemy(stats::written_enemy(
                self.places.depth as u32,
                behaviour,
                shared.difficulty,
                &mut stock.stats,
            ))
        };
        match item {
            Item::Treasure(value) => Some(Thing::Treasure { value }),
            Item::Guard(behaviour) => Some(enemy(behaviour)).filter(|_| shared.enemies > 0),
            Item::Enemy => {
                let number = stock.enemies;
                stock.enemies += 1;
                // The first three are one of each kind, and stay at any difficulty.
                let rank = if number < BEHAVIOURS.len() { 0 } else { number };
                let share = share_of_enemies(difficulty) * percent(shared.enemies);
                Some(enemy(BEHAVIOURS[number % BEHAVIOURS.len()])).filter(|_| is_taken_up(rank, share))
            }
            Item::Weapon => Some(Thing::Weapon(stats::weapon(&mut stock.stats))),
            Item::RangedWeapon => Some(Thing::Weapon(stats::ranged_weapon(&mut stock.stats))),
            Item::Apple => {
                stock.apples += 1;
                is_taken_up(stock.apples - 1, share_of_apples(difficulty)).then_some(Thing::Apple)
            }
        }
    }

    /// Offers about `expected` of `item`: 2.3 is two, and a third with a chance of 30%.
    pub fn add_about(&mut self, expected: f64, area: Rect, item: Item) {
        for _ in 0..(expected + self.stock.places.unit()) as u32 {
            if !self.add_in(area, item) {
                break;
            }
        }
    }

    /// Gives each of `tiles` its own chance of holding something. At a `density` of 1 the chances
    /// make an ordinary level.
    pub fn sprinkle(&mut self, tiles: impl IntoIterator<Item = Point>, density: f64, random: &mut Stream) {
        /// One roll for each tile decides. Each kind takes the rolls from the limit before up to its own.
        const ENEMY_BELOW: f64 = 0.055;
        const TREASURE_BELOW: f64 = 0.075;
        const APPLE_BELOW: f64 = 0.081;
        const WEAPON_BELOW: f64 = 0.084;
        for tile in tiles {
            let item = match random.unit() / density {
                ..ENEMY_BELOW => Item::Enemy,
                ..TREASURE_BELOW => Item::treasure(0.0, random),
                ..APPLE_BELOW => Item::Apple,
                ..WEAPON_BELOW => Item::Weapon,
                _ => continue,
            };
            self.add(tile, item);
        }
    }
}
