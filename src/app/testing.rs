//! Drives the app in tests, as the page does.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use glam::Vec2;
use serde_json::Value;

use super::{Action, App, Command, Dialog, Display, Input, Refused, Saves, Storage};

const DISPLAY: Display = Display { viewport: Vec2::new(800.0, 600.0), is_calm: false };

pub fn open(link: &str) -> App {
    open_with(link, Saves::default())
}

pub fn open_with(link: &str, saves: Saves) -> App {
    let mut app = App::default();
    app.session.saves = saves;
    command(&mut app, Command::Open(link.to_owned()));
    app
}

pub fn frame(app: &mut App) -> bool {
    app.update(&Input::default(), DISPLAY, 0.1)
}

pub fn command(app: &mut App, command: Command) {
    app.obey(command);
    frame(app);
}

pub fn set(app: &mut App, key: &str, value: &str) {
    command(app, Command::Set(key.to_owned(), value.to_owned()));
}

pub fn act(app: &mut App, action: Action) {
    command(app, Command::Do(action));
}

pub fn state(app: &App) -> Value {
    serde_json::to_value(app.state()).unwrap()
}

pub fn dialog(app: &App) -> Option<Dialog> {
    app.interface().dialog
}

/// Lets the bot or the autopilot play for at most ten minutes of the game's time.
pub fn play_until(app: &mut App, is_done: impl Fn(&App) -> bool) {
    for _ in 0..6000 {
        if is_done(app) {
            return;
        }
        if app
            .interface()
            .buttons
            .iter()
            .any(|button| button.action == Action::Bot && button.is_pressed == Some(false))
        {
            app.obey(Command::Do(Action::Bot));
        }
        frame(app);
    }
    panic!("it never happened; the state is {}", state(app));
}

/// Presses a button of the screen or of its dialog, which must be on offer.
pub fn press(app: &mut App, label: &str) {
    let mut offered = dialog(app).unwrap_or_default().buttons.into_iter().chain(app.interface().buttons);
    let button = offered.find(|button| button.label == label).unwrap_or_else(|| panic!("no button {label}"));
    act(app, button.action);
}

/// Storage that refuses to grow past `room` bytes; with no room at all, it cannot be read either.
#[derive(Clone)]
pub struct SmallStorage {
    pub items: Rc<RefCell<BTreeMap<String, String>>>,
    pub room: usize,
}

impl Storage for SmallStorage {
    fn read(&self, key: &str) -> Result<Option<String>, Refused> {
        (self.room > 0).then(|| self.items.borrow().get(key).cloned()).ok_or(Refused)
    }

    fn write(&mut self, key: &str, text: &str) -> Result<(), Refused> {
        let others: usize =
            self.items.borrow().iter().filter(|item| item.0 != key).map(|item| item.1.len()).sum();
        (others + text.len() <= self.room)
            .then(|| _ = self.items.borrow_mut().insert(key.to_owned(), text.to_owned()))
            .ok_or(Refused)
    }

    fn remove(&mut self, key: &str) {
        self.items.borrow_mut().remove(key);
    }

    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }
}
