//! Reads level text: a character for each tile, as [`Thing::symbol`] writes it.

use super::stats::{self, USUAL_DIFFICULTY};
use super::{traps, wiring};
use crate::basics::text::{SEPARATORS, is_filler, plain_lines};
use crate::content::{
    Act, Behaviour, Dungeon, Entity, Goods, Setting, Stonework, Thing, Tile, TileMap, TrapKind,
};
use crate::{Error, Grid, Point, Seed, Stream};

pub(crate) const LONGEST_SIDE: usize = 512;

/// Reads level text. It must be a rectangle with one start and one or two goals, but need not be fair.
pub fn parse(text: &str) -> Result<TileMap, Error> {
    read(text, 0, USUAL_DIFFICULTY, &mut any_stream())
}

/// The characters of the rows, whatever they stand for.
pub(crate) fn symbols(text: &str) -> Result<Grid<char>, Error> {
    let rows = rows(&plain_lines(text))?;
    let symbol = |at: Point| rows[at.y as usize].symbols[at.x as usize];
    Ok(Grid::from_fn(rows[0].symbols.len() as i32, rows.len() as i32, symbol))
}

/// Whether `text` is a map of nothing but wall and floor.
pub(crate) fn is_bare(text: &str) -> bool {
    symbols(text).is_ok_and(|grid| grid.cells().iter().all(|symbol| matches!(symbol, '#' | '.')))
}

/// The text says where weapons and enemies are; `random` decides what they are like.
pub(crate) fn read(text: &str, depth: u32, difficulty: i32, random: &mut Stream) -> Result<TileMap, Error> {
    read_level(text, depth, difficulty, random).map_err(|error| explained(text, error))
}

/// Like [`read`], but there need be no start and no goal.
pub(crate) fn read_unfinished(text: &str, depth: u32) -> Result<TileMap, Error> {
    let read = |rows: Vec<Row>| read_tiles(&rows, depth, USUAL_DIFFICULTY, &mut any_stream());
    rows(&plain_lines(text)).and_then(read).map(|(map, _)| map).map_err(|error| explained(text, error))
}

/// A picture of a level in the making. A character that means nothing is drawn as floor.
pub(crate) fn sketch(symbols: &Grid<char>, depth: u32) -> TileMap {
    let mut map = ground(symbols.map(tile), depth);
    let mut random = any_stream();
    for at in symbols.bounds().points() {
        if let Some(thing) = thing(symbols[at], &map, at, depth, USUAL_DIFFICULTY, &mut random) {
            map.entities.push(Entity::new(thing, at));
        }
    }
    map
}

fn any_stream() -> Stream {
    Seed::default().streams().stage("stats")
}

fn explained(text: &str, error: Error) -> Error {
    match super::other_formats::explain(text) {
        Some(cause) => Error::BadText { key: "level", line: 1, column: 1, cause },
        None => error,
    }
}

fn tile(symbol: char) -> Tile {
    Tile::among(&[Tile::Wall, Tile::Chasm], symbol).unwrap_or(Tile::Floor)
}

fn ground(tiles: Grid<Tile>, depth: u32) -> TileMap {
    TileMap::new(tiles, Setting::Dungeon(Dungeon::new(Stonework::Masonry, Act::at(depth))))
}

fn read_level(text: &str, depth: u32, difficulty: i32, random: &mut Stream) -> Result<TileMap, Error> {
    let rows = rows(&plain_lines(text))?;
    let (mut map, census) = read_tiles(&rows, depth, difficulty, random)?;
    let lacks = |what: &str| Err(rows[0].fault(0, format!("the level needs {what}")));
    match (&census.goals[..], &mut map.setting) {
        _ if map.entities.is_empty() => {
            return lacks("a start, S, and a goal, G; or set furnish, which makes a level of a bare map");
        }
        _ if !census.has_start => return lacks("a start, S"),
        ([], _) => return lacks("a goal, G or L"),
        ([one, other], Setting::Dungeon(dungeon)) => {
            dungeon.stairs = stats::stairs([one.at, other.at], random)
        }
        _ => {}
    }
    wiring::connect(&mut map.entities);
    Ok(map)
}

