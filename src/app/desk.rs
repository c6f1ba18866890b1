//! The visitor's work: each generator's bench, the lesson that is being followed, the one that is being written
//! and the class that is being marked.
//! The desk decides which bench is in use, and which world counts as an answer.

use seedscope_core::Recipe;
use seedscope_core::internal::authoring::Lesson;
use seedscope_play::internal::stored::Bench;

use super::benches::{Activity, Benches, Place};
use super::consents::Consents;
use super::lessons::{Coursework, Draft, Marking};
use super::shared::{Session, Way};

#[derive(Default)]
pub struct Desk {
    pub benches: Benches,
    pub coursework: Coursework,
    pub draft: Draft,
    pub marking: Marking,
    consents: Consents,
    /// The fingerprint of a lesson that was started afresh. This tab's history has the last student's tries.
    pub cleared_lesson: Option<String>,
}

/// What the desk needs to know of the screen on show.
#[derive(Clone, Copy)]
pub struct Seat {
    pub activity: Activity,
    /// In a game or in a lab.
    pub is_playing: bool,
    pub edits_second_side: bool,
}

impl Desk {
    /// Hands the session, as it is now, to its bench.
    pub fn keep(&mut self, session: &mut Session, seat: Seat) {
        self.keep_locks(session, seat);
        let place = Place { is_second_side: seat.edits_second_side, ..self.place(session) };
        self.benches.follow(session, place, seat.activity);
        let on_show = session.recipe.iter().chain(&session.settings.study.versus);
        self.consents.keep(on_show.chain(self.coursework.sheet.answers.worlds.values()), &mut session.saves);
    }

    pub fn keep_locks(&mut self, session: &mut Session, seat: Seat) {
        self.coursework.follow(session);
        if self.is_answering(seat) {
            self.coursework.keep_locks(session);
        }
    }

    /// Judges the world on show by the lesson's goal or, during a game, the one `in_play`.
    pub fn judge(&mut self, session: &mut Session, seat: Seat, in_play: Option<Recipe>) {
        self.marking.catch_up();
        self.coursework.catch_up(session);
        if self.coursework.stop().is_none() {
            return;
        }
        let in_question = if self.is_answering(seat) { session.recipe.clone() } else { in_play };
        if let Some(recipe) = in_question {
            self.coursework.judge(session, &recipe);
        }
    }

    /// Takes in what has changed in the storage.
    pub fn catch_up(&mut self, session: &mut Session) {
        session.saves.flush();
        self.consents.catch_up(&session.saves);
        self.benches.catch_up(&session.saves);
        self.coursework.catch_up(session);
        self.draft.catch_up(session);
    }

    /// A game goes on to levels of its own, which are no answers. Nor is side B of a comparison.
    fn is_answering(&self, seat: Seat) -> bool {
        !seat.is_playing && !seat.edits_second_side && !self.benches.is_visiting()
    }

    fn place(&self, session: &Session) -> Place {
        let coursework = &self.coursework;
        // Stops that carry the work on share one bench.
        let stop = |lesson: &Lesson| (coursework.fingerprint.clone(), lesson.first_of_run(coursework.index));
        Place {
            stop: coursework.stop().and(coursework.lesson.as_ref()).map(stop),
            is_second_side: false,
            is_passing: coursework.is_handed_in() || session.settings.staging.is_embedded,
        }
    }

    /// The world that the student last had at this stop of a lesson.
    pub fn last_try(&self, session: &Session) -> Option<Recipe> {
        let start = self.coursework.start.as_ref()?;
        let kept = self.place(session).bench(&session.saves, start.generator()).map(|bench| bench.recipe);
        let answer = || self.coursework.sheet.answers.worlds.get(&self.coursework.index).cloned();
        let own = kept.or_else(answer).filter(|own| own.generator() == start.generator());
        Some(self.coursework.with_locks(own.as_ref().unwrap_or(start)))
    }

    /// Whether the link that has just been opened by `way` gives way to the student's [last try](Self::last_try).
    pub fn leads_to_last_try(&self, session: &Session, way: Way) -> bool {
        let coursework = &self.coursework;
        let is_due = match way {
            Way::History => self.cleared_lesson.as_ref() == Some(&coursework.fingerprint),
            _ => session.recipe.as_ref().is_some_and(|recipe| coursework.opens_on(recipe)),
        };
        // A hand-in has links to its answers.
        is_due && coursework.start.is_some() && !coursework.is_handed_in()
    }

    pub fn can_undo(&self, session: &Session) -> bool {
        let is_changing = |bench: &Bench| session.recipe.as_ref() != Some(&bench.recipe);
        self.benches.bench().is_some_and(|bench| bench.can_undo() || is_changing(bench))
    }

    pub fn can_redo(&self) -> bool {
        self.benches.bench().is_some_and(Bench::can_redo)
    }

    /// Where Reset leads: to the stop's own world, or else to the generator's defaults on the present seed.
    pub fn defaults(&self, session: &Session) -> Option<Recipe> {
        let recipe = session.recipe.as_ref()?;
        let start = self.coursework.start.clone().filter(|start| start.generator() == recipe.generator());
        start.or_else(|| Recipe::newest(recipe.generator()).with_seed(recipe.seed().text()).ok())
    }

    /// Not on a world that is only visited, since that could not be undone.
    pub fn can_reset(&self, session: &Session) -> bool {
        !self.benches.is_visiting() && self.defaults(session) != session.recipe
    }
}
