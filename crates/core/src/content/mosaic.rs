//! Pictures in coloured cells, each of which stands for a character of the user's choosing.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use crate::{Grid, Point};

/// What wave function collapse makes.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Mosaic {
    /// For each cell, its place in `legend`. Only in a step of the timeline can a cell have none.
    pub cells: Grid<Option<u8>>,
    /// The sample's characters, in the order in which they first appear.
    pub legend: Vec<Swatch>,
    /// How the search went.
    pub tally: Tally,
    /// In a step, the mean colour of what each cell may still become.
    pub(crate) guesses: Option<Grid<[u8; 3]>>,
}

/// A character and its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Swatch {
    /// The character.
    #[cfg_attr(
        feature = "wire",
        borsh(
            serialize_with = "crate::basics::wire::put_char",
            deserialize_with = "crate::basics::wire::take_char"
        )
    )]
    pub symbol: char,
    /// Red, green and blue.
    pub colour: [u8; 3],
    /// How many cells of the sample have it.
    pub in_sample: u32,
}

/// Counts from the making of a mosaic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Tally {
    /// The different patterns in the sample.
    pub patterns: u32,
    /// How many of them the mosaic has.
    pub patterns_used: u32,
    /// The choices that stood. All else followed from them.
    pub choices: u32,
    /// The contradictions that were backed out of.
    pub backtracks: u32,
}

impl Swatch {
    /// Its colour as CSS writes it: `#2b2f4a`.
    pub fn hex(&self) -> String {
        let [red, green, blue] = self.colour;
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}

impl Mosaic {
    /// The character of each cell, with `?` where there is none yet.
    pub fn symbols(&self) -> Grid<char> {
        self.cells.map(|cell| cell.map_or('?', |index| self.legend[usize::from(index)].symbol))
    }

    /// The mean colour of what an undecided cell may still become.
    pub fn guess(&self, cell: Point) -> Option<[u8; 3]> {
        self.guesses.as_ref()?.get(cell)
    }
}

impl Serialize for Mosaic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Meaning {
            colour: String,
            in_sample: u32,
        }
        #[derive(Serialize)]
        struct Fields {
            width: i32,
            height: i32,
            tiles: Vec<String>,
            legend: BTreeMap<char, Meaning>,
            #[serde(flatten)]
            tally: Tally,
        }
        let meaning =
            |swatch: &Swatch| (swatch.symbol, Meaning { colour: swatch.hex(), in_sample: swatch.in_sample });
        Fields {
            width: self.cells.width(),
            height: self.cells.height(),
            tiles: self.symbols().lines(),
            legend: self.legend.iter().map(meaning).collect(),
            tally: self.tally,
        }
        .serialize(serializer)
    }
}
