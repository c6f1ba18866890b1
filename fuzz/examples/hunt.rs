//! A hunt's saved progress: what is restored can be played on, saved and restored again.
#![no_main]

use seedscope_core::Recipe;
use seedscope_play::internal::hunt::Hunt;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut hunt = Hunt::new(&Recipe::from_link("v=2&g=galaxy&stars=100").unwrap()).unwrap();
    if hunt.restore(text).is_ok() {
        assert!(hunt.leads().len() <= 3 && !hunt.candidates().is_empty());
        let saved = hunt.save();
        assert_eq!(hunt.restore(&saved), Ok(()));
    }
});
