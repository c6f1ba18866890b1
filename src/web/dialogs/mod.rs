//! The page's own dialogs, which open over any screen.

pub mod atlas;
pub mod export;
mod present;
pub mod saves;

use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use super::browser::dom;
use super::inbox::{APP, send};
use super::lessons;
use crate::app::{Action, Command};

/// Opens the `<dialog>` called `id`.
pub fn open(id: &str) {
    close_all();
    send(Command::Do(Action::Hold));
    match id {
        "present" => APP.with_borrow(present::show_codes),
        "builder" => lessons::builder::open(),
        "export" => export::offer_formats(),
        _ => {}
    }
    dom::show_modal(id);
}

pub fn close_all() {
    for dialog in dom::find_all("dialog[open]") {
        dialog.unchecked_ref::<HtmlDialogElement>().close();
    }
}
