//! Conditions on worlds.
#![no_main]

use seedscope_core::Recipe;
use seedscope_core::internal::authoring::Conditions;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(conditions) = Conditions::read(text) {
        let _ = conditions.judge(&[("loops", 6.0), ("open_share", 0.4)], &Recipe::new("cave").unwrap());
    }
});
