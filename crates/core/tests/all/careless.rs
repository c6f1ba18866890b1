//! A second opinion on fairness, from a player who shares no search with the solver.

use std::collections::{BTreeSet, VecDeque};

use seedscope_core::content::{Thing, TileMap};
use seedscope_core::internal::level::{crates, traps};
use seedscope_core::{Grid, Point, Recipe};

/// Takes every key in reach, works every switch and opens a random door, until it cannot go on. It never
/// crosses more than two trapped tiles at a stretch. Returns whether it found the goal and its key,
/// and whether it saw all the safe floor.
pub fn play_carelessly(map: &TileMap, recipe: &Recipe) -> (bool, bool) {
    let mut random = recipe.seed().streams().stage("careless player");
    let mut player = Player::new(map);
    let mut opened = 0;
    loop {
        player.roam();
        if player.work_switches() || player.push_crates() {
            continue;
        }
        let doors = Vec::from_iter(player.all('D').into_iter().filter(|door| player.is_beside(*door)));
        if doors.is_empty() || player.found('k') == opened {
            let has_won = player.found('G') > 0 || (player.found('L') > 0 && player.found('K') > 0);
            let is_missed = |tile| !map.is_solid(tile) && !player.danger[tile] && !player.has_seen(tile);
            return (has_won, !map.tiles.bounds().points().any(is_missed));
        }
        opened += 1;
        player.open(doors[random.index(doors.len())]);
    }
}

struct Player<'a> {
    map: &'a TileMap,
    symbols: Grid<char>,
    danger: Grid<bool>,
    /// The fewest trapped tiles in a row with which each tile has been reached.
    runs: Grid<u8>,
    pending: Vec<Point>,
    /// Plates that have had their crates.
    pressed: BTreeSet<Point>,
}

impl<'a> Player<'a> {
    fn new(map: &'a TileMap) -> Self {
        let mut symbols = map.tiles.map(|tile| tile.symbol());
        for entity in &map.entities {
            symbols[entity.at] = entity.thing.symbol();
        }
        let (mut runs, start) = (map.tiles.map(|_| u8::MAX), map.start().unwrap());
        runs[start] = 0;
        Self {
            map,
            symbols,
            danger: traps::danger(map),
            runs,
            pending: vec![start],
            pressed: BTreeSet::new(),
        }
    }

    fn roam(&mut self) {
        while let Some(tile) = self.pending.pop() {
            for side in tile.sides() {
                if self.symbols.get(side).is_some_and(|symbol| !"#_D=|bO".contains(symbol)) {
                    let run = if self.danger[side] { self.runs[tile] + 1 } else { 0 };
                    if run <= 2 && run < self.runs[side] {
                        self.runs[side] = run;
                        self.pending.push(side);
                    }
                }
            }
        }
    }

    fn has_seen(&self, tile: Point) -> bool {
        self.runs.get(tile).is_some_and(|run| run != u8::MAX)
    }

    fn is_beside(&self, tile: Point) -> bool {
        tile.sides().into_iter().any(|side| self.has_seen(side))
    }

    fn all(&self, symbol: char) -> Vec<Point> {
        self.map.entities.iter().map(|entity| entity.at).filter(|at| self.symbols[*at] == symbol).collect()
    }

    fn found(&self, symbol: char) -> usize {
        self.all(symbol).into_iter().filter(|tile| self.has_seen(*tile)).count()
    }

    fn open(&mut self, tile: Point) {
        self.symbols[tile] = '.';
        self.pending.extend(Vec::from_iter(tile.sides().into_iter().filter(|side| self.has_seen(*side))));
    }

    fn work_switches(&mut self) -> bool {
        let is_done = |thing: Thing, at: Point| match thing {
            Thing::Lever { .. } | Thing::Rune { .. } | Thing::Tablet { .. } => self.has_seen(at),
            Thing::Plate { .. } => self.pressed.contains(&at),
            _ => true,
        };
        let mut due = Vec::new();
        for barrier in self.map.entities.iter().filter(|entity| "=|".contains(self.symbols[entity.at])) {
            let mut parts =
                self.map.entities.iter().filter(|part| part.thing.circuit() == barrier.thing.circuit());
            if parts.all(|part| is_done(part.thing, part.at)) {
                due.push(barrier.at);
            }
        }
        for tile in &due {
            self.open(*tile);
        }
        !due.is_empty()
    }

    /// Tries every step in one yard of crates, until its plates are covered and its holes filled.
    fn push_crates(&mut self) -> bool {
        let Some(first) = self.all('b').into_iter().find(|at| self.is_beside(*at)) else { return false };
        let yard = crates::yards(self.map).into_iter().find(|yard| yard.contains(first)).unwrap();
        let start = *yard.floor().iter().find(|tile| self.has_seen(**tile)).unwrap();
        // A set of the yard's tiles is a bit for each.
        let bit = |tile: &Point| yard.floor().binary_search(tile).map_or(0, |number| 1_u128 << number);
        let [crates, holes, plates] =
            [&yard.crates, &yard.holes, &yard.plates].map(|tiles| tiles.iter().map(bit).sum::<u128>());
        let (mut pending, mut seen) = (VecDeque::from([(start, crates, holes)]), BTreeSet::new());
        while let Some((at, crates, holes)) = pending.pop_front() {
            if holes == 0 && crates & plates == plates {
                for tile in yard.crates.iter().chain(&yard.holes) {
                    self.open(*tile);
                }
                self.pressed.extend(&yard.plates);
                return true;
            }
            for step in Point::SIDES {
                let (next, beyond) = (bit(&(at + step)), bit(&(at + step * 2)));
                let state = match crates & next != 0 {
                    true if beyond & !crates == 0 => continue,
                    true => (at + step, (crates ^ next) | (beyond & !holes), holes & !beyond),
                    false if next & !holes == 0 => continue,
                    false => (at + step, crates, holes),
                };
                if seen.insert(state) {
                    pending.push_back(state);
                }
            }
        }
        false
    }
}
