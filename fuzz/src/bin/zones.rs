//! Zone maps.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed(
    "g=zones&fill=keep&width=16&height=16&layout=test",
    "cells",
    bytes
));
