//! The lesson that is being followed: its stop, the locks there, and how the world on show fares with the goal.

use seedscope_core::internal::authoring::{self, Lesson, Stop};
use seedscope_core::internal::recordings;
use seedscope_core::{Recipe, Staging};

use super::answer_sheet::AnswerSheet;
use super::mark::Mark;
use crate::app::shared::Session;

#[derive(Default)]
pub struct Coursework {
    /// What all else was read from.
    staging: Staging,
    pub lesson: Option<Lesson>,
    pub fingerprint: String,
    pub index: usize,
    /// The world that the stop opens on.
    pub start: Option<Recipe>,
    pub sheet: AnswerSheet,
    /// The world on show, and its mark.
    pub attempt: Option<(Recipe, Mark)>,
    /// Counts the changes, so that the page can tell when to show them.
    pub revision: u32,
}

impl Coursework {
    pub fn stop(&self) -> Option<&Stop> {
        self.lesson.as_ref()?.stops.get(self.index)
    }

    pub fn is_handed_in(&self) -> bool {
        self.staging.answers.is_some()
    }

    /// The fragment of stop `index`, or of the answer to it if there is one.
    pub fn link(&self, index: usize, with_answer: bool) -> Option<String> {
        let answer = self.sheet.answers.worlds.get(&index).filter(|_| with_answer);
        super::link(self.lesson.as_ref()?, index, &self.staging, answer)
    }

    /// The fragment that holds the lesson and all the answers.
    pub fn hand_in(&self) -> Result<String, String> {
        let mut staging = self.staging.clone();
        staging.answers = Some(self.sheet.answers.pack().map_err(|error| error.to_string())?);
        let link = |lesson| super::link(lesson, 0, &staging, self.sheet.answers.worlds.get(&0));
        self.lesson.as_ref().and_then(link).ok_or_else(|| "There is no lesson to hand in.".to_owned())
    }

    /// Takes up the lesson and the stop that the session's link names.
    pub fn follow(&mut self, session: &mut Session) {
        let staging = session.settings.staging.clone();
        if self.staging == staging {
            return;
        }
        let source = |of: &Staging| [of.lesson.clone(), of.own_lesson.clone(), of.answers.clone()];
        if source(&self.staging) != source(&staging) {
            let lesson = super::find(&staging).ok().flatten().map(|(lesson, _)| lesson.into_owned());
            *self = Self { revision: self.revision, ..Self::default() };
            if let Some(lesson) = lesson {
                self.fingerprint = super::fingerprint(&lesson);
                self.sheet = AnswerSheet::open(&lesson, &self.fingerprint, session);
                self.lesson = Some(lesson);
            }
        }
        self.index = staging.stop.unwrap_or(1) as usize - 1;
        self.start = self.stop().and_then(|stop| stop.start().ok()).map(|(recipe, _)| recipe);
        self.staging = staging;
        self.attempt = None;
        self.revision += 1;
    }

    /// The keys that cannot be changed in `recipe`.
    pub fn locks(&self, recipe: &Recipe) -> Vec<&str> {
        let applies = self.start.as_ref().is_some_and(|start| start.generator() == recipe.generator());
        self.stop().filter(|_| applies && !self.is_handed_in()).into_iter().flat_map(Stop::locks).collect()
    }

    /// Puts back whatever is locked, by whichever control, key or link it was changed.
    pub fn keep_locks(&self, session: &mut Session) {
        let (Some(stop), Some(start), Some(recipe)) = (self.stop(), &self.start, &mut session.recipe) else {
            return;
        };
        if self.locks(recipe).is_empty() {
            return;
        }
        let locked = stop.with_locks(start, recipe);
        if locked != *recipe {
            *recipe = locked;
            session.notices.toast(format!("This stop has locked: {}.", stop.lock));
        }
    }

    /// Takes in what other tabs have answered, and the marks that workers have found.
    pub fn catch_up(&mut self, session: &mut Session) {
        if let Some(lesson) = &self.lesson
            && self.sheet.catch_up(lesson, session)
        {
            self.revision += 1;
        }
    }

    /// Judges the world on show if it is new, and takes it for the answer unless there is a better one.
    pub fn judge(&mut self, session: &mut Session) {
        let (Some(stop), Some(recipe)) = (self.stop(), &session.recipe) else { return };
        if self.attempt.as_ref().is_some_and(|(judged, _)| judged == recipe) {
            return;
        }
        let world = session.world.as_ref().filter(|world| world.recipe == *recipe);
        let mark = match (world, session.failure()) {
            (Some(world), _) => match recordings::failure(&world.recording) {
                Some(cause) => Mark::Failed(cause.clone()),
                None if stop.goal.is_empty() => Mark::new(stop, recipe, &[]),
                None => Mark::new(stop, recipe, &authoring::facts(&world.content, &world.recording)),
            },
            (None, Some(_)) => {
                Mark::Failed("There is no world to judge until the error is mended.".to_owned())
            }
            (None, None) => return,
        };
        let is_untouched = self.start.as_ref() == Some(recipe) && (stop.goal.is_empty() || !mark.is_met());
        let is_detour = self.start.as_ref().is_some_and(|start| start.generator() != recipe.generator());
        let recipe = recipe.clone();
        if world.is_some() && !is_untouched && !is_detour {
            self.sheet.offer(self.index, recipe.clone(), mark.clone(), &mut session.saves);
        }
        // Whoever goes on has taken the answers for their own.
        self.sheet.is_inherited &= self.attempt.is_none();
        self.attempt = Some((recipe, mark));
        self.revision += 1;
    }

    pub fn sign(&mut self, session: &mut Session, name: String) {
        self.catch_up(session);
        if self.lesson.is_some() {
            self.sheet.sign(name, &mut session.saves);
        }
    }
}
