//! The rules of a level grammar.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed(
    "g=dungeon.grammar&width=32&height=24",
    "rules",
    bytes
));
