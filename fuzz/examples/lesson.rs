//! Lessons: one that is read travels in a link without loss.
#![no_main]

use seedscope_core::internal::authoring::Lesson;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = Lesson::unpack(text);
    if let Ok(lesson) = Lesson::read(text) {
        assert_eq!(Lesson::unpack(&lesson.pack()), Ok(lesson));
    }
});
