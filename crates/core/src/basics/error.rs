//! Everything that can go wrong, worded for the person who typed it.

/// Why a recipe could not be read or a world could not be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message describes its variant and its fields")]
pub enum Error {
    #[error("there is no generator “{id}”; the nearest is “{nearest}”")]
    UnknownGenerator { id: String, nearest: &'static str },

    #[error("{generator} has no parameter “{key}”; the nearest is “{nearest}”")]
    UnknownKey { generator: &'static str, key: String, nearest: &'static str },

    #[error("{key} must be {expected}, not “{given}”")]
    BadValue { key: &'static str, given: String, expected: String },

    #[error("{key} is given more than once")]
    Repeated { key: String },

    #[error("{key}, line {line}, column {column}: {cause}")]
    BadText { key: &'static str, line: usize, column: usize, cause: String },

    #[error("{what} is longer than the limit of {limit} characters")]
    TooLong { what: &'static str, limit: usize },

    #[error("the link has more than {limit} fields")]
    TooManyFields { limit: usize },

    #[error("the compressed {key} in this link is damaged, cut short or too large")]
    Damaged { key: &'static str },

    #[error("this link is from a newer Seedscope (link version {given}; this one reads up to {newest})")]
    NewerLink { given: String, newest: u32 },

    /// The values are each in range, but no world has them all.
    #[error("{cause}; change {key}")]
    Impossible { key: &'static str, cause: String },

    #[error("this world cannot be written as {format}")]
    WrongFormat { format: &'static str },

    /// A generator broke its own promise. No value is to blame.
    #[error("this level came out unfair, which is a fault in Seedscope: {flaw}; try another seed")]
    Unfair { flaw: String },

    #[doc(hidden)]
    #[error("{cause}")]
    BadCondition { cause: String },

    /// A fault in the user's JavaScript, or in what that made.
    #[doc(hidden)]
    #[error("{}{cause}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
    BadScript { line: Option<usize>, cause: String },

    #[doc(hidden)]
    #[error(
        "this world is made by someone's JavaScript, which only the page's workbench and the npm package's run() can run"
    )]
    NeedsJavaScript,
}

/// The known name that is the fewest edits away from `given`.
pub(crate) fn nearest(given: &str, known: impl Iterator<Item = &'static str>) -> &'static str {
    let given = excerpt(given).to_lowercase();
    // "bsp" is nearer to "dungeon.bsp" than any count of edits would say.
    let edits = |name: &str| strsim::osa_distance(&given, name);
    known.min_by_key(|name| name.split('.').map(edits).fold(edits(name), usize::min)).unwrap_or_default()
}

/// As much of a user's text as belongs in a one-line message.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let printable = |c: char| if c.is_control() { '�' } else { c };
    let mut shown: String = text.chars().take(LONGEST).map(printable).collect();
    if text.chars().nth(LONGEST).is_some() {
        shown.push('…');
    }
    shown
}