fn read_tiles(
    rows: &[Row],
    depth: u32,
    difficulty: i32,
    random: &mut Stream,
) -> Result<(TileMap, Census), Error> {
    let symbol = |at: Point| rows[at.y as usize].symbols[at.x as usize];
    let fault = |at: Point, cause: String| rows[at.y as usize].fault(at.x as usize, cause);
    let tiles = Grid::from_fn(rows[0].symbols.len() as i32, rows.len() as i32, |at| tile(symbol(at)));
    let mut map = ground(tiles, depth);
    let mut census = Census::default();
    for at in map.tiles.bounds().points() {
        if symbol(at) != map.tiles[at].symbol() {
            let unknown = || {
                let advice = "# is wall and . is floor";
                fault(at, format!("{:?} is not one of the tiles, things or enemies; {advice}", symbol(at)))
            };
            let thing = thing(symbol(at), &map, at, depth, difficulty, random).ok_or_else(unknown)?;
            census.count(Entity::new(thing, at)).map_err(|cause| fault(at, cause))?;
            map.entities.push(Entity::new(thing, at));
        }
    }
    Ok((map, census))
}

/// Counts the things that a level may have only so many of.
#[derive(Default)]
struct Census {
    has_start: bool,
    goals: Vec<Entity>,
    parts: usize,
}

impl Census {
    fn count(&mut self, entity: Entity) -> Result<(), String> {
        match entity.thing {
            Thing::Start if self.has_start => return Err("this is a second start".into()),
            Thing::Start => self.has_start = true,
            Thing::Goal { .. } => match self.goals[..] {
                [first] if first.thing != entity.thing => {
                    return Err("this is a second goal, but only one of the two is locked".into());
                }
                [_, _] => return Err("this is a third goal".into()),
                _ => self.goals.push(entity),
            },
            thing if thing.circuit().is_some() || matches!(thing, Thing::Crate | Thing::Hole) => {
                self.parts += 1
            }
            _ => {}
        }
        if self.parts > wiring::MOST_PARTS {
            Err(format!("a level's puzzles have at most {} parts", wiring::MOST_PARTS))
        } else {
            Ok(())
        }
    }
}

fn thing(
    symbol: char,
    map: &TileMap,
    at: Point,
    depth: u32,
    difficulty: i32,
    random: &mut Stream,
) -> Option<Thing> {
    if let Some(kind) = Behaviour::written(symbol) {
        return Some(Thing::Enemy(stats::written_enemy(depth, kind, difficulty, random)));
    }
    if let Some(kind) = TrapKind::ALL.into_iter().find(|kind| kind.symbol() == symbol) {
        return Some(Thing::Trap(traps::aimed(map, at, kind)));
    }
    // Parts get their circuits once all have been read.
    let circuit = 0;
    Some(match symbol {
        'S' => Thing::Start,
        'G' | 'L' => Thing::Goal { locked: symbol == 'L' },
        'K' => Thing::GoalKey,
        'k' => Thing::Key,
        'D' => Thing::Door,
        'w' => Thing::Weapon(stats::weapon(random)),
        'W' => Thing::Weapon(stats::ranged_weapon(random)),
        'a' => Thing::Apple,
        't' => Thing::Treasure { value: Thing::SMALL_TREASURE },
        'T' => Thing::Treasure { value: Thing::MIDDLING_TREASURE },
        '$' => Thing::Treasure { value: Thing::GREAT_TREASURE },
        '/' => Thing::Lever { circuit },
        '=' => Thing::Bridge { circuit },
        '|' => Thing::Grate { circuit },
        'o' => Thing::Plate { circuit },
        '1'..='5' => Thing::Rune { circuit, turn: symbol as u8 - b'0', sign: 0 },
        'I' => Thing::Tablet { circuit },
        'b' => Thing::Crate,
        'O' => Thing::Hole,
        '%' => Thing::SecretWall,
        '&' => Thing::Altar,
        'B' => Thing::Tome,
        '@' => Thing::Stick,
        'M' => stats::ware(*random.pick(&Goods::ALL)?, depth),
        '\'' => Thing::Prop { form: *random.pick(&Act::at(depth).unwrap_or(Act::Cellars).props())? },
        _ => return None,
    })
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
    if rows.is_empty() {
        Err(Error::BadText { key: "level", line: 1, column: 1, cause: "the level is empty".into() })
    } else {
        Ok(rows)
    }
}
