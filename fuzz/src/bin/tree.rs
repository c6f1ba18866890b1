//! The rules of an L-system.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed("g=tree&iterations=2", "rules", bytes));
