//! What ruins, caretakers and vaults say in a galaxy with a mystery.
//!
//! Idea: deal lines like cards. Each kind of ruin and each ending has a pack, shuffled once for the
//! galaxy; a history and a caretaker's tale are dealt in order. A pack is never shuffled again, so
//! no line comes twice in a game.
//!
//! Trade-off: every line was written whole and fits its place, but a pack can run out.

use std::collections::BTreeMap;

use super::{coin, lines_under};
use crate::Streams;
use crate::content::exploration::{Ending, Purpose};
use crate::content::space::mystery::History;

const LINES: &str = include_str!("../../../../assets/chronicle.txt");
const TALES: u32 = 8;

/// Remembers which lines one game has had. Each method gives an empty text when its lines have run out.
#[derive(Clone, Debug)]
pub struct Chronicle {
    streams: Streams,
    history: History,
    /// How many lines of each list have been told.
    told: BTreeMap<String, usize>,
}

impl Chronicle {
    pub fn new(streams: Streams, history: History) -> Self {
        Self { streams, history, told: BTreeMap::new() }
    }

    /// What life was like in a ruin on the planet `place`.
    pub fn of_purpose(&mut self, purpose: Purpose, place: &str) -> String {
        self.deal(purpose.key(), true, place)
    }

    /// How it was when the end came.
    pub fn of_ending(&mut self, ending: Ending, place: &str) -> String {
        self.deal(ending.key(), true, place)
    }

    /// The next part of the history.
    pub fn chapter(&mut self, place: &str) -> String {
        self.deal(&format!("{} history", self.history.key()), false, place)
    }

    pub fn secret(&mut self, place: &str) -> String {
        self.deal(&format!("{} vault", self.history.key()), false, place)
    }

    pub fn farewell(&mut self, place: &str) -> String {
        self.deal(&format!("{} home", self.history.key()), false, place)
    }

    /// The next line of the tale of the `chain`th caretakers that this game has met, from 0.
    pub fn tale(&mut self, chain: u32, place: &str) -> String {
        let first = self.streams.stage("tales").between(0, TALES as i32 - 1) as u32;
        if chain < TALES {
            self.deal(&format!("tale {}", (first + chain) % TALES), false, place)
        } else {
            String::new()
        }
    }

    fn deal(&mut self, list: &str, is_shuffled: bool, place: &str) -> String {
        let mut lines = lines_under(LINES, list);
        if is_shuffled {
            self.streams.nested("pack", 0).stage(list).shuffle(&mut lines);
        }
        let told = self.told.entry(list.to_owned()).or_default();
        let mut line = lines.get(*told).copied().unwrap_or_default().replace("{place}", place);
        *told += 1;
        let someone = self.streams.nested("someone", *told as u32).stage(list);
        let names =
            [("{People}", self.streams.stage("People")), ("{Founder}", self.streams.stage("Founder"))];
        for (name, mut stream) in names.into_iter().chain([("{someone}", someone)]) {
            if line.contains(name) {
                line = line.replace(name, &coin(&mut stream));
            }
        }
        line
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::Seed;

    #[test]
    fn no_sentence_is_written_twice() {
        let mut seen = BTreeSet::new();
        let lines = LINES.lines().filter(|line| !line.is_empty() && !line.starts_with(['#', '[']));
        // A game has one history, so these openings never meet.
        for sentence in lines.flat_map(|line| line.split_inclusive(". ")).map(str::trim) {
            assert!(
                seen.insert(sentence) || ["So you came.", "We are the {People}."].contains(&sentence),
                "{sentence}"
            );
        }
    }

    #[test]
    fn every_history_has_a_chapter_for_each_clue_and_then_falls_silent() {
        for history in History::ALL {
            let mut chronicle = Chronicle::new(Seed::default().streams(), history);
            let mut texts: Vec<String> = (0..8).map(|_| chronicle.chapter("Vela II")).collect();
            texts.extend([chronicle.secret("Vela II"), chronicle.farewell("Vela II")]);
            texts.push(chronicle.of_ending(history.ending(), "Vela II"));
            texts.extend((0..3 * TALES).map(|line| chronicle.tale(line / 3, "Vela II")));
            assert!(texts.iter().all(|text| text.ends_with('.') && !text.contains('{')), "{texts:?}");
            assert_eq!(chronicle.chapter("Vela II") + &chronicle.tale(TALES, "Vela II"), "");
        }
    }
}
