//! Seeded random walks over all commands, in two tabs on one storage, with reloads, Back and Forward.
//!
//! After each step nothing has panicked, the page asks for frames until its picture is true, and all that the
//! visitor has made is within reach, unless the step said that it would take it away.
//!
//! `WALKS=1000 cargo test --bin seedscope walks` goes further than the usual few.

mod belongings;
mod steps;
mod tab;

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use seedscope_core::Seed;

use super::testing::SmallStorage;
use belongings::{Belongings, Judge};
use steps::Step;
use tab::Tab;

const WALKS: u32 = 24;
const STEPS: usize = 150;

/// Returns the kinds of step that it took, and those of the things that were made.
fn walk(number: u32, log: &mut Vec<String>) -> BTreeSet<&'static str> {
    let mut random = Seed::new(&number.to_string()).unwrap().streams().stage("walk");
    let storage = SmallStorage::roomy();
    // Two tabs are most in each other's way when they begin at the same place.
    let start = random.pick(&steps::links()).unwrap().clone();
    let mut tabs = [(); 2].map(|()| Tab::open(&storage, &start));
    let mut judge = Judge::default();
    let mut before = Belongings::default();
    let mut seen = BTreeSet::new();
    for _ in 0..STEPS {
        let step = Step::random(&mut random, &mut tabs[0].app);
        log.push(format!("{:.100} at {:.160}", format!("{step:?}"), tabs[0].app.link()));
        seen.insert(step.kind());
        before.release(&step, &tabs[0].app);
        let level_before = belongings::level_on_show(&tabs[0].app);
        match &step {
            Step::OtherTab => tabs.reverse(),
            _ => tabs[0].take(&step),
        }
        tabs[0].settle();
        before.add_new(&step, &tabs[0].app, level_before);
        before.add_imported(&step, &mut judge);

        let after = Belongings::within_reach(&storage, &mut judge);
        assert_eq!(before.missing_from(&after), [], "lost");
        seen.extend(after.kinds());
        before = after;
    }
    seen
}

#[test]
fn no_walk_panics_shows_a_stale_picture_or_loses_anything() {
    let walks = std::env::var("WALKS").map_or(WALKS, |count| count.parse().unwrap());
    let mut seen = BTreeSet::new();
    for number in 0..walks {
        let mut log = Vec::new();
        match catch_unwind(AssertUnwindSafe(|| walk(number, &mut log))) {
            Ok(kinds) => seen.extend(kinds),
            Err(panic) => {
                eprintln!("Walk {number} took these steps:\n{}", log.join("\n"));
                resume_unwind(panic);
            }
        }
    }
    let unseen: Vec<_> =
        steps::KINDS.iter().chain(&belongings::KINDS).filter(|kind| !seen.contains(*kind)).collect();
    assert!(unseen.is_empty(), "no walk came to {unseen:?}");
}
