//! What the app tells the page, and `window.seedscope.state()` tells scripts.

use seedscope_core::internal::{generators, recordings};
use seedscope_core::{Link, Mode, Recipe, View};
use serde_json::{Value, json};

use super::fluky::sharing::{self, Sharing};
use super::studies::range::RangeChart;
use super::studies::search::Search;
use super::studies::sheet::{self, Sheet};
use super::workbench::level_editor::LevelEditor;
use super::workbench::review::Review;
use super::{App, Interface, ScreenId, World};
use crate::art::Image;

impl App {
    pub fn mode(&self) -> Mode {
        self.current.mode()
    }

    /// `front`, or the `mode` of a link.
    pub fn screen_name(&self) -> &'static str {
        if self.current == ScreenId::Front { "front" } else { self.mode().key() }
    }

    /// The view that `mode` would have. A study's settings mean nothing to another study.
    fn view_in(&self, mode: Mode) -> View {
        let mut view = self.session.view_in(mode);
        if mode == self.mode() && !matches!(mode, Mode::Workbench | Mode::Play) {
            view.study = self.session.settings.study.clone();
        }
        view
    }

    pub fn view(&self) -> View {
        self.view_in(self.mode())
    }

    /// The fragment that shows `recipe` in `mode`, in place of the world that is being edited.
    pub fn link_to(&self, recipe: &Recipe, mode: Mode) -> String {
        let mut view = self.view_in(mode);
        let own = self.session.recipe.as_ref();
        if Some(recipe) != own && mode != Mode::Compare {
            view.step = None;
        }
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
        if mode == Mode::Range && self.mode() != Mode::Range && self.session.is_dungeon() {
            view.study.also =
                sheet::level_algorithms().filter(|other| *other != recipe.generator()).collect();
        }
        self.write_link(recipe, view)
    }

    /// A link names side A first, whichever side `edited` is.
    fn write_link(&self, edited: &Recipe, mut view: View) -> String {
        if self.edits_second_side()
            && let Some(first) = view.study.versus.take()
        {
            view.study.versus = Some(edited.clone());
            return Link::write(&first, &view);
        }
        Link::write(edited, &view)
    }

    /// The fragment that leads back to what is on show; empty for the front page.
    pub fn link(&self) -> String {
        self.session.recipe.as_ref().map(|recipe| self.write_link(recipe, self.view())).unwrap_or_default()
    }

    /// The same for the last world that could be made, which may lag behind the controls.
    fn world_link(&self) -> Option<String> {
        self.session.world.as_ref().map(|world| self.write_link(&world.recipe, self.view()))
    }

    /// The link of the controls or, while they give no world, that of the last good one.
    pub fn link_to_share(&self) -> String {
        self.session.failure().and_then(|_| self.world_link()).unwrap_or_else(|| self.link())
    }

    /// What there is to send of the run that is being played.
    pub fn sharing(&self) -> Option<Sharing> {
        self.screens.fluky.level().map(sharing::challenge)
    }

    pub fn poster(&self) -> Option<Image> {
        self.screens.fluky.level().map(sharing::poster)
    }

    /// The recipe that stands for this place in the browser's history. A whole run is one place.
    pub fn recipe_in_history(&self) -> Option<&Recipe> {
        let first_level = self.screens.fluky.first_level().filter(|_| self.mode() == Mode::Play);
        first_level.or(self.session.recipe.as_ref())
    }

    /// What has been typed on the front page.
    pub fn word(&self) -> &str {
        &self.screens.front.word
    }

    /// The worlds on show, from left to right.
    pub fn worlds(&self) -> impl Iterator<Item = &World> {
        self.screens.comparison.worlds(&self.session)
    }

    /// Whether the controls act on side B of a comparison.
    pub fn edits_second_side(&self) -> bool {
        self.screens.comparison.edits_second_side
    }

    pub fn range_chart(&self) -> &RangeChart {
        &self.screens.range
    }

    pub fn search(&self) -> &Search {
        &self.screens.sheet.search
    }

    /// The thumbnails on show, if this screen has any.
    pub fn sheet(&self) -> Option<Sheet> {
        Sheet::new(self.mode(), self.session.recipe.as_ref()?, &self.session.settings.study, self.search())
    }

    pub fn level_editor(&self) -> &LevelEditor {
        &self.screens.workbench.editor
    }

    /// Whether a typed level is on the workbench.
    pub fn edits_level(&self) -> bool {
        self.current == ScreenId::Workbench
            && self.session.recipe.as_ref().and_then(generators::typed_level).is_some()
    }

    pub fn review(&self) -> Option<&Review> {
        self.screens.workbench.review()
    }

    pub fn steps(&self) -> usize {
        self.worlds().map(|world| world.recording.steps()).max().unwrap_or(0)
    }

    /// Whether a worker is still making what should be on show.
    pub fn is_busy(&self) -> bool {
        self.session.is_busy() || self.screens.comparison.loader.is_busy()
    }

    pub fn has_timeline(&self) -> bool {
        matches!(self.current, ScreenId::Workbench | ScreenId::Comparison)
    }

    /// Whether there is a game in the world on show.
    pub fn is_playable(&self) -> bool {
        self.session.world.as_ref().is_none_or(|world| self.screens.game_for(world).is_some())
    }

    /// All that has gone wrong and has not been dismissed or put right.
    pub fn problems(&self) -> Vec<String> {
        let mut problems = [self.session.notices.problems(), self.session.saves.notices()].concat();
        let failures = [self.session.failure(), self.screens.comparison.loader.failure()];
        problems.extend(failures.into_iter().flatten().map(|failure| failure.message.clone()));
        problems.extend(self.worlds().filter_map(|world| recordings::failure(&world.recording)).cloned());
        problems
    }

    /// The buttons, the dialog and the keys of the screen on show.
    pub fn interface(&self) -> Interface {
        self.screen().interface(&self.session)
    }

    /// The fields that every screen has, and those that the screen on show adds or fills in.
    pub fn state(&self) -> Value {
        let camera = self.session.viewpoint.camera;
        let mut state = json!({
            "link": self.world_link().unwrap_or_default(),
            "digest": self.worlds().next().map(World::digest),
            "versus": self.worlds().nth(1).map(World::digest),
            "mode": self.screen_name(),
            // From 0 to `steps`, which is the finished world.
            "step": self.session.timeline.position(self.steps()),
            "steps": self.steps(),
            // A world is still being made, and the fields above are those of the one before.
            "busy": self.is_busy(),
            "camera": { "x": camera.centre.x, "y": camera.centre.y, "scale": camera.scale },
            "player": null,
            "expedition": null,
            "challenge": null,
            "targets": [],
        });
        self.screen().report(&self.session, &mut state);
        state
    }
}
