//! Ruins, what is in them, and what their caretakers ask for.

use serde::{Deserialize, Serialize};

use crate::basics::choice::choices;
use crate::content::Task;
use crate::{Point, Rect};

/// A building that the aliens left.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Ruin {
    pub purpose: Purpose,
    pub ending: Ending,
    /// With its walls and its floor.
    #[serde(flatten)]
    pub area: Rect,
}

impl Ruin {
    /// The tile on the ground floor that is `right` columns from the middle.
    pub fn on_floor(&self, right: i32) -> Point {
        Point::new(self.area.centre().x + right, self.area.bottom() - 2)
    }
}

choices! {
    /// What a ruin was.
    #[derive(Deserialize)]
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum Purpose {
        Observatory = ("observatory", "observatory"),
        Farm = ("farm", "farm"),
        Shipyard = ("shipyard", "shipyard"),
        Tomb = ("tomb", "tomb"),
        Archive = ("archive", "archive"),
        Foundry = ("foundry", "foundry"),
        Gatehouse = ("gatehouse", "gatehouse"),
    }
}

choices! {
    /// What ended a ruin. The label goes before its purpose: "frozen farm".
    #[derive(Deserialize)]
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum Ending {
        Frost = ("frost", "frozen"),
        Overgrowth = ("overgrowth", "overgrown"),
        Glass = ("glass", "crystallised"),
        Strike = ("strike", "shattered"),
        Fire = ("fire", "burnt"),
        Quake = ("quake", "fallen"),
        Flood = ("flood", "drowned"),
    }
}

choices! {
    /// Something that stands in a ruin and shows what it was, or what became of it.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum Furniture {
        Telescope = ("telescope", "Telescope"),
        Orrery = ("orrery", "Orrery"),
        Planter = ("planter", "Planter"),
        Silo = ("silo", "Silo"),
        Ship = ("ship", "Ship"),
        Crates = ("crates", "Crates"),
        Statue = ("effigy", "Statue"),
        Coffin = ("coffin", "Coffin"),
        Shelves = ("shelves", "Shelves"),
        Furnace = ("furnace", "Furnace"),
        Rubble = ("rubble", "Rubble"),
        Cinders = ("cinders", "Cinders"),
        Bunks = ("bunks", "Bunks"),
        Table = ("table", "Table"),
    }
}

/// One room of the buried quarters.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct BuriedRoom {
    pub purpose: RoomUse,
    /// With its walls, which it shares with its neighbours.
    #[serde(flatten)]
    pub area: Rect,
}

/// What a buried room was for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[serde(rename_all = "snake_case")]
pub enum RoomUse {
    Dormitory,
    Refectory,
    Store,
    Study,
    Garden,
}

/// One link of a chain. Caretaker `n` gives errand `n`, and caretaker `n + 1` sees it done.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Errand {
    /// Where it is given and where it ends, as places in the list of ruins.
    pub from: u32,
    pub to: u32,
    pub task: Task,
    /// How much ore is to be gathered; otherwise 1.
    pub amount: u16,
}
