//! Which JavaScript may run: our examples, what the visitor has typed, and what they have pressed a button for.
//!
//! Code is known by its SHA-256, so that nobody can write other code that passes for it.

use std::cell::RefCell;
use std::collections::BTreeSet;

use seedscope_core::Recipe;
use seedscope_core::internal::scripts;
use sha2::{Digest, Sha256};

thread_local! {
    static ALLOWED: RefCell<BTreeSet<String>> = RefCell::default();
    /// The script on show is asked about several times a frame.
    static LAST_ALLOWED: RefCell<Option<String>> = const { RefCell::new(None) };
}

pub fn digest(script: &str) -> String {
    Sha256::digest(script.as_bytes()).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A recipe with no script may always run.
pub fn may_run(recipe: &Recipe) -> bool {
    let Some(script) = scripts::of(recipe) else { return true };
    if LAST_ALLOWED.with_borrow(|last| last.as_deref() == Some(script)) {
        return true;
    }
    let may = scripts::is_example(script) || ALLOWED.with_borrow(|allowed| allowed.contains(&digest(script)));
    if may {
        LAST_ALLOWED.set(Some(script.to_owned()));
    }
    may
}

pub(super) fn give(digests: impl IntoIterator<Item = String>) {
    ALLOWED.with_borrow_mut(|allowed| allowed.extend(digests));
}

/// As a new tab begins.
#[cfg(test)]
pub fn forget_all() {
    ALLOWED.take();
    LAST_ALLOWED.take();
}
