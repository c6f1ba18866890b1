//! The puzzle of a galaxy: facts about the aliens' home, which together fit one star.

use serde::Serialize;

use super::{Galaxy, Planet, Star};
use crate::basics::choice::choices;
use crate::content::exploration::{Ending, Landform};

/// What became of the aliens, and how their home can be worked out.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Mystery {
    pub history: History,
    /// In the order in which they are found: those that the map can apply, then those about planets.
    pub clues: Vec<Clue>,
    /// The handful of stars that fit all the clues which the map can apply.
    pub suspects: Vec<u32>,
}

choices! {
    /// One of the stories that the ruins can tell.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum History {
        Dimming = ("dimming", "The Dimming"),
        Bloom = ("bloom", "The Bloom"),
        Glass = ("glass", "The Glass"),
        Quarrel = ("quarrel", "The Quarrel"),
    }
}

impl History {
    pub const ALL: [Self; 4] = [Self::Dimming, Self::Bloom, Self::Glass, Self::Quarrel];

    /// How most of their buildings ended.
    pub fn ending(self) -> Ending {
        match self {
            Self::Dimming => Ending::Frost,
            Self::Bloom => Ending::Overgrowth,
            Self::Glass => Ending::Glass,
            Self::Quarrel => Ending::Strike,
        }
    }
}

choices! {
    /// A star's colour, in a word.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum StarColour {
        Orange = ("orange", "orange"),
        Yellow = ("yellow", "yellow"),
        White = ("white", "white"),
        Blue = ("blue", "blue"),
    }
}

impl StarColour {
    pub fn of(star: &Star) -> Self {
        match star.temperature {
            ..4900 => Self::Orange,
            4900..6500 => Self::Yellow,
            6500..9500 => Self::White,
            _ => Self::Blue,
        }
    }
}

/// A fact about the home star. Distances are in the map's units, which the game calls light years.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Clue {
    /// Counted from 1; 0 is the core.
    Arm {
        arm: u8,
    },
    Colour {
        colour: StarColour,
    },
    Distance {
        from: u32,
        least: u32,
        most: u32,
    },
    Has {
        landform: Landform,
    },
    Lacks {
        landform: Landform,
    },
    Innermost {
        landform: Landform,
    },
    Outermost {
        landform: Landform,
    },
    Planets {
        least: u8,
        most: u8,
    },
    /// The last resort, for when other suspects have just the same planets.
    Name {
        star: u32,
    },
}

impl Clue {
    /// Whether the map can apply it, with no look at a star's planets.
    pub fn is_on_the_map(self) -> bool {
        matches!(self, Self::Arm { .. } | Self::Colour { .. } | Self::Distance { .. })
    }

    /// Whether it is true of star `number`. Only a clue that is not on the map looks at its `planets`.
    pub fn fits(self, galaxy: &Galaxy, number: u32, planets: &[Planet]) -> bool {
        let star = &galaxy.stars[number as usize];
        let has = |landform| planets.iter().any(|planet| planet.landform() == Some(landform));
        match self {
            Self::Arm { arm } => star.arm == Some(arm),
            Self::Colour { colour } => StarColour::of(star) == colour,
            Self::Distance { from, least, most } => {
                (f64::from(least)..=f64::from(most)).contains(&star.distance_to(&galaxy.stars[from as usize]))
            }
            Self::Has { landform } => has(landform),
            Self::Lacks { landform } => !has(landform),
            Self::Innermost { landform } => planets.first().and_then(Planet::landform) == Some(landform),
            Self::Outermost { landform } => planets.last().and_then(Planet::landform) == Some(landform),
            Self::Planets { least, most } => (least..=most).contains(&(planets.len() as u8)),
            Self::Name { star } => star == number,
        }
    }

    /// The fact in a sentence.
    pub fn describe(self, galaxy: &Galaxy) -> String {
        let name = |star: u32| &galaxy.stars[star as usize].name;
        match self {
            Self::Arm { arm } => format!("It lies in {}.", Self::name_of_arm(arm)),
            Self::Colour { colour } => format!("It shines {}.", colour.label()),
            Self::Distance { from, least: 0, most } => {
                format!("It is within {most} light years of {}.", name(from))
            }
            Self::Distance { from, least, most } => {
                format!("It is {least} to {most} light years from {}.", name(from))
            }
            Self::Has { landform } => format!("One of its planets is {}.", landform.noun()),
            Self::Lacks { landform } => format!("None of its planets is {}.", landform.noun()),
            Self::Innermost { landform } => format!("Its innermost planet is {}.", landform.noun()),
            Self::Outermost { landform } => format!("Its outermost planet is {}.", landform.noun()),
            Self::Planets { least: 0, most } => format!("It has fewer than {} planets.", most + 1),
            Self::Planets { least, .. } => format!("It has at least {least} planets."),
            Self::Name { star } => format!("Its name is {}.", name(star)),
        }
    }

    /// "the second arm".
    pub fn name_of_arm(arm: u8) -> String {
        const ORDINALS: [&str; 6] = ["first", "second", "third", "fourth", "fifth", "sixth"];
        match arm.checked_sub(1).and_then(|index| ORDINALS.get(usize::from(index))) {
            Some(ordinal) => format!("the {ordinal} arm"),
            None => "the core".to_owned(),
        }
    }
}
