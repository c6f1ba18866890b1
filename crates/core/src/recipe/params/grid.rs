//! The text of a grid parameter.
//!
//! A grid is stored as rows of equal length. It may arrive with a first line `rows columns`, as in
//! Sękowski's map files, and then a row may have lost its trailing spaces.

use crate::basics::text::is_filler;
use crate::{Error, Grid, Point};

/// The most rows or columns.
const LONGEST_SIDE: usize = 512;

impl Grid<char> {
    /// The cells of a grid parameter's value, or `None` if it is empty.
    pub(crate) fn of_value(value: &str) -> Option<Self> {
        let rows: Vec<&[u8]> = value.lines().map(str::as_bytes).collect();
        let cell = |Point { x, y }| char::from(rows[y as usize][x as usize]);
        Some(Self::from_fn(rows.first()?.len() as i32, rows.len() as i32, cell))
    }
}

/// `text` in the stored form. `symbols` are the ASCII characters that a cell may be.
pub(super) fn tidy(key: &'static str, text: &str, symbols: &str) -> Result<String, Error> {
    let reader = Reader { key, symbols, lines: text.lines().collect() };
    let is_written = |line: &&str| !is_filler(line);
    let (Some(first), Some(last)) =
        (reader.lines.iter().position(is_written), reader.lines.iter().rposition(is_written))
    else {
        return Ok(reader.all_spaces());
    };
    let has_size = reader.lines[first].trim_start().starts_with(|c: char| c.is_ascii_digit());
    let rows = if has_size { reader.sized_rows(first, last)? } else { reader.even_rows(first, last)? };
    Ok(rows.join("\n"))
}

/// Web pages and chat programs keep runs of spaces by making them unbreakable.
fn plain_space(typed: char) -> char {
    if typed == '\u{a0}' { ' ' } else { typed }
}

struct Reader<'a> {
    key: &'static str,
    symbols: &'a str,
    lines: Vec<&'a str>,
}

impl Reader<'_> {
    /// The rows after the line `header`, which gives their number and length.
    fn sized_rows(&self, header: usize, last: usize) -> Result<Vec<String>, Error> {
        let words = self.lines[header].split(|c: char| c.is_whitespace() || ",;x×".contains(c));
        let numbers: Vec<_> = words.filter(|word| !word.is_empty()).map(str::parse::<usize>).collect();
        let [Ok(height @ 1..=LONGEST_SIDE), Ok(width @ 1..=LONGEST_SIDE)] = numbers[..] else {
            let cause = format!("expected the numbers of rows and of columns, each from 1 to {LONGEST_SIDE}");
            return Err(self.fault(header, 0, cause));
        };
        let end = header + height;
        if last > end || end >= self.lines.len() {
            let cause = format!("the map should have {height} rows, but it has {}", last - header);
            return Err(self.fault(last.min(end) + 1, 0, cause));
        }
        let row = |index: usize| {
            let cells = self.cells(index, self.lines[index].trim_end())?;
            if cells.len() > width || cells.len() < width && !self.has_spaces() {
                let cause = format!("this row has {} cells and should have {width}", cells.len());
                return Err(self.fault(index, cells.len().min(width), cause));
            }
            Ok(format!("{cells:width$}"))
        };
        // Stored without its header, a single blank row or column would pass for no map at all.
        if last == header && self.has_spaces() && width.min(height) == 1 {
            return Err(self.fault(header, 0, "a blank map needs at least 2 rows and 2 columns".into()));
        }
        (header + 1..=end).map(row).collect()
    }

    /// Rows with no header, which must all be as long as the line `first`.
    fn even_rows(&self, first: usize, last: usize) -> Result<Vec<String>, Error> {
        let width = self.cells(first, self.lines[first])?.len();
        let blank = || std::iter::repeat_n(' ', width);
        // A line of nothing but spaces is a row only if it has the right length.
        let is_row = |line: &&&str| self.has_spaces() && line.chars().map(plain_space).eq(blank());
        let top = first - self.lines[..first].iter().rev().take_while(is_row).count();
        let bottom = last + self.lines[last + 1..].iter().take_while(is_row).count();
        let row = |index: usize| {
            let cells = self.cells(index, self.lines[index])?;
            if cells.len() > LONGEST_SIDE || index - top >= LONGEST_SIDE {
                let cause = format!("a map has at most {LONGEST_SIDE} rows and columns");
                return Err(self.fault(
                    index,
                    if cells.len() > LONGEST_SIDE { LONGEST_SIDE } else { 0 },
                    cause,
                ));
            }
            if cells.len() != width {
                let advice = if self.has_spaces() { "; begin with a line “rows columns”" } else { "" };
                let cause = format!("this row has {} cells and the first has {width}{advice}", cells.len());
                return Err(self.fault(index, cells.len().min(width), cause));
            }
            Ok(cells)
        };
        (top..=bottom).map(row).collect()
    }

    /// Blank text is no grid, unless it is a block of spaces: a map that has been wiped clean.
    fn all_spaces(&self) -> String {
        let width = self.lines.first().map_or(0, |line| line.len());
        let is_row = |line: &&str| line.len() == width && line.bytes().all(|byte| byte == b' ');
        let fits = [width, self.lines.len()].iter().all(|side| (2..=LONGEST_SIDE).contains(side));
        let is_grid = self.has_spaces() && fits && self.lines.iter().all(is_row);
        if is_grid { self.lines.join("\n") } else { String::new() }
    }

    fn cells(&self, index: usize, line: &str) -> Result<String, Error> {
        let mut cells = String::new();
        for (column, symbol) in line.chars().enumerate() {
            match plain_space(symbol) {
                symbol if self.symbols.contains(symbol) => cells.push(symbol),
                ' ' | '\t' | ',' | ';' | '"' if !self.has_spaces() => {}
                '\t' => return Err(self.fault(index, column, "a tab has no set width; use spaces".into())),
                _ => {
                    let cause = format!("{symbol:?} is not one of “{}”", self.symbols);
                    return Err(self.fault(index, column, cause));
                }
            }
        }
        Ok(cells)
    }

    /// Whether a space is a cell. Where it is not, it may separate cells.
    fn has_spaces(&self) -> bool {
        self.symbols.contains(' ')
    }

    fn fault(&self, line: usize, column: usize, cause: String) -> Error {
        Error::BadText { key: self.key, line: line + 1, column: column + 1, cause }
    }
}
