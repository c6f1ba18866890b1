//! A link to beat: its ghost can be played, and what was read is written whole.
#![no_main]

use seedscope_core::{Link, level};
use seedscope_play::internal::fluky::{Challenge, Ghost};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut view = Link::read(text).view;
    let (Some(challenge), _) = Challenge::read(&view) else { return };
    let map = level::parse("S..#\n.#.G").unwrap();
    let mut ghost = Ghost::new(challenge.trail.level(1));
    for second in 0..100 {
        assert!(ghost.at(&map, second as f32).is_none_or(|(at, _)| at.is_finite()));
    }
    challenge.write_to(&mut view);
    assert_eq!(Challenge::read(&view).1, None);
});
