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
        let mut text = format!("{}.", clause.trim_end_matches('.'));
        if let Some(first) = text.get_mut(..1) {
            first.make_ascii_uppercase();
        }
        Self { text, tiles }
    }
}
