//! The hero's kit as it is saved, and the checks on one that is read back.

use std::ops::Range;

use seedscope_core::content::Weapon;
use serde::{Deserialize, Serialize};

use crate::fluky::hero::{Kit, Perks};
use crate::fluky::tables::perks::Perk;
use crate::stored::require;

/// No count in a save is larger, so none overflows in play.
pub(super) const LARGEST_COUNT: u32 = 1 << 20;
const MOST_HEALTH: u32 = Kit::HIGHEST_HEALTH;
/// A weapon's speed and its range.
const POSSIBLE_SIZES: Range<f64> = 0.1..100.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct SavedKit {
    health: u32,
    most_health: u32,
    pub score: u32,
    gold: u32,
    weapons: [Option<Weapon>; 2],
    held: usize,
    sticks: u32,
    experience: u32,
    rank: u32,
    slain: u32,
    perks: Vec<String>,
}

impl SavedKit {
    pub fn of(kit: Kit) -> Self {
        Self {
            health: kit.health,
            most_health: kit.most_health,
            score: kit.score,
            gold: kit.gold,
            weapons: kit.weapons,
            held: kit.held,
            sticks: kit.sticks,
            experience: kit.experience,
            rank: kit.rank,
            slain: kit.slain,
            perks: kit.perks.list().into_iter().map(|perk| perk.key().to_owned()).collect(),
        }
    }

    /// The `deck` is not saved, since it follows from the run's seed.
    pub fn kit(&self, deck: u32) -> Result<Kit, &'static str> {
        require((1..=MOST_HEALTH).contains(&self.most_health), "the hero's health is impossible")?;
        require(self.health <= self.most_health, "the hero's health is impossible")?;
        require(self.held < self.weapons.len(), "the hero's kit is impossible")?;
        require(self.sticks.max(self.rank) < LARGEST_COUNT, "the hero's kit is impossible")?;
        for weapon in self.weapons.into_iter().flatten() {
            check_weapon(weapon)?;
        }
        let mut perks = Perks::default();
        for key in &self.perks {
            perks.add(*Perk::ALL.iter().find(|perk| perk.key() == key).ok_or("a perk is unknown")?);
        }
        Ok(Kit {
            health: self.health,
            most_health: self.most_health,
            score: self.score,
            gold: self.gold,
            weapons: self.weapons,
            held: self.held,
            sticks: self.sticks,
            experience: self.experience,
            rank: self.rank,
            slain: self.slain,
            perks,
            deck,
        })
    }
}

pub(super) fn check_weapon(weapon: Weapon) -> Result<(), &'static str> {
    let is_possible = (1..LARGEST_COUNT).contains(&weapon.damage)
        && (1..LARGEST_COUNT).contains(&weapon.durability)
        && weapon.arc < LARGEST_COUNT
        && POSSIBLE_SIZES.contains(&weapon.speed)
        && POSSIBLE_SIZES.contains(&weapon.range);
    require(is_possible, "a weapon is impossible")
}
