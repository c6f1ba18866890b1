//! Lessons as text: lines of `key: text`. An indented line carries the text on, `|` begins a new line of it,
//! and `#` begins a comment.

use serde::{Deserialize, Serialize};

use super::stop::Stop;
use super::words::{NEW_LINE, one_line, paragraph};
use crate::Error;
use crate::basics::error::{excerpt, nearest};
use crate::basics::text::{is_filler, plain_lines};
use crate::formats::link::fields;

const LONGEST_FIELD: usize = 2000;
const LESSON_KEYS: [&str; 3] = ["lesson", "title", "summary"];
/// The texts that may have several lines.
const PARAGRAPH_KEYS: [&str; 3] = ["look", "try", "ask"];

/// A guided tour. One that has been [read](Self::read) is sound; one that is being written need not be.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Lesson {
    /// What a link calls it, if it is built in.
    pub name: String,
    /// Its heading.
    pub title: String,
    /// A line about it.
    pub summary: String,
    /// In the order of the tour.
    pub stops: Vec<Stop>,
}

impl Lesson {
    /// The most stops in a lesson.
    pub const MOST_STOPS: usize = 50;
    /// The most bytes of its text, or of the answers to it.
    pub const LONGEST: usize = 200_000;

    /// Whether `text` is meant as a lesson, sound or not.
    pub fn is_one(text: &str) -> bool {
        let first = text.lines().map(str::trim).find(|line| !is_filler(line) && !line.starts_with('#'));
        let key = first.and_then(|line| line.split_once(':')).map(|(key, _)| key.trim().to_lowercase());
        key.is_some_and(|key| key == "stop" || LESSON_KEYS.contains(&key.as_str()))
    }

    /// Reads one lesson, and checks each stop's link, goal and locks.
    pub fn read(text: &str) -> Result<Self, Error> {
        if text.len() > Self::LONGEST {
            return Err(Error::TooLong { what: "the lesson", limit: Self::LONGEST });
        }
        let mut lesson = Self::default();
        // The line of each key of the lesson's head, and then of each stop.
        let mut places: Vec<Vec<(&str, usize)>> = vec![Vec::new()];
        for (line, key, text) in entries(text)? {
            if key == "stop" {
                if lesson.stops.len() == Self::MOST_STOPS {
                    return Err(fault(line, format!("a lesson has at most {} stops", Self::MOST_STOPS)));
                }
                lesson.stops.push(Stop::default());
                places.push(Vec::new());
            }
            let seen = &mut places[lesson.stops.len()];
            if seen.iter().any(|(earlier, _)| *earlier == key) {
                return Err(fault(
                    line,
                    format!("this is a second “{key}:”; indent a line to carry a text on"),
                ));
            }
            seen.push((key, line));
            if key != "link" && text.chars().nth(LONGEST_FIELD).is_some() {
                return Err(fault(line, Error::TooLong { what: key, limit: LONGEST_FIELD }));
            }
            let (field, side) = match lesson.stops.len() {
                0 => (lesson.field(key), "after a line “stop:”"),
                count => {
                    (lesson.stops[count - 1].field(key), "before the first stop, and a file holds one lesson")
                }
            };
            *field.ok_or_else(|| fault(line, format!("“{key}:” belongs {side}")))? = text;
        }
        for (stop, seen) in lesson.stops.iter().zip(&places[1..]) {
            stop.check().map_err(|(key, error)| {
                fault(seen.iter().find(|(own, _)| *own == key).unwrap_or(&seen[0]).1, error)
            })?;
        }
        if lesson.stops.is_empty() {
            return Err(fault(
                1,
                "a lesson needs a stop: a line “stop: A heading” and a line “link: #g=cave”",
            ));
        }
        // Written out, it has a space after each colon, and must still fit.
        if lesson.write().len() > Self::LONGEST {
            return Err(Error::TooLong { what: "the lesson", limit: Self::LONGEST });
        }
        Ok(lesson)
    }

