//! The sample as text: a character for each cell.

use super::palette;
use crate::basics::text::is_wrapping;
use crate::content::Swatch;
use crate::{Error, Grid, Point, Recipe};

const KEY: &str = "sample";

/// A small picture for wave function collapse to copy.
#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    /// For each cell, its place in `legend`.
    pub cells: Grid<u8>,
    /// The characters, in the order in which they first appear.
    pub legend: Vec<Swatch>,
}

/// A line's number, from 1, and its cells.
type Row = (usize, Vec<char>);

impl Sample {
    /// The most rows or columns.
    pub const LONGEST_SIDE: usize = 64;
    /// The most different characters.
    pub const MOST_COLOURS: usize = 32;

    /// The sample of `recipe`, in its colours.
    pub fn of(recipe: &Recipe) -> Result<Self, Error> {
        recipe.param("colours")?;
        Self::read(&recipe.read::<String>(KEY), &recipe.read::<String>("colours"))
    }

    pub(super) fn read(text: &str, colours: &str) -> Result<Self, Error> {
        let (symbols, colours) = (symbols_in(text)?, palette::read(colours)?);
        let mut legend: Vec<Swatch> = Vec::new();
        let cells = symbols.map(|symbol| {
            let index = legend.iter().position(|swatch| swatch.symbol == symbol).unwrap_or(legend.len());
            if index == legend.len() {
                legend.push(palette::swatch(symbol, index, &colours));
            }
            legend[index].in_sample += 1;
            index as u8
        });
        Ok(Self { cells, legend })
    }

    /// The character of each cell.
    pub fn symbols(&self) -> Grid<char> {
        self.cells.map(|index| self.legend[usize::from(index)].symbol)
    }

    /// What it can be painted with: its own characters, and then the other ones that have a name.
    pub fn paints(&self) -> Vec<(Swatch, String)> {
        let is_new = |symbol: &char| self.legend.iter().all(|swatch| swatch.symbol != *symbol);
        let others = palette::named_symbols().filter(is_new).map(|symbol| palette::swatch(symbol, 0, &[]));
        let all = self.legend.iter().copied().chain(others).take(Self::MOST_COLOURS);
        all.map(|swatch| (swatch, palette::name(&swatch))).collect()
    }
}

fn symbols_in(text: &str) -> Result<Grid<char>, Error> {
    let rows = rows_of(text);
    let Some(width) = rows.first().map(|(_, cells)| cells.len()) else {
        return Err(Error::Impossible { key: KEY, cause: "the sample is empty".to_owned() });
    };
    let mut seen = Vec::new();
    for (y, (line, cells)) in rows.iter().enumerate() {
        let fault =
            |x: usize, cause: String| Err(Error::BadText { key: KEY, line: *line, column: x + 1, cause });
        if y >= Sample::LONGEST_SIDE || cells.len() > Sample::LONGEST_SIDE {
            let cause = format!("a sample has at most {} rows and columns", Sample::LONGEST_SIDE);
            return fault(if cells.len() > Sample::LONGEST_SIDE { Sample::LONGEST_SIDE } else { 0 }, cause);
        }
        if cells.len() != width {
            return fault(
                cells.len().min(width),
                format!("this row has {} cells and the first has {width}", cells.len()),
            );
        }
        for (x, symbol) in cells.iter().enumerate() {
            if symbol.is_control() || *symbol == char::REPLACEMENT_CHARACTER {
                return fault(x, format!("{symbol:?} cannot be a cell"));
            }
            if !seen.contains(symbol) {
                seen.push(*symbol);
            }
            if seen.len() > Sample::MOST_COLOURS {
                return fault(
                    x,
                    format!("a sample has at most {} different characters", Sample::MOST_COLOURS),
                );
            }
        }
    }
    Ok(Grid::from_fn(width as i32, rows.len() as i32, |Point { x, y }| rows[y as usize].1[x as usize]))
}

/// Spaces are cells, unless the rows are even without the spaces round them and have none within.
fn rows_of(text: &str) -> Vec<Row> {
    let trimmed = without_separators(lines_of(text, str::trim));
    let is_plain = |(_, cells): &Row| cells.len() == trimmed[0].1.len() && !cells.contains(&' ');
    if trimmed.iter().all(is_plain) { trimmed } else { lines_of(text, |line| line) }
}

/// The lines, without the empty ones before and after them.
fn lines_of(text: &str, tidy: fn(&str) -> &str) -> Vec<Row> {
    let plain_space = |typed| if typed == '\u{a0}' { ' ' } else { typed };
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !is_wrapping(line));
    let rows =
        lines.map(|(number, line)| (number, tidy(line).chars().map(plain_space).collect::<Vec<char>>()));
    let mut rows: Vec<Row> = rows.skip_while(|(_, cells)| cells.is_empty()).collect();
    while rows.pop_if(|(_, cells)| cells.is_empty()).is_some() {}
    rows
}

/// A spreadsheet puts the same separator between all cells.
fn without_separators(mut rows: Vec<Row>) -> Vec<Row> {
    let parts = |separator: char, cells: &[char]| {
        cells.len() > 2 && cells.iter().enumerate().all(|(x, symbol)| (*symbol == separator) == (x % 2 == 1))
    };
    if ['\t', ',', ';', ' ']
        .into_iter()
        .any(|separator| rows.iter().all(|(_, cells)| parts(separator, cells)))
    {
        for (_, cells) in &mut rows {
            *cells = cells.iter().copied().step_by(2).collect();
        }
    }
    rows
}
