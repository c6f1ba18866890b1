//! Quests, and the properties of a region that make them possible.

use std::ops::{Index, IndexMut};

use serde::{Serialize, Serializer};

use crate::basics::choice::choices;

/// A journey with things to do on the way.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Quest {
    /// The ids of the regions on a shortest way from its beginning to its end.
    pub path: Vec<u32>,
    /// At most one for each region of the path, in the same order.
    pub objectives: Vec<Objective>,
    /// Who wants it done, and why.
    pub story: String,
}

impl Quest {
    /// What it asks for in the region with this id.
    pub fn objective_in(&self, region: u32) -> Option<&Objective> {
        self.objectives.iter().find(|objective| objective.region == region)
    }
}

/// One thing to do in one region.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Objective {
    /// The region's id.
    pub region: u32,
    /// What to do.
    pub kind: Task,
    /// The property that it uses up.
    pub uses: Property,
    /// How much of it.
    pub amount: u16,
    /// A harder way of doing it, for a greater reward.
    pub option: Option<Challenge>,
}

/// How a task is put, for an amount of one and for more.
struct Wording {
    verb: &'static str,
    one: &'static str,
    many: &'static str,
}

impl Objective {
    /// A few words that begin with a verb: "Defeat 3 foes unseen".
    pub fn describe(&self) -> String {
        let Wording { verb, one, many } = match self.kind {
            Task::Eliminate => Wording { verb: "Defeat", one: "a foe", many: "foes" },
            Task::Deliver => Wording { verb: "Deliver", one: "a parcel", many: "parcels" },
            Task::Escort => Wording { verb: "Escort", one: "a traveller", many: "travellers" },
            Task::Gather => Wording { verb: "Gather", one: "a bundle", many: "bundles" },
            Task::Defend => Wording { verb: "Defend", one: "the stronghold", many: "strongholds" },
            Task::Interact => Wording { verb: "Work", one: "the mechanism", many: "mechanisms" },
            Task::Explore => Wording { verb: "Explore", one: "the ruin", many: "ruins" },
        };
        let how = match self.option {
            Some(Challenge::Stealth) => " unseen",
            Some(Challenge::Unharmed) => " unharmed",
            None => "",
        };
        match self.amount {
            1 => format!("{verb} {one}{how}"),
            amount => format!("{verb} {amount} {many}{how}"),
        }
    }
}

choices! {
    /// A kind of objective.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    #[non_exhaustive]
    pub enum Task {
        Eliminate = ("eliminate", "Eliminate"),
        Deliver = ("deliver", "Deliver"),
        Escort = ("escort", "Escort"),
        Gather = ("gather", "Gather"),
        Defend = ("defend", "Defend"),
        Interact = ("interact", "Interact"),
        Explore = ("explore", "Explore"),
    }
}

choices! {
    /// An optional addition to an objective.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    #[non_exhaustive]
    pub enum Challenge {
        Stealth = ("stealth", "Without being seen"),
        Unharmed = ("unharmed", "Without being hurt"),
    }
}

choices! {
    /// Something that a region has more or less of.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    #[non_exhaustive]
    pub enum Property {
        Enemies = ("enemies", "Enemies"),
        Resources = ("resources", "Resources"),
        Cover = ("cover", "Cover"),
        Light = ("light", "Light"),
        Recipients = ("recipients", "People who await a delivery"),
        Travellers = ("travellers", "People who need an escort"),
        Strongholds = ("strongholds", "Places to defend"),
        Mechanisms = ("mechanisms", "Things to operate"),
        Landmarks = ("landmarks", "Places to explore"),
    }
}

/// How much of each [`Property`] a region has. Index it with one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Properties(pub(crate) [u16; Property::CHOICES.len()]);

impl Properties {
    /// Each property's key and amount.
    pub fn amounts(&self) -> impl Iterator<Item = (&'static str, u16)> {
        Property::CHOICES.iter().map(|property| property.key).zip(self.0)
    }

    /// Takes away what `objective` uses, or as much of it as is left.
    pub fn deplete(&mut self, objective: &Objective) {
        self[objective.uses] = self[objective.uses].saturating_sub(objective.amount);
    }
}

impl Index<Property> for Properties {
    type Output = u16;
    fn index(&self, property: Property) -> &u16 {
        &self.0[property as usize]
    }
}

impl IndexMut<Property> for Properties {
    fn index_mut(&mut self, property: Property) -> &mut u16 {
        &mut self.0[property as usize]
    }
}

impl Serialize for Properties {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.amounts())
    }
}
