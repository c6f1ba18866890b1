//! The things that stand on a tile map.

use serde::{Deserialize, Serialize};

use super::exploration::{Furniture, Upgrade};
use super::{Behaviour, Decoration, Goods, Prop, Trap, Tree};
use crate::Point;

/// A thing and the tile that it stands on.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Entity {
    /// What it is.
    #[serde(flatten)]
    pub thing: Thing,
    /// Where it is.
    #[serde(flatten)]
    pub at: Point,
    /// For a relic or a vault, the upgrade without which it cannot be reached.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub needs: Option<Upgrade>,
}

impl Entity {
    /// `thing`, standing on the tile `at`.
    pub fn new(thing: Thing, at: Point) -> Self {
        Self { thing, at, needs: None }
    }
}

/// A kind of entity, with whatever else is known about it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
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
    /// Something to fight.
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
    /// Something in a dungeon's floor that hurts.
    Trap(Trap),
    /// A switch that stays pulled.
    Lever {
        /// Parts with the same number belong together. They open once all their switches are done.
        circuit: u8,
    },
    /// A stretch of chasm that becomes floor.
    Bridge {
        /// As for a lever.
        circuit: u8,
    },
    /// Bars that sink into the floor.
    Grate {
        /// As for a lever.
        circuit: u8,
    },
    /// A switch that takes the weight of a crate.
    Plate {
        /// As for a lever.
        circuit: u8,
    },
    /// One of several switches that must be stepped on in order.
    Rune {
        /// As for a lever.
        circuit: u8,
        /// Its place in the order, from 1.
        turn: u8,
        /// The picture on it.
        sign: u8,
    },
    /// Shows the signs of some runes in their order.
    Tablet {
        /// As for a lever.
        circuit: u8,
    },
    /// It moves a tile when it is walked into.
    Crate,
    /// It blocks the way until a crate fills it.
    Hole,
    /// A cracked wall that gives way.
    SecretWall,
    /// Restores all health, once.
    Altar,
    /// Gives experience.
    Tome,
    /// The stick of randomness, which generates a room anew.
    Stick,
    /// Something for sale.
    Ware {
        /// What it is.
        goods: Goods,
        /// In gold.
        price: u32,
    },
    /// A dungeon's furniture.
    Prop {
        /// Which.
        form: Prop,
    },
    /// An animal, of the planet's species with this number.
    #[doc(hidden)]
    Creature { species: u32 },
    #[doc(hidden)]
    Furniture { form: Furniture },
    /// A machine that gives the errand with this number, and sees the one before it done.
    #[doc(hidden)]
    Caretaker { number: u32 },
    /// What the errand with this number asks to have switched on.
    #[doc(hidden)]
    Console { number: u32 },
    /// A box of ore, which opens only in the dry.
    #[doc(hidden)]
    Cache { number: u32 },
    /// A hole that throws the Rover upwards now and then.
    #[doc(hidden)]
    Geyser,
    /// In a vault, a sign that opens a seal when it is touched.
    #[doc(hidden)]
    Glyph { opens: Point },
    /// In a vault, one end of a beam that goes on and off.
    #[doc(hidden)]
    Beam { to: Point },
    /// A chest of ore in the buried quarters. It opens wet or dry.
    #[doc(hidden)]
    Coffer { number: u32 },
}

impl Entity {
    /// On a planet, the tile that it stands on or hangs from. When that tile goes, so does this.
    pub fn support(&self) -> Option<Point> {
        let step = match self.thing {
            Thing::Decoration { form } if form.hangs() => -1,
            Thing::Decoration { .. } | Thing::Tree(_) | Thing::Vent | Thing::Geyser => 1,
            Thing::Relic { .. } | Thing::Vault { .. } => 1,
            _ => return None,
        };
        Some(self.at + Point::new(0, step))
    }
}

