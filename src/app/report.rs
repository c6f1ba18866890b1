//! What the app tells the page about itself.

use seedscope_core::content::{Content, Setting};
use seedscope_core::{Family, Link, Mode, Recipe, View};

use super::labs::Lab;
use super::{Activity, App, Dialog, sheet};

impl App {
    /// The view that `mode` would have, with only the settings that mean something there.
    fn view_in(&self, mode: Mode) -> View {
        let mut view =
            View::new(mode, self.timeline.step.filter(|_| matches!(mode, Mode::Workbench | Mode::Compare)));
        view.mix = self.mixes_algorithms && self.is_dungeon();
        view.staging = self.staging.clone();
        if mode == self.mode && !matches!(mode, Mode::Workbench | Mode::Play) {
            view.study = self.study.clone();
        }
        view
    }

    pub fn view(&self) -> View {
        self.view_in(self.mode)
    }

    /// The fragment that shows `recipe` in `mode`, in place of the world that is being edited.
    pub fn link_to(&self, recipe: &Recipe, mode: Mode) -> String {
        let mut view = self.view_in(mode);
        if Some(recipe) != self.recipe.as_ref() && mode != Mode::Compare {
            view.step = None;
        }
        if Some(recipe.generator().family) != self.recipe.as_ref().map(|own| own.generator().family) {
            view.study.also.clear();
        }
        if mode == Mode::Range && self.mode != Mode::Range && self.is_dungeon() {
            let six = sheet::six_algorithms(recipe).into_iter().map(|one| one.generator());
            view.study.also = six.filter(|other| *other != recipe.generator()).collect();
        }
        self.write_link(recipe, view)
    }

    /// A link names side A first, whichever side `edited` is.
    pub(super) fn write_link(&self, edited: &Recipe, mut view: View) -> String {
        match view.study.versus.take_if(|_| self.edits_second_side()) {
            Some(first) => {
                view.study.versus = Some(edited.clone());
                Link::write(&first, &view)
            }
            None => Link::write(edited, &view),
        }
    }

    /// The fragment that leads back to what is on show; empty for the front page.
    pub fn link(&self) -> String {
        self.recipe.as_ref().map(|recipe| self.write_link(recipe, self.view())).unwrap_or_default()
    }

    /// The same for the last world that could be made, which may lag behind the controls.
    pub(super) fn world_link(&self) -> Option<String> {
        self.world.as_ref().map(|world| self.write_link(&world.recipe, self.view()))
    }

    /// The link of the controls or, while they give no world, that of the last good one.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn link_to_share(&self) -> String {
        self.maker.problem().and_then(|_| self.world_link()).unwrap_or_else(|| self.link())
    }

    pub fn steps(&self) -> usize {
        self.worlds().map(|world| world.recording.steps()).max().unwrap_or(0)
    }

    /// Whether a worker is still making what should be on show.
    pub fn is_busy(&self) -> bool {
        self.maker.is_busy() || self.rival.maker.is_busy()
    }

    pub fn has_timeline(&self) -> bool {
        matches!(self.mode, Mode::Workbench | Mode::Compare)
    }

    /// Whether there is a game in the world on show.
    pub fn is_playable(&self) -> bool {
        self.world.as_ref().is_none_or(|world| match &world.content {
            Content::TileMap(map) => !matches!(map.setting, Setting::Zones(_)),
            other => matches!(other, Content::Galaxy(_) | Content::System(_) | Content::Quests(_)),
        })
    }

    pub fn is_dungeon(&self) -> bool {
        self.recipe.as_ref().is_some_and(|recipe| recipe.generator().family == Family::Fluky)
    }

    pub fn has_bot(&self) -> bool {
        match &self.activity {
            Activity::Crawling(crawl) => crawl.run.has_bot,
            Activity::Flying(flight) => flight.has_autopilot,
            _ => false,
        }
    }

    /// Whether the camera follows a character, and cannot be moved by hand.
    pub fn is_steered(&self) -> bool {
        matches!(self.activity, Activity::Crawling(_) | Activity::Flying(_))
    }

    pub fn is_at_vault(&self) -> bool {
        self.vault_at_hand().is_some()
    }

    /// Whether a click would lead somewhere.
    pub fn is_pointing(&self) -> bool {
        self.chart.moment.hovered.is_some() || self.survey.hovered.is_some()
    }

    /// All that has gone wrong and has not been dismissed or put right.
    pub fn problems(&self) -> Vec<String> {
        let failures = [&self.maker, &self.rival.maker].into_iter().filter_map(|maker| maker.problem());
        self.notices.iter().chain(failures).cloned().collect()
    }

    pub fn dialog(&self) -> Option<Dialog> {
        match &self.activity {
            Activity::Crawling(crawl) => crawl.dialog(&self.view()),
            _ => self.journey()?.dialog(),
        }
    }

    /// What is being said on the canvas, for a screen reader.
    pub fn message(&self) -> Option<String> {
        let text = match &self.activity {
            Activity::Crawling(crawl) => crawl.coach.message(),
            Activity::Flying(flight) if flight.coach.message().is_some() => flight.coach.message(),
            Activity::Lab(Lab::Quests(board)) => {
                return Some(board.lines(self.world.as_ref()?.content.quest_map()?).join(". "));
            }
            _ => self.journey().map(|journey| journey.aim.as_str()).or(self.inspector.verdict()),
        };
        text.map(str::to_owned)
    }
}
