//! The link of a hunt to beat: what is read can be saved, and is written whole.
#![no_main]

use std::sync::LazyLock;

use seedscope_core::{Link, Recipe};
use seedscope_play::internal::hunt::Hunt;

static FRESH: LazyLock<Hunt> =
    LazyLock::new(|| Hunt::new(&Recipe::from_link("v=3&g=galaxy&seed=0&stars=100").unwrap()).unwrap());

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut hunt = FRESH.clone();
    hunt.to_beat = hunt.read_challenge(&Link::read(text).view).0;
    let Some(view) = hunt.view_to_beat() else { return };
    assert_eq!(hunt.read_challenge(&view), (hunt.to_beat.clone(), None));
    assert_eq!(hunt.restore(&hunt.save()), Ok(()));
});
