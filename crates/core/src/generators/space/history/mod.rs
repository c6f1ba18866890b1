//! The aliens' history, told in fragments.
//!
//! Idea: a grammar of phrases, in which `{name}` stands for any line of the list called `name`. A
//! few names are drawn once for the whole galaxy, so that fragments found far apart speak of the
//! same people, the same great work and the same doom.
//!
//! Source: Broman et al. 2018 propose generated narrative in 5.5.1.
//!
//! Trade-off: every sentence is sound, because its frame was written whole. But the arc is always
//! the same, and a reader of many galaxies will come to know the frames.

#[allow(missing_docs, reason = "only `internal` offers it")]
pub(crate) mod chronicle;

use crate::basics::choice::choices;
use crate::basics::text::capitalised;
use crate::blocks::markov::{Chain, words_of};
use crate::{Stream, Streams};

const GRAMMAR: &str = include_str!("../../../../assets/history.txt");
/// How deeply phrases may nest, so that a list which names itself still comes to an end.
const DEEPEST: u32 = 6;

choices! {
    /// A part of the history.
    #[derive(PartialOrd, Ord)]
    #[non_exhaustive]
    pub enum Chapter {
        Dawn = ("dawn", "The dawn"),
        Voyage = ("voyage", "The voyages"),
        Noon = ("noon", "The high noon"),
        Omen = ("omen", "The omens"),
        Fall = ("fall", "The fall"),
        Return = ("return", "The return"),
        Secret = ("secret", "A sealed record"),
        Home = ("home", "Home"),
    }
}

impl Chapter {
    /// The chapters that relics tell, in order.
    pub const ARC: [Self; 6] = [Self::Dawn, Self::Voyage, Self::Noon, Self::Omen, Self::Fall, Self::Return];
}

/// Fragment `number` (from 0) of `chapter`, in the galaxy of `streams`, as found at the star `place`.
/// A chapter uses all of its frames before it repeats one.
pub fn tell(streams: Streams, chapter: Chapter, number: u32, place: &str) -> String {
    let mut frames = list(chapter.key());
    streams.nested("frames", 0).stage(chapter.key()).shuffle(&mut frames);
    let frame = frames[(number % frames.len() as u32) as usize];
    let mut teller =
        Teller { streams, place, stream: streams.nested("fragment", number).stage(chapter.key()) };
    let text = teller.expand(frame, DEEPEST);
    text.split_inclusive(". ").map(capitalised).collect()
}

fn list(name: &str) -> Vec<&'static str> {
    lines_under(GRAMMAR, name)
}

/// The lines of `file` under the heading `[name]`.
fn lines_under(file: &'static str, name: &str) -> Vec<&'static str> {
    let is_heading =
        |line: &str| line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) == Some(name);
    file.lines().skip_while(|line| !is_heading(line)).skip(1).take_while(|line| !line.is_empty()).collect()
}

struct Teller<'a> {
    streams: Streams,
    place: &'a str,
    stream: Stream,
}

impl Teller<'_> {
    fn expand(&mut self, phrase: &str, depth: u32) -> String {
        // Splitting at the braces leaves plain text and names in turn.
        let parts = phrase.split(['{', '}']).enumerate();
        parts
            .map(|(index, part)| if index % 2 == 0 { part.to_owned() } else { self.fill(part, depth) })
            .collect()
    }

    fn fill(&mut self, name: &str, depth: u32) -> String {
        let mut lasting = self.streams.nested("lore", 0).stage(name);
        let is_lasting = name.starts_with(char::is_uppercase);
        match (name, depth) {
            ("place", _) => self.place.to_owned(),
            ("People" | "Founder", _) => coin(&mut lasting),
            ("someone", _) => coin(&mut self.stream),
            (_, 0) => String::new(),
            _ => {
                let stream = if is_lasting { &mut lasting } else { &mut self.stream };
                let phrase = stream.pick(&list(name)).copied().unwrap_or_default();
                self.expand(phrase, depth - 1)
            }
        }
    }
}

/// A name in the aliens' own language.
fn coin(stream: &mut Stream) -> String {
    let chain = Chain::learn(list("sounds").into_iter().flat_map(words_of), 2);
    capitalised(&(0..200).find_map(|_| chain.attempt(4..=8, stream)).unwrap_or_else(|| "nameless".to_owned()))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::Seed;

    #[test]
    fn every_name_in_the_grammar_has_a_list() {
        let phrases = GRAMMAR.lines().filter(|line| !line.starts_with('#'));
        for name in phrases.flat_map(|line| line.split(['{', '}']).skip(1).step_by(2)) {
            assert!(
                ["place", "People", "Founder", "someone"].contains(&name) || list(name).len() > 2,
                "{name}"
            );
        }
    }

    #[test]
    fn fragments_are_whole_sentences_and_vary() {
        for chapter in Chapter::ARC.into_iter().chain([Chapter::Secret, Chapter::Home]) {
            let in_galaxy =
                |seed: u32| tell(Seed::default().streams().nested("test", seed), chapter, 0, "Vela");
            let texts: BTreeSet<String> = (0..50).map(in_galaxy).collect();
            assert!(texts.len() >= 40, "{chapter:?} has {}", texts.len());
            for text in texts {
                assert!(
                    text.starts_with(char::is_uppercase) && text.ends_with('.') && text.len() < 330,
                    "{text}"
                );
            }
        }
    }
}
