//! How commands and keys change the app. None of this makes a world; the next frame does.

use seedscope_core::content::Content;
use seedscope_core::{Mode, Recipe, View, export};

use super::crawl::Run;
use super::journey::Reading;
use super::{Action, Activity, App, Command, Input, Key};
use crate::intake;

impl App {
    pub fn obey(&mut self, command: Command) {
        match command {
            Command::Open(text) => self.open(&text),
            Command::Import(name, file) => self.import(&name, &file),
            Command::Refuse(cause) => self.notices = vec![cause],
            Command::Set(key, text) => self.edit(|recipe| {
                let mut recipe = recipe.clone();
                let notice = recipe.set_nearest(&key, &text);
                (recipe, notice.map(|notice| notice.to_string()))
            }),
            Command::Seed(text) => self.try_edit(|recipe| recipe.with_seed(&text)),
            Command::Preset(number) => self.try_edit(|recipe| {
                match number.and_then(|number| recipe.generator().presets.get(number)) {
                    Some(preset) => recipe.with_preset(preset),
                    None => Ok(recipe.with_defaults()),
                }
            }),
            Command::Scrub(position) => self.seek(position),
            Command::Speed(speed) => self.timeline.speed = speed,
            Command::View(key, text) => {
                let mut view = View::default();
                (view.study, view.staging) = (self.study.clone(), self.staging.clone());
                self.notices = Vec::from_iter(view.set(key, &text).err().map(|error| error.to_string()));
                (self.study, self.staging) = (view.study, view.staging);
            }
            Command::Brush(symbol) => self.easel.symbol = symbol,
            Command::Find(name) => self.find_star(&name),
            Command::Do(action) => self.act(action),
        }
    }

    fn act(&mut self, action: Action) {
        let (position, is_dungeon) = (self.timeline.position(self.steps()), self.is_dungeon());
        let (has_timeline, is_playable) = (self.has_timeline(), self.is_playable());
        match (action, &mut self.activity) {
            (Action::Dice, _) => self.obey(Command::Seed(self.fresh_seed())),
            (Action::TogglePlay, _) if self.mode == Mode::Play => {
                self.shelve_run();
                self.set_mode(Mode::Workbench);
            }
            (Action::TogglePlay, _) if is_playable => self.set_mode(Mode::Play),
            (Action::GoUp, _) => {
                if let Some(outer) = self.way_up() {
                    let mode = if self.mode == Mode::Play { Mode::Play } else { Mode::Workbench };
                    self.go(Some(outer), View::new(mode, None));
                }
            }
            (Action::Visit, Activity::Looking) => self.visit(),
            (Action::VisitFound, _) if self.chart.found.is_some() => self.visit(),
            (Action::Visit | Action::NextQuest, Activity::Lab(_)) => {
                self.advance_quest(action == Action::NextQuest)
            }
            (Action::Retry, Activity::Lab(_)) => self.activity = Activity::Looking,
            (Action::BrushSize, _) => self.easel.next_size(),
            (Action::Map, _) => self.open_map(),
            (Action::NewGalaxy, _) => {
                self.open_map();
                self.viewpoint.fit();
                self.act(Action::Dice);
            }
            (Action::Log, _) => {
                if let Some(journey) = &mut self.journey {
                    journey.reading = journey.reading.is_none().then_some(Reading::WholeLog);
                }
            }
            (Action::EnterVault, _) => _ = self.enter_vault(),
            (Action::Fit, _) => self.viewpoint.fit(),
            (Action::ZoomIn, _) => self.viewpoint.zoom(0.75),
            (Action::ZoomOut, _) => self.viewpoint.zoom(-0.75),
            (Action::RunTimeline, _) if has_timeline => self.timeline.toggle(),
            (Action::FirstStep, _) => self.seek(0),
            (Action::StepBack, _) => self.seek(position.saturating_sub(1)),
            (Action::StepForward, _) => self.seek(position + 1),
            (Action::LastStep, _) => self.seek(usize::MAX),
            (Action::Solution, _) => {
                self.shows_solution = !self.shows_solution;
                self.seek(usize::MAX);
            }
            (Action::Bot, Activity::Crawling(crawl)) => {
                (crawl.run.has_bot, crawl.is_paused) = (!crawl.run.has_bot, false)
            }
            (Action::Bot, Activity::Flying(flight)) => flight.has_autopilot = !flight.has_autopilot,
            (Action::Bot, _) if is_dungeon => {
                self.next_run = self.recipe.clone().map(|recipe| Run { has_bot: true, ..Run::new(recipe) });
                self.set_mode(Mode::Play);
            }
            (Action::Mix, _) => self.mixes_algorithms = !self.mixes_algorithms,
            (Action::Mute, _) => self.is_muted = !self.is_muted,
            (Action::Pause, Activity::Crawling(crawl)) => crawl.is_paused = !crawl.is_paused,
            (Action::Hold, Activity::Crawling(crawl)) => crawl.is_paused |= crawl.game.outcome().is_none(),
            (Action::Retry, Activity::Crawling(crawl)) => {
                let first = crawl.run.first.clone();
                self.go(Some(first), View::new(Mode::Play, None));
            }
            (Action::Dismiss, _) => self.notices.clear(),
            (Action::Overlays, _) => self.staging.hides_overlays = !self.staging.hides_overlays,
            (Action::ShowParameters | Action::Explain, _) => {
                self.staging.explains = action == Action::Explain
            }
            (Action::EditFirstSide | Action::EditSecondSide, _) => {
                self.edit_side(action == Action::EditFirstSide)
            }
            (Action::CancelSurvey, _) => self.survey.is_cancelled = !self.survey.is_cancelled,
            (Action::LeaveLesson, _) => (self.staging.lesson, self.staging.stop) = (None, None),
            _ => {}
        }
    }

