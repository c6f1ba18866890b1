//! Files on the page: exports going out, and files that are dropped or chosen coming in.

use seedscope_core::{Mode, Recipe};
use wasm_bindgen::prelude::*;
use web_sys::{DragEvent, Event, FileList, HtmlInputElement};

use super::{APP, dom, present, send, study_export};
use crate::app::{App, Command};
use crate::export::Format;
use crate::intake::MOST_BYTES;
use crate::jobs::{Job, Ticket};

/// The exports that workers are making, each with its file name.
#[derive(Default)]
pub struct Downloads(Vec<(String, Ticket)>);

impl Downloads {
    pub fn order(&mut self, format: Format, recipe: &Recipe) {
        self.0.push((format.download_name(recipe), Job::Export(format).start(recipe)));
    }

    /// Saves those that are done.
    pub fn receive(&mut self) {
        let before = self.0.len();
        self.0.retain(|(name, ticket)| {
            let outcome = ticket.take();
            match &outcome {
                Some(Ok(bytes)) => dom::download(name, bytes),
                Some(Err(cause)) => send(Command::Refuse(format!("{name} could not be made: {cause}"))),
                None => {}
            }
            outcome.is_none()
        });
        if before > 0 {
            dom::flag(&dom::find("#exporting"), "hidden", self.0.is_empty());
        }
    }
}

/// Lists the formats that fit what is on show.
pub fn offer_formats() {
    let list = dom::find("#formats");
    dom::clear(&list);
    if !matches!(APP.with_borrow(App::mode), Mode::Workbench | Mode::Play) {
        for [extension, label, help] in study_export::FORMATS {
            let button = dom::stamp(&list, "format");
            dom::set(&button, "data-export-study", extension);
            dom::fill(&button, &[("strong", label), ("span", help)]);
        }
        return;
    }
    let fits = |format: &Format| {
        APP.with_borrow(|app| app.session.world.as_ref().is_some_and(|world| format.fits(&world.content)))
    };
    for [key, _, label, help] in Format::ALL.into_iter().filter(fits).map(Format::facts) {
        let button = dom::stamp(&list, "format");
        dom::set(&button, "data-export", key);
        dom::fill(&button, &[("strong", label), ("span", help)]);
    }
}

pub fn listen() {
    let files_of = |event: &DragEvent| {
        event.data_transfer().filter(|carried| carried.types().includes(&"Files".into(), 0))
    };
    dom::listen(&dom::window(), "dragover", move |event: DragEvent| {
        if files_of(&event).is_some() {
            event.prevent_default();
        }
    });
    dom::listen(&dom::window(), "drop", move |event: DragEvent| {
        if let Some(carried) = files_of(&event) {
            event.prevent_default();
            read(carried.files());
        }
    });
    for picker in dom::find_all("#open-file, #open-saves, #open-lesson") {
        dom::listen(&picker.clone(), "change", move |_: Event| {
            read(picker.unchecked_ref::<HtmlInputElement>().files());
            // Otherwise choosing the same file again would do nothing.
            dom::set_value(&picker, "");
        });
    }
}

fn read(files: Option<FileList>) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    present::close_dialogs();
    let name = file.name();
    if file.size() > MOST_BYTES as f64 {
        return send(Command::Refuse(format!("{name} is larger than the limit of {} MiB", MOST_BYTES >> 20)));
    }
    let unreadable = Command::Refuse(format!("{name} could not be read. Is it a folder?"));
    let failed = Closure::once(move |_: JsValue| send(unreadable));
    let done = Closure::once(move |buffer: JsValue| {
        send(Command::Import(name, js_sys::Uint8Array::new(&buffer).to_vec()))
    });
    drop(file.array_buffer().then2(&done, &failed));
    done.forget();
    failed.forget();
}
