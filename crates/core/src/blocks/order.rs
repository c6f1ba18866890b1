//! One sort for all the generators.
//!
//! The standard library compiles a sort of its own for every closure that it is given, and a page has to
//! download them all. Here only the keys are sorted, by code that every caller shares.

pub(crate) trait Order<T> {
    /// Sorts by a number, least first. Items that tie keep their order.
    fn order_by<Key: Into<i64>>(&mut self, key: impl FnMut(&T) -> Key);
}

impl<T> Order<T> for [T] {
    fn order_by<Key: Into<i64>>(&mut self, mut key: impl FnMut(&T) -> Key) {
        let keys = self.iter().enumerate().map(|(place, item)| (key(item).into(), place)).collect();
        rearrange(keys, &mut |a, b| self.swap(a, b));
    }
}

/// Each key comes with its item's place, which also settles ties.
fn rearrange(mut keys: Vec<(i64, usize)>, swap: &mut dyn FnMut(usize, usize)) {
    keys.sort_unstable();
    for start in 0..keys.len() {
        // Follows one cycle of the permutation. A place that points at itself is done.
        let mut place = start;
        loop {
            let (_, source) = &mut keys[place];
            let source = std::mem::replace(source, place);
            if source == start {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #[test]
        fn it_agrees_with_the_stable_sort(keys in proptest::collection::vec(-5..5, 0..60)) {
            let mut ours: Vec<(usize, i32)> = keys.into_iter().enumerate().collect();
            let mut standard = ours.clone();
            ours.order_by(|item| item.1);
            standard.sort_by_key(|item| item.1);
            assert_eq!(ours, standard);
        }
    }
}
