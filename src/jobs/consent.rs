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
}

pub fn digest(script: &str) -> String {
    Sha256::digest(script.as_bytes()).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A recipe with no script may always run.
pub fn may_run(recipe: &Recipe) -> bool {
    scripts::of(recipe).is_none_or(|script| {
        scripts::is_example(script) || ALLOWED.with_borrow(|allowed| allowed.contains(&digest(script)))
    })
}

pub(super) fn give(digests: impl IntoIterator<Item = String>) {
    ALLOWED.with_borrow_mut(|allowed| allowed.extend(digests));
}

/// As a new tab begins.
#[cfg(test)]
pub fn forget_all() {
    ALLOWED.take();
}
