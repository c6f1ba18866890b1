//! The decoding of files: what it gives is the same after being saved again.
#![no_main]

use seedscope_core::import;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = import::text(bytes);
    let saved: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(import::text(&saved), text);
});
