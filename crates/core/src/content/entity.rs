//! The things that stand on a tile map.

use serde::Serialize;

use super::{Decoration, Tree};
use crate::Point;

/// A thing and the tile that it stands on.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Entity {
    /// What it is.
    #[serde(flatten)]
    pub thing: Thing,
    /// Where it is.
    #[serde(flatten)]
    pub at: Point,
}

impl Entity {
    /// `thing`, standing on the tile `at`.
    pub fn new(thing: Thing, at: Point) -> Self {
        Self { thing, at }
    }
}

/// A kind of entity, with whatever else is known about it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Thing {
    /// Where the player enters a dungeon.
    Start,
    /// The way out of a dungeon.
    Goal {
        /// Whether it takes the goal key.
        locked: bool,
    },
    /// A locked door. Any key opens it and is used up.
    Door,
    /// A key for any door.
    Key,
    /// The golden key that opens a locked goal.
    GoalKey,
    /// Something that hurts on touch.
    Enemy(Enemy),
    /// Something to fight with.
    Weapon(Weapon),
    /// Restores one point of health.
    Apple,
    /// Adds to the score.
    Treasure {
        /// 10, 50 or 100.
        value: u32,
    },
    /// Where the Rover enters a planet's sky.
    Spawn,
    /// Something that the aliens left, for the Rover to scan.
    Relic {
        /// Counted from 0 on each planet, those on the surface first.
        number: u32,
    },
    /// The sealed way into a dungeon. It has three tiles of floor under it.
    Vault {
        /// Counted from 0 on each planet.
        number: u32,
    },
    /// A crack in the ground that spits fire now and then.
    Vent,
    /// The foot of a tree.
    Tree(Tree),
    /// A plant, a stone or a lamp.
    Decoration {
        /// Which.
        form: Decoration,
    },
}

impl Entity {
    /// On a planet, the tile that it stands on or hangs from. When that tile goes, so does this.
    pub fn support(&self) -> Option<Point> {
        let step = match self.thing {
            Thing::Decoration { form } if form.hangs() => -1,
            Thing::Decoration { .. } | Thing::Tree(_) | Thing::Vent => 1,
            Thing::Relic { .. } | Thing::Vault { .. } => 1,
            _ => return None,
        };
        Some(self.at + Point::new(0, step))
    }
}

/// An enemy as it is placed in a level.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Enemy {
    /// How it moves.
    pub behaviour: Behaviour,
    /// How much damage kills it.
    pub health: u32,
    /// The value of the treasure that it drops, or 0.
    pub loot: u32,
}

/// How an enemy moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Behaviour {
    /// Back and forth along a straight line.
    Patrol,
    /// One random direction after another.
    Wander,
    /// Towards a player who comes near.
    Chase,
}

/// A weapon and its qualities.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Weapon {
    /// Its shape, which its qualities tend to follow.
    pub class: WeaponClass,
    /// The health that a hit takes.
    pub damage: u32,
    /// Swings a second.
    pub speed: f64,
    /// How far it reaches from the player's centre, in tiles.
    pub range: f64,
    /// How wide it swings, in degrees.
    pub arc: u32,
    /// How many hits it lasts.
    pub durability: u32,
}

/// The five kinds of weapon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum WeaponClass {
    /// Fast and weak.
    Dagger,
    /// Long and narrow.
    Spear,
    /// Fair at everything.
    Sword,
    /// Strong and brittle.
    Axe,
    /// Weak and lasting.
    Mace,
}

impl Thing {
    /// Its character in level text.
    pub fn symbol(self) -> char {
        match self {
            Self::Start | Self::Spawn => 'S',
            Self::Goal { locked: false } => 'G',
            Self::Goal { locked: true } => 'L',
            Self::Door => 'D',
            Self::Key => 'k',
            Self::GoalKey => 'K',
            Self::Enemy(enemy) => match enemy.behaviour {
                Behaviour::Patrol => 'p',
                Behaviour::Wander => 'r',
                Behaviour::Chase => 'c',
            },
            Self::Weapon(_) => 'w',
            Self::Apple => 'a',
            Self::Treasure { value: ..=10 } => 't',
            Self::Treasure { value: ..=50 } => 'T',
            Self::Treasure { .. } => '$',
            Self::Relic { .. } => 'R',
            Self::Vault { .. } => 'V',
            Self::Vent => '^',
            Self::Tree(_) => 'Y',
            Self::Decoration { form } if form.hangs() => '\'',
            Self::Decoration { .. } => ',',
        }
    }

    /// Whether it is alive, and so can burn.
    pub fn is_plant(self) -> bool {
        matches!(self, Self::Tree(_)) || matches!(self, Self::Decoration { form } if form.is_plant())
    }
}
