//! Answers and drafts in the list of saves.

use seedscope_core::internal::authoring::{Answers, Lesson};
use seedscope_play::internal::stored::{SaveError, damaged};

use super::{LESSONS, answer_sheet, draft};
use crate::app::shared::{Entry, Shelf};

/// The fingerprint of the lesson whose answers are under `key`.
pub fn lesson_of(key: &str) -> Option<&str> {
    key.strip_prefix(answer_sheet::PREFIX)
}

pub fn is_draft(key: &str) -> bool {
    key == draft::KEY
}

/// Only a built-in lesson can be linked to. Any other is known by its fingerprint alone.
pub fn describe_answers(id: &str, fingerprint: &str, text: &str) -> Result<Option<Entry>, SaveError> {
    let answers = Answers::read(text).map_err(damaged)?;
    let lesson = LESSONS.iter().find(|lesson| lesson.fingerprint() == fingerprint);
    let name = lesson.map_or_else(|| format!("lesson {fingerprint}"), |lesson| lesson.title.clone());
    let signature = if answers.name.is_empty() { String::new() } else { format!(", by {}", answers.name) };
    let only_in_words = answers.words.keys().filter(|index| !answers.worlds.contains_key(index)).count();
    let detail = format!("Stops answered: {}{signature}", answers.worlds.len() + only_in_words);
    let mut entry = Entry::new(id, Shelf::Lessons, format!("Answers to {name}"), detail);
    entry.link = lesson.and_then(super::built_in_link);
    Ok(Some(entry))
}

pub fn describe_draft(id: &str, text: &str) -> Result<Option<Entry>, SaveError> {
    let lesson: Lesson = serde_json::from_str(text).map_err(damaged)?;
    let title = format!("Your lesson · {}", if lesson.title.is_empty() { "untitled" } else { &lesson.title });
    let entry = Entry::new(id, Shelf::Lessons, title, format!("Stops: {}", lesson.stops.len()));
    Ok((lesson != Lesson::default()).then_some(entry))
}
