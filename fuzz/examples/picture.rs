//! Samples as PNG files.
#![no_main]

#[path = "../../src/png_sample.rs"]
mod png_sample;

use seedscope_core::Recipe;
use seedscope_core::internal::building::Sample;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok((sample, colours)) = png_sample::read(bytes) {
        let recipe =
            Recipe::new("wfc").and_then(|recipe| recipe.with("sample", &sample)?.with("colours", &colours));
        recipe.and_then(|recipe| Sample::of(&recipe)).expect("a picture that was read is a sample");
    }
});
