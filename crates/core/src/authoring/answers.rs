//! A student's answers to a lesson. They are worlds and words, never marks: whoever reads them judges them again.

use std::collections::BTreeMap;

use super::lesson::Lesson;
use super::words::{NEW_LINE, one_line, paragraph};
use crate::formats::link::fields;
use crate::{Error, Recipe};

const LONGEST_NAME: usize = 100;
/// After a stop's number, this marks an answer in words.
const WORDS: &str = " words";

/// As text, a line `name: Their name` and then a line such as `3: #v=1&g=cave&fill=52` for each stop.
/// An answer in words is `3 words: Because…`, and a `|` begins each further line of it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answers {
    /// What the student typed, if anything.
    pub name: String,
    /// By the index of the stop.
    pub worlds: BTreeMap<usize, Recipe>,
    /// Likewise, what they wrote where a stop asks for it.
    pub words: BTreeMap<usize, String>,
}

impl Answers {
    /// The most characters of an answer in words.
    pub const LONGEST_WORDS: usize = 4000;

    /// Reads the text that [`Self::write`] writes.
    pub fn read(text: &str) -> Result<Self, Error> {
        if text.len() > Lesson::LONGEST {
            return Err(Error::TooLong { what: "the text of the answers", limit: Lesson::LONGEST });
        }
        let mut answers = Self::default();
        // The stop whose words a `|` would carry on.
        let mut writing = None;
        for (line, written) in (1..).zip(text.lines()) {
            let fault = |cause: String| Error::BadText { key: "answers", line, column: 1, cause };
            if let (Some(index), Some(more)) = (writing, written.strip_prefix(NEW_LINE)) {
                *answers.words.entry(index).or_default() += &format!("\n{more}");
                continue;
            }
            writing = None;
            let (key, text) = written.split_once(':').unwrap_or((written, ""));
            match (index_of(key), key.strip_suffix(WORDS).and_then(index_of)) {
                _ if key == "name" => answers.name = tidy_name(text),
                (Some(index), _) if !answers.worlds.contains_key(&index) => {
                    let recipe = Recipe::from_link(text).map_err(|error| fault(error.to_string()))?;
                    answers.worlds.insert(index, recipe);
                }
                (_, Some(index)) if !answers.words.contains_key(&index) => {
                    answers.words.insert(index, text.to_owned());
                    writing = Some(index);
                }
                _ => {
                    return Err(fault(
                        "expected “name:”, or the number of a stop that has no answer yet".into(),
                    ));
                }
            }
        }
        for (index, words) in std::mem::take(&mut answers.words) {
            answers.set_words(index, &words);
        }
        Ok(answers)
    }

    /// Takes `name` as the text of the answers would hold it.
    pub fn sign(&mut self, name: &str) {
        self.name = tidy_name(name);
    }

    /// Takes `text` for the words at stop `index`, as far as it fits.
    pub fn set_words(&mut self, index: usize, text: &str) {
        match paragraph(&paragraph(text).chars().take(Self::LONGEST_WORDS).collect::<String>()) {
            words if words.is_empty() => self.words.remove(&index),
            words => self.words.insert(index, words),
        };
    }

    /// The answers as text.
    pub fn write(&self) -> String {
        let mut text = format!("name: {}\n", tidy_name(&self.name));
        for (index, recipe) in &self.worlds {
            text += &format!("{}: {}\n", index + 1, recipe.link());
        }
        for (index, words) in &self.words {
            text += &format!("{}{WORDS}: {}\n", index + 1, words.replace('\n', &format!("\n{NEW_LINE} ")));
        }
        text
    }

    /// The value of a link's `answers.z`, unless they are too long to be read back.
    pub fn pack(&self) -> Result<String, Error> {
        match self.write() {
            text if text.len() <= Lesson::LONGEST => Ok(fields::deflate(&text)),
            _ => Err(Error::TooLong { what: "the text of the answers", limit: Lesson::LONGEST }),
        }
    }

    /// Undoes [`Self::pack`].
    pub fn unpack(packed: &str) -> Result<Self, Error> {
        Self::read(&fields::unpack(packed, Lesson::LONGEST).ok_or(Error::Damaged { key: "hand-in" })?)
    }
}

fn index_of(stop: &str) -> Option<usize> {
    stop.parse::<usize>().ok().filter(|stop| (1..=Lesson::MOST_STOPS).contains(stop)).map(|stop| stop - 1)
}

fn tidy_name(text: &str) -> String {
    one_line(&one_line(text).chars().take(LONGEST_NAME).collect::<String>())
}
