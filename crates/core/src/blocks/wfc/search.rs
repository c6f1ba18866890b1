//! Choosing patterns until every place has one, and backing out of contradictions.
//!
//! After a contradiction the last choice is undone and ruled out. But the mistake is often older, and
//! trying everything since would take for ever. So when that brings no progress, the search jumps
//! back over several choices, twice as many each time.

use super::insert;
use super::wave::{Contradiction, Wave};
use crate::Stream;
use crate::blocks::Unwatched;

/// Contradictions without progress before a jump.
const PATIENCE: u32 = 4;
const MOST_BACKTRACKS: u32 = 2000;
const FIRST_JUMP: usize = 4;
/// From the first contradiction on, the search may read this many words of the table.
const MOST_WORK: u64 = 1_000_000_000;

pub(crate) enum Event {
    /// One of `options` patterns was chosen at `place`. The changes from `moment` on followed.
    Chose { place: usize, options: usize, moment: usize },
    /// No pattern is left at `place`. The choices that led there are still in the wave.
    Stuck { place: usize },
    /// So many choices were undone. The changes from `moment` on followed from ruling one out.
    Undid { choices: usize, moment: usize },
}

/// Is told of every event.
pub(crate) trait Watcher {
    /// If it shows the event as a step, that points at the caller's line.
    #[track_caller]
    fn see(&mut self, wave: &Wave, event: Event);
}

impl Watcher for Unwatched {
    fn see(&mut self, _: &Wave, _: Event) {}
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Effort {
    pub choices: u32,
    pub backtracks: u32,
}

pub(crate) struct Failure {
    /// Where the last contradiction was.
    pub place: usize,
    /// Whether there is no answer at all. Otherwise the budget ran out.
    pub is_certain: bool,
    pub backtracks: u32,
}

#[derive(Clone, Copy)]
struct Choice {
    place: usize,
    pattern: usize,
    /// The wave's moment just before it.
    moment: usize,
}

/// Decides every place of a wave that has been spread. If it may not backtrack, it starts again instead.
pub(crate) fn collapse(
    wave: &mut Wave,
    may_backtrack: bool,
    random: &mut Stream,
    watcher: &mut dyn Watcher,
) -> Result<Effort, Failure> {
    let mut choices: Vec<Choice> = Vec::new();
    let mut jumps = Jumps::default();
    let mut backtracks = 0;
    let mut work_limit = None;
    // A set of patterns, with a bit for each.
    let mut allowed = vec![0; wave.patterns.words];
    while let Some(place) = wave.tightest(random) {
        let options = wave.count(place);
        let moment = wave.changes().len();
        let pattern = sample_pattern(wave, place, random);
        choices.push(Choice { place, pattern, moment });
        allow_only(&mut allowed, pattern);
        let mut outcome = wave.restrict(place, &allowed).and_then(|()| wave.spread());
        watcher.see(wave, Event::Chose { place, options, moment });

        while let Err(Contradiction(place)) = outcome {
            watcher.see(wave, Event::Stuck { place });
            let work_limit = *work_limit.get_or_insert(wave.work + MOST_WORK);
            if choices.is_empty() || backtracks == MOST_BACKTRACKS || wave.work > work_limit {
                return Err(Failure { place, is_certain: choices.is_empty(), backtracks });
            }
            backtracks += 1;
            let undone = if may_backtrack { jumps.length(choices.len()) } else { choices.len() };
            let Choice { place, pattern, moment } = choices[choices.len() - undone];
            choices.truncate(choices.len() - undone);
            wave.undo(moment);
            outcome = Ok(());
            // Only the very last choice is known to be wrong.
            if undone == 1 {
                allow_all_but(&mut allowed, pattern);
                outcome = wave.restrict(place, &allowed).and_then(|()| wave.spread());
            }
            watcher.see(wave, Event::Undid { choices: undone, moment });
        }
    }
    Ok(Effort { choices: choices.len() as u32, backtracks })
}

fn allow_only(set: &mut [u64], pattern: usize) {
    set.fill(0);
    insert(set, pattern);
}

fn allow_all_but(set: &mut [u64], pattern: usize) {
    allow_only(set, pattern);
    for word in set {
        *word = !*word;
    }
}

/// One of the patterns left at `place`, each as likely as it is common in the sample.
fn sample_pattern(wave: &Wave, place: usize, random: &mut Stream) -> usize {
    let weight = |number: usize| wave.patterns.all[number].weight as usize;
    let mut ticket = random.index(wave.options(place).map(weight).sum());
    for number in wave.options(place) {
        if ticket < weight(number) {
            return number;
        }
        ticket -= weight(number);
    }
    unreachable!("the ticket is less than the sum of the weights")
}

/// Decides how far to go back.
#[derive(Default)]
struct Jumps {
    /// The most choices that have stood at a contradiction.
    deepest: usize,
    /// The contradictions since then.
    failures: u32,
}

impl Jumps {
    /// How many of the `depth` choices to undo.
    fn length(&mut self, depth: usize) -> usize {
        if depth > self.deepest + FIRST_JUMP {
            *self = Self { deepest: depth, failures: 0 };
        }
        self.failures += 1;
        if !self.failures.is_multiple_of(PATIENCE) {
            return 1;
        }
        let earlier_jumps = self.failures / PATIENCE - 1;
        let length = FIRST_JUMP * 2_usize.pow(earlier_jumps);
        if length >= depth {
            *self = Self::default();
        }
        length.min(depth)
    }
}