    /// The text that [`Self::read`] reads.
    pub fn write(&self) -> String {
        let mut text = String::new();
        let mut add = |key: &str, field: &str| match (key, tidy(key, field)) {
            ("stop", field) => text += &format!("\nstop: {field}\n"),
            (_, field) if field.is_empty() => {}
            (_, field) => text += &format!("{key}: {}\n", field.replace('\n', &format!("\n{NEW_LINE} "))),
        };
        for (key, field) in LESSON_KEYS.into_iter().zip([&self.name, &self.title, &self.summary]) {
            add(key, field);
        }
        for mut stop in self.stops.iter().cloned() {
            for (key, field) in Stop::KEYS.into_iter().zip(stop.fields()) {
                add(key, field);
            }
        }
        text
    }

    /// The value of a link's `lesson.z`.
    pub fn pack(&self) -> String {
        fields::deflate(&self.write())
    }

    /// Undoes [`Self::pack`].
    pub fn unpack(packed: &str) -> Result<Self, Error> {
        Self::read(&fields::unpack(packed, Self::LONGEST).ok_or(Error::Damaged { key: "lesson" })?)
    }

    /// Differs if any word does, so that a teacher can see that answers are to their own lesson. Which controls
    /// a stop offers first changes no task, so the answers outlast a change of that.
    pub fn fingerprint(&self) -> String {
        let mut tasks = self.clone();
        for stop in &mut tasks.stops {
            let fields: Vec<&str> =
                stop.link.split('&').filter(|field| !field.starts_with("show=")).collect();
            stop.link = fields.join("&");
        }
        format!("{:08x}", crc32fast::hash(tasks.write().as_bytes()))
    }

    /// The first of the run of stops that carry one piece of work on, up to stop `index`.
    pub fn first_of_run(&self, index: usize) -> usize {
        let carries = |index: &usize| self.stops.get(*index).is_some_and(Stop::carries_on);
        (0..=index).rev().find(|index| !carries(index)).unwrap_or(0)
    }

    /// The text that stands after `key`.
    pub fn field(&mut self, key: &str) -> Option<&mut String> {
        let index = LESSON_KEYS.iter().position(|known| *known == key)?;
        [&mut self.name, &mut self.title, &mut self.summary].into_iter().nth(index)
    }
}

/// Each entry's first line, key and text.
fn entries(text: &str) -> Result<Vec<(usize, &'static str, String)>, Error> {
    let keys = || LESSON_KEYS.into_iter().chain(Stop::KEYS);
    let mut entries: Vec<(usize, &str, String)> = Vec::new();
    for (line, written) in (1..).zip(plain_lines(text).lines()) {
        if is_filler(written) || written.starts_with('#') {
            continue;
        }
        if let Some((.., text)) = entries.last_mut().filter(|_| written.starts_with(char::is_whitespace)) {
            *text += written;
            continue;
        }
        if let Some(new_line) = written.strip_prefix(NEW_LINE) {
            let paragraph = entries.last_mut().filter(|(_, key, _)| PARAGRAPH_KEYS.contains(key));
            let Some((.., text)) = paragraph else {
                return Err(fault(line, "only “look:”, “try:” and “ask:” can have a new line after “|”"));
            };
            *text += &format!("\n{new_line}");
            continue;
        }
        let Some((given, text)) = written.split_once(':') else {
            return Err(fault(
                line,
                "a line is a key, a colon and a text; indent it to carry the last text on",
            ));
        };
        let key = keys().find(|key| key.eq_ignore_ascii_case(given.trim())).ok_or_else(|| {
            fault(
                line,
                format!("there is no key “{}”; the nearest is “{}”", excerpt(given), nearest(given, keys())),
            )
        })?;
        entries.push((line, key, text.to_owned()));
    }
    Ok(entries.into_iter().map(|(line, key, text)| (line, key, tidy(key, &text))).collect())
}

/// `text` as the field `key` holds it.
fn tidy(key: &str, text: &str) -> String {
    if PARAGRAPH_KEYS.contains(&key) { paragraph(text) } else { one_line(text) }
}

fn fault(line: usize, cause: impl ToString) -> Error {
    Error::BadText { key: "lesson", line, column: 1, cause: cause.to_string() }
}
