//! The question that comes before anything of the visitor's is deleted. It stands over any other dialog.

use std::cell::RefCell;

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDialogElement};

use super::dom;

thread_local! {
    static ON_YES: RefCell<Option<Box<dyn FnOnce()>>> = const { RefCell::new(None) };
}

pub struct Question<'a> {
    pub title: &'a str,
    /// What would be lost.
    pub loss: &'a str,
    /// The label of the button that goes ahead.
    pub yes: &'a str,
}

impl Question<'_> {
    pub fn ask(&self, on_yes: impl FnOnce() + 'static) {
        dom::fill(
            &dom::find("#asking"),
            &[("h2", self.title), ("#asking-loss", self.loss), ("#asking-yes", self.yes)],
        );
        ON_YES.set(Some(Box::new(on_yes)));
        dom::show_modal("asking");
    }
}

pub fn listen() {
    let close = || dom::find("#asking").unchecked_ref::<HtmlDialogElement>().close();
    dom::listen(&dom::find("#asking-no"), "click", move |_: Event| close());
    dom::listen(&dom::find("#asking-yes"), "click", move |_: Event| {
        close();
        if let Some(on_yes) = ON_YES.take() {
            on_yes();
        }
    });
}
