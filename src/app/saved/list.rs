//! The list of all that is stored. Each part of the app describes its own saves.

use std::cmp::Reverse;

use seedscope_play::internal::fluky::SavedRun;
use seedscope_play::internal::stored::{Bench, SaveError};

use super::copies;
use crate::app::shared::{Entry, Saves, Shelf};
use crate::app::{astroarchaeology, benches, fluky, lessons};

pub fn entries(saves: &mut Saves) -> Vec<Entry> {
    let mut entries = astroarchaeology::saves::expeditions(saves);
    for (id, text) in saves.all() {
        let unreadable = |cause: String| Entry::new(&id, Shelf::Others, format!("Unreadable: {id}"), cause);
        if id.contains(".damaged-") {
            entries.push(unreadable("Kept as it was found".to_owned()));
            continue;
        }
        match describe(&id, &text) {
            Ok(entry) => entries.extend(entry),
            Err(error) => entries.push(unreadable(error.to_string())),
        }
    }
    entries.sort_by_key(|entry| (Reverse(entry.saved_at), copies::is_copy(&entry.id)));
    entries.extend(fluky::saves::best_runs(saves));
    // A day's title begins with its date.
    let (mut days, others): (Vec<_>, Vec<_>) =
        entries.into_iter().partition(|entry| entry.shelf == Shelf::Days);
    days.sort_by(|a, b| b.title.cmp(&a.title));
    [others, days].concat()
}

/// `None` for what is not worth a line, such as a setting.
fn describe(id: &str, text: &str) -> Result<Option<Entry>, SaveError> {
    let key = copies::original_of(id).unwrap_or(id);
    if key.starts_with(SavedRun::PREFIX) {
        fluky::saves::describe(id, text)
    } else if key.starts_with(Bench::PREFIX) {
        benches::describe(id, text)
    } else if let Some(fingerprint) = lessons::saves::lesson_of(key) {
        lessons::saves::describe_answers(id, fingerprint, text)
    } else if lessons::saves::is_draft(key) {
        lessons::saves::describe_draft(id, text)
    } else {
        astroarchaeology::saves::describe(id, text, key != id)
    }
}
