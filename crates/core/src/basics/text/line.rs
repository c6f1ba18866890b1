//! Reading a text parameter line by line, with errors that point into it.

use super::is_wrapping;
use crate::Error;

/// A line of a text parameter that is neither blank nor a comment.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    pub key: &'static str,
    pub number: usize,
    pub text: &'a str,
}

impl<'a> Line<'a> {
    /// The lines of the parameter `key`, without comments. The `#` of "Room #1" begins none.
    pub fn all(key: &'static str, text: &'a str) -> impl Iterator<Item = Self> {
        let line = move |(number, text): (usize, &'a str)| {
            let is_comment = text.trim_start().starts_with('#') || is_wrapping(text);
            Self {
                key,
                number,
                text: if is_comment { "" } else { text.split("# ").next().unwrap_or_default() },
            }
        };
        (1..).zip(text.lines()).map(line).filter(|line| !line.text.trim().is_empty())
    }

    /// An error that points at `part`, which is a slice of this line or a copy of one.
    pub fn fault(self, part: &str, cause: impl Into<String>) -> Error {
        let within = part
            .as_ptr()
            .addr()
            .checked_sub(self.text.as_ptr().addr())
            .filter(|offset| *offset <= self.text.len());
        let offset = within.or_else(|| self.text.find(part)).unwrap_or(0);
        let column = self.text.char_indices().take_while(|(start, _)| *start < offset).count() + 1;
        Error::BadText { key: self.key, line: self.number, column, cause: cause.into() }
    }
}
