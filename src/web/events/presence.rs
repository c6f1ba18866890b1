//! The visitor turning away from the page, and what other tabs do meanwhile.

use web_sys::Event;

use crate::app::{Action, App, Command};
use crate::web::browser::dom;
use crate::web::inbox::{APP, send};

pub fn listen() {
    dom::listen(&dom::window(), "blur", |_: Event| send(Command::Do(Action::Hold)));
    // A phone may close a hidden page without another event, so this cannot wait for a frame.
    dom::listen(&dom::document(), "visibilitychange", |_: Event| {
        APP.with_borrow_mut(App::save);
        if dom::document().hidden() {
            send(Command::Do(Action::Hold));
        }
    });
    dom::listen(&dom::window(), "pagehide", |_: Event| APP.with_borrow_mut(App::save));
    dom::listen(&dom::window(), "storage", |_: Event| send(Command::CatchUp));
}
