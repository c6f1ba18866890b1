//! Counting the neighbours of 64 cells at once.
//!
//! A [`Count`] is 64 small numbers stored sideways: its first word holds the lowest binary digit of
//! each, its second word the next digit, and so on. Adding two counts is school arithmetic with a
//! carry, in which each `^` and `&` works on all 64 sums.

use crate::blocks::bits::BitGrid;

/// Enough for the 25 cells of a 5×5 square.
const DIGITS: usize = 5;
/// The side of the largest neighbourhood.
const WIDEST: usize = 5;

/// A number from 0 to 31 for each of 64 cells.
#[derive(Clone, Copy)]
pub(super) struct Count([u64; DIGITS]);

impl Count {
    /// The same number for every cell.
    pub fn splat(number: i32) -> Self {
        let number = number.clamp(0, (1 << DIGITS) - 1);
        Self(std::array::from_fn(|digit| if number >> digit & 1 == 1 { !0 } else { 0 }))
    }

    /// 1 for each cell that is set. The compiler sees the zeros and drops the work on them.
    #[inline(always)]
    fn of(cells: u64) -> Self {
        Self([cells, 0, 0, 0, 0])
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        let mut carry = 0;
        let mut add = |a: u64, b: u64| {
            let Self([sum, next, ..]) = Self::of_three(a, b, carry);
            carry = next;
            sum
        };
        // Written out, because a build for size would keep a loop, and with it the work on zeros.
        let Self(a) = self;
        let Self(b) = other;
        Self([add(a[0], b[0]), add(a[1], b[1]), add(a[2], b[2]), add(a[3], b[3]), add(a[4], b[4])])
    }

    /// The sum of three single cells, which needs only two digits.
    #[inline(always)]
    fn of_three(a: u64, b: u64, c: u64) -> Self {
        let one_or_three = a ^ b ^ c;
        let two_or_more = (a & b) | (c & (a ^ b));
        Self([one_or_three, two_or_more, 0, 0, 0])
    }

    /// The cells whose number is at least `limit`'s: those where subtracting it borrows nothing.
    #[inline(always)]
    pub fn at_least(self, limit: Self) -> u64 {
        // A digit borrows if it is 0 and anything is taken from it, or if two are taken from it.
        let borrow = |digit: usize, earlier: u64| {
            (!self.0[digit] & (limit.0[digit] | earlier)) | (limit.0[digit] & earlier)
        };
        !borrow(4, borrow(3, borrow(2, borrow(1, borrow(0, 0)))))
    }
}

/// A grid with a margin of dead cells, so that no word needs a check for the edge.
pub(super) struct Padded {
    words: Vec<u64>,
    /// Words in a row, with one of margin on either side.
    stride: usize,
}

impl Padded {
    const MARGIN_ROWS: usize = 2;

    pub fn of(grid: &BitGrid) -> Self {
        let stride = grid.stride() + 2;
        let mut words = vec![0; stride * (grid.height() as usize + 2 * Self::MARGIN_ROWS)];
        let rows = words.chunks_mut(stride).skip(Self::MARGIN_ROWS);
        for (padded, row) in rows.zip(grid.words().chunks(grid.stride())) {
            padded[1..stride - 1].copy_from_slice(row);
        }
        Self { words, stride }
    }

    /// A new word for each word of the grid, from what lies around it.
    #[inline(always)]
    pub fn map(&self, next: impl Fn(Around) -> u64) -> Vec<u64> {
        let mut result = Vec::with_capacity(self.words.len());
        for band in self.words.windows(WIDEST * self.stride).step_by(self.stride) {
            let rows: [&[u64]; WIDEST] = std::array::from_fn(|row| &band[row * self.stride..][..self.stride]);
            for column in 1..self.stride - 1 {
                result.push(next(Around { rows, column }));
            }
        }
        result
    }
}

/// One word of the grid, and the two rows above and below it.
#[derive(Clone, Copy)]
pub(super) struct Around<'a> {
    rows: [&'a [u64]; WIDEST],
    column: usize,
}

impl Around<'_> {
    /// For each of the word's cells, the cell that is `right` and `down` from it.
    #[inline(always)]
    fn shifted(self, right: i32, down: i32) -> u64 {
        let row = self.rows[(2 + down) as usize];
        // The cells that a shift leaves empty are filled from the next word along.
        match right {
            0 => row[self.column],
            1.. => (row[self.column] >> right) | (row[self.column + 1] << (64 - right)),
            _ => (row[self.column] << -right) | (row[self.column - 1] >> (64 + right)),
        }
    }

    #[inline(always)]
    pub fn centre(self) -> u64 {
        self.shifted(0, 0)
    }

    #[inline(always)]
    pub fn sides(self) -> [u64; 4] {
        [self.shifted(0, -1), self.shifted(1, 0), self.shifted(0, 1), self.shifted(-1, 0)]
    }

    #[inline(always)]
    fn row_of_3(self, down: i32) -> Count {
        Count::of_three(self.shifted(-1, down), self.shifted(0, down), self.shifted(1, down))
    }

    #[inline(always)]
    fn row_of_5(self, down: i32) -> Count {
        self.row_of_3(down).plus(Count::of(self.shifted(-2, down)).plus(Count::of(self.shifted(2, down))))
    }

    /// The cell and its four sides.
    #[inline(always)]
    pub fn cross(self) -> Count {
        self.row_of_3(0).plus(Count::of(self.shifted(0, -1)).plus(Count::of(self.shifted(0, 1))))
    }

    #[inline(always)]
    pub fn square_3(self) -> Count {
        self.row_of_3(-1).plus(self.row_of_3(0)).plus(self.row_of_3(1))
    }

    #[inline(always)]
    pub fn square_5(self) -> Count {
        let upper = self.row_of_5(-2).plus(self.row_of_5(-1));
        upper.plus(self.row_of_5(1).plus(self.row_of_5(2))).plus(self.row_of_5(0))
    }
}
