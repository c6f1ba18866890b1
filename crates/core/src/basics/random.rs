//! Seeds, and the random streams that come from them.
//!
//! Each stage of a generator samples a stream of its own, so a slider that makes one stage sample
//! more numbers leaves the others as they were. Every sample is built here on `next_u64`, because
//! library ranges and shuffles change between releases and between 32- and 64-bit targets.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};
use unicode_normalization::UnicodeNormalization;
use xxhash_rust::xxh64::xxh64;

use crate::Error;

/// The text that a world grows from. Case, outer spaces and the encoding of accents do not matter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Seed {
    text: String,
    streams: Streams,
}

impl Seed {
    pub(crate) const LONGEST: usize = 1000;

    /// Accepts any text of up to 1,000 characters.
    pub fn new(text: &str) -> Result<Self, Error> {
        let text: String = text.trim().nfc().take(Self::LONGEST + 1).collect();
        if text.chars().count() > Self::LONGEST {
            return Err(Error::TooLong { what: "the seed", limit: Self::LONGEST });
        }
        Ok(Self::from_clean(text))
    }

    fn from_clean(text: String) -> Self {
        let streams = Streams(xxh64(text.to_lowercase().as_bytes(), 0));
        Self { text, streams }
    }

    /// The seed as it is shown, with its capitals.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The source of all of this seed's randomness.
    pub fn streams(&self) -> Streams {
        self.streams
    }
}

impl Default for Seed {
    fn default() -> Self {
        Self::from_clean("andromeda".to_owned())
    }
}

/// A family of independent random streams, told apart by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Streams(u64);

impl Streams {
    /// The stream of the stage called `name`, from its beginning.
    pub fn stage(self, name: &str) -> Stream {
        Stream(Xoshiro256PlusPlus::seed_from_u64(xxh64(name.as_bytes(), self.0)))
    }

    /// A family of its own for one of many things: star 12, row 40, the third attempt.
    pub fn nested(self, name: &str, number: u32) -> Self {
        Self(xxh64(&number.to_le_bytes(), xxh64(name.as_bytes(), self.0)))
    }
}

/// A sequence of random numbers that is the same on every platform.
#[derive(Clone, Debug)]
pub struct Stream(Xoshiro256PlusPlus);

impl Stream {
    /// 64 random bits.
    #[inline]
    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A whole number from `low` to `high`, both included; `low` if there is none.
    #[inline]
    pub fn between(&mut self, low: i32, high: i32) -> i32 {
        let span = (i64::from(high) - i64::from(low) + 1).max(1);
        (i64::from(low) + self.below(span as u64) as i64) as i32
    }

    /// A position in a list of `length` items; 0 if it is empty.
    #[inline]
    pub fn index(&mut self, length: usize) -> usize {
        self.below(length as u64) as usize
    }

    /// Scales instead of rejecting, so one call is always one sample. The bias is below 2⁻³².
    #[inline]
    fn below(&mut self, limit: u64) -> u64 {
        let bits = self.bits();
        if limit >> 32 == 0 {
            // The same product in two halves, since WebAssembly has no wide multiplication.
            return ((bits >> 32) * limit + (((bits & 0xffff_ffff) * limit) >> 32)) >> 32;
        }
        ((u128::from(bits) * u128::from(limit)) >> 64) as u64
    }

    /// A number from 0 up to, but never, 1.
    #[inline]
    pub fn unit(&mut self) -> f64 {
        (self.bits() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// A number between `low` and `high`.
    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.unit()
    }

    /// True with the given probability.
    #[inline]
    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    /// A number from the bell curve with mean 0 and deviation 1 (the Box-Muller transform).
    pub(crate) fn gaussian(&mut self) -> f64 {
        let radius = (-2.0 * libm::log(1.0 - self.unit())).sqrt();
        radius * libm::cos(std::f64::consts::TAU * self.unit())
    }

    /// One of `items`, each as likely as the next.
    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.index(items.len()))
    }

    /// One of `items`, each as likely as its weight says. `None` if all weigh nothing.
    pub fn weighted<'a, T>(&mut self, items: &'a [T], weight: impl Fn(&T) -> u32) -> Option<&'a T> {
        let ticket = self.below(items.iter().map(|item| u64::from(weight(item))).sum());
        let mut passed = 0;
        items.iter().find(|item| {
            passed += u64::from(weight(item));
            ticket < passed
        })
    }

    /// Puts `items` in a random order (the Fisher-Yates shuffle).
    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.index(last + 1));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn streams(text: &str) -> Streams {
        Seed::new(text).unwrap().streams()
    }

    #[test]
    fn case_spaces_and_accent_encoding_do_not_change_a_seed() {
        assert_eq!(streams("  Cafe\u{301}\n"), streams("CAFÉ"));
        assert_ne!(streams("café"), streams("cafe"));
    }

    #[test]
    fn a_seed_is_never_a_number() {
        assert_ne!(streams("7"), streams("007"));
        assert_ne!(streams("18446744073709551616"), streams("18446744073709551617"));
    }

    #[test]
    fn stages_and_nested_families_differ() {
        let root = streams("a");
        let firsts = [root, root.nested("star", 0), root.nested("star", 1), root.nested("row", 0)]
            .into_iter()
            .flat_map(|family| [family.stage("caves").bits(), family.stage("trees").bits()]);
        assert_eq!(firsts.collect::<std::collections::BTreeSet<_>>().len(), 8);
    }

    #[test]
    fn ranges_reach_both_ends_and_no_further() {
        let mut stream = streams("a").stage("test");
        let seen: std::collections::BTreeSet<_> = (0..200).map(|_| stream.between(-2, 2)).collect();
        assert_eq!(Vec::from_iter(seen), [-2, -1, 0, 1, 2]);
        assert_eq!(stream.between(5, 3), 5);
        assert_eq!(stream.pick::<u8>(&[]), None);
    }

    #[test]
    fn weights_set_the_odds() {
        let mut stream = streams("a").stage("test");
        let mut counts = [0; 3];
        for _ in 0..4000 {
            counts[*stream.weighted(&[0, 1, 2], |&item| [1, 0, 3][item]).unwrap()] += 1;
        }
        assert!((900..1100).contains(&counts[0]) && counts[1] == 0, "{counts:?}");
        assert_eq!(stream.weighted(&[1], |_| 0), None);
    }
}
