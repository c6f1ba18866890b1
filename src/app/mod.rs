//! The application: which world is on show and what the visitor is doing with it.
//!
//! It takes [`Command`]s and [`Input`], and draws on a surface. It knows nothing of HTML or of
//! windows; the page and the native window each read its state and show their own controls.
//!
//! Each folder but `shared` holds screens. A screen is given the [`Session`] and answers with a
//! [`Transition`]. It never sees the [`App`], which alone changes from one screen to another.

mod astroarchaeology;
mod fluky;
mod front;
mod labs;
pub mod lessons;
mod shared;
pub mod studies;
pub mod workbench;

mod commands;
mod navigation;
#[cfg(test)]
mod released_tests;
mod report;
mod saved;
mod screens;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;

use glam::Vec2;
use seedscope_core::Mode;

pub use shared::{
    Action, Button, Command, Dialog, Input, Key, Layout, LevelCommand, Note, Refused, SavedGame, Saves,
    Session, Storage, Tool, Wave, World,
};

use crate::view::{Area, Surface};
use screens::{ScreenId, Screens};
use shared::{Frame, Screen, Transition};

/// After a stall, the games lose time instead of leaping ahead.
const LONGEST_FRAME: f32 = 0.1;

#[derive(Default)]
pub struct App {
    pub session: Session,
    pub progress: lessons::Progress,
    screens: Screens,
    current: ScreenId,
}

impl App {
    /// Advances by one frame. Returns whether something is moving, so that another is needed.
    pub fn update(&mut self, input: &Input, viewport: Vec2, seconds: f32) -> bool {
        let mut frame = Frame::new(input, seconds.min(LONGEST_FRAME));
        self.session.viewport = viewport;
        self.obey_keys(input);
        if !self.is_busy() {
            let steps = self.steps();
            self.session.timeline.advance(frame.seconds, steps);
        }
        self.screens.get_mut(self.current).edit_recipe(&mut self.session, &mut frame);
        self.progress.follow(&mut self.session);
        // A game goes on to levels of its own, which are no answers.
        let is_studying = self.mode() != Mode::Play;
        if is_studying && !self.edits_second_side() {
            self.progress.keep_locks(&mut self.session);
        }
        self.load_world();
        if is_studying {
            self.progress.judge(&mut self.session);
        }
        let transition = self.screens.get_mut(self.current).update(&mut self.session, &mut frame);
        if matches!(transition, Transition::Stay) {
            return frame.is_moving || self.session.timeline.is_running;
        }
        // The next screen is made ready at once, so that no frame is drawn between the two.
        self.follow(transition);
        self.load_world();
        let no_input = Input::default();
        let transition =
            self.screens.get_mut(self.current).update(&mut self.session, &mut Frame::new(&no_input, 0.0));
        self.follow(transition);
        true
    }

    /// Makes the world match the recipe and the timeline, and the screen match the world.
    fn load_world(&mut self) {
        let is_new = self.session.load_world(self.has_timeline());
        if self.current == ScreenId::Comparison {
            self.screens.comparison.load_other_side(&mut self.session);
        }
        if !self.is_busy() && self.session.timeline.step.is_some_and(|step| step >= self.steps()) {
            self.session.timeline.step = None;
        }
        if let ScreenId::LoadingGame { with_bot } = self.current {
            self.start_game(with_bot);
        } else if is_new {
            let transition = self.screens.get_mut(self.current).world_changed(&mut self.session);
            self.follow(transition);
        }
    }

    /// The parts of the canvas that are drawn each on its own.
    pub fn panes(&self, viewport: Vec2) -> Vec<Area> {
        match self.current {
            ScreenId::Comparison => self.screens.comparison.panes(&self.session, viewport).to_vec(),
            _ => vec![Area::new(Vec2::ZERO, viewport)],
        }
    }

    /// Draws the one of [`Self::panes`] that has the number `pane`.
    pub fn draw(&mut self, surface: &mut dyn Surface, input: &Input, pane: usize) {
        self.screens.get_mut(self.current).draw(surface, &mut self.session, input, pane);
    }

    fn screen(&self) -> &dyn Screen {
        self.screens.get(self.current)
    }
}
