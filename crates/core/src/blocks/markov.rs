//! Names from a Markov chain.
//!
//! Idea: count which letter follows each few letters in a list of names, then spell new names by
//! drawing each next letter with those odds.
//!
//! Source: Broman et al. 2018, sections 4.3.1 and 4.4.1.
//!
//! Trade-off: endless names in the style of the list, with no rules to write. But the chain repeats
//! itself, copies the list and says things it should not, so its output has to be filtered.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::Stream;

/// What stands before the first letter of every word.
const BEGINNING: char = '^';

/// Which letter follows which.
pub(crate) struct Chain {
    /// The first begins a word.
    pub states: Vec<State>,
    corpus: BTreeSet<String>,
}

pub(crate) struct State {
    /// The letters that the chain remembers here.
    pub context: String,
    /// A copy of a link for each time that it was seen, so that a fair pick has the right odds.
    pub links: Vec<Link>,
}

/// A letter and the state that it leads to, or `None` for the end of the word.
pub(crate) type Link = Option<(char, usize)>;

impl Chain {
    /// Learns from `words` with a memory of `order` letters.
    pub fn learn<'a>(words: impl Iterator<Item = &'a str>, order: usize) -> Self {
        Self::backing_off(words, order, 0)
    }

    /// Like [`Self::learn`], but a context that was seen no more than `rare` times loses its oldest
    /// letters until it is commoner. Such a context could do little but copy the word that it is from.
    pub fn backing_off<'a>(words: impl Iterator<Item = &'a str>, order: usize, rare: usize) -> Self {
        let corpus: BTreeSet<String> = words.map(str::to_lowercase).collect();
        let spelled: Vec<Vec<char>> =
            corpus.iter().map(|word| [BEGINNING].into_iter().chain(word.chars()).collect()).collect();
        let mut followers: BTreeMap<&[char], Vec<Option<char>>> = BTreeMap::new();
        for word in &spelled {
            for end in 1..=word.len() {
                let longest = end.saturating_sub(order);
                // Shorter contexts are counted only if the chain may back off to them.
                let starts_end = if rare == 0 { longest + 1 } else { end };
                for start in longest..starts_end {
                    followers.entry(&word[start..end]).or_default().push(word.get(end).copied());
                }
            }
        }

        let mut contexts: Vec<&[char]> = vec![&[BEGINNING]];
        let mut numbers = BTreeMap::new();
        let mut states = Vec::new();
        while let Some(&context) = contexts.get(states.len()) {
            let mut link = |letter: char| {
                let longer = [context, &[letter]].concat();
                let (next, _) = (longer.len().saturating_sub(order)..longer.len())
                    .filter_map(|start| followers.get_key_value(&longer[start..]))
                    .find(|(next, seen)| seen.len() > rare || next.len() == 1)?;
                let number = numbers.entry(*next).or_insert_with(|| {
                    contexts.push(next);
                    contexts.len() - 1
                });
                Some((letter, *number))
            };
            let mut known = BTreeMap::new();
            let letters = followers.get(context).into_iter().flatten();
            let links =
                letters.map(|letter| *known.entry(letter).or_insert_with(|| link((*letter)?))).collect();
            states.push(State { context: context.iter().collect(), links });
        }
        Self { states, corpus }
    }

    /// A lower-case word, or `None` if it has not ended after `longest` letters.
    pub fn spell(&self, longest: usize, stream: &mut Stream) -> Option<String> {
        let mut word = String::with_capacity(longest);
        let mut state = 0;
        for _ in 0..=longest {
            let Some((letter, next)) = stream.pick(&self.states[state].links)? else { return Some(word) };
            word.push(*letter);
            state = *next;
        }
        None
    }

    /// Whether the chain learnt from this lower-case word.
    pub fn knows(&self, word: &str) -> bool {
        self.corpus.contains(word)
    }

    /// One try at a new lower-case word that is fit to use and has a length in `lengths`.
    pub fn attempt(&self, lengths: RangeInclusive<usize>, stream: &mut Stream) -> Option<String> {
        self.spell(*lengths.end(), stream).filter(|word| {
            lengths.contains(&word.chars().count())
                && is_pronounceable(word)
                && !self.knows(word)
                && is_polite(word)
        })
    }
}

/// `word` without its accents.
fn plain(word: &str) -> Cow<'_, str> {
    if word.is_ascii() {
        word.into()
    } else {
        word.nfd().filter(|letter| !is_combining_mark(*letter)).collect()
    }
}

/// No three vowels and no four consonants in a row. It judges only the letters a to z.
pub(crate) fn is_pronounceable(word: &str) -> bool {
    const MOST_VOWELS: u32 = 2;
    const MOST_CONSONANTS: u32 = 3;
    let mut vowels = 0;
    let mut consonants = 0;
    for letter in plain(word).chars() {
        let is_vowel = matches!(letter, 'a' | 'e' | 'i' | 'o' | 'u' | 'y');
        let is_consonant = !is_vowel && letter.is_ascii_lowercase();
        vowels = if is_vowel { vowels + 1 } else { 0 };
        consonants = if is_consonant { consonants + 1 } else { 0 };
        if vowels > MOST_VOWELS || consonants > MOST_CONSONANTS {
            return false;
        }
    }
    true
}

pub(crate) fn is_polite(word: &str) -> bool {
    /// The codes of a to z all leave different remainders by this.
    const LETTERS: usize = 32;
    /// The fragments by their first two letters, so that most places in a word need no comparing.
    static BLOCKED: LazyLock<Vec<Vec<&str>>> = LazyLock::new(|| {
        let mut by_opening = vec![Vec::new(); LETTERS * LETTERS];
        for fragment in words_of(include_str!("../../assets/blocked-fragments.txt")) {
            by_opening[opening(fragment.as_bytes())].push(fragment);
        }
        by_opening
    });
    fn opening(letters: &[u8]) -> usize {
        let first = usize::from(letters[0]) % LETTERS;
        let second = usize::from(letters[1]) % LETTERS;
        first * LETTERS + second
    }
    let word = plain(word);
    let blocked = &*BLOCKED;
    let is_blocked =
        |rest: &[u8]| blocked[opening(rest)].iter().any(|fragment| rest.starts_with(fragment.as_bytes()));
    !(1..word.len()).any(|second| is_blocked(&word.as_bytes()[second - 1..]))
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

    #[test]
    fn the_filters_see_through_accents_and_leave_other_scripts_alone() {
        assert!(is_pronounceable("bérénd") && is_pronounceable("светлана") && !is_pronounceable("aéia"));
        assert!(!is_polite("shít"));
    }

    #[test]
    fn a_rare_context_backs_off_to_a_commoner_one() {
        let chain = Chain::backing_off(words_of("Mirena Soreth"), 3, 1);
        let mut contexts: Vec<&str> = chain.states.iter().map(|state| &state.context[..]).collect();
        contexts.retain(|context| context.len() > 1);
        assert_eq!(contexts, ["re"], "it alone is seen twice");
        let mut stream = Seed::default().streams().stage("test");
        assert!((0..50).any(|_| chain.spell(8, &mut stream).as_deref() == Some("mireth")));
    }
}
