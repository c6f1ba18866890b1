//! A tab of a browser: an app, its history, and frames that come only when they are asked for.

use super::steps::Step;
use crate::app::testing::{DISPLAY, SmallStorage, frame};
use crate::app::{Action, App, Command, Input, ScreenId};

/// A game or a galaxy that turns never rests, so a step watches it for only so many frames.
const FRAMES_A_STEP: usize = 3;

pub struct Tab {
    pub app: App,
    storage: SmallStorage,
    history: Vec<String>,
    /// The index of the entry on show.
    at: usize,
}

impl Tab {
    pub fn open(storage: &SmallStorage, link: &str) -> Self {
        let app = storage.tab(link);
        Self { history: vec![app.link()], at: 0, app, storage: storage.clone() }
    }

    pub fn take(&mut self, step: &Step) {
        let mut input = Input::default();
        match step {
            Step::Obey(command) => self.app.obey(command.clone()),
            Step::Key(key) => input.key_down(*key),
            Step::Stroke(from, to) => {
                input.pointer_down(0, *from, false);
                self.app.update(&input, DISPLAY, 0.1);
                input.end_frame();
                input.pointer_moved(0, *to);
                input.pointer_up(0, true);
            }
            Step::LetBotPlay(frames) => {
                let buttons = self.app.interface().buttons;
                if !buttons
                    .iter()
                    .any(|button| button.action == Action::Bot && button.is_pressed == Some(true))
                {
                    self.app.obey(Command::Do(Action::Bot));
                }
                let _ = (0..*frames).all(|_| frame(&mut self.app));
            }
            Step::Back => self.traverse(self.at.saturating_sub(1)),
            Step::Forward => self.traverse(self.at + 1),
            Step::Reload => self.app = self.storage.reload(std::mem::take(&mut self.app)),
            Step::OtherTab => {}
        }
        if matches!(step, Step::Key(_) | Step::Stroke(..)) {
            self.app.update(&input, DISPLAY, 0.1);
        }
    }

    fn traverse(&mut self, to: usize) {
        if let Some(link) = self.history.get(to) {
            self.app.obey(Command::Return(link.clone()));
            self.at = to;
        }
    }

    /// Gives the app the frames that it asks for. Once it asks for none, another must change nothing.
    pub fn settle(&mut self) {
        let app = &mut self.app;
        if !(0..FRAMES_A_STEP).all(|_| frame(app)) {
            let at_rest = picture(app);
            let has_failed = app.session.failure().is_some();
            let world = app.session.world.as_ref().map(|world| &world.recipe);
            assert!(
                has_failed || world == app.session.recipe.as_ref(),
                "it rests on another world than its recipe's"
            );
            assert!(!matches!(app.current, ScreenId::LoadingGame { .. }), "it rests before its game");
            frame(app);
            assert_eq!(picture(app), at_rest, "it asked for no frame, though its picture was stale");
        }
        if self.history[self.at] != app.link() {
            self.history.truncate(self.at + 1);
            self.history.push(app.link());
            self.at += 1;
        }
    }
}

fn picture(app: &App) -> String {
    let interface = app.interface();
    let mut state = app.state();
    // A chart fills in as workers answer, and each answer asks for a frame.
    state["targets"].take();
    format!("{state} {} {:?} {:?}", app.link(), interface.buttons, interface.dialog)
}
