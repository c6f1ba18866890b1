//! Showing the page to others: the link, its QR code, the themes, full screen and the help sheet.

use qrcodegen::{QrCode, QrCodeEcc};
use seedscope_core::Link;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlDialogElement, HtmlElement};

use super::storage::Preference;
use super::{APP, address, dom, send, sharing};
use crate::app::{Action, App, Command};

/// Does what a button's `data-action` or a key names, if that is the page's business. If not, it is the screen's.
pub fn act(name: &str) {
    match name {
        "share" | "send-run" => sharing::share(name == "send-run"),
        "save-picture" => sharing::share_poster(),
        "export-saves" => {
            dom::download("seedscope-saves.json", APP.with_borrow_mut(App::export_saves).as_bytes())
        }
        "theme" => {
            let is_light = !dom::find("html").has_attribute("data-light");
            Preference::LIGHT_THEME.set(is_light);
            set_theme(is_light);
            send(Command::View("theme", if is_light { "light" } else { "dark" }.to_owned()));
        }
        "full-screen" if dom::document().fullscreen_element().is_some() => dom::document().exit_fullscreen(),
        "full-screen" if dom::document().fullscreen_enabled() => {
            close_dialogs();
            let _ = dom::find("html").request_fullscreen();
        }
        "full-screen" => dom::toast("This browser does not let the page fill the screen."),
        "close" => close_dialogs(),
        "previous-stop" | "next-stop" => {
            let rel = if name == "next-stop" { "next" } else { "prev" };
            let buttons = dom::find_all(&format!("#lesson:not([hidden]) [rel={rel}]:not([hidden])"));
            for button in buttons {
                button.unchecked_ref::<HtmlElement>().click();
            }
        }
        _ => send(Command::Press(name.to_owned())),
    }
}

pub fn set_theme(is_light: bool) {
    dom::flag(&dom::find("html"), "data-light", is_light);
    dom::press("theme", is_light);
}

/// Opens the `<dialog>` called `id`.
pub fn open(id: &str) {
    close_dialogs();
    send(Command::Do(Action::Hold));
    match id {
        "present" => APP.with_borrow(show_codes),
        "builder" => super::lesson_builder::open(),
        "export" => super::files::offer_formats(),
        _ => {}
    }
    dom::show_modal(id);
}

pub fn close_dialogs() {
    for dialog in dom::find_all("dialog[open]") {
        dialog.unchecked_ref::<HtmlDialogElement>().close();
    }
}

fn show_codes(app: &App) {
    let (link, dialog) = (Link::read(&app.link_to_share()), dom::find("#present"));
    let address_with = |is_embedded: bool| {
        let mut view = link.view.clone();
        view.staging.is_embedded = is_embedded;
        address::whole(&link.recipe.as_ref().map(|recipe| Link::write(recipe, &view)).unwrap_or_default())
    };
    // A fragment is form-encoded and the browser has encoded the rest, so only `&` needs escaping.
    let source = address_with(true).replace('&', "&amp;");
    let frame = format!(
        r#"<iframe src="{source}" title="Seedscope" width="960" height="600" allow="fullscreen"></iframe>"#
    );
    dom::set_value(&dom::within(&dialog, "textarea"), &frame);
    let code = QrCode::encode_binary(address_with(false).as_bytes(), QrCodeEcc::Low).ok();
    dom::flag(&dom::within(&dialog, "#no-qr"), "hidden", code.is_some());
    dom::flag(&dom::within(&dialog, "#qr"), "hidden", code.is_none());
    if let Some(code) = &code {
        draw_code(&dom::within(&dialog, "#qr"), code);
    }
}

fn draw_code(picture: &Element, code: &QrCode) {
    const QUIET_ZONE: i32 = 4;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let path: String =
        modules.filter(|(x, y)| code.get_module(*x, *y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    dom::set(picture, "viewBox", &format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}"));
    dom::set(&dom::within(picture, "path"), "d", &path);
}
