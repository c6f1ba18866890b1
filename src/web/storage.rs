//! The browser's local storage, which may be blocked or full.

use crate::app::{Refused, Storage};

pub struct Local;

fn open() -> Result<web_sys::Storage, Refused> {
    super::dom::window().local_storage().ok().flatten().ok_or(Refused)
}

impl Storage for Local {
    fn read(&self, key: &str) -> Result<Option<String>, Refused> {
        open()?.get_item(key).map_err(|_| Refused)
    }

    fn write(&mut self, key: &str, text: &str) -> Result<(), Refused> {
        open()?.set_item(key, text).map_err(|_| Refused)
    }
}

/// A switch that the visitor has set. It is off if it could not be kept, which needs no notice.
#[derive(Clone, Copy)]
pub struct Preference(&'static str);

impl Preference {
    pub const MUTED: Self = Self("seedscope.muted");
    pub const LIGHT_THEME: Self = Self("seedscope.light-theme");

    pub fn is_on(self) -> bool {
        matches!(Local.read(self.0), Ok(Some(text)) if text == "true")
    }

    pub fn set(self, is_on: bool) {
        let _ = Local.write(self.0, &is_on.to_string());
    }
}
