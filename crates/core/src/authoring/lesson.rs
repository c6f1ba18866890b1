//! Lessons as text: lines of `key: text`. An indented line carries the text on, `|` begins a new line of it,
//! and `#` begins a comment.

use serde::{Deserialize, Serialize};

use super::{Conditions, Outcome, one_line};
use crate::basics::error::{excerpt, nearest};
use crate::basics::text::{is_filler, plain_lines};
use crate::formats::link::fields;
use crate::{Error, Link, Recipe, Staging, View};

const LONGEST_FIELD: usize = 2000;
const LESSON_KEYS: [&str; 3] = ["lesson", "title", "summary"];
const STOP_KEYS: [&str; 6] = ["stop", "link", "look", "try", "goal", "lock"];
/// The texts that may have several lines, and what stands before each line but the first.
const PARAGRAPH_KEYS: [&str; 2] = ["look", "try"];
const NEW_LINE: char = '|';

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

/// One view of a lesson, and what is said about it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Stop {
    /// Its heading.
    pub title: String,
    /// Only its fields are ever used, so it cannot lead to another site.
    pub link: String,
    /// What to look at.
    pub look: String,
    /// Something to try.
    pub task: String,
    /// [`Conditions`], or nothing.
    pub goal: String,
    /// The parameters that stay as the link has them, and perhaps `seed`.
    pub lock: String,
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
        for Stop { title, link, look, task, goal, lock } in &self.stops {
            for (key, field) in STOP_KEYS.into_iter().zip([title, link, look, task, goal, lock]) {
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

    /// The text that stands after `key`.
    pub fn field(&mut self, key: &str) -> Option<&mut String> {
        let index = LESSON_KEYS.iter().position(|known| *known == key)?;
        [&mut self.name, &mut self.title, &mut self.summary].into_iter().nth(index)
    }
}

impl Stop {
    /// The text that stands after `key`.
    pub fn field(&mut self, key: &str) -> Option<&mut String> {
        let Self { title, link, look, task, goal, lock } = self;
        [title, link, look, task, goal, lock]
            .into_iter()
            .nth(STOP_KEYS.iter().position(|known| *known == key)?)
    }

    /// The world that it opens on, and how that is shown.
    pub fn start(&self) -> Result<(Recipe, View), Error> {
        let (recipe, mut view) = Link::read_strictly(&self.link)?;
        let Staging { explains, shows_code, hides_overlays, shown, .. } = view.staging;
        view.staging = Staging { explains, shows_code, hides_overlays, shown, ..Staging::default() };
        Ok((recipe, view))
    }

    /// The first field that is wrong, and why.
    pub fn check(&self) -> Result<(), (&'static str, Error)> {
        let (recipe, _) = self.start().map_err(|error| ("link", error))?;
        if Conditions::read(&self.goal).map_err(|error| ("goal", error))?.is_ordered() {
            let cause = "a goal has no order, so compare the metric with a number".to_owned();
            return Err(("goal", Error::BadCondition { cause }));
        }
        for key in self.locks().filter(|key| *key != "seed") {
            recipe.param(key).map_err(|error| ("lock", error))?;
        }
        Ok(())
    }

    /// The keys that it locks.
    pub fn locks(&self) -> impl Iterator<Item = &str> {
        self.lock.split([',', ';', ' ']).filter(|key| !key.is_empty())
    }

    /// `recipe` with all that is locked put back as it is in `start`.
    pub fn with_locks(&self, start: &Recipe, recipe: &Recipe) -> Recipe {
        let mut locked = recipe.clone();
        for key in self.locks() {
            match start.values().find(|(param, _)| param.key == key) {
                Some((_, value)) if recipe.value(key) == Some(value) => {}
                Some((param, value)) => _ = locked.set_nearest(key, &param.format(value)),
                None => locked = locked.clone().with_seed(start.seed().text()).unwrap_or(locked),
            }
        }
        locked
    }

    /// How `answer`, whose world has these [facts](super::facts), fares with the goal. It must come
    /// from the stop's own generator and leave the locks alone.
    pub fn judge(&self, answer: &Recipe, facts: &[(&str, f64)]) -> Result<Vec<Outcome>, Error> {
        let (start, _) = self.start()?;
        let unmet = |text, actual: &str| Outcome { text, actual: actual.to_owned(), is_met: false };
        if answer.generator() != start.generator() {
            return Ok(vec![unmet(
                format!("made with {}", start.generator().title),
                answer.generator().title,
            )]);
        }
        let mut outcomes = Conditions::read(&self.goal)?.judge(facts, answer)?;
        if self.with_locks(&start, answer) != *answer {
            outcomes.push(unmet(format!("{} left alone", excerpt(&self.lock)), "changed"));
        }
        Ok(outcomes)
    }
}

/// Each entry's first line, key and text.
fn entries(text: &str) -> Result<Vec<(usize, &'static str, String)>, Error> {
    let keys = || LESSON_KEYS.into_iter().chain(STOP_KEYS);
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
                return Err(fault(line, "only “look:” and “try:” can have a new line after “|”"));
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
    if !PARAGRAPH_KEYS.contains(&key) {
        return one_line(text);
    }
    let lines: Vec<String> = text.lines().map(one_line).collect();
    lines.join("\n").trim_matches('\n').to_owned()
}

fn fault(line: usize, cause: impl ToString) -> Error {
    Error::BadText { key: "lesson", line, column: 1, cause: cause.to_string() }
}
