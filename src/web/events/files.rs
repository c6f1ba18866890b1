//! Files that are dropped on the page, or chosen in one of its pickers.

use wasm_bindgen::prelude::*;
use web_sys::{DragEvent, Event, FileList, HtmlInputElement};

use crate::app::Command;
use crate::intake::MOST_BYTES;
use crate::web::browser::dom;
use crate::web::dialogs;
use crate::web::inbox::send;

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
    dialogs::close_all();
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
