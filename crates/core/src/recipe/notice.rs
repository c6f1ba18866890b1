//! What a lenient reader says when it has worked round a mistake.

use std::fmt;

use crate::Error;

/// Something wrong that was worked around.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    /// What was wrong.
    pub error: Error,
    remedy: String,
}

impl Notice {
    pub(crate) fn new(error: Error, remedy: &str) -> Self {
        Self { error, remedy: remedy.to_owned() }
    }

    pub(crate) fn ignored(error: Error) -> Self {
        Self::new(error, "It was ignored.")
    }

    pub(crate) fn clamped(error: Error, value: &str) -> Self {
        Self { error, remedy: format!("It was clamped to {value}.") }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}. {}", self.error, self.remedy)
    }
}
