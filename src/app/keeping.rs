//! What the app does to keep the visitor's work: which bench is in use, and which world counts as an answer.

use seedscope_core::internal::authoring::Stop;
use seedscope_core::internal::links;
use seedscope_core::{Link, Mode, Recipe};
use seedscope_play::internal::stored::Bench;

use super::benches::{Activity, Place};
use super::{App, ScreenId};

impl App {
    /// Hands the session, as it is now, to its bench. This comes before anything that may replace the recipe.
    pub(super) fn keep_work(&mut self) {
        self.keep_locks();
        let activity = match self.current {
            _ if self.current.leads_on() => Activity::Playing,
            // A timeline that runs would be stored in every frame.
            ScreenId::Workbench if !self.session.timeline.is_running => Activity::Stepping,
            _ => Activity::Other,
        };
        let place = self.place();
        self.benches.follow(&mut self.session, place, activity);
    }

    pub(super) fn keep_locks(&mut self) {
        self.coursework.follow(&mut self.session);
        if self.is_answering() {
            self.coursework.keep_locks(&mut self.session);
        }
    }

    /// A game goes on to levels of its own, which are no answers. Nor is side B of a comparison.
    pub(super) fn is_answering(&self) -> bool {
        self.mode() != Mode::Play && !self.edits_second_side() && !self.benches.is_visiting()
    }

    fn place(&self) -> Place {
        let coursework = &self.coursework;
        Place {
            stop: coursework.stop().map(|_| (coursework.fingerprint.clone(), coursework.index)),
            is_second_side: self.edits_second_side(),
            is_passing: coursework.is_handed_in() || self.session.settings.staging.is_embedded,
        }
    }

    /// The world that the student last had at this stop of a lesson.
    pub(super) fn last_try(&self) -> Option<Recipe> {
        let start = self.coursework.start.as_ref()?;
        let place = Place { is_second_side: false, ..self.place() };
        let kept = place.bench(&self.session.saves, start.generator()).map(|bench| bench.recipe);
        let answer = || self.coursework.sheet.answers.worlds.get(&self.coursework.index).cloned();
        let own = kept.or_else(answer).filter(|own| own.generator() == start.generator());
        Some(own.unwrap_or_else(|| start.clone()))
    }

    pub fn can_undo(&self) -> bool {
        let is_changing = |bench: &Bench| self.session.recipe.as_ref() != Some(&bench.recipe);
        self.benches.bench().is_some_and(|bench| bench.can_undo() || is_changing(bench))
    }

    pub fn can_redo(&self) -> bool {
        self.benches.bench().is_some_and(Bench::can_redo)
    }

    /// Where Reset leads: to the stop's own world, or else to the generator's defaults on the present seed.
    pub(super) fn defaults(&self) -> Option<(Recipe, Option<usize>)> {
        let recipe = self.session.recipe.as_ref()?;
        let start = self.coursework.stop().and_then(|stop| stop.start().ok());
        match start.filter(|(start, _)| start.generator() == recipe.generator()) {
            Some((start, view)) => Some((start, view.step.filter(|_| self.has_timeline()))),
            None => Some((Recipe::newest(recipe.generator()).with_seed(recipe.seed().text()).ok()?, None)),
        }
    }

    pub fn can_reset(&self) -> bool {
        self.defaults().is_some_and(|(recipe, step)| {
            self.session.recipe.as_ref() != Some(&recipe) || self.session.timeline.step != step
        })
    }

    /// What is on show as a stop of a lesson, without anything of the present audience. Its rules may be broken,
    /// since mending them is a fair task.
    pub(super) fn as_stop(&self) -> Option<Stop> {
        let mut link = Link::read(&self.link());
        let staging = &mut link.view.staging;
        links::leave_lesson(staging);
        staging.is_light = false;
        staging.is_embedded = false;
        let recipe = link.recipe?;
        let title = recipe.generator().title.to_owned();
        Some(Stop { title, link: Link::write(&recipe, &link.view), ..Stop::default() })
    }
}
