//! The browser's storage, which may be blocked or full.

use std::cell::Cell;

use seedscope_play::internal::stored::Bench;

use super::dom;
use crate::app::{Refused, Storage};

thread_local! {
    static HAS_ASKED_TO_KEEP: Cell<bool> = const { Cell::new(false) };
}

#[derive(PartialEq)]
pub enum WebStorage {
    /// All tabs share it, and it lasts.
    Local,
    /// It is this tab's own, and ends with it.
    Session,
}

impl WebStorage {
    fn open(&self) -> Result<web_sys::Storage, Refused> {
        let storage = match self {
            Self::Local => dom::window().local_storage(),
            Self::Session => dom::window().session_storage(),
        };
        storage.ok().flatten().ok_or(Refused)
    }
}

/// Safari erases a site's storage after a week without a visit, unless it has agreed to keep it.
fn ask_to_keep() {
    let manager = dom::window().navigator().storage();
    // Only a secure page has one.
    if let Some(Ok(answer)) = (!manager.is_undefined()).then(|| manager.persist()) {
        dom::settle(&answer, |_| {});
    }
}

impl Storage for WebStorage {
    fn read(&self, key: &str) -> Result<Option<String>, Refused> {
        self.open()?.get_item(key).map_err(|_| Refused)
    }

    fn write(&mut self, key: &str, text: &str) -> Result<(), Refused> {
        // Some browsers put the question to the visitor, who has only moved a slider.
        if *self == Self::Local && !key.starts_with(Bench::PREFIX) && !HAS_ASKED_TO_KEEP.replace(true) {
            ask_to_keep();
        }
        self.open()?.set_item(key, text).map_err(|_| Refused)
    }

    fn remove(&mut self, key: &str) {
        let _ = self.open().map(|storage| storage.remove_item(key));
    }

    fn keys(&self) -> Vec<String> {
        let Ok(storage) = self.open() else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }
}

/// A switch that the visitor has set. It is off if it could not be kept, which needs no notice.
#[derive(Clone, Copy)]
pub struct Preference(&'static str);

impl Preference {
    pub const MUTED: Self = Self("seedscope.muted");
    pub const LIGHT_THEME: Self = Self("seedscope.light-theme");

    pub fn is_on(self) -> bool {
        matches!(WebStorage::Local.read(self.0), Ok(Some(text)) if text == "true")
    }

    pub fn set(self, is_on: bool) {
        let _ = WebStorage::Local.open().map(|storage| storage.set_item(self.0, &is_on.to_string()));
    }
}
