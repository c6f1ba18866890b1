//! The pins of wave function collapse.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed(
    "g=wfc&width=8&height=8&n=2",
    "cells",
    bytes
));
