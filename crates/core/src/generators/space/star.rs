//! What a star is, apart from where: its class, mass, temperature, name and visitors.
//!
//! The proportions are those that make a sky worth looking at. Real giants are much rarer.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use xxhash_rust::xxh64::xxh64;

use super::lab::NAME_ORDER;
use crate::basics::text::capitalised;
use crate::blocks::markov::{Chain, words_of};
use crate::content::{Star, StarClass, rounded};
use crate::{Stream, Streams};

/// In kelvin.
pub(super) const SUN_TEMPERATURE: f64 = 5800.0;

pub(super) struct Physique {
    pub class: StarClass,
    /// In Suns.
    pub mass: f64,
    /// In kelvin.
    pub temperature: u32,
}

impl Physique {
    /// Rounded as a catalogue would print it.
    fn new(class: StarClass, mass: f64, kelvin: f64) -> Self {
        Self { class, mass: rounded(mass, 2), temperature: (kelvin / 10.0) as u32 * 10 }
    }
}

/// The core holds old, cool stars.
pub(super) fn physique(in_core: bool, streams: Streams) -> Physique {
    let mut stream = streams.stage("physique");
    let percentile = stream.between(0, 99);
    let size = stream.unit();
    let heat = stream.unit();
    let youth = if in_core { 0.3 } else { 1.0 };
    match percentile {
        0..10 => Physique::new(StarClass::WhiteDwarf, 0.4 + 0.9 * size, 7000.0 + 18_000.0 * heat),
        10..90 => {
            // The cube makes heavy stars rare, and among these stars the heavier are the hotter.
            let mass = 0.45 + size * 0.9 + 9.0 * youth * size * size * size;
            let kelvin = SUN_TEMPERATURE * mass.sqrt() * (0.95 + 0.1 * heat);
            Physique::new(StarClass::MainSequence, mass, kelvin)
        }
        90..98 => Physique::new(StarClass::Giant, 1.0 + 7.0 * size, 3200.0 + 2000.0 * heat),
        // Supergiants are blue while they are young, and then red.
        _ if heat * youth > 0.4 => Physique::new(StarClass::Supergiant, 15.0 + 45.0 * size, 30_000.0 * heat),
        _ => Physique::new(StarClass::Supergiant, 10.0 + 20.0 * size, 3000.0 + 1200.0 * heat),
    }
}

/// Fades with the distance from the aliens' home, in galaxy radii, but a few stars ignore it.
pub(super) fn alien_presence(from_home: f64, streams: Streams) -> f64 {
    const OUTLIERS: f64 = 0.05;
    const BESIDE_HOME: f64 = 0.92;
    const FADING: f64 = 0.6;
    const SCATTER: f64 = 0.08;

    let mut stream = streams.stage("aliens");
    let is_outlier = stream.chance(OUTLIERS);
    let presence = if is_outlier {
        stream.unit()
    } else {
        BESIDE_HOME - FADING * from_home + SCATTER * stream.gaussian()
    };
    // Only the home itself has 1.
    rounded(presence.clamp(0.0, 0.99), 2)
}

/// A star that has only a place so far.
pub(super) fn blank([x, y]: [f64; 2]) -> Star {
    let class = StarClass::MainSequence;
    Star { name: String::new(), x, y, class, temperature: 7500, mass: 1.5, alien_presence: 0.0, arm: None }
}

pub(super) const NAMES: &str = include_str!("../../../assets/star-names.txt");
const LONGEST_NAME: usize = 10;

pub(super) fn name_lengths(shortest: i32) -> RangeInclusive<usize> {
    shortest as usize..=LONGEST_NAME
}

/// How many stars have a word of their own. Each later star puts a Greek letter before one of
/// those words, so no lookup ever has to spell more than this many.
const WORDS: u32 = 4096;
const GREEK: [&str; 24] = [
    "Alpha", "Beta", "Gamma", "Delta", "Epsilon", "Zeta", "Eta", "Theta", "Iota", "Kappa", "Lambda", "Mu",
    "Nu", "Xi", "Omicron", "Pi", "Rho", "Sigma", "Tau", "Upsilon", "Phi", "Chi", "Psi", "Omega",
];

/// The names of a galaxy's stars, all different, spelled when they are first asked for.
pub(super) struct Names {
    namer: Namer,
    words: Vec<String>,
}

impl Names {
    pub fn new(streams: Streams, shortest: i32) -> Self {
        let lengths = name_lengths(shortest);
        Self {
            namer: Namer { stream: streams.stage("names"), lengths, taken: BTreeSet::new() },
            words: Vec::new(),
        }
    }

    pub fn of(&mut self, star: u32) -> String {
        let round = (star / WORDS) as usize;
        let word = (star % WORDS) as usize;
        // A word must differ from all earlier ones, so those have to be spelled too.
        while self.words.len() <= word {
            self.words.push(self.namer.next_name());
        }
        match round.checked_sub(1) {
            None => self.words[word].clone(),
            Some(letter) => format!("{} {}", GREEK[letter], self.words[word]),
        }
    }
}

/// Hands out words, never the same one twice.
struct Namer {
    stream: Stream,
    lengths: RangeInclusive<usize>,
    /// Hashes of the names so far, which compare faster than the names.
    taken: BTreeSet<u64>,
}

impl Namer {
    fn next_name(&mut self) -> String {
        const ATTEMPTS: usize = 12;
        static CHAIN: LazyLock<Chain> = LazyLock::new(|| Chain::learn(words_of(NAMES), NAME_ORDER));
        let mut repeat = None;
        let mut repeats = 0;
        for _ in 0..10 * ATTEMPTS {
            let Some(word) = CHAIN.attempt(self.lengths.clone(), &mut self.stream) else { continue };
            if self.taken.insert(xxh64(word.as_bytes(), 0)) {
                return capitalised(&word);
            }
            repeat = Some(word);
            repeats += 1;
            if repeats == ATTEMPTS {
                break;
            }
        }
        // Should the chain keep repeating itself, a catalogue number tells the stars apart.
        self.taken.insert(self.stream.bits());
        format!("{} {}", capitalised(repeat.as_deref().unwrap_or("star")), self.taken.len())
    }
}
