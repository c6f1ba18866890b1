//! The lesson that is being followed: its locks, its goals, and the answers given or handed in.

use std::collections::BTreeMap;

use seedscope_core::internal::authoring::{self, Answers, Lesson, Outcome, Stop};
use seedscope_core::internal::recordings;
use seedscope_core::{Recipe, Staging};

use crate::app::shared::{Saves, Session};
use crate::jobs::{self, Job, Ticket};

/// How an answer fares with its stop's goal.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Checking,
    Judged(Vec<Outcome>),
    /// The answer gives no world, or the goal cannot be asked of it.
    Failed(String),
}

impl Mark {
    pub fn new(stop: &Stop, answer: &Recipe, facts: &[(&str, f64)]) -> Self {
        stop.judge(answer, facts).map_or_else(|error| Self::Failed(error.to_string()), Self::Judged)
    }

    /// From the outcome of a [`Job::Facts`].
    pub fn of_job(stop: &Stop, answer: &Recipe, outcome: jobs::Outcome) -> Self {
        match outcome {
            Ok(line) => {
                Self::new(stop, answer, &Vec::from_iter(jobs::measurements(&String::from_utf8_lossy(&line))))
            }
            Err(failure) => Self::Failed(failure.message),
        }
    }

    pub fn is_met(&self) -> bool {
        matches!(self, Self::Judged(outcomes) if outcomes.iter().all(|outcome| outcome.is_met))
    }
}

#[derive(Default)]
pub struct Coursework {
    /// What all else was read from.
    staging: Staging,
    pub lesson: Option<Lesson>,
    pub index: usize,
    /// The world that the stop opens on.
    start: Option<Recipe>,
    pub answers: Answers,
    /// The mark of each answer.
    pub marks: BTreeMap<usize, Mark>,
    checks: Vec<(usize, Ticket)>,
    /// The world on show, and its mark.
    pub attempt: Option<(Recipe, Mark)>,
    /// Counts the changes, so that the page can tell when to show them.
    pub revision: u32,
}

impl Coursework {
    pub fn stop(&self) -> Option<&Stop> {
        self.lesson.as_ref()?.stops.get(self.index)
    }

    /// Whether the answers came in the link. They are then only looked at, and never stored.
    pub fn is_handed_in(&self) -> bool {
        self.staging.answers.is_some()
    }

    /// The fragment of stop `index`, or of the answer to it if there is one.
    pub fn link(&self, index: usize, with_answer: bool) -> Option<String> {
        let answer = self.answers.worlds.get(&index).filter(|_| with_answer);
        super::link(self.lesson.as_ref()?, index, &self.staging, answer)
    }

    /// The fragment that holds the lesson and all the answers.
    pub fn hand_in(&self) -> Result<String, String> {
        let mut staging = self.staging.clone();
        staging.answers = Some(self.answers.pack().map_err(|error| error.to_string())?);
        let link = |lesson| super::link(lesson, 0, &staging, self.answers.worlds.get(&0));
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
            *self = Self { lesson, revision: self.revision, ..Self::default() };
            self.read_answers(session);
        }
        self.index = staging.stop.unwrap_or(1) as usize - 1;
        self.start = self.stop().and_then(|stop| stop.start().ok()).map(|(recipe, _)| recipe);
        self.staging = staging;
        self.attempt = None;
        self.revision += 1;
    }

    fn read_answers(&mut self, session: &mut Session) {
        let Some(lesson) = &self.lesson else { return };
        let read = match (&session.settings.staging.answers, session.saves.read(&key_of(lesson))) {
            (Some(packed), _) => Answers::unpack(packed),
            (None, Some(text)) => Answers::read(&text).inspect_err(|_| {
                session.saves.keep_copy(&key_of(lesson), "damaged", &text);
            }),
            (None, None) => return,
        };
        match read {
            Ok(answers) => self.answers = answers,
            Err(error) => session.notices.add(format!("The answers could not be read: {error}.")),
        }
        self.answers.worlds.retain(|index, _| *index < lesson.stops.len());
        for (index, answer) in &self.answers.worlds {
            self.marks.insert(*index, Mark::Checking);
            self.checks.push((*index, Job::Facts.start(answer)));
        }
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

    /// Takes in the marks that workers have found, and judges the world on show if it is new.
    pub fn judge(&mut self, session: &mut Session) {
        self.collect_marks();
        let (Some(stop), Some(world)) = (self.stop(), &session.world) else { return };
        let is_judged = self.attempt.as_ref().is_some_and(|(recipe, _)| *recipe == world.recipe);
        if is_judged || session.recipe.as_ref() != Some(&world.recipe) {
            return;
        }
        let mark = match recordings::failure(&world.recording) {
            Some(cause) => Mark::Failed(cause.clone()),
            None if stop.goal.is_empty() => Mark::new(stop, &world.recipe, &[]),
            None => Mark::new(stop, &world.recipe, &authoring::facts(&world.content, &world.recording)),
        };
        // Going on playing after a goal is met does not lose it.
        let has_better = !mark.is_met()
            && self
                .marks
                .get(&self.index)
                .is_some_and(|earlier| earlier.is_met() || *earlier == Mark::Checking);
        let is_untouched =
            self.start.as_ref() == Some(&world.recipe) && (stop.goal.is_empty() || !mark.is_met());
        let recipe = world.recipe.clone();
        if !(self.is_handed_in() || has_better || is_untouched) {
            self.checks.retain(|(index, _)| *index != self.index);
            self.answers.worlds.insert(self.index, recipe.clone());
            self.marks.insert(self.index, mark.clone());
            self.store(&mut session.saves);
        }
        self.attempt = Some((recipe, mark));
        self.revision += 1;
    }

    fn collect_marks(&mut self) {
        let Some(lesson) = &self.lesson else { return };
        self.checks.retain(|(index, ticket)| {
            let Some(outcome) = ticket.take() else { return true };
            self.marks
                .insert(*index, Mark::of_job(&lesson.stops[*index], &self.answers.worlds[index], outcome));
            self.revision += 1;
            false
        });
    }

    pub fn sign(&mut self, saves: &mut Saves, name: String) {
        if !self.is_handed_in() {
            self.answers.name = name;
            self.store(saves);
        }
    }

    fn store(&self, saves: &mut Saves) {
        if let Some(lesson) = &self.lesson {
            saves.put(&key_of(lesson), &self.answers.write());
        }
    }
}

fn key_of(lesson: &Lesson) -> String {
    format!("seedscope.answers.{}", super::fingerprint(lesson))
}
