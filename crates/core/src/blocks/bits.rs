//! A grid of yes-or-no cells, packed 64 to a word so that one instruction works on 64 cells.

use crate::{Grid, Point, Rect, Streams};

/// Bit `x % 64` of a row's word `x / 64` is cell `x`. Bits past the last column are always 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct BitGrid {
    width: i32,
    height: i32,
    words: Vec<u64>,
}

impl BitGrid {
    /// A grid with no cell set. It is at least one cell wide and high.
    pub fn new(width: i32, height: i32) -> Self {
        let (width, height) = (width.max(1), height.max(1));
        Self { width, height, words: vec![0; (width as usize).div_ceil(64) * height as usize] }
    }

    pub fn from_fn(width: i32, height: i32, mut is_set: impl FnMut(Point) -> bool) -> Self {
        let mut grid = Self::new(width, height);
        let stride = grid.stride();
        for (y, row) in (0..height).zip(grid.words.chunks_mut(stride)) {
            for (first, word) in (0..width).step_by(64).zip(row) {
                let bit_of = |cell: i32| u64::from(is_set(Point::new(first + cell, y))) << cell;
                let cells = 0..(width - first).min(64);
                *word = cells.map(bit_of).fold(0, |word, bit| word | bit);
            }
        }
        grid
    }

    pub fn from_grid<T: Copy>(grid: &Grid<T>, is_set: impl Fn(T) -> bool) -> Self {
        let mut bits = Self::new(grid.width(), grid.height());
        let stride = bits.stride();
        for (row, words) in grid.rows().zip(bits.words.chunks_mut(stride)) {
            for (cells, word) in row.chunks(64).zip(words) {
                let mut flags = [0; 64];
                for (flag, cell) in flags.iter_mut().zip(cells) {
                    *flag = u8::from(is_set(*cell));
                }
                *word = packed(&flags);
            }
        }
        bits
    }

    /// Sets each cell with a chance of `percent` in a hundred.
    ///
    /// Each cell draws a 10-bit number, one bit from each of ten words, and is set if that is below
    /// a threshold. So raising the chance only ever adds cells. Each row has its own stream, so
    /// resizing the grid keeps the pattern.
    pub fn random(width: i32, height: i32, percent: i32, streams: Streams) -> Self {
        const DIGITS: u32 = 10;
        const NUMBERS: i32 = 1 << DIGITS;
        // Adding half of the divisor rounds to the nearest.
        let threshold = (percent.clamp(0, 100) * NUMBERS + 50) / 100;
        // At 100% the threshold has an eleventh digit, which the comparison below would miss.
        let certain = if threshold == NUMBERS { !0 } else { 0 };
        let mut grid = Self::new(width, height);
        let stride = grid.stride();
        for (y, row) in (0..).zip(grid.words.chunks_mut(stride)) {
            let mut stream = streams.nested("row", y).stage("fill");
            for word in row {
                // From the lowest digit up, so that the highest one that differs has the last word.
                let mut is_below = 0;
                for digit in 0..DIGITS {
                    let has_a_zero = stream.bits();
                    if threshold & (1 << digit) != 0 {
                        is_below |= has_a_zero;
                    } else {
                        is_below &= has_a_zero;
                    }
                }
                *word = is_below | certain;
            }
        }
        grid.clear_padding();
        grid
    }

    pub fn width(&self) -> i32 {
        self.width
    }

