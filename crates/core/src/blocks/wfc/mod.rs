//! Wave function collapse, in its overlapping model.
//!
//! [`patterns`] cuts a sample into small squares. A [`wave`] holds, for every place in the output,
//! the set of patterns that may still lie there. [`search`] chooses until each set has one member.

pub(crate) mod patterns;
pub(crate) mod samples;
pub(crate) mod search;
pub(crate) mod wave;

/// The numbers of the bits that are set, lowest first.
fn members(set: &[u64]) -> impl Iterator<Item = usize> {
    set.iter().enumerate().flat_map(|(index, &word)| {
        let without_lowest = |word: &u64| Some(word & (word - 1)).filter(|rest| *rest != 0);
        std::iter::successors(Some(word).filter(|word| *word != 0), without_lowest)
            .map(move |rest| 64 * index + rest.trailing_zeros() as usize)
    })
}

fn insert(set: &mut [u64], member: usize) {
    set[member / 64] |= 1 << (member % 64);
}
