//! The Present dialog: the link as a QR code, and as a frame for slides.

use qrcodegen::{QrCode, QrCodeEcc};
use seedscope_core::Link;
use web_sys::Element;

use crate::app::App;
use crate::web::browser::{address, dom};

pub fn show_codes(app: &App) {
    let link = Link::read(&app.links().to_share());
    let dialog = dom::find("#present");
    let label = if app.is_lecture() { "Leave the lecture view" } else { "Lecture view" };
    dom::fill(&dialog, &[("[data-action=lecture]", label)]);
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
