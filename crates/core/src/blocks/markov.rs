//! Names from a Markov chain.
//!
//! Idea: count which letter follows each few letters in a list of names, then spell new names by
//! drawing each next letter with those odds.
//!
//! Source: Broman et al. 2018, sections 4.3.1 and 4.4.1.
//!
//! Trade-off: endless names in the style of the list, with no rules to write. But the chain repeats
//! itself, copies the list and says things it should not, so its output has to be filtered.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use crate::Stream;

/// Which letter follows which.
pub(crate) struct Chain {
    /// For each context, a copy of a link for each time that it was seen. The first begins a word.
    states: Vec<Vec<Link>>,
    corpus: BTreeSet<String>,
}

/// A letter and the state that it leads to, or `None` for the end of the word.
type Link = Option<(char, usize)>;

impl Chain {
    /// Learns from `words` with a memory of `order` letters.
    pub fn learn<'a>(words: impl Iterator<Item = &'a str>, order: usize) -> Self {
        let corpus: BTreeSet<String> = words.map(str::to_lowercase).collect();
        let mut numbers = BTreeMap::from([(Vec::new(), 0)]);
        let mut states = vec![Vec::new()];
        for word in &corpus {
            let letters: Vec<char> = word.chars().collect();
            let mut state = 0;
            for (index, letter) in letters.iter().enumerate() {
                let context = letters[(index + 1).saturating_sub(order)..=index].to_vec();
                let next = *numbers.entry(context).or_insert_with(|| {
                    states.push(Vec::new());
                    states.len() - 1
                });
                states[state].push(Some((*letter, next)));
                state = next;
            }
            states[state].push(None);
        }
        Self { states, corpus }
    }

    /// One try at a new lower-case word that is fit to use and has a length in `lengths`.
    pub fn attempt(&self, lengths: RangeInclusive<usize>, stream: &mut Stream) -> Option<String> {
        let mut word = String::new();
        let mut state = 0;
        for length in 0..=*lengths.end() {
            let Some((letter, next)) = stream.pick(&self.states[state])? else {
                let is_fit =
                    length >= *lengths.start() && is_pronounceable(&word) && !self.corpus.contains(&word);
                return (is_fit && is_polite(&word)).then_some(word);
            };
            word.push(*letter);
            state = *next;
        }
        None
    }
}

/// `word` with a capital first letter.
pub(crate) fn capitalised(word: &str) -> String {
    let mut letters = word.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// No three vowels and no four consonants in a row.
fn is_pronounceable(word: &str) -> bool {
    let (mut vowels, mut consonants) = (0, 0);
    word.chars().all(|letter| {
        let is_vowel = matches!(letter, 'a' | 'e' | 'i' | 'o' | 'u' | 'y');
        (vowels, consonants) = if is_vowel { (vowels + 1, 0) } else { (0, consonants + 1) };
        vowels < 3 && consonants < 4
    })
}

fn is_polite(word: &str) -> bool {
    static BLOCKED: std::sync::LazyLock<BTreeMap<u8, Vec<&str>>> = std::sync::LazyLock::new(|| {
        let mut by_initial: BTreeMap<u8, Vec<&str>> = BTreeMap::new();
        for fragment in words_of(include_str!("../../assets/blocked-fragments.txt")) {
            by_initial.entry(fragment.as_bytes()[0]).or_default().push(fragment);
        }
        by_initial
    });
    let bytes = word.as_bytes();
    !(0..bytes.len()).any(|start| {
        let starts_here = |fragment: &&str| bytes[start..].starts_with(fragment.as_bytes());
        BLOCKED.get(&bytes[start]).is_some_and(|fragments| fragments.iter().any(starts_here))
    })
}

/// The words of a list in which `#` begins a comment line.
pub(crate) fn words_of(list: &str) -> impl Iterator<Item = &str> {
    list.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Seed;

    fn all_words(list: &str, order: usize) -> Vec<String> {
        let chain = Chain::learn(words_of(list), order);
        let mut stream = Seed::default().streams().stage("test");
        BTreeSet::from_iter((0..500).filter_map(|_| chain.attempt(3..=8, &mut stream))).into_iter().collect()
    }

    #[test]
    fn words_cross_over_where_they_share_a_context_and_never_copy_the_list() {
        assert_eq!(all_words("Mirena Soreth", 2), ["mireth", "sorena"]);
        assert_eq!(all_words("Mirena Soreth", 3), [""; 0]);
        assert_eq!(all_words("", 2), [""; 0]);
    }

    #[test]
    fn rude_and_unpronounceable_words_are_dropped() {
        assert_eq!(all_words("shim hita", 2), ["him"], "the other crossing is rude");
        assert!(!is_pronounceable("aeia") && !is_pronounceable("arkstra") && is_pronounceable("astra"));
    }
}
