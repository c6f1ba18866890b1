//! Answers to a lesson: those that are read travel in a link without loss.
#![no_main]

use seedscope_core::internal::authoring::Answers;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(answers) = Answers::read(text)
        && let Ok(packed) = answers.pack()
    {
        assert_eq!(Answers::unpack(&packed), Ok(answers));
    }
});
