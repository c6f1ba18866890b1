//! Points and rectangles in whole tiles. `x` grows to the right and `y` downwards.

use std::ops::{Add, Mul, Sub};

use serde::Serialize;

/// A tile's position, or the step from one tile to another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Point {
    /// The column.
    pub x: i32,
    /// The row.
    pub y: i32,
}

impl Point {
    /// One step up, right, down and left.
    pub const SIDES: [Self; 4] = [Self::new(0, -1), Self::new(1, 0), Self::new(0, 1), Self::new(-1, 0)];

    /// The tile in column `x` of row `y`.
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    /// The four tiles that share a side with this one, in the order of [`Self::SIDES`].
    #[inline]
    pub fn sides(self) -> [Self; 4] {
        let [up, right, down, left] = Self::SIDES;
        [self + up, self + right, self + down, self + left]
    }

    /// The number of four-way steps to `other`, were there no walls.
    pub fn steps_to(self, other: Self) -> i32 {
        (self.x - other.x).abs() + (self.y - other.y).abs()
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<i32> for Point {
    type Output = Self;
    fn mul(self, factor: i32) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// A block of tiles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Rect {
    /// The leftmost column.
    pub x: i32,
    /// The top row.
    pub y: i32,
    /// The number of columns.
    pub width: i32,
    /// The number of rows.
    pub height: i32,
}

impl Rect {
    /// The block whose top left tile is (`x`, `y`).
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x, y, width, height }
    }

    /// The square of tiles no more than `reach` columns and rows from `centre`.
    pub const fn around(centre: Point, reach: i32) -> Self {
        Self::new(centre.x - reach, centre.y - reach, 2 * reach + 1, 2 * reach + 1)
    }

    /// The smallest block that holds all of `points`.
    pub(crate) fn holding(points: &[Point]) -> Self {
        let Some(&first) = points.first() else { return Self::default() };
        let (mut low, mut high) = (first, first);
        for point in points {
            low = Point::new(low.x.min(point.x), low.y.min(point.y));
            high = Point::new(high.x.max(point.x), high.y.max(point.y));
        }
        Self::new(low.x, low.y, high.x - low.x + 1, high.y - low.y + 1)
    }

    /// The first column past the block.
    pub const fn right(self) -> i32 {
        self.x + self.width
    }

    /// The first row past the block.
    pub const fn bottom(self) -> i32 {
        self.y + self.height
    }

    /// The middle tile.
    pub const fn centre(self) -> Point {
        Point::new(self.x + self.width / 2, self.y + self.height / 2)
    }

    /// Whether `point` is one of the block's tiles.
    pub const fn contains(self, point: Point) -> bool {
        point.x >= self.x && point.x < self.right() && point.y >= self.y && point.y < self.bottom()
    }

    /// The block without a rim `margin` tiles wide. A negative margin grows it.
    pub const fn shrunk(self, margin: i32) -> Self {
        Self::new(self.x + margin, self.y + margin, self.width - 2 * margin, self.height - 2 * margin)
    }

    /// The tiles that are in both blocks, which may be none.
    pub fn overlap(self, other: Self) -> Self {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let (right, bottom) = (self.right().min(other.right()), self.bottom().min(other.bottom()));
        Self::new(x, y, (right - x).max(0), (bottom - y).max(0))
    }

    /// Every tile, row by row.
    pub fn points(self) -> impl Iterator<Item = Point> {
        Points { area: self, next: Point::new(self.x, if self.width > 0 { self.y } else { self.bottom() }) }
    }
}

/// Nested ranges would do the same, but in several times the code and the time.
struct Points {
    area: Rect,
    next: Point,
}

impl Iterator for Points {
    type Item = Point;

    #[inline(always)]
    fn next(&mut self) -> Option<Point> {
        let point = self.next;
        if point.y >= self.area.bottom() {
            return None;
        }
        self.next.x += 1;
        if self.next.x == self.area.right() {
            self.next = Point::new(self.area.x, point.y + 1);
        }
        Some(point)
    }
}
