//! What the hero carries and has learnt.

use seedscope_core::content::Weapon;

use crate::fluky::tables::perks::{self, OFFERED, Perk, stout_heart, trapper};

/// The first perk takes this much experience, and each later one this much more than the last.
const EXPERIENCE_A_RANK: u32 = 20;
/// The health that a perk gives when it is learnt a second time.
const APPLES_FOR_A_REPEAT: u32 = 1;

/// What the hero takes from one level to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Kit {
    /// From 0 to `most_health`.
    pub health: u32,
    /// The points so far.
    pub score: u32,
    /// The two weapon slots.
    pub weapons: [Option<Weapon>; 2],
    /// The slot that is in hand.
    pub held: usize,
    /// The most health that apples restore.
    pub most_health: u32,
    /// What is left of the treasure, to spend in shops.
    pub gold: u32,
    /// How often the stick of randomness can still be waved.
    pub sticks: u32,
    /// Experience towards the next perk.
    pub experience: u32,
    /// How many perks have been chosen.
    pub rank: u32,
    /// The enemies slain so far.
    pub slain: u32,
    pub(crate) perks: Perks,
    /// Which shuffle of the perks this run deals from.
    pub(crate) deck: u32,
}

impl Kit {
    /// The health that a run begins with.
    pub const FULL_HEALTH: u32 = 6;

    /// Health grows no further than this, which is the most that a save may hold.
    pub(crate) const HIGHEST_HEALTH: u32 = 200;

    /// The weapon in hand; `None` is bare fists.
    pub fn weapon(&self) -> Option<Weapon> {
        self.weapons.get(self.held).copied().flatten()
    }

    /// The slot that is not in hand.
    pub(crate) fn spare(&self) -> usize {
        1 - self.held
    }

    pub(crate) fn swap_weapons(&mut self) {
        self.held = self.spare();
    }

    /// Puts `weapon` in an empty slot, the one in hand first. False if both are full.
    pub(crate) fn stow(&mut self, weapon: Weapon) -> bool {
        for slot in [self.held, self.spare()] {
            if self.weapons[slot].is_none() {
                self.weapons[slot] = Some(weapon);
                return true;
            }
        }
        false
    }

    /// Takes a blow off the life of the weapon in hand. True if that breaks it; the spare is then drawn.
    pub(crate) fn wear_weapon(&mut self) -> bool {
        let Some(weapon) = &mut self.weapons[self.held] else { return false };
        weapon.durability = weapon.durability.saturating_sub(1);
        if weapon.durability > 0 {
            return false;
        }
        self.weapons[self.held] = None;
        if self.weapons[self.spare()].is_some() {
            self.swap_weapons();
        }
        true
    }

    /// It never takes health away, even from a hero who was given more than their most.
    pub(crate) fn heal(&mut self, apples: u32) {
        let ceiling = self.most_health.max(self.health);
        self.health = self.health.saturating_add(apples).min(ceiling);
    }

    /// More health, for good.
    pub(crate) fn toughen(&mut self, apples: u32) {
        self.most_health += apples.min(Self::HIGHEST_HEALTH.saturating_sub(self.most_health));
        self.heal(apples);
    }

    pub(crate) fn missing_health(&self) -> u32 {
        self.most_health.saturating_sub(self.health)
    }

    pub(crate) fn is_hurt(&self) -> bool {
        self.health < self.most_health
    }

    pub(crate) fn is_half_dead(&self) -> bool {
        2 * self.health <= self.most_health
    }

    pub(crate) fn add_score(&mut self, points: u32) {
        self.score = self.score.saturating_add(points);
    }

    /// Treasure counts twice: as points, and as gold to spend.
    pub(crate) fn earn(&mut self, points: u32) {
        self.add_score(points);
        self.gold = self.gold.saturating_add(points);
    }

    pub(crate) fn add_experience(&mut self, points: u32) {
        self.experience = self.experience.saturating_add(points);
    }

    /// The experience that the next perk takes.
    pub(crate) fn experience_needed(&self) -> u32 {
        self.rank.saturating_add(1).saturating_mul(EXPERIENCE_A_RANK)
    }

    /// The perks to choose from, if one is due.
    pub(crate) fn offer(&self) -> Option<[Perk; OFFERED]> {
        (self.experience >= self.experience_needed()).then(|| perks::deal(self.deck, self.rank))
    }

    pub(crate) fn has(&self, perk: Perk) -> bool {
        self.perks.has(perk)
    }

    pub(crate) fn learn(&mut self, perk: Perk) {
        if self.has(perk) {
            self.toughen(APPLES_FOR_A_REPEAT);
        } else if perk == Perk::StoutHeart {
            self.toughen(stout_heart::APPLES);
        }
        self.perks.add(perk);
    }

    /// What a trap of this `damage` does to enemies while this hero is about.
    pub(crate) fn trap_damage(&self, damage: u32) -> u32 {
        if self.has(Perk::Trapper) { damage * trapper::DAMAGE_TIMES } else { damage }
    }
}

impl Default for Kit {
    fn default() -> Self {
        Self {
            health: Self::FULL_HEALTH,
            score: 0,
            weapons: [None; 2],
            held: 0,
            most_health: Self::FULL_HEALTH,
            gold: 0,
            sticks: 0,
            experience: 0,
            rank: 0,
            slain: 0,
            perks: Perks::default(),
            deck: 0,
        }
    }
}

/// A set of perks, with a bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Perks(u64);

impl Perks {
    pub fn has(self, perk: Perk) -> bool {
        self.0 & Self::bit(perk) != 0
    }

    pub fn add(&mut self, perk: Perk) {
        self.0 |= Self::bit(perk);
    }

    /// In the order of the table.
    pub fn list(self) -> Vec<Perk> {
        Perk::ALL.iter().copied().filter(|perk| self.has(*perk)).collect()
    }

    fn bit(perk: Perk) -> u64 {
        1 << perk as u32
    }
}
