//! Name lists.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed(
    "g=names&count=2&min_length=1&unique=false&filter=false&copies=true",
    "corpus",
    bytes
));
