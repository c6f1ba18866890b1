//! The search for a link in an exported file.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    assert!(seedscope_core::export::link_in(bytes).is_none_or(|link| link.starts_with("#v=")));
});
