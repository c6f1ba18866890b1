//! Invented names, and the chain that spelled them.

use serde::Serialize;

/// A list of names.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Names {
    /// In the order in which they were spelled.
    pub names: Vec<String>,
    /// How many words were spelled and thrown away.
    pub rejected: u32,
    /// All that the chain learnt. Those with the same context are together, the commonest first.
    pub transitions: Vec<Transition>,
    /// The positions of the transitions that spelled the first name, or on the timeline the latest word.
    pub trail: Vec<usize>,
}

/// How often a letter follows a context in the corpus.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Transition {
    /// The letters so far, as many as the chain remembers. `^` is the beginning of the word.
    pub context: String,
    /// The next letter, or `None` for the end of the word.
    #[cfg_attr(
        feature = "wire",
        borsh(
            serialize_with = "crate::basics::wire::put_optional_char",
            deserialize_with = "crate::basics::wire::take_optional_char"
        )
    )]
    pub letter: Option<char>,
    /// How often it was seen there.
    pub count: u32,
}
