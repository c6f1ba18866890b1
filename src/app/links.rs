//! The links that lead from what is on show to other worlds and screens, and back to itself.

use seedscope_core::internal::authoring::Stop;
use seedscope_core::internal::{generators, links, scripts};
use seedscope_core::{Generator, Link, Mode, Recipe, View};

use super::desk::Desk;
use super::shared::Session;
use super::studies::sheet;

/// All that a link is made from.
pub struct Links<'a> {
    pub(super) session: &'a Session,
    pub(super) desk: &'a Desk,
    pub(super) mode: Mode,
    pub(super) edits_second_side: bool,
}

impl<'a> Links<'a> {
    /// The view that `mode` would have. A study's settings mean nothing to another study.
    fn view_in(&self, mode: Mode) -> View {
        let mut view = self.session.view_in(mode);
        if mode == self.mode && !matches!(mode, Mode::Workbench | Mode::Play) {
            view.study = self.session.settings.study.clone();
        }
        view
    }

    pub fn view(&self) -> View {
        self.view_in(self.mode)
    }

    /// The fragment that shows `recipe` in `mode`, in place of the world that is being edited.
    pub fn to(&self, recipe: &Recipe, mode: Mode) -> String {
        self.write(recipe, self.view_for(recipe, mode))
    }

    fn view_for(&self, recipe: &Recipe, mode: Mode) -> View {
        let mut view = self.view_in(mode);
        let own = self.session.recipe.as_ref();
        if Some(recipe) != own && mode != Mode::Compare {
            view.step = None;
        }
        view.shows_solution &= own.is_some_and(|own| own.generator() == recipe.generator());
        if Some(recipe) != own {
            view.beat = None;
            view.ghost = None;
        }
        // The campaign chooses its own algorithms.
        view.campaign &= own.is_some_and(|own| own.generator() == recipe.generator());
        if Some(recipe.generator().family) != own.map(|own| own.generator().family) {
            view.study.also.clear();
            view.study.conditions = None;
        }
        if mode == Mode::Range && self.mode != Mode::Range && self.session.is_dungeon() {
            view.study.also =
                sheet::level_algorithms().filter(|other| *other != recipe.generator()).collect();
        }
        view
    }

    /// The fragment that leads to `generator` as it was left. At a first visit, it takes the present seed.
    pub fn to_generator(&self, generator: &'static Generator) -> Option<String> {
        let own = self.session.recipe.as_ref()?;
        let mode =
            if matches!(self.mode, Mode::Algorithms | Mode::Play) { Mode::Workbench } else { self.mode };
        if generator == own.generator() && !self.desk.benches.is_visiting() {
            return Some(self.to(own, mode));
        }
        if let Some(bench) = self.desk.benches.kept(generator) {
            let mut view = self.view_for(&bench.recipe, mode);
            if mode == Mode::Workbench {
                view.step = bench.step;
                view.shows_solution = bench.shows_solution;
            }
            return Some(self.write(&bench.recipe, view));
        }
        let start = self.desk.coursework.start.as_ref().filter(|start| start.generator() == generator);
        let mut first = start.cloned().unwrap_or_else(|| own.for_generator(generator));
        // A study keeps to its own version.
        if start.is_none() && mode == Mode::Workbench {
            first = first.with("v", "latest").ok()?;
        }
        Some(self.to(&first, mode))
    }

    /// The recipe of `generator` as it was left, or else its default.
    pub fn left(&self, generator: &'static Generator) -> Recipe {
        self.desk
            .benches
            .kept(generator)
            .map_or_else(|| Recipe::newest(generator), |bench| bench.recipe.clone())
    }

    /// The fragment that shows the levels that have been dropped. It leaves the visitor's painted level as it is.
    pub fn to_levels(&self) -> String {
        let mut view = View::new(Mode::Seeds, None);
        view.staging = self.session.settings.staging.clone();
        Link::write(&self.left(generators::for_typed_levels()), &view)
    }

    /// The fragment of the level that a script has made, as a painted level.
    pub fn to_painted(&self) -> Option<String> {
        let world = self.session.world.as_ref()?;
        Some(scripts::as_painted(&world.recipe, &world.recording)?.link())
    }

    /// The world that the tabs lead to. In a lesson that is the student's own try, whichever side is edited.
    pub fn subject(&self) -> Option<&'a Recipe> {
        let is_other_side = self.edits_second_side && self.desk.coursework.stop().is_some();
        if is_other_side { self.session.settings.study.versus.as_ref() } else { self.session.recipe.as_ref() }
    }

    /// A link names side A first, whichever side `edited` is.
    fn write(&self, edited: &Recipe, mut view: View) -> String {
        if self.edits_second_side
            && let Some(first) = view.study.versus.take()
        {
            view.study.versus = Some(edited.clone());
            return Link::write(&first, &view);
        }
        Link::write(edited, &view)
    }

    /// To what is on show.
    pub fn here(&self) -> String {
        self.session.recipe.as_ref().map(|recipe| self.write(recipe, self.view())).unwrap_or_default()
    }

    /// The same for the last world that could be made, which may lag behind the controls.
    pub fn to_world(&self) -> Option<String> {
        self.session.world.as_ref().map(|world| self.write(&world.recipe, self.view()))
    }

    /// The link of the controls or, while they give no world, that of the last good one.
    pub fn to_share(&self) -> String {
        self.session.failure().and_then(|_| self.to_world()).unwrap_or_else(|| self.here())
    }

    /// What is on show as a stop of a lesson, without anything of the present audience. Its rules may be broken,
    /// since mending them is a fair task.
    pub fn as_stop(&self) -> Option<Stop> {
        let mut link = Link::read(&self.here());
        let staging = &mut link.view.staging;
        links::leave_lesson(staging);
        staging.is_light = false;
        staging.is_embedded = false;
        staging.is_lecture = false;
        let recipe = link.recipe?;
        let title = recipe.generator().title.to_owned();
        Some(Stop { title, link: Link::write(&recipe, &link.view), ..Stop::default() })
    }
}
