//! Line drawings from L-systems.

use serde::Serialize;

use super::strokes::Strokes;
use crate::basics::choice::choices;

/// A string and what a turtle drew from it. One unit is one of the turtle's steps.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Figure {
    /// The axiom after all the rewriting.
    pub string: String,
    /// What the leaves look like.
    pub foliage: Foliage,
    /// The lines and the leaves.
    #[serde(flatten)]
    pub strokes: Strokes,
}

choices! {
    /// The look of a figure's leaves.
    #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    #[non_exhaustive]
    pub enum Foliage {
        Blossom = ("blossom", "Blossom"),
        Summer = ("summer", "Summer leaves"),
        Autumn = ("autumn", "Autumn leaves"),
        Bare = ("bare", "None"),
    }
}