    pub fn height(&self) -> i32 {
        self.height
    }

    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }

    /// Whether the cell is set. No cell outside the grid is.
    #[inline]
    pub fn get(&self, point: Point) -> bool {
        self.bounds().contains(point) && (self.words[self.word_of(point)] >> (point.x % 64)) & 1 == 1
    }

    /// Changes a cell; outside the grid it does nothing.
    #[inline]
    pub fn set(&mut self, point: Point, on: bool) {
        if self.bounds().contains(point) {
            let index = self.word_of(point);
            let bit = 1 << (point.x % 64);
            self.words[index] = if on { self.words[index] | bit } else { self.words[index] & !bit };
        }
    }

    /// The outermost cells of a grid of this size.
    pub fn rim(width: i32, height: i32) -> Self {
        let mut grid = Self::new(width, height);
        let across = (0..width).flat_map(|x| [Point::new(x, 0), Point::new(x, height - 1)]);
        let down = (0..height).flat_map(|y| [Point::new(0, y), Point::new(width - 1, y)]);
        for point in across.chain(down) {
            grid.set(point, true);
        }
        grid
    }

    /// How many cells are set.
    pub fn count(&self) -> u32 {
        self.words.iter().map(|word| word.count_ones()).sum()
    }

    /// Combines two grids of one size, 64 cells at a time.
    pub fn zip(&self, other: &Self, combine: impl Fn(u64, u64) -> u64) -> Self {
        let words = self.words.iter().zip(&other.words).map(|(own, other)| combine(*own, *other));
        self.with_words(words.collect())
    }

    /// For each cell, whether the one that lies `step` from it is set. `step` is at most one column.
    pub fn looking(&self, step: Point) -> Self {
        let stride = self.stride();
        let mut words = vec![0; self.words.len()];
        for (y, seen) in
            (step.y..).zip(words.chunks_mut(stride)).filter(|(y, _)| (0..self.height).contains(y))
        {
            let row = &self.words[y as usize * stride..][..stride];
            let word = |index: usize| row.get(index).copied().unwrap_or(0);
            for (index, seen) in seen.iter_mut().enumerate() {
                // The cell that a shift leaves empty is filled from the next word along.
                *seen = match step.x {
                    0 => word(index),
                    1.. => (word(index) >> 1) | (word(index + 1) << 63),
                    _ => (word(index) << 1) | (word(index.wrapping_sub(1)) >> 63),
                };
            }
        }
        self.with_words(words)
    }

    /// The cells that are set, row by row.
    pub fn points(&self) -> Vec<Point> {
        let mut points = Vec::new();
        for (y, row) in (0..).zip(self.words.chunks(self.stride())) {
            for (index, mut word) in (0..).zip(row.iter().copied()) {
                while word != 0 {
                    points.push(Point::new(64 * index + word.trailing_zeros() as i32, y));
                    // This clears the lowest bit that is set.
                    word &= word - 1;
                }
            }
        }
        points
    }

    pub fn to_grid<T: Copy>(&self, unset: T, set: T) -> Grid<T> {
        let mut grid = Grid::new(self.width, self.height, unset);
        let rows = grid.cells_mut().chunks_mut(self.width as usize);
        for (row, words) in rows.zip(self.words.chunks(self.stride())) {
            for (cells, mut word) in row.chunks_mut(64).zip(words.iter().copied()) {
                for cell in cells {
                    *cell = if word & 1 == 1 { set } else { unset };
                    word >>= 1;
                }
            }
        }
        grid
    }

    /// The unbroken stretches of set cells in row `y`, from left to right.
    pub fn runs(&self, y: i32) -> impl Iterator<Item = std::ops::Range<i32>> {
        let row = &self.words[y as usize * self.stride()..][..self.stride()];
        // A run begins or ends wherever a cell differs from the one before it.
        let mut index = 0;
        let mut edges = 0_u64;
        let mut last_cell = 0;
        let mut next_edge = move || {
            while edges == 0 {
                let word = *row.get(index)?;
                let cells_before = (word << 1) | last_cell;
                edges = word ^ cells_before;
                last_cell = word >> 63;
                index += 1;
            }
            let x = 64 * (index as i32 - 1) + edges.trailing_zeros() as i32;
            edges &= edges - 1;
            Some(x)
        };
        std::iter::from_fn(move || Some(next_edge()?..next_edge().unwrap_or(self.width)))
    }

    /// The number of words in a row.
    pub(super) fn stride(&self) -> usize {
        (self.width as usize).div_ceil(64)
    }

    pub(super) fn words(&self) -> &[u64] {
        &self.words
    }

    /// A grid of this size with other cells.
    pub(super) fn with_words(&self, words: Vec<u64>) -> Self {
        debug_assert_eq!(words.len(), self.words.len());
        let mut grid = Self { width: self.width, height: self.height, words };
        grid.clear_padding();
        grid
    }

    fn word_of(&self, point: Point) -> usize {
        point.y as usize * self.stride() + point.x as usize / 64
    }

    fn clear_padding(&mut self) {
        let stride = self.stride();
        let padding = stride as i32 * 64 - self.width;
        let used = !0 >> padding;
        for last in self.words.iter_mut().skip(stride - 1).step_by(stride) {
            *last &= used;
        }
    }
}

/// 64 flags, each 0 or 1, as the bits of a word. The first is the lowest.
#[inline(always)]
fn packed(flags: &[u8; 64]) -> u64 {
    /// Multiplying by this adds up eight shifted copies, which put the flag of byte `n` at bit `56 + n`.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let (eights, _) = flags.as_chunks::<8>();
    let mut word = 0;
    for eight in eights.iter().rev() {
        let byte = u64::from_le_bytes(*eight).wrapping_mul(GATHER) >> 56;
        word = (word << 8) | byte;
    }
    word
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;
    use crate::Seed;

    /// A grid from a picture in which `.` is set.
    pub fn drawn(rows: &[&str]) -> BitGrid {
        BitGrid::from_fn(rows[0].len() as i32, rows.len() as i32, |p| {
            rows[p.y as usize].as_bytes()[p.x as usize] == b'.'
        })
    }

    pub fn noise(width: i32, height: i32, percent: i32, number: u32) -> BitGrid {
        BitGrid::random(width, height, percent, Seed::default().streams().nested("test", number))
    }

    #[test]
    fn a_random_fill_sets_the_share_asked_for() {
        for percent in [1, 38, 50, 99] {
            let share = f64::from(noise(301, 300, percent, 0).count()) / 903.0;
            assert!((share - f64::from(percent)).abs() < 0.6, "{percent}% gave {share}%");
        }
        assert_eq!((noise(70, 3, 0, 0).count(), noise(70, 3, 100, 0).count()), (0, 210));
    }

    #[test]
    fn a_higher_chance_or_a_larger_grid_keeps_the_cells_that_were_set() {
        let small = noise(50, 20, 40, 0);
        let large = noise(130, 30, 41, 0);
        assert!(small.bounds().points().all(|point| !small.get(point) || large.get(point)));
    }

    #[test]
    fn looking_aside_and_listing_agree_with_asking_each_cell() {
        for width in [1, 63, 64, 65, 130] {
            let grid = noise(width, 7, 50, 2);
            for step in Rect::around(Point::default(), 1).points() {
                let expected: Vec<_> = grid.bounds().points().filter(|cell| grid.get(*cell + step)).collect();
                assert_eq!(grid.looking(step).points(), expected);
            }
        }
    }

    #[test]
    fn runs_cover_exactly_the_set_cells() {
        for (width, percent) in [(1, 50), (63, 50), (64, 100), (65, 90), (128, 99), (200, 3)] {
            let grid = noise(width, 20, percent, 1);
            for y in 0..20 {
                let runs: Vec<_> = grid.runs(y).collect();
                let expected: Vec<_> = (0..width).filter(|&x| grid.get(Point::new(x, y))).collect();
                assert_eq!(runs.iter().cloned().flatten().collect::<Vec<_>>(), expected);
                assert!(runs.windows(2).all(|pair| pair[0].end < pair[1].start));
            }
        }
    }
}
