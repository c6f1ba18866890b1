//! An expedition's saved progress: what is restored can be saved and restored again.
#![no_main]

use seedscope_core::Recipe;
use seedscope_play::expedition::Expedition;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut expedition = Expedition::new(&Recipe::from_link("g=galaxy&stars=100").unwrap()).unwrap();
    if expedition.restore(text).is_ok() {
        let saved = expedition.save();
        assert_eq!(expedition.restore(&saved), Ok(()));
    }
});
