//! A rule string, such as B36/S23.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed("g=cave&width=16&height=16", "rule", bytes));
