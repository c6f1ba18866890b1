//! Where in the code a step was reported.

use std::panic::Location;

/// A line of this crate's code, as the compiler names it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Source {
    /// From the project's root, with `/` between folders.
    pub file: String,
    /// Counted from 1.
    pub line: u32,
}

impl Source {
    /// The nearest call from a function that is not `#[track_caller]`.
    #[track_caller]
    pub(super) fn of_caller() -> Self {
        let caller = Location::caller();
        Self { file: caller.file().replace('\\', "/"), line: caller.line() }
    }
}
