//! Where traps reach, and the rule that keeps them from forcing damage.
//!
//! Traps go off on one beat, with a calm between that is long enough to walk over [`LONGEST_CROSSING`]
//! tiles. So a level forces no damage if the player never has to cross more than that at a stretch.

use super::Fault;
use super::zones::places;
use crate::content::{Thing, Tile, TileMap, Trap, TrapKind};
use crate::{Grid, Point, Rect};

pub(crate) const LONGEST_CROSSING: u8 = 2;
/// In tiles, with the trap's own.
const DART_RANGE: i32 = 8;
const FLAME_RANGE: i32 = 3;
/// A way round a hazard is looked for this many tiles from it.
const CLOSE_BY: i32 = 3;

/// The tiles on which the trap at `at` hurts, nearest first.
pub fn reach(map: &TileMap, at: Point, trap: Trap) -> Vec<Point> {
    let line = |length| line_from(map, at, trap.heading(), length);
    let mut tiles = match trap.kind {
        TrapKind::Spikes | TrapKind::Glyph => vec![at],
        TrapKind::Spores => [at].into_iter().chain(at.sides()).collect(),
        TrapKind::Darts => line(DART_RANGE),
        TrapKind::Flames => line(FLAME_RANGE),
    };
    tiles.retain(|tile| !map.is_solid(*tile));
    tiles
}

/// It crosses chasms, and ends at a wall.
fn line_from(map: &TileMap, at: Point, heading: Point, length: i32) -> Vec<Point> {
    let is_clear = |tile: &Point| map.tiles.get(*tile).is_some_and(|tile| tile != Tile::Wall);
    (0..length).map(|far| at + heading * far).take_while(is_clear).collect()
}

/// A trap at `at` that faces away from a wall, along the longest line. Level text needs no arrows that way.
pub(crate) fn aimed(map: &TileMap, at: Point, kind: TrapKind) -> Trap {
    let appeal = |facing: &u8| {
        let heading = Point::SIDES[usize::from(*facing)];
        let has_wall_behind = map.tiles.get(at - heading) == Some(Tile::Wall);
        (has_wall_behind, line_from(map, at, heading, DART_RANGE).len())
    };
    let has_direction = matches!(kind, TrapKind::Darts | TrapKind::Flames);
    Trap { kind, facing: if has_direction { (0..4).max_by_key(appeal).unwrap_or(0) } else { 0 } }
}

/// Whether each tile is in the reach of some trap.
pub fn danger(map: &TileMap) -> Grid<bool> {
    let mut danger = map.tiles.map(|_| false);
    for entity in &map.entities {
        if let Thing::Trap(trap) = entity.thing {
            for tile in reach(map, entity.at, trap) {
                danger[tile] = true;
            }
        }
    }
    danger
}

/// For each tile of `window`, whether a walk from `start` gets there without crossing more than
/// `crossing` dangerous tiles at a stretch. The grid's corner is the window's.
fn reachable(
    window: Rect,
    start: Point,
    crossing: u8,
    is_floor: &dyn Fn(Point) -> bool,
    is_dangerous: &dyn Fn(Point) -> bool,
) -> Grid<bool> {
    let corner = Point::new(window.x, window.y);
    // The fewest dangerous tiles in a row with which each tile has been reached.
    let mut runs = Grid::new(window.width, window.height, u8::MAX);
    runs[start - corner] = 0;
    let mut pending = vec![start];
    while let Some(tile) = pending.pop() {
        for side in tile.sides() {
            if window.contains(side) && is_floor(side) {
                let run = if is_dangerous(side) { runs[tile - corner] + 1 } else { 0 };
                if run <= crossing && run < runs[side - corner] {
                    runs[side - corner] = run;
                    pending.push(side);
                }
            }
        }
    }
    runs.map(|run| run != u8::MAX)
}

/// Whether all the floor beside `patch` is safe, and still joined up close by if no more than
/// `crossing` tiles of the patch may be crossed. If so, the patch cuts no way anywhere in the level.
pub(crate) fn can_be_passed(
    map: &TileMap,
    patch: &[Point],
    crossing: u8,
    is_safe: &dyn Fn(Point) -> bool,
) -> bool {
    let mut beside: Vec<Point> = patch.iter().flat_map(|tile| tile.sides()).collect();
    beside.retain(|tile| !map.is_solid(*tile) && !patch.contains(tile));
    let Some(&start) = beside.first().filter(|_| beside.iter().all(|tile| is_safe(*tile))) else {
        return false;
    };
    let window = Rect::holding(patch).shrunk(-CLOSE_BY);
    let is_floor = |tile| !map.is_solid(tile) && is_safe(tile);
    let reached = reachable(window, start, crossing, &is_floor, &|tile| patch.contains(&tile));
    beside.iter().all(|tile| reached[*tile - Point::new(window.x, window.y)])
}

/// The first place that the player cannot get to, or stand at, without being hurt.
pub(super) fn forced_damage(map: &TileMap) -> Option<Fault> {
    if !map.entities.iter().any(|entity| matches!(entity.thing, Thing::Trap(_))) {
        return None;
    }
    let danger = danger(map);
    let bounds = map.tiles.bounds();
    let start = map.start()?;
    let mut places_to_stand = places(map, Thing::Start).into_iter().chain(places(map, Thing::Crate));
    if let Some(tile) = places_to_stand.find(|tile| danger[*tile]) {
        return Some(Fault::ForcedDamage(tile));
    }
    let is_floor = |tile| !map.is_solid(tile);
    let at_all = reachable(bounds, start, 0, &is_floor, &|_| false);
    let unhurt = reachable(bounds, start, LONGEST_CROSSING, &is_floor, &|tile| danger[tile]);
    let is_cut_off = |tile: &Point| at_all[*tile] && !unhurt[*tile];
    let mut needed = map.entities.iter().filter(|entity| entity.thing.is_essential()).map(|entity| entity.at);
    let safe_floor = || bounds.points().find(|tile| !danger[*tile] && is_cut_off(tile));
    needed.find(is_cut_off).or_else(safe_floor).map(Fault::ForcedDamage)
}