/// An enemy as it is placed in a level.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Enemy {
    /// How it moves.
    pub behaviour: Behaviour,
    /// How much damage kills it.
    pub health: u32,
    /// The value of the treasure that it drops, or 0.
    pub loot: u32,
}

/// A weapon and its qualities.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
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

/// The kinds of weapon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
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
    /// Shoots far.
    Bow,
    /// Thrown hard, through every enemy in line.
    Javelin,
    /// Casts a bolt that bursts.
    Wand,
}

impl WeaponClass {
    /// Whether it sends a missile. Then its durability counts shots, not hits.
    pub fn is_ranged(self) -> bool {
        matches!(self, Self::Bow | Self::Javelin | Self::Wand)
    }
}

impl Thing {
    /// How many different signs runes have, and so how many one puzzle can have.
    pub(crate) const SIGNS: u8 = 5;
    /// What the three sizes of treasure are worth.
    pub(crate) const SMALL_TREASURE: u32 = 10;
    pub(crate) const MIDDLING_TREASURE: u32 = 50;
    pub(crate) const GREAT_TREASURE: u32 = 100;

    /// The circuit of a switch, a bridge, a grate or a tablet.
    pub fn circuit(self) -> Option<u8> {
        match self {
            Self::Lever { circuit }
            | Self::Bridge { circuit }
            | Self::Grate { circuit }
            | Self::Plate { circuit }
            | Self::Rune { circuit, .. }
            | Self::Tablet { circuit } => Some(circuit),
            _ => None,
        }
    }

    /// Whether it blocks the way until its circuit opens.
    pub fn is_barrier(self) -> bool {
        matches!(self, Self::Bridge { .. } | Self::Grate { .. })
    }

    /// Whether a dungeon's ways depend on it.
    pub(crate) fn is_essential(self) -> bool {
        use Thing::{Crate, Door, Goal, GoalKey, Hole, Key, SecretWall, Start};
        self.circuit().is_some()
            || matches!(self, Start | Goal { .. } | Door | Key | GoalKey | Crate | Hole | SecretWall)
    }

    /// Its character in level text.
    pub fn symbol(self) -> char {
        match self {
            Self::Start | Self::Spawn => 'S',
            Self::Goal { locked: false } => 'G',
            Self::Goal { locked: true } => 'L',
            Self::Door => 'D',
            Self::Key => 'k',
            Self::GoalKey => 'K',
            Self::Enemy(enemy) => enemy.behaviour.profile().symbol,
            Self::Weapon(weapon) if weapon.class.is_ranged() => 'W',
            Self::Weapon(_) => 'w',
            Self::Apple => 'a',
            Self::Treasure { value: ..=Self::SMALL_TREASURE } => 't',
            Self::Treasure { value: ..=Self::MIDDLING_TREASURE } => 'T',
            Self::Treasure { .. } => '$',
            Self::Trap(trap) => trap.kind.symbol(),
            Self::Lever { .. } => '/',
            Self::Bridge { .. } => '=',
            Self::Grate { .. } => '|',
            Self::Plate { .. } => 'o',
            Self::Rune { turn, .. } => char::from(b'0' + turn % 10),
            Self::Tablet { .. } => 'I',
            Self::Crate => 'b',
            Self::Hole => 'O',
            Self::SecretWall => '%',
            Self::Altar => '&',
            Self::Tome => 'B',
            Self::Stick => '@',
            Self::Ware { .. } => 'M',
            Self::Prop { .. } => '\'',
            Self::Relic { .. } => 'R',
            Self::Vault { .. } => 'V',
            Self::Vent | Self::Geyser => '^',
            Self::Creature { .. } => 'm',
            Self::Furniture { .. } => 'h',
            Self::Caretaker { .. } => 'C',
            Self::Console { .. } | Self::Glyph { .. } => '!',
            Self::Cache { .. } => 'B',
            Self::Coffer { .. } => '$',
            Self::Beam { .. } => '|',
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
