//! Reads level text: a character for each tile, as [`Thing::symbol`] writes it.

use super::stats::{self, USUAL_DIFFICULTY};
use crate::content::{Behaviour, Dungeon, Entity, Setting, Stonework, Thing, Tile, TileMap};
use crate::import::{SEPARATORS, is_filler};
use crate::{Error, Grid, Point, Seed, Stream};

const LONGEST_SIDE: usize = 512;

/// Reads level text. It must be a rectangle with one start and one goal, but need not be fair.
pub fn parse(text: &str) -> Result<TileMap, Error> {
    read(text, USUAL_DIFFICULTY, &mut Seed::default().streams().stage("stats"))
}

/// The text says where weapons and enemies are; `random` decides what they are like.
pub(crate) fn read(text: &str, difficulty: i32, random: &mut Stream) -> Result<TileMap, Error> {
    let rows = rows(&crate::import::plain_lines(text))?;
    let tiles = Grid::new(rows[0].symbols.len() as i32, rows.len() as i32, Tile::Floor);
    let dungeon = Dungeon { stonework: Stonework::Masonry, rooms: Vec::new() };
    let mut map = TileMap::new(tiles, Setting::Dungeon(dungeon));
    let (mut has_start, mut has_goal) = (false, false);
    for at in map.tiles.bounds().points() {
        let row = &rows[at.y as usize];
        let fault = |cause: String| row.fault(at.x as usize, cause);
        match row.symbols[at.x as usize] {
            '#' => map.tiles[at] = Tile::Wall,
            '.' => {}
            'S' if std::mem::replace(&mut has_start, true) => {
                return Err(fault("this is a second start".into()));
            }
            'G' | 'L' if std::mem::replace(&mut has_goal, true) => {
                return Err(fault("this is a second goal".into()));
            }
            symbol => {
                let unknown = || fault(format!("{symbol:?} is not one of # . S G L K k D p r c w a t T $"));
                map.entities.push(entity(symbol, at, difficulty, random).ok_or_else(unknown)?);
            }
        }
    }
    match (has_start, has_goal) {
        (false, _) => Err(rows[0].fault(0, "the level needs a start, S".into())),
        (_, false) => Err(rows[0].fault(0, "the level needs a goal, G or L".into())),
        _ => Ok(map),
    }
}

fn entity(symbol: char, at: Point, difficulty: i32, random: &mut Stream) -> Option<Entity> {
    let thing = match symbol {
        'S' => Thing::Start,
        'G' | 'L' => Thing::Goal { locked: symbol == 'L' },
        'K' => Thing::GoalKey,
        'k' => Thing::Key,
        'D' => Thing::Door,
        'p' => Thing::Enemy(stats::enemy(Behaviour::Patrol, difficulty, random)),
        'r' => Thing::Enemy(stats::enemy(Behaviour::Wander, difficulty, random)),
        'c' => Thing::Enemy(stats::enemy(Behaviour::Chase, difficulty, random)),
        'w' => Thing::Weapon(stats::weapon(random)),
        'a' => Thing::Apple,
        't' => Thing::Treasure { value: 10 },
        'T' => Thing::Treasure { value: 50 },
        '$' => Thing::Treasure { value: 100 },
        _ => return None,
    };
    Some(Entity { thing, at })
}

/// A line of the text: each tile's symbol, and the column that it stands in.
struct Row {
    line: usize,
    symbols: Vec<char>,
    columns: Vec<usize>,
}

impl Row {
    /// With a `separator`, as a spreadsheet writes it, there is one between each two tiles.
    fn read(line: usize, written: &str, separator: Option<char>) -> Result<Self, Error> {
        let is_edge = |c: char| c.is_whitespace() || Some(c) == separator;
        let cells = (1..).zip(written.trim_end_matches(is_edge).chars()).skip_while(|(_, c)| is_edge(*c));
        let mut row = Self { line, symbols: Vec::new(), columns: Vec::new() };
        let mut is_due = true;
        for (column, symbol) in cells {
            let fault = |cause: String| Err(Error::BadText { key: "level", line, column, cause });
            match separator {
                Some(separator) if symbol == separator && is_due => {
                    return fault("this cell is empty; write . for floor".into());
                }
                Some(separator) if symbol == separator => is_due = true,
                Some(_) if symbol == ' ' || symbol == '"' => {}
                Some(separator) if !is_due => {
                    return fault(format!("the first row has {separator:?} between its tiles"));
                }
                _ if row.symbols.len() == LONGEST_SIDE => return fault(too_large()),
                _ => {
                    row.symbols.push(symbol);
                    row.columns.push(column);
                    is_due = false;
                }
            }
        }
        Ok(row)
    }

    /// An error at tile `x`, or just after the last.
    fn fault(&self, x: usize, cause: String) -> Error {
        let column = self.columns.get(x).copied().unwrap_or(self.columns.last().map_or(1, |last| last + 1));
        Error::BadText { key: "level", line: self.line, column, cause }
    }
}

fn too_large() -> String {
    format!("a level is at most {LONGEST_SIDE} tiles a side")
}

/// At least one row, all of one length. Blank lines are skipped.
fn rows(text: &str) -> Result<Vec<Row>, Error> {
    let mut lines = (1..).zip(text.lines()).filter(|(_, written)| !is_filler(written)).peekable();
    let first = lines.peek().map_or("", |(_, written)| written);
    let after_a_tile = first.trim().trim_start_matches(SEPARATORS).chars().filter(|c| *c != '"').nth(1);
    let separator = after_a_tile.filter(|c| *c == ' ' || SEPARATORS.contains(c));
    let mut rows: Vec<Row> = Vec::new();
    for (line, written) in lines {
        let row = Row::read(line, written, separator)?;
        let length = row.symbols.len();
        if rows.len() == LONGEST_SIDE {
            return Err(row.fault(0, too_large()));
        }
        if let Some(width) = rows.first().map(|first| first.symbols.len()).filter(|width| *width != length) {
            let cause = format!("this row is {length} tiles long and the first is {width}");
            return Err(row.fault(length.min(width), cause));
        }
        rows.push(row);
    }
    match rows.is_empty() {
        true => Err(Error::BadText { key: "level", line: 1, column: 1, cause: "the level is empty".into() }),
        false => Ok(rows),
    }
}
