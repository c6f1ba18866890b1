//! What is kept of a generator: what is read is written and read back the same, and can be undone and redone.
#![no_main]

use seedscope_play::internal::stored::Bench;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(mut bench) = Bench::read(text) else { return };
    assert_eq!(Bench::read(&bench.write()).as_ref(), Ok(&bench));
    bench.undo();
    bench.redo();
    bench.redo();
    assert!(Bench::read(&bench.write()).is_ok());
});
