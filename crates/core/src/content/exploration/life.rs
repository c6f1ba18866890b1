//! A planet's animals.

use serde::Serialize;

use crate::basics::choice::choices;
use crate::content::Species;

/// One species.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Lifeform {
    pub name: String,
    pub body: Body,
    pub habit: Habit,
    pub glows: bool,
    /// From nose to tail, in tiles.
    pub length: f64,
    /// In tiles a second.
    pub speed: f64,
    /// Of its skin, in degrees.
    pub hue: f64,
    /// Pairs of legs, wings, fins or tendrils.
    pub limbs: u8,
    /// What sets its outline and its markings apart.
    pub seed: u32,
}

choices! {
    /// How an animal is built, which decides how it gets about.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum Body {
        Walker = ("walker", "walker"),
        Hopper = ("hopper", "hopper"),
        Flier = ("flier", "flier"),
        Floater = ("floater", "floater"),
        Swimmer = ("swimmer", "swimmer"),
    }
}

choices! {
    /// What an animal does about others and about the Rover.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum Habit {
        Grazes = ("grazes", "placid"),
        Flees = ("flees", "timid"),
        Flocks = ("flocks", "flocking"),
        Hunts = ("hunts", "dangerous"),
    }
}

impl Lifeform {
    /// "A timid, glowing swimmer, 1.4 tiles long."
    pub fn describe(&self) -> String {
        let glow = if self.glows { ", glowing" } else { "" };
        let unit = if self.length == 1.0 { "tile" } else { "tiles" };
        format!("A {}{glow} {}, {} {unit} long.", self.habit.label(), self.body.label(), self.length)
    }
}

/// The string that the trees of a species have grown on one planet, in place of the paper's.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct TreeString {
    pub species: Species,
    pub string: String,
}
