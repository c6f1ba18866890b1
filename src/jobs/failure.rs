//! What comes back from a job.

use std::fmt;

use seedscope_core::Error;
use seedscope_core::internal::scripts;
use serde::{Deserialize, Serialize};

/// What a job made, or why it could not.
pub type Outcome = Result<Vec<u8>, Failure>;

/// An error that can come back from a worker, as JSON.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub message: String,
    /// Where it lies, if that is in the text of a parameter.
    pub in_text: Option<TextFault>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TextFault {
    pub key: String,
    /// Both count from 1.
    pub line: usize,
    pub column: usize,
    pub cause: String,
}

impl Failure {
    pub fn new(message: impl ToString) -> Self {
        Self { message: message.to_string(), in_text: None }
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("it holds only text and numbers")
    }

    /// A worker that has crashed sends plain words instead.
    pub fn read(text: &str) -> Self {
        serde_json::from_str(text).unwrap_or_else(|_| Self::new(text))
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let mut failure = Self::new(&error);
        failure.in_text = match error {
            Error::BadText { key, line, column, cause } => {
                Some(TextFault { key: key.to_owned(), line, column, cause })
            }
            Error::BadScript { line: Some(line), cause } => {
                Some(TextFault { key: scripts::KEY.to_owned(), line, column: 1, cause })
            }
            _ => None,
        };
        failure
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}
