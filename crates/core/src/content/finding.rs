//! What the solver or a generator has to say of a level. It is no part of the world or of its digest.

use crate::Point;

/// Something to tell of a level, and where it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Finding {
    /// A sentence.
    pub text: String,
    /// There may be none.
    pub tiles: Vec<Point>,
}

impl Finding {
    /// `clause` may be a sentence already.
    pub(crate) fn new(clause: &str, tiles: Vec<Point>) -> Self {
        let mut letters = clause.trim_end_matches('.').chars();
        let text =
            letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).chain(['.']);
        Self { text: text.collect(), tiles }
    }
}
