//! Chains of stages.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed(
    "g=dungeon.pipeline&width=32&height=24",
    "stages",
    bytes
));
