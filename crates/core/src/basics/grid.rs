//! A rectangle of values, one for each tile.

use std::ops::{Index, IndexMut};

use crate::{Point, Rect};

/// A value for each tile of a map. Indexing outside it panics; [`Grid::get`] does not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize))]
pub struct Grid<T> {
    width: i32,
    height: i32,
    cells: Vec<T>,
}

impl<T: Copy> Grid<T> {
    /// A grid with `value` everywhere. A negative side counts as zero.
    pub fn new(width: i32, height: i32, value: T) -> Self {
        let (width, height) = (width.max(0), height.max(0));
        Self { width, height, cells: vec![value; width as usize * height as usize] }
    }

    /// A grid with whatever `value` returns for each tile, asked row by row.
    pub fn from_fn(width: i32, height: i32, mut value: impl FnMut(Point) -> T) -> Self {
        let (width, height) = (width.max(0), height.max(0));
        let mut cells = Vec::with_capacity(width as usize * height as usize);
        for y in 0..height {
            cells.extend((0..width).map(|x| value(Point::new(x, y))));
        }
        Self { width, height, cells }
    }

    /// The number of columns.
    pub fn width(&self) -> i32 {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> i32 {
        self.height
    }

    /// The whole grid as a rectangle.
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }

    /// The value at `point`, or `None` outside the grid.
    #[inline(always)]
    pub fn get(&self, point: Point) -> Option<T> {
        // As unsigned numbers, negative ones are huge, so one comparison checks both ends.
        let is_inside = (point.x as u32) < self.width as u32 && (point.y as u32) < self.height as u32;
        if is_inside { self.cells.get(self.offset(point)).copied() } else { None }
    }

    /// Sets every tile of `area` that is inside the grid.
    pub fn fill(&mut self, area: Rect, value: T) {
        let area = area.overlap(self.bounds());
        if area.width > 0 {
            for y in area.y..area.bottom() {
                let start = self.offset(Point::new(area.x, y));
                self.cells[start..][..area.width as usize].fill(value);
            }
        }
    }

    /// All values, row by row.
    pub fn cells(&self) -> &[T] {
        &self.cells
    }

    pub(crate) fn cells_mut(&mut self) -> &mut [T] {
        &mut self.cells
    }

    /// The rows, top first.
    pub fn rows(&self) -> impl Iterator<Item = &[T]> {
        self.cells.chunks(self.width.max(1) as usize)
    }

    /// A string for each row. Every `symbol` is ASCII, so they can be made as bytes, which is far quicker.
    pub(crate) fn text_rows(&self, symbol: impl Fn(T) -> char) -> Vec<String> {
        let text = |row: &[T]| String::from_utf8(row.iter().map(|cell| symbol(*cell) as u8).collect());
        self.rows().map(|row| text(row).expect("symbols are ASCII")).collect()
    }

    /// A grid of the same size with each value converted.
    pub fn map<U>(&self, convert: impl FnMut(T) -> U) -> Grid<U> {
        let cells = self.cells.iter().copied().map(convert).collect();
        Grid { width: self.width, height: self.height, cells }
    }
}

impl Grid<char> {
    /// The rows as text, top first.
    pub(crate) fn lines(&self) -> Vec<String> {
        self.rows().map(String::from_iter).collect()
    }

    /// The rows as one text, with a line break after each.
    pub(crate) fn text(&self) -> String {
        self.rows().flat_map(|row| row.iter().chain(&['\n'])).collect()
    }
}

impl<T> Grid<T> {
    #[inline(always)]
    fn offset(&self, point: Point) -> usize {
        debug_assert!((0..self.width).contains(&point.x), "{point:?} is outside the grid");
        (point.y * self.width + point.x) as usize
    }
}

/// Derived, it would accept sides that do not match the number of cells.
#[cfg(feature = "wire")]
impl<T: borsh::BorshDeserialize> borsh::BorshDeserialize for Grid<T> {
    fn deserialize_reader<R: std::io::Read>(reader: &mut R) -> std::io::Result<Self> {
        let [width, height] = <[i32; 2]>::deserialize_reader(reader)?;
        let cells = Vec::<T>::deserialize_reader(reader)?;
        if width < 0 || height < 0 || i64::from(width) * i64::from(height) != cells.len() as i64 {
            return Err(std::io::ErrorKind::InvalidData.into());
        }
        Ok(Self { width, height, cells })
    }
}

impl<T> Index<Point> for Grid<T> {
    type Output = T;
    #[inline(always)]
    fn index(&self, point: Point) -> &T {
        &self.cells.as_slice()[self.offset(point)]
    }
}

impl<T> IndexMut<Point> for Grid<T> {
    #[inline(always)]
    fn index_mut(&mut self, point: Point) -> &mut T {
        let offset = self.offset(point);
        &mut self.cells.as_mut_slice()[offset]
    }
}
