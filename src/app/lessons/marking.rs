//! The class that is being marked on the page. It lasts as long as the tab.

use std::collections::BTreeMap;

use seedscope_core::Staging;
use seedscope_core::internal::authoring::{Answers, Class, HandIns, Lesson, TeachersLesson};
use seedscope_core::internal::collections::File;

use super::LESSONS;
use super::gradebook::{Cell, Gradebook};
use super::mark::Mark;
use crate::app::shared::Memo;
use crate::jobs::Ticket;

const KEY: &str = "seedscope.class";

#[derive(Default)]
pub struct Marking {
    pub book: Option<Gradebook>,
    /// Counts the changes, and the times that hand-ins were added, so that the page can tell when to show them.
    pub revision: u32,
    pub arrivals: u32,
    /// Why the last hand-ins to be added were not.
    pub refusal: Option<String>,
    hand_ins: HandIns,
    checks: BTreeMap<Cell, Ticket>,
}

impl Marking {
    /// Takes up the class that this tab had before a reload. `draft` is the lesson that the visitor is writing.
    pub fn recall(&mut self, memo: &Memo, draft: &Lesson) {
        if let Some(hand_ins) = memo.read(KEY) {
            let _ = self.take_up(hand_ins, draft);
        }
    }

    /// Adds the hand-ins in `files`, or none of them.
    pub fn add(&mut self, files: Vec<File>, memo: &mut Memo, draft: &Lesson) {
        let mut hand_ins = self.hand_ins.clone();
        let added = files.into_iter().try_for_each(|file| hand_ins.add(file));
        let refusal = added.and_then(|()| self.take_up(hand_ins, draft)).err();
        self.refusal = refusal.map(|cause| format!("These hand-ins were not read, because {cause}."));
        memo.write(KEY, &self.hand_ins);
        self.arrivals += 1;
        self.revision += 1;
    }

    pub fn clear(&mut self, memo: &mut Memo) {
        *self = Self { revision: self.revision + 1, arrivals: self.arrivals, ..Self::default() };
        memo.remove(KEY);
    }

    fn take_up(&mut self, hand_ins: HandIns, draft: &Lesson) -> Result<(), String> {
        let book = Gradebook::new(Class::new(&hand_ins, &LESSONS, TeachersLesson::MayBe(draft))?);
        let check = |cell: Cell| {
            Some((cell, Mark::job(&book.class.lesson.stops[cell.stop]).start(book.world(cell)?)))
        };
        self.checks = book.due().into_iter().filter_map(check).collect();
        self.book = Some(book);
        self.hand_ins = hand_ins;
        self.revision += 1;
        Ok(())
    }

    /// Enters the marks that workers have found.
    pub fn catch_up(&mut self) {
        let Some(book) = &mut self.book else { return };
        self.checks.retain(|cell, ticket| {
            let mark =
                ticket.take().map_or_else(|| Mark::awaiting(ticket), |outcome| book.judge(*cell, outcome));
            let is_awaited = mark.is_awaited();
            self.revision += u32::from(book.enter(*cell, mark));
            is_awaited
        });
    }

    /// For each stop, the fragment that shows the answer of `student` within the teacher's own lesson. A
    /// damaged hand-in has none.
    pub fn links(&self, student: usize) -> Vec<String> {
        let Some(book) = &self.book else { return Vec::new() };
        let Some(Ok(answers)) = book.answers(student).map(Answers::pack) else { return Vec::new() };
        let lesson = &book.class.lesson;
        let mut staging = Staging::default();
        staging.own_lesson = Some(lesson.pack());
        staging.answers = Some(answers);
        let link = |stop| super::link(lesson, stop, &staging, book.world(Cell { student, stop }));
        (0..lesson.stops.len()).map_while(link).collect()
    }
}
