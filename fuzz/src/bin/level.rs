//! Level text, and the solver.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed("g=dungeon.custom", "level", bytes));
