//! Wave function collapse, in its overlapping model.
//!
//! [`patterns`] cuts a sample into small squares. A [`wave`] holds, for every place in the output,
//! the set of patterns that may still lie there. [`search`] chooses until each set has one member.

mod neighbours;
pub(crate) mod patterns;
pub(crate) mod samples;
pub(crate) mod search;
pub(crate) mod wave;

/// A set has a bit for each pattern, in words of this many.
const WORD_BITS: usize = u64::BITS as usize;

/// The numbers of the bits that are set, lowest first.
fn members(set: &[u64]) -> impl Iterator<Item = usize> {
    set.iter().enumerate().flat_map(|(index, &word)| {
        let mut rest = word;
        std::iter::from_fn(move || {
            if rest == 0 {
                return None;
            }
            let lowest = rest.trailing_zeros() as usize;
            // Subtracting 1 clears the lowest bit that is set, and changes none above it.
            rest &= rest - 1;
            Some(WORD_BITS * index + lowest)
        })
    })
}

fn insert(set: &mut [u64], member: usize) {
    set[member / WORD_BITS] |= 1 << (member % WORD_BITS);
}
