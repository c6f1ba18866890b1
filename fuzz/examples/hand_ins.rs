//! The links of a class, in any text or archive.
#![no_main]

use seedscope_core::internal::authoring::{Class, HandIns, TeachersLesson};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut hand_ins = HandIns::default();
    if hand_ins.add(("class".to_owned(), Ok(bytes.to_vec()))).is_ok()
        && let Ok(class) = Class::new(&hand_ins, &[], TeachersLesson::Commonest)
    {
        assert!(class.students.iter().all(|student| student.answers.is_some() || !student.flags.is_empty()));
    }
});
