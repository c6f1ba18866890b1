//! The lesson that is being written. It is kept in the browser, sound or not.

use seedscope_core::internal::authoring::{Lesson, Stop};

use crate::app::shared::{DraftEdit, Session};

pub const KEY: &str = "seedscope.lesson-draft";
const MOST_UNDOS: usize = 50;

#[derive(Default)]
pub struct Draft {
    pub lesson: Lesson,
    /// Counts the changes that were not typed in this tab, after which the page fills in its form anew.
    pub revision: u32,
    undos: Vec<Lesson>,
    /// The stop and the key of the field that is being typed in. All that is typed there is one change.
    typing_in: Option<(Option<usize>, String)>,
    /// What this tab last read or wrote. Anything else is another tab's doing.
    text: Option<String>,
}

impl Draft {
    pub fn is_begun(&self) -> bool {
        self.lesson != Lesson::default()
    }

    pub fn can_undo(&self) -> bool {
        !self.undos.is_empty()
    }

    /// Takes up what is stored, if that has changed.
    pub fn catch_up(&mut self, session: &mut Session) {
        let text = session.saves.read(KEY);
        if text == self.text {
            return;
        }
        let lesson = text.as_deref().map_or_else(Lesson::default, |text| {
            serde_json::from_str(text).unwrap_or_else(|error| {
                session.saves.keep_copy(KEY, "damaged", text);
                session.saves.tell(format!("The draft of your lesson could not be read: {error}."));
                Lesson::default()
            })
        });
        *self = Self { lesson, text, revision: self.revision + 1, ..Self::default() };
    }

    /// `view` has the heading and the link of what is on show.
    pub fn edit(&mut self, session: &mut Session, edit: DraftEdit, view: Option<Stop>) {
        self.catch_up(session);
        let field = match &edit {
            DraftEdit::Write { stop, key, .. } => Some((*stop, key.clone())),
            _ => None,
        };
        let before = self.lesson.clone();
        if edit == DraftEdit::Undo {
            self.lesson = self.undos.pop().unwrap_or(before);
        } else if apply(&mut self.lesson, edit, view).is_none() || self.lesson == before {
            return;
        } else if field.is_none() || field != self.typing_in {
            self.undos.push(before);
            self.undos.drain(..self.undos.len().saturating_sub(MOST_UNDOS));
        }
        self.revision += u32::from(field.is_none());
        self.typing_in = field;
        let text = serde_json::to_string(&self.lesson).expect("a lesson holds only text");
        session.saves.put(KEY, self.text.insert(text));
    }
}

/// `None` if there is no such stop, since another tab has removed it, or no view.
fn apply(lesson: &mut Lesson, edit: DraftEdit, view: Option<Stop>) -> Option<()> {
    let count = lesson.stops.len();
    match edit {
        DraftEdit::AddStop if count < Lesson::MOST_STOPS => lesson.stops.push(view?),
        DraftEdit::UseView(index) => use_view(lesson.stops.get_mut(index)?, view?.link),
        DraftEdit::Swap(one, other) if one.max(other) < count => lesson.stops.swap(one, other),
        DraftEdit::Remove(index) if index < count => _ = lesson.stops.remove(index),
        DraftEdit::Write { stop: Some(index), key, text } => {
            *lesson.stops.get_mut(index)?.field(&key)? = text
        }
        DraftEdit::Write { stop: None, key, text } => *lesson.field(&key)? = text,
        DraftEdit::StartFrom(other) => *lesson = Lesson { name: String::new(), ..other },
        _ => return None,
    }
    Some(())
}

/// The locks that the new view has no control for are dropped, since the list could not show them.
fn use_view(stop: &mut Stop, link: String) {
    let locks = stop.start().map(|(start, _)| stop.named_locks(&start)).unwrap_or_default();
    stop.link = link;
    if let Ok((start, _)) = stop.start()
        && stop.named_locks(&start).is_empty()
    {
        let is_there = |key: &&str| *key == "seed" || start.value(key).is_some();
        stop.lock = locks.into_iter().filter(is_there).collect::<Vec<_>>().join(", ");
    }
}
