//! What the app tells the page, and `window.seedscope.state()` tells scripts.

use std::rc::Rc;

use seedscope_core::internal::{generators, recordings};
use seedscope_core::{Mode, Recipe, View};
use seedscope_play::internal::stored::PausedGame;
use serde_json::{Value, json};

use super::fluky::sharing;
use super::links::Links;
use super::shared::{Sharing, Topic};
use super::studies::range::RangeChart;
use super::studies::search::Search;
use super::studies::series::Series;
use super::studies::sheet::Sheet;
use super::workbench::controls::Featured;
use super::workbench::level_editor::LevelEditor;
use super::workbench::review::Review;
use super::{Action, App, Interface, Levels, ScreenId, World};
use crate::art::Image;
use crate::jobs::consent;

impl App {
    pub fn mode(&self) -> Mode {
        self.current.mode()
    }

    /// `front`, or the `mode` of a link.
    pub fn screen_name(&self) -> &'static str {
        if self.current == ScreenId::Front { "front" } else { self.mode().key() }
    }

    pub fn links(&self) -> Links<'_> {
        Links {
            session: &self.session,
            desk: &self.desk,
            mode: self.mode(),
            edits_second_side: self.edits_second_side(),
        }
    }

    /// The fragment that leads back to what is on show; empty for the front page.
    pub fn link(&self) -> String {
        self.links().here()
    }

    pub fn view(&self) -> View {
        self.links().view()
    }

    /// What there is to send of the run or the hunt that is being played.
    pub fn sharing(&self) -> Option<Sharing> {
        self.screens.fluky.level().map(sharing::challenge).or_else(|| self.screens.astroarchaeology.sharing())
    }

    pub fn poster(&self) -> Option<Image> {
        self.screens.fluky.level().map(sharing::poster).or_else(|| self.screens.astroarchaeology.poster())
    }

    /// Whether one of the two games is on show.
    pub fn is_in_game(&self) -> bool {
        self.current.leads_on()
    }

    /// The game that waits, unless a game or the front page is on show.
    pub fn paused_game(&self) -> Option<&PausedGame> {
        let pause = &self.session.pause;
        let is_wanted = !pause.is_put_away || self.is_veiled();
        pause.game().filter(|_| is_wanted && !self.is_in_game() && self.current != ScreenId::Front)
    }

    /// Whether that game keeps anything of the world on show from its player.
    pub fn is_veiled(&self) -> bool {
        self.has_timeline()
            && self.session.world.as_ref().is_some_and(|world| self.session.pause.veils(world))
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

    /// The recipes on show, the one that is being edited first.
    pub(super) fn recipes(&self) -> impl Iterator<Item = &Recipe> {
        let versus = self.session.settings.study.versus.as_ref().filter(|_| self.mode() == Mode::Compare);
        self.session.recipe.iter().chain(versus)
    }

    /// Whether what should be on show has someone's JavaScript, which waits for a press.
    pub fn awaits_consent(&self) -> bool {
        !self.recipes().all(consent::may_run)
    }

    /// The dropped levels, if they are what this screen is about.
    pub fn levels_on_show(&self) -> Option<&Rc<Levels>> {
        let recipe =
            self.session.recipe.as_ref().filter(|_| matches!(self.mode(), Mode::Seeds | Mode::Range))?;
        self.session.shelf.in_place_of(recipe)
    }

    /// Someone's own levels and the series beside them, to be judged together. Without such levels, none.
    pub fn standings(&self) -> &[Series] {
        let all = match self.mode() {
            Mode::Range => &self.screens.range.series,
            Mode::Seeds => &self.screens.sheet.standings.series,
            _ => return &[],
        };
        if all.iter().any(|series| series.subject.is_someones_own()) { all } else { &[] }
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
        Sheet::new(self.mode(), &self.session, self.search())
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

    /// The world whose steps the timeline has.
    pub fn longest_world(&self) -> Option<&World> {
        self.worlds().max_by_key(|world| world.recording.steps())
    }

    pub fn steps(&self) -> usize {
        self.longest_world().map_or(0, |world| world.recording.steps())
    }

    /// Whether the page is laid out for an audience. A game fills the window, unless a lesson speaks of it.
    pub fn is_lecture(&self) -> bool {
        let staging = &self.session.settings.staging;
        let is_asked_for = staging.is_lecture && self.mode() != Mode::Play;
        self.current != ScreenId::Front && (is_asked_for || self.desk.coursework.stop().is_some())
    }

    /// The parameters whose controls are offered first.
    pub fn featured(&self) -> Featured {
        Featured::of(&self.session, &self.desk.coursework)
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
        match &self.session.world {
            Some(world) => self.screens.game_for(world).is_some(),
            None => self.session.failure().is_none(),
        }
    }

    /// All that has gone wrong and has not been dismissed or put right.
    pub fn problems(&self) -> Vec<String> {
        let mut problems = [self.session.notices.problems(), self.session.saves.notices()].concat();
        // Code is wrong at most keystrokes, so its faults stand under the map and not over it.
        if self.writes_script() {
            return problems;
        }
        let failures = [self.session.failure(), self.screens.comparison.loader.failure()];
        problems.extend(failures.into_iter().flatten().map(|failure| failure.message.clone()));
        problems.extend(self.worlds().filter_map(|world| recordings::failure(&world.recording)).cloned());
        problems
    }

    /// Whether a script is on the workbench.
    pub fn writes_script(&self) -> bool {
        self.current == ScreenId::Workbench && self.session.has_script()
    }

    /// The buttons, the dialog and the keys of the screen on show.
    pub fn interface(&self) -> Interface {
        let mut interface = self.screen().interface(&self.session);
        for undo in interface.buttons.iter_mut().filter(|button| button.action == Action::Undo) {
            undo.is_enabled = self.desk.can_undo(&self.session);
        }
        interface
    }

    /// All the screens and the titles of all their dialogs, and the screen on show.
    pub fn outline(&self) -> Value {
        let name = |screen: ScreenId| format!("{screen:?}");
        json!({ "screens": ScreenId::ALL.map(name), "dialogs": Topic::TITLES, "screen": name(self.current) })
    }

    /// The fields that every screen has, and those that the screen on show adds or fills in.
    pub fn state(&self) -> Value {
        let camera = self.session.viewpoint.camera;
        let first = self.worlds().next();
        let stage = first.and_then(|world| {
            let stage = world.stage()?;
            Some(json!({ "name": stage.name, "step": world.step? - stage.steps.start }))
        });
        let step = first.and_then(World::current_step);
        let source = step.map(|step| json!({ "file": step.source.file, "line": step.source.line }));
        let mut state = json!({
            "link": self.links().to_world().unwrap_or_default(),
            "digest": first.map(World::digest),
            "versus": self.worlds().nth(1).map(World::digest),
            "mode": self.screen_name(),
            // From 0 to `steps`, which is the finished world.
            "step": self.session.timeline.position(self.steps()),
            "steps": self.steps(),
            "stage": stage,
            "source": source,
            // A world is still being made, and the fields above are those of the one before.
            "busy": self.is_busy(),
            "camera": { "x": camera.centre.x, "y": camera.centre.y, "scale": camera.scale },
            "paused": self.paused_game().map(|game| json!({ "link": game.link, "veiled": self.is_veiled() })),
            "origin": null,
            "player": null,
            "expedition": null,
            "challenge": null,
            "targets": [],
        });
        self.screen().report(&self.session, &mut state);
        state
    }
}
