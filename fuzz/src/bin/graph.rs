//! Region grids and edge lists.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed(
    "g=quests&width=32&height=32",
    "graph",
    bytes
));
