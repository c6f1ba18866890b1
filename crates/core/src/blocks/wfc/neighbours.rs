//! Which patterns may lie beside a place, given the set of those that may lie on it.
//!
//! Idea: a pattern is allowed on some side if it fits beside any pattern of the set. So the answer is
//! the union of one list for each member.
//!
//! Trade-off: the wave asks this millions of times, so memory is spent on two short cuts. A table has
//! the unions for eight patterns at a time, and the answers for recent sets are kept.

use std::collections::BTreeMap;

use super::insert;
use super::patterns::Patterns;
use crate::Point;

const SIDES: usize = Point::SIDES.len();
const BYTES_IN_A_WORD: usize = 8;
const PATTERNS_IN_A_BYTE: usize = 8;
const VALUES_OF_A_BYTE: usize = 256;
/// There is room for two to this power of recent answers.
const RECENT_BITS: u32 = 11;
const RECENT_ANSWERS: usize = 1 << RECENT_BITS;
/// A recent answer is the set that was asked about, and then a set for each side.
const SETS_IN_AN_ANSWER: usize = 1 + SIDES;

/// A bit for each pattern.
type Set<const WORDS: usize> = [u64; WORDS];
/// The patterns that are allowed a step up, right, down and left.
type Allowed<const WORDS: usize> = [Set<WORDS>; SIDES];
/// For one byte of a set: what each value of that byte allows.
type Page<const WORDS: usize> = [Allowed<WORDS>; VALUES_OF_A_BYTE];

/// The memory of a [`Lookup`], as plain words, since the length of a set depends on the sample.
pub(super) struct Neighbours {
    table: Vec<u64>,
    recent: Vec<u64>,
}

impl Neighbours {
    pub fn of(patterns: &Patterns) -> Self {
        let recent = vec![0; RECENT_ANSWERS * SETS_IN_AN_ANSWER * patterns.words];
        Self { table: table_of(patterns), recent }
    }

    /// The same words, seen as arrays whose lengths the compiler knows. Nothing is copied.
    #[inline(always)]
    pub fn lookup<const WORDS: usize>(&mut self) -> Lookup<'_, WORDS> {
        let (sets, _) = self.table.as_chunks::<WORDS>();
        let (entries, _) = sets.as_chunks::<SIDES>();
        let (table, _) = entries.as_chunks::<VALUES_OF_A_BYTE>();

        let (recent_sets, _) = self.recent.as_chunks_mut::<WORDS>();
        let (recent, _) = recent_sets.as_chunks_mut::<SETS_IN_AN_ANSWER>();
        Lookup { table, recent }
    }
}

/// Answers the question for sets that are `WORDS` long.
pub(super) struct Lookup<'a, const WORDS: usize> {
    /// A page for each byte of a set.
    table: &'a [Page<WORDS>],
    /// By the hash of the set. The same few sets come up again and again.
    recent: &'a mut [[Set<WORDS>; SETS_IN_AN_ANSWER]],
}

impl<const WORDS: usize> Lookup<'_, WORDS> {
    /// How many words of the table one word of a set stands for.
    pub const READS_FOR_A_WORD: u64 = (BYTES_IN_A_WORD * SIDES * WORDS) as u64;

    /// For each side, the patterns that fit beside some pattern of `set`.
    #[inline(always)]
    pub fn allowed_beside(&mut self, set: &Set<WORDS>) -> &Allowed<WORDS> {
        let [asked, allowed @ ..] = &mut self.recent[slot_of(set)];
        if differ(asked, set) {
            *asked = *set;
            *allowed = union_of_entries(set, self.table);
        }
        allowed
    }
}

/// Where among the recent answers that for `set` is kept.
#[inline(always)]
fn slot_of(set: &[u64]) -> usize {
    /// Two to the 64th over the golden ratio, which spreads like numbers far apart.
    const MIXER: u64 = 0x9E37_79B9_7F4A_7C15;
    let mut hash = 0_u64;
    for word in set {
        // The top bits of a product are the best mixed, so they are turned round to the bottom.
        hash = (hash ^ word).wrapping_mul(MIXER).rotate_left(RECENT_BITS);
    }
    hash as usize % RECENT_ANSWERS
}

/// The same as `!=`, without a call or a branch.
#[inline(always)]
fn differ<const WORDS: usize>(one: &Set<WORDS>, other: &Set<WORDS>) -> bool {
    let mut differences = 0;
    for part in 0..WORDS {
        differences |= one[part] ^ other[part];
    }
    differences != 0
}

/// Looks each byte of `set` up on its own page, and unites what they allow.
fn union_of_entries<const WORDS: usize>(set: &Set<WORDS>, table: &[Page<WORDS>]) -> Allowed<WORDS> {
    let mut entries = [[&table[0][0]; BYTES_IN_A_WORD]; WORDS];
    let entries = entries.as_flattened_mut();
    let mut count = 0;
    for (index, page) in table.iter().enumerate() {
        let word = set[index / BYTES_IN_A_WORD];
        let byte = (word >> (index % BYTES_IN_A_WORD * PATTERNS_IN_A_BYTE)) as u8;
        // An empty byte allows nothing, so its entry is written over. A processor could not guess an `if`.
        entries[count] = &page[usize::from(byte)];
        count += usize::from(byte != 0);
    }

    let mut allowed = [[0; WORDS]; SIDES];
    for part in 0..WORDS {
        // One word for each side stays in registers, where whole sets would not.
        let [mut up, mut right, mut down, mut left] = [0; SIDES];
        for entry in &entries[..count] {
            up |= entry[0][part];
            right |= entry[1][part];
            down |= entry[2][part];
            left |= entry[3][part];
        }
        allowed[0][part] = up;
        allowed[1][part] = right;
        allowed[2][part] = down;
        allowed[3][part] = left;
    }
    allowed
}

/// The words of a [`Page`] for each byte of a set.
fn table_of(patterns: &Patterns) -> Vec<u64> {
    let words = patterns.words;
    let entry_length = SIDES * words;
    let page_length = VALUES_OF_A_BYTE * entry_length;
    let mut table = vec![0; patterns.all.len().div_ceil(PATTERNS_IN_A_BYTE) * page_length];

    for (side, step) in Point::SIDES.into_iter().enumerate() {
        // Two patterns may be neighbours if they agree where they overlap.
        let mut by_overlap: BTreeMap<u128, Vec<u64>> = BTreeMap::new();
        for (number, pattern) in patterns.all.iter().enumerate() {
            let overlap = patterns.overlap(pattern, step * -1);
            insert(by_overlap.entry(overlap).or_insert_with(|| vec![0; words]), number);
        }
        for (number, pattern) in patterns.all.iter().enumerate() {
            if let Some(fitting) = by_overlap.get(&patterns.overlap(pattern, step)) {
                let page = number / PATTERNS_IN_A_BYTE;
                let byte_of_it_alone = 1 << (number % PATTERNS_IN_A_BYTE);
                let start = page * page_length + byte_of_it_alone * entry_length + side * words;
                table[start..][..words].copy_from_slice(fitting);
            }
        }
    }

    // A byte of several patterns is its lowest one together with the rest, and both come before it.
    for page in table.chunks_mut(page_length) {
        for byte in 1..VALUES_OF_A_BYTE {
            // Subtracting 1 clears the lowest bit that is set, and changes none above it.
            let rest = byte & (byte - 1);
            let lowest = byte - rest;
            for word in 0..entry_length {
                page[byte * entry_length + word] =
                    page[rest * entry_length + word] | page[lowest * entry_length + word];
            }
        }
    }
    table
}
