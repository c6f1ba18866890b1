//! The table of quest thresholds.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed(
    "g=quests&graph=0+1%0A1+2",
    "thresholds",
    bytes
));
