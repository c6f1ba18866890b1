//! How both games put a result into words.

pub use seedscope_core::internal::text::{capitalised, counted};

/// "7:05".
pub fn minutes(seconds: u32) -> String {
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

/// " (with the bot and moved sliders)", or nothing if there was no help.
pub fn with_help(helps: &[&str]) -> String {
    match helps {
        [] => String::new(),
        [only] => format!(" (with {only})"),
        [others @ .., last] => format!(" (with {} and {last})", others.join(", ")),
    }
}