    pub(super) fn obey_keys(&mut self, input: &Input) {
        for key in input.pressed() {
            let is_looking = !self.is_steered();
            let action = match (*key, self.dialog()) {
                _ if self.recipe.is_none() => continue,
                (Key::Enter, Some(dialog)) => dialog.buttons[0].1,
                (Key::Char('p'), _) => Action::TogglePlay,
                (Key::Char('m'), _) => Action::Mute,
                (Key::Char('b'), _) => Action::Bot,
                (Key::Char('e'), None) => Action::EnterVault,
                (Key::Char('h'), _) | (Key::Escape, Some(_)) if self.journey().is_some() => Action::Log,
                (Key::Char('g'), _) if self.journey().is_some() => Action::Map,
                (Key::Enter, _) => Action::Visit,
                (Key::Escape, _) if matches!(self.activity, Activity::Crawling(_)) => Action::Pause,
                (Key::Escape, _) => Action::GoUp,
                (Key::Char('+'), _) if is_looking => Action::ZoomIn,
                (Key::Char('-'), _) if is_looking => Action::ZoomOut,
                (Key::Char('f'), _) if is_looking => Action::Fit,
                _ if self.mode == Mode::Play => continue,
                (Key::Space, _) => Action::RunTimeline,
                (Key::Char(','), _) => Action::StepBack,
                (Key::Char('.'), _) => Action::StepForward,
                (Key::Char('r'), _) => Action::Dice,
                (Key::Char('o'), _) => Action::Overlays,
                (Key::Char('x'), _) if self.staging.explains => Action::ShowParameters,
                (Key::Char('x'), _) => Action::Explain,
                _ => continue,
            };
            self.act(action);
        }
    }

    pub(super) fn set_mode(&mut self, mode: Mode) {
        self.timeline.seek(usize::MAX, 0);
        self.has_arrived = true;
        if (self.mode == Mode::Compare) != (mode == Mode::Compare) {
            self.viewpoint.fit();
        }
        (self.mode, self.activity) = (mode, Activity::Looking);
        // What has been measured is kept for Back, but nothing more is while the chart is away.
        self.survey.rest();
    }

    fn seek(&mut self, position: usize) {
        if self.has_timeline() {
            self.timeline.seek(position, self.steps());
        }
    }

    fn import(&mut self, name: &str, file: &[u8]) {
        match (export::link_in(file), self.recipe.clone()) {
            (Some(link), _) => {
                let staging = self.staging.clone();
                self.open(&link);
                self.staging = staging;
            }
            (None, Some(recipe)) => match intake::fill(recipe, name, file) {
                Ok(filled) => self.edit(|_| (filled, None)),
                Err(cause) => self.notices = vec![cause],
            },
            (None, None) => {
                self.notices = vec![format!(
                    "{name} carries no link. Open a generator first, to read it as a level, a map or rules."
                )]
            }
        }
    }

    fn try_edit(&mut self, change: impl FnOnce(Recipe) -> Result<Recipe, seedscope_core::Error>) {
        self.edit(|recipe| match change(recipe.clone()) {
            Ok(changed) => (changed, None),
            Err(error) => (recipe.clone(), Some(error.to_string())),
        });
    }

    fn edit(&mut self, change: impl FnOnce(&Recipe) -> (Recipe, Option<String>)) {
        let Some(before) = &self.recipe else { return };
        let (mut recipe, notice) = change(before);
        // An orbit that no longer exists is no fault of the visitor's, so it is lowered without a word.
        recipe.settle();
        let is_elsewhere = recipe.seed() != before.seed()
            || ["star", "orbit"].iter().any(|key| recipe.value(key) != before.value(key));
        if is_elsewhere {
            self.activity = Activity::Looking;
        }
        (self.chart.moment.hovered, self.chart.found) = (None, None);
        self.notices = Vec::from_iter(notice);
        self.recipe = Some(recipe);
    }

    /// A seed that is easy to say: a star's name, drawn by the clock, and a number.
    fn fresh_seed(&self) -> String {
        let entropy = format!("{:?}{}", macroquad::miniquad::date::now(), self.link());
        let system = Recipe::new("system")
            .and_then(|recipe| recipe.with_seed(&crate::art::salt_of(&entropy).to_string())?.generate());
        match system {
            Ok(Content::System(system)) => {
                format!("{}-{}", system.star.name.to_lowercase(), system.star.temperature / 10 % 100)
            }
            _ => entropy,
        }
    }
}
