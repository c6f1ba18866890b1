//! Samples as text.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed("g=wfc&width=8&height=8", "sample", bytes));
