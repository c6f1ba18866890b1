//! A line in the list of all that the visitor has stored.

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    /// Its key in the storage. A best run has none of its own, so this is its link.
    pub id: String,
    pub shelf: Shelf,
    pub title: String,
    pub detail: String,
    /// The fragment that opens it, if one does.
    pub link: Option<String>,
    /// In seconds since 1970.
    pub saved_at: u64,
}

/// The headings of that list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shelf {
    /// Those that can be continued.
    Games,
    /// Levels, rules and the like.
    Worlds,
    Lessons,
    BestRuns,
    WonHunts,
    /// The results of both games on the seeds of the day.
    Days,
    /// Games that are over, and saves that cannot be read.
    Others,
}

impl Entry {
    /// One that leads nowhere, and does not say when it was saved.
    pub fn new(id: &str, shelf: Shelf, title: String, detail: String) -> Self {
        Self { id: id.to_owned(), shelf, title, detail, link: None, saved_at: 0 }
    }

    pub fn leading_to(self, link: String, saved_at: u64) -> Self {
        Self { link: Some(link), saved_at, ..self }
    }
}
