//! The dark theme, and the light one with large type.

use super::dom;
use super::storage::Preference;
use crate::app::Command;
use crate::web::inbox::send;

pub fn set(is_light: bool) {
    dom::flag(&dom::find("html"), "data-light", is_light);
    dom::press("theme", is_light);
}

/// The choice is kept in the browser, and goes into the link.
pub fn toggle() {
    let is_light = !dom::find("html").has_attribute("data-light");
    Preference::LIGHT_THEME.set(is_light);
    set(is_light);
    send(Command::View("theme", if is_light { "light" } else { "dark" }.to_owned()));
}
