//! The cells of a sandbox.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed(
    "g=elements&ticks=3&width=32&height=32",
    "cells",
    bytes
));
