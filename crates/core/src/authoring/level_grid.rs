//! Level text as a grid to paint. No stroke takes the start or the last goal away, so it stays a level.

use crate::level::text;
use crate::{Error, Grid, Point, Rect};

/// The characters of a level.
#[derive(Clone, Debug, PartialEq)]
pub struct LevelGrid(Grid<char>);

impl LevelGrid {
    /// The brush that adds a second goal, where `G` and `L` move the one that there is.
    pub const SECOND_GOAL: char = 'g';
    /// The most tiles a side.
    pub const LONGEST_SIDE: i32 = text::LONGEST_SIDE as i32;

    /// Any rectangle of text, so that one that is no level yet can be mended by painting.
    pub fn read(level: &str) -> Result<Self, Error> {
        text::symbols(level).map(Self)
    }

    /// Level text.
    pub fn write(&self) -> String {
        self.0.lines().join("\n")
    }

    /// All of its tiles.
    pub fn bounds(&self) -> Rect {
        self.0.bounds()
    }

    /// The character at `tile`.
    pub fn get(&self, tile: Point) -> Option<char> {
        self.0.get(tile)
    }

    /// Whether a level has only one or two of `symbol`, which a stroke moves instead of copying.
    pub fn is_single(symbol: char) -> bool {
        matches!(symbol, 'S' | 'G' | 'L' | Self::SECOND_GOAL)
    }

    /// Paints those of `tiles` that are on the map.
    pub fn paint(&mut self, tiles: &[Point], symbol: char) {
        let mut on_map = tiles.iter().copied().filter(|tile| self.0.get(*tile).is_some());
        if Self::is_single(symbol) {
            if let Some(tile) = on_map.next_back() {
                self.place_end(tile, symbol);
            }
            return;
        }
        let mut goals = self.find("GL").len();
        for tile in on_map.collect::<Vec<_>>() {
            match self.0[tile] {
                'S' => continue,
                'G' | 'L' if goals == 1 => continue,
                'G' | 'L' => goals -= 1,
                _ => {}
            }
            self.0[tile] = symbol;
        }
    }

    fn place_end(&mut self, tile: Point, symbol: char) {
        let is_start = symbol == 'S';
        let goals = self.find("GL");
        let in_the_way = if is_start { "GL" } else { "S" };
        if in_the_way.contains(self.0[tile]) {
            return;
        }
        let is_added = symbol == Self::SECOND_GOAL && goals.len() < 2;
        let symbol = match symbol {
            Self::SECOND_GOAL => goals.first().map_or('G', |goal| self.0[*goal]),
            other => other,
        };
        let others = if is_start { self.find("S") } else { goals };
        // Two goals are both locked or both open.
        for other in &others {
            self.0[*other] = symbol;
        }
        if let Some(moved) = others.into_iter().min_by_key(|other| other.steps_to(tile)).filter(|_| !is_added)
        {
            self.0[moved] = '.';
        }
        self.0[tile] = symbol;
    }

    fn find(&self, symbols: &str) -> Vec<Point> {
        self.bounds().points().filter(|tile| symbols.contains(self.0[*tile])).collect()
    }

    /// The tiles that have the character of `start` and are joined to it, four ways.
    pub fn patch(&self, start: Point) -> Vec<Point> {
        let Some(symbol) = self.get(start) else { return Vec::new() };
        let mut is_due = self.0.map(|own| own == symbol);
        let mut patch = Vec::new();
        let mut pending = vec![start];
        while let Some(tile) = pending.pop() {
            if is_due.get(tile) == Some(true) {
                is_due[tile] = false;
                patch.push(tile);
                pending.extend(tile.sides());
            }
        }
        patch
    }

    /// Cuts, or adds wall, at the right and the bottom.
    pub fn resize(&mut self, width: i32, height: i32) -> Result<(), Error> {
        let [width, height] = [width, height].map(|side| side.clamp(1, Self::LONGEST_SIDE));
        let resized = Self(Grid::from_fn(width, height, |tile| self.get(tile).unwrap_or('#')));
        for (symbols, name) in [("S", "start"), ("GL", "goal")] {
            if resized.find(symbols).is_empty() && !self.find(symbols).is_empty() {
                return Err(Error::Impossible {
                    key: "its place first",
                    cause: format!("that would cut off the {name}"),
                });
            }
        }
        *self = resized;
        Ok(())
    }
}
