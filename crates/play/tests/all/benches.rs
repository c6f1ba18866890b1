//! What is kept of a generator's workbench.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use seedscope_core::Recipe;
use seedscope_play::internal::stored::{Bench, SaveError};

fn level(text: &str) -> Recipe {
    Recipe::new("dungeon.custom").unwrap().with("level", text).unwrap()
}

fn count_undos(mut bench: Bench) -> usize {
    std::iter::from_fn(|| bench.can_undo().then(|| bench.undo())).count()
}

#[test]
fn only_text_that_the_visitor_changed_is_handiwork() {
    let mut bench = Bench::new(level("S.G"));
    bench.edit(level("S.G").with("difficulty", "5").unwrap());
    assert!(!bench.has_handiwork());
    bench.edit(level("S$G"));
    bench.replace(level("S$G").with_seed("another").unwrap());
    assert!(bench.has_handiwork());
    bench.replace(level("S..G"));
    assert!(!bench.has_handiwork());
}

#[test]
fn the_history_is_bounded_in_changes_and_a_save_of_it_in_bytes() {
    for (seed_length, saved) in [(1, 200..=200), (990, 90..=100)] {
        let mut bench = Bench::new(level("S.G"));
        for number in 0..300 {
            bench.edit(level("S.G").with_seed(&format!("{}{number}", "s".repeat(seed_length))).unwrap());
        }
        let read = Bench::read(&bench.write()).unwrap();
        assert_eq!((&read.recipe, count_undos(bench.clone())), (&bench.recipe, 200));
        assert!(saved.contains(&count_undos(read)));
    }
}

#[test]
fn a_bench_that_is_newer_or_damaged_is_refused_with_its_cause() {
    let text = Bench::new(level("S.G")).write();
    assert_eq!(
        Bench::read(&text.replace("\"format\":1", "\"format\":2")),
        Err(SaveError::Newer { format: 2 })
    );
    assert!(Bench::read(&text.replace("level=", "levl=")).unwrap_err().to_string().contains("levl"));
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_history_is_read_back_as_it_was_and_no_damage_makes_it_panic(
        changes in prop::collection::vec((0..4, "\\PC{1,100}"), 0..12),
        step: Option<u16>,
        place: prop::sample::Index,
        damage in "[0-9a-z\",]?",
    ) {
        let mut bench = Bench::new(level("S.G"));
        bench.step = step.map(usize::from);
        for (kind, text) in changes {
            match kind {
                0 => bench.undo(),
                1 => bench.redo(),
                2 => bench.replace(level(&text)),
                _ => bench.edit(level(&text)),
            }
        }
        let mut text = bench.write();
        prop_assert_eq!(Bench::read(&text), Ok(bench));

        let at = place.index(text.len());
        text.replace_range(at..=at, &damage);
        if let Ok(damaged) = Bench::read(&text) {
            prop_assert!(count_undos(damaged) <= 12);
        }
    }
}
