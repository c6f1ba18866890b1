//! The answers to one lesson, with their marks. All tabs of a browser share them, so the stored ones are read
//! again before each is written.

use std::collections::BTreeMap;

use seedscope_core::Recipe;
use seedscope_core::internal::authoring::{Answers, Lesson};

use super::mark::Mark;
use crate::app::shared::{Saves, Session};
use crate::jobs::Ticket;

/// The key of a lesson's answers is this and its fingerprint.
pub const PREFIX: &str = "seedscope.answers.";

#[derive(Default)]
pub struct AnswerSheet {
    pub answers: Answers,
    pub marks: BTreeMap<usize, Mark>,
    /// Whether it had been begun before the lesson was opened, perhaps by another student, and no try has come since.
    pub is_inherited: bool,
    /// `None` for answers that came in the link. They are only looked at, and never stored.
    pub key: Option<String>,
    /// What this tab last read or wrote there.
    text: Option<String>,
    checks: BTreeMap<usize, Ticket>,
    /// Tries that miss the goal, while it is not yet known whether the stop's answer meets it.
    waiting: BTreeMap<usize, (Recipe, Mark)>,
}

impl AnswerSheet {
    /// The answers in the session's link, or else those in the storage.
    pub fn open(lesson: &Lesson, fingerprint: &str, session: &mut Session) -> Self {
        let mut sheet = Self::default();
        match session.settings.staging.answers.as_deref().map(Answers::unpack) {
            Some(Ok(answers)) => sheet.take_up(answers, lesson),
            Some(Err(error)) => session.notices.add(format!("The answers could not be read: {error}.")),
            None => {
                sheet.key = Some(format!("{PREFIX}{fingerprint}"));
                sheet.read_again(lesson, session);
                sheet.is_inherited = sheet.answers != Answers::default();
            }
        }
        sheet
    }

    /// Returns whether any answer or mark has changed.
    pub fn catch_up(&mut self, lesson: &Lesson, session: &mut Session) -> bool {
        let mut has_changed = self.read_again(lesson, session);
        let checked: Vec<_> =
            self.checks.iter().filter_map(|(index, ticket)| Some((*index, ticket.take()?))).collect();
        for (index, outcome) in checked {
            self.checks.remove(&index);
            let Answers { name, worlds, .. } = &self.answers;
            self.marks.insert(index, Mark::of_job(&lesson.stops[index], &worlds[&index], name, outcome));
            if let Some((recipe, mark)) = self.waiting.remove(&index) {
                self.offer(index, recipe, mark, &mut session.saves);
            }
            has_changed = true;
        }
        for (index, ticket) in &self.checks {
            let mark = Mark::awaiting(ticket);
            has_changed |= self.marks.insert(*index, mark.clone()) != Some(mark);
        }
        has_changed
    }

    fn read_again(&mut self, lesson: &Lesson, session: &mut Session) -> bool {
        let Some(key) = &self.key else { return false };
        let text = session.saves.read(key);
        if text == self.text {
            return false;
        }
        let stored = text.as_deref().unwrap_or_default();
        let answers = Answers::read(stored).unwrap_or_else(|error| {
            session.saves.keep_copy(key, "damaged", stored);
            session.notices.add(format!("The answers could not be read: {error}."));
            Answers::default()
        });
        self.is_inherited &= text.is_some();
        self.text = text;
        self.take_up(answers, lesson);
        true
    }

    /// Has each answer judged that it did not have before, or whose seed should come from another name now.
    fn take_up(&mut self, mut answers: Answers, lesson: &Lesson) {
        answers.worlds.retain(|index, _| *index < lesson.stops.len());
        answers.words.retain(|index, _| *index < lesson.stops.len());
        self.marks.retain(|index, _| answers.worlds.contains_key(index));
        self.checks.retain(|index, _| answers.worlds.contains_key(index));
        self.waiting.retain(|index, _| answers.worlds.contains_key(index));
        for (index, answer) in &answers.worlds {
            let stop = &lesson.stops[*index];
            let has_other_seed = stop.has_own_seed() && answers.name != self.answers.name;
            if has_other_seed || self.answers.worlds.get(index) != Some(answer) {
                let ticket = Mark::job(stop).start(answer);
                self.marks.insert(*index, Mark::awaiting(&ticket));
                self.checks.insert(*index, ticket);
            }
        }
        self.answers = answers;
    }

    /// Takes a try for the answer to stop `index`. Going on after a goal is met does not lose it.
    pub fn offer(&mut self, index: usize, recipe: Recipe, mark: Mark, saves: &mut Saves) {
        match self.marks.get(&index) {
            _ if self.key.is_none() => {}
            Some(earlier) if earlier.is_awaited() && !mark.is_met() => {
                self.waiting.insert(index, (recipe, mark));
            }
            Some(earlier) if earlier.is_met() && !mark.is_met() => {}
            _ => {
                self.checks.remove(&index);
                self.waiting.remove(&index);
                self.answers.worlds.insert(index, recipe);
                self.marks.insert(index, mark);
                self.store(saves);
            }
        }
    }

    /// Changes the name or the words, unless the answers are only looked at.
    pub fn write(&mut self, lesson: &Lesson, saves: &mut Saves, change: impl FnOnce(&mut Answers)) {
        let mut answers = self.answers.clone();
        change(&mut answers);
        if self.key.is_some() && answers != self.answers {
            self.take_up(answers, lesson);
            self.store(saves);
        }
    }

    fn store(&mut self, saves: &mut Saves) {
        if let Some(key) = &self.key {
            saves.put(key, self.text.insert(self.answers.write()));
        }
    }
}
