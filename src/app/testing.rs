//! Drives the app in tests, as the page does.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use glam::Vec2;
use seedscope_core::Recipe;
use seedscope_core::internal::authoring::Lesson;
use seedscope_core::internal::generators;
use serde_json::Value;

use super::{
    Action, App, Button, Command, Dialog, Display, Entry, Input, Pause, Refused, Saves, Shelf, Storage,
};

pub const DISPLAY: Display = Display { viewport: Vec2::new(800.0, 600.0), is_calm: false };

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

/// Homework with two levels to paint, a dungeon to tune and a cave to open.
pub fn homework() -> Lesson {
    let text = "
stop: Lock it
link: #g=dungeon.custom&level=S...G
goal: doors >= 1

stop: Lock it twice
link: #g=dungeon.custom&level=S......G
goal: doors >= 1

stop: Tune it
link: #g=dungeon.bsp&width=16&height=16
goal: width = 20

stop: Open it
link: #g=cave&width=24&height=24&connect=false
goal: open_share > 70%
lock: seed, connect";
    Lesson::read(text).unwrap()
}

/// Follows the link in the list of generators.
pub fn switch(app: &mut App, id: &str) {
    let link = app.links().to_generator(Recipe::new(id).unwrap().generator()).unwrap();
    command(app, Command::Open(link));
}

/// The text of the typed level on show.
pub fn level(app: &App) -> &str {
    app.session.recipe.as_ref().and_then(generators::typed_level).unwrap()
}

/// What the list of saves has on `shelf`.
pub fn listed(app: &mut App, shelf: Shelf) -> Vec<Entry> {
    app.stored().into_iter().filter(|entry| entry.shelf == shelf).collect()
}

/// Lets the bot or the autopilot play for at most ten minutes of the game's time.
pub fn play_until(app: &mut App, is_done: impl Fn(&App) -> bool) {
    for _ in 0..6000 {
        if is_done(app) {
            return;
        }
        let interface = app.interface();
        let is_off = |button: &Button| button.action == Action::Bot && button.is_pressed == Some(false);
        // A hunt has that switch in its log.
        let is_hunt_idle = state(app)["player"]["autopilot"] == false && interface.dialog.is_none();
        if interface.buttons.iter().any(is_off) || is_hunt_idle {
            app.obey(Command::Do(Action::Bot));
        }
        frame(app);
    }
    panic!("it never happened; the state is {}", state(app));
}

/// Presses a button of the screen or of its dialog, which must be on offer.
pub fn press(app: &mut App, label: &str) {
    let mut offered =
        dialog(app).into_iter().flat_map(|dialog| dialog.buttons).chain(app.interface().buttons);
    let button = offered.find(|button| button.label == label).unwrap_or_else(|| panic!("no button {label}"));
    act(app, button.action);
}

/// Storage that refuses to grow past `room` bytes; with no room at all, it cannot be read either.
#[derive(Clone)]
pub struct SmallStorage {
    pub items: Rc<RefCell<BTreeMap<String, String>>>,
    pub room: usize,
}

impl SmallStorage {
    /// As much room as a browser has.
    pub fn roomy() -> Self {
        Self { items: Rc::default(), room: 5 << 20 }
    }

    /// A new tab of the browser that has this storage.
    pub fn tab(&self, link: &str) -> App {
        let mut app = open_with(link, Saves::new(self.clone()));
        frame(&mut app);
        app
    }

    /// What is left of `app` after a reload.
    pub fn reload(&self, mut app: App) -> App {
        app.save();
        let mut next = App::default();
        next.session.saves = Saves::new(self.clone());
        next.session.pause = Pause::kept_in(std::mem::take(&mut app.session.pause.memo));
        next.obey(Command::CatchUp);
        command(&mut next, Command::Return(app.link()));
        frame(&mut next);
        next
    }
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
