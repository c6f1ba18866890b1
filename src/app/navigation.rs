//! Going from one screen or world to another: by a link, or by a screen's [`Transition`].

use seedscope_core::internal::links;
use seedscope_core::{Link, Mode, Recipe};

use super::{Action, App, ScreenId, Transition, lessons};

impl App {
    pub(super) fn follow(&mut self, transition: Transition) {
        match transition {
            Transition::Stay => {}
            Transition::Switch(mode) => self.switch_to(ScreenId::of(mode)),
            Transition::Travel(recipe, mode) => self.travel(Some(recipe), mode),
        }
    }

    /// Changes the screen and keeps the recipe. The screen may be the same one, which then begins again.
    pub(super) fn switch_to(&mut self, next: ScreenId) {
        self.screens.get_mut(self.current).leave(&mut self.session, next.mode());
        if (self.current == ScreenId::Comparison) != (next == ScreenId::Comparison) {
            self.session.viewpoint.fit();
        }
        self.session.timeline.finish();
        self.session.restore_scene();
        self.current = next;
        let transition = self.screens.get_mut(next).enter(&mut self.session);
        self.follow(transition);
    }

    /// Leaves the present world for another, or for the front page.
    fn travel(&mut self, recipe: Option<Recipe>, mode: Mode) {
        self.session.notices.clear();
        let next = if recipe.is_some() { ScreenId::of(mode) } else { ScreenId::Front };
        self.session.move_to(recipe);
        self.switch_to(next);
    }

    /// Starts the game that the world calls for, once that world is there.
    pub(super) fn start_game(&mut self, with_bot: bool) {
        if let Some(recipe) = &self.session.recipe {
            self.screens.astroarchaeology.recall_vault(recipe, &mut self.session.saves);
        }
        // While a worker is busy, the world may still be the level that was just left.
        let Some(world) = self.session.world.as_ref().filter(|_| !self.is_busy()) else { return };
        self.switch_to(self.screens.game_for(world).unwrap_or(ScreenId::Workbench));
        if with_bot && self.mode() == Mode::Play {
            self.act(Action::Bot);
        }
    }

    /// Shows what a link says.
    pub(super) fn open(&mut self, text: &str) {
        let (link, notices) = read_with_lesson(text);
        // Whoever was editing side B of a comparison goes on doing so.
        let edits_second = self.edits_second_side();
        self.screens.comparison.edit_side(&mut self.session, false);
        self.travel(link.recipe, link.view.mode);
        if self.has_timeline() {
            self.session.timeline.step = link.view.step;
        }
        self.session.settings = link.view;
        self.session.notices.replace(notices);
        self.coursework.follow(&mut self.session);
        if self.current == ScreenId::Comparison {
            self.screens.comparison.edit_side(&mut self.session, edits_second);
        }
    }

    /// The world that this one lies in.
    pub fn way_up(&self) -> Option<Recipe> {
        let recipe = self.session.recipe.as_ref()?;
        let planet = self.screens.astroarchaeology.planet_above(recipe);
        planet.or_else(|| Some(recipe.for_generator(recipe.generator().parent?)))
    }
}

/// A link that names only a lesson stands for the world of its stop. Also returns what was wrong.
fn read_with_lesson(text: &str) -> (Link, Vec<String>) {
    let mut link = Link::read(text);
    let mut notices: Vec<String> = link.notices.iter().map(ToString::to_string).collect();
    match lessons::find(&link.view.staging) {
        Ok(Some((lesson, stop))) if link.recipe.is_none() => {
            link = lessons::open(&lesson, stop, &link.view.staging, None).unwrap_or(link);
        }
        Ok(_) => {}
        Err(cause) => {
            links::leave_lesson(&mut link.view.staging);
            notices.push(cause);
        }
    }
    (link, notices)
}
