//! Binary space partitioning: a rectangle is cut in two, and each half again, until all are small.
//!
//! Source: the Fluky report (4.7.5 and 5.2.5).
//!
//! Trade-off: the pieces never overlap and leave nothing out, but every cut is straight.

use crate::{Rect, Stream};

/// When to cut.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    /// No cut leaves a side shorter than this. It wins where it disagrees with `longest`.
    pub shortest: i32,
    /// A piece with a side longer than this is cut if it can be.
    pub longest: i32,
    /// The probability that a piece which is small enough is cut all the same.
    pub split_chance: f64,
}

/// A rectangle in the tree of cuts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub area: Rect,
    /// The number of the piece that it was cut from.
    pub parent: Option<usize>,
    /// The numbers of its left and right, or upper and lower, halves. A leaf has none.
    pub halves: Option<[usize; 2]>,
}

/// The whole tree, breadth first: piece 0 is `area`, and a piece comes before its halves.
pub(crate) fn split(area: Rect, limits: Limits, random: &mut Stream) -> Vec<Piece> {
    let mut pieces = vec![Piece { area, parent: None, halves: None }];
    let mut next = 0;
    while next < pieces.len() {
        if let Some(halves) = cut(pieces[next].area, limits, random) {
            pieces[next].halves = Some([pieces.len(), pieces.len() + 1]);
            pieces.extend(halves.map(|area| Piece { area, parent: Some(next), halves: None }));
        }
        next += 1;
    }
    pieces
}

/// The pieces that were not cut, with their numbers. Together they cover the whole area.
pub(crate) fn leaves(pieces: &[Piece]) -> impl Iterator<Item = (usize, Rect)> {
    (0..).zip(pieces).filter(|(_, piece)| piece.halves.is_none()).map(|(number, piece)| (number, piece.area))
}

/// The two halves of `area`, or `None` if it is to stay a leaf.
pub(crate) fn cut(area: Rect, limits: Limits, random: &mut Stream) -> Option<[Rect; 2]> {
    let Rect { x, y, width, height } = area;
    let shortest = limits.shortest.max(1);
    // Always cutting the longer side keeps the pieces from becoming slivers.
    let side = width.max(height);
    if side < 2 * shortest {
        return None;
    }
    if side <= limits.longest && !random.chance(limits.split_chance) {
        return None;
    }
    let first = random.between(shortest, side - shortest);
    Some(if width > height || (width == height && random.chance(0.5)) {
        [Rect::new(x, y, first, height), Rect::new(x + first, y, width - first, height)]
    } else {
        [Rect::new(x, y, width, first), Rect::new(x, y + first, width, height - first)]
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Grid, Seed};

    #[test]
    fn leaves_cover_the_area_once_and_keep_to_the_limits() {
        let mut random = Seed::default().streams().stage("test");
        for _ in 0..300 {
            let area = Rect::new(0, 0, random.between(1, 90), random.between(1, 60));
            let (shortest, longest) = (random.between(1, 20), random.between(1, 40));
            let pieces = split(area, Limits { shortest, longest, split_chance: random.unit() }, &mut random);
            let mut covered = Grid::new(area.width, area.height, 0);
            for (_, leaf) in leaves(&pieces) {
                leaf.points().for_each(|tile| covered[tile] += 1);
                assert!(leaf.width >= shortest.min(area.width) && leaf.height >= shortest.min(area.height));
                assert!(leaf.width.max(leaf.height) <= longest.max(2 * shortest - 1));
            }
            assert!(covered.cells().iter().all(|times| *times == 1));
        }
    }

    #[test]
    fn only_chance_cuts_a_piece_that_is_small_enough() {
        let count = |split_chance| {
            let limits = Limits { shortest: 10, longest: 20, split_chance };
            leaves(&split(Rect::new(0, 0, 20, 20), limits, &mut Seed::default().streams().stage("test")))
                .count()
        };
        assert_eq!([count(0.0), count(1.0)], [1, 4]);
    }
}
