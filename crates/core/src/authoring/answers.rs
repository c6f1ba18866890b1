//! A student's answers to a lesson. They are worlds, never marks: whoever reads them judges them again.

use std::collections::BTreeMap;

use super::{Lesson, one_line};
use crate::formats::link::fields;
use crate::{Error, Recipe};

const LONGEST_NAME: usize = 100;

/// As text, a line `name: Their name` and then a line such as `3: #v=1&g=cave&fill=52` for each stop.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answers {
    /// What the student typed, if anything.
    pub name: String,
    /// By the index of the stop.
    pub worlds: BTreeMap<usize, Recipe>,
}

impl Answers {
    /// Reads the text that [`Self::write`] writes.
    pub fn read(text: &str) -> Result<Self, Error> {
        if text.len() > Lesson::LONGEST {
            return Err(Error::TooLong { what: "the text of the answers", limit: Lesson::LONGEST });
        }
        let mut answers = Self::default();
        for (line, written) in (1..).zip(text.lines()) {
            let fault = |cause: String| Error::BadText { key: "answers", line, column: 1, cause };
            let (key, text) = written.split_once(':').unwrap_or((written, ""));
            match key.parse::<usize>() {
                Err(_) if key == "name" => answers.name = tidy_name(text),
                Ok(stop @ 1..=Lesson::MOST_STOPS) if !answers.worlds.contains_key(&(stop - 1)) => {
                    let recipe = Recipe::from_link(text).map_err(|error| fault(error.to_string()))?;
                    answers.worlds.insert(stop - 1, recipe);
                }
                _ => {
                    return Err(fault(
                        "expected “name:”, or the number of a stop that has no answer yet".into(),
                    ));
                }
            }
        }
        Ok(answers)
    }

    /// The answers as text.
    pub fn write(&self) -> String {
        let mut text = format!("name: {}\n", tidy_name(&self.name));
        for (index, recipe) in &self.worlds {
            text += &format!("{}: {}\n", index + 1, recipe.link());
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

fn tidy_name(text: &str) -> String {
    one_line(&one_line(text).chars().take(LONGEST_NAME).collect::<String>())
}
