//! What a stranger's script sends back.
#![no_main]

use seedscope_core::Recipe;
use seedscope_core::internal::{recordings, scripts};

libfuzzer_sys::fuzz_target!(|output: &str| {
    let recipe = Recipe::from_link("#g=dungeon.script&width=16&height=16").unwrap();
    let _ = recordings::record_attempt(&scripts::with_output(recipe, output), Some(0));
});
