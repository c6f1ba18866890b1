//! Fluky: a dungeon crawler in real time (the Fluky report, section 5.1).

mod bot;
mod chapter;
mod combat;
mod descent;
mod enemies;
mod fog;
mod hero;
mod items;
mod side_quests;
#[cfg(test)]
mod tests;

use glam::Vec2;
use seedscope_core::content::{Entity, Thing, TileMap};
use seedscope_core::{Grid, Point, Seed, Stream};

pub use bot::Bot;
pub use chapter::chapter_name;
pub use combat::Swing;
pub use descent::next_level;
pub use enemies::Foe;
pub use fog::Sight;
pub use hero::{Hero, Kit};
use side_quests::Journal;
pub use side_quests::{Errand, SideQuest};

use crate::body::cardinal;
use crate::centre_of;

/// What the player is doing during one tick.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Input {
    /// The way to walk. Anything longer than 1 counts as 1.
    pub walk: Vec2,
    /// The way to strike. It is turned to the nearest of the four directions.
    pub attack: Option<Vec2>,
    /// Trade the weapon in hand for the one underfoot.
    pub take: bool,
    /// Change to the other weapon slot.
    pub swap: bool,
}

/// Something that happened during a tick, and where.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The hero began a swing.
    Swung,
    /// An enemy lost this much health.
    Hit(Vec2, u32),
    /// An enemy died.
    Slain(Vec2),
    /// The hero lost a point of health.
    Hurt,
    /// The weapon in hand wore out.
    Broke,
    /// The hero picked something up.
    Took(Vec2, Thing),
    /// A key opened the door here.
    Unlocked(Vec2),
    /// The hero tried a door or the goal without its key.
    Barred(Thing),
    /// A side quest was finished, for this many points.
    Rewarded(u32),
    /// The level ended.
    Ended(Outcome),
}

/// How a level ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// The hero reached the goal.
    Descended,
    /// The hero ran out of health.
    Died,
}

/// One level, being played.
#[derive(Clone, Debug)]
pub struct Game {
    hero: Hero,
    foes: Vec<Foe>,
    /// All that lies or stands still: loot, keys, shut doors, the start and the goal.
    items: Vec<Entity>,
    /// Walls and shut doors.
    blocked: Grid<bool>,
    sight: Grid<Sight>,
    journal: Journal,
    depth: u32,
    outcome: Option<Outcome>,
    stream: Stream,
    events: Vec<Event>,
}

impl Game {
    /// Begins `map` as level `depth` (from 1) of a run. A map without a start, such as a bare cave,
    /// is entered near its middle. `None` if it has no floor at all.
    pub fn new(map: &TileMap, seed: &Seed, depth: u32, kit: Kit) -> Option<Self> {
        let bounds = map.tiles.bounds();
        let middle = || {
            bounds
                .points()
                .filter(|tile| !map.is_solid(*tile))
                .min_by_key(|tile| tile.steps_to(bounds.centre()))
        };
        let mut game = Self {
            hero: Hero::new(centre_of(map.start().or_else(middle)?), kit),
            foes: Vec::new(),
            items: Vec::new(),
            blocked: map.tiles.map(|tile| tile.is_solid()),
            sight: map.tiles.map(|_| Sight::Unknown),
            journal: Journal::new(map, seed),
            depth,
            outcome: None,
            stream: seed.streams().stage("enemy moves"),
            events: Vec::new(),
        };
        for entity in &map.entities {
            match entity.thing {
                Thing::Enemy(enemy) => game.foes.push(Foe::new(enemy, entity.at, map, depth)),
                _ => game.items.push(*entity),
            }
            game.blocked[entity.at] |= entity.thing == Thing::Door;
        }
        game.look_around();
        Some(game)
    }

    /// Advances by one [`TICK`](crate::TICK). Once the level has ended, nothing more happens.
    pub fn tick(&mut self, input: Input) -> Vec<Event> {
        if self.outcome.is_none() {
            self.move_hero(input.walk);
            self.use_items(input);
            self.attack(input.attack);
            self.move_foes();
            self.suffer_contact();
            self.follow_quests();
        }
        std::mem::take(&mut self.events)
    }

    /// The player's character.
    pub fn hero(&self) -> &Hero {
        &self.hero
    }

    /// The living enemies.
    pub fn foes(&self) -> &[Foe] {
        &self.foes
    }

    /// The loot, keys and shut doors that are left, and the start and the goal.
    pub fn items(&self) -> &[Entity] {
        &self.items
    }

    /// What the hero knows of each tile.
    pub fn sight(&self) -> &Grid<Sight> {
        &self.sight
    }

    /// Which level of the run this is, from 1.
    pub fn depth(&self) -> u32 {
        self.depth
    }

    /// How the level ended, if it has.
    pub fn outcome(&self) -> Option<Outcome> {
        self.outcome
    }

    /// Whether a wall or a shut door fills `tile`.
    pub(crate) fn is_blocked(&self, tile: Point) -> bool {
        blocks(&self.blocked)(tile)
    }

    fn end(&mut self, outcome: Outcome) {
        if self.outcome.is_none() {
            self.outcome = Some(outcome);
            self.events.push(Event::Ended(outcome));
        }
    }
}

/// Borrows only the grid, so that a body of the same game can be moved against it.
fn blocks(blocked: &Grid<bool>) -> impl Fn(Point) -> bool {
    |tile| blocked.get(tile).unwrap_or(true)
}
