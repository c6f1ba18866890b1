//! The stick of randomness: the inside of one room, generated anew.
//!
//! Idea: clear the room, then add pillars, chasms and traps one at a time, each only if the floor round
//! it stays joined. Keys, doors and stairs stay where they are, and the solver has the last word.
//!
//! Source: the Fluky report, appendix A.

use super::traps::{self, LONGEST_CROSSING};
use super::{check, crates, stats};
use crate::blocks::search::Search;
use crate::content::{Entity, Setting, Theme, Thing, Tile, TileMap, TrapKind};
use crate::{Point, Rect, Stream};

const ATTEMPTS: usize = 6;
/// Where there is no room, the stick works on the tiles this near.
const REACH: i32 = 4;
/// Of a large room, it works on only the tiles this near.
const REACH_IN_A_ROOM: i32 = 12;
const FEWEST_THROWS: usize = 2;
const TILES_FOR_A_THROW: usize = 12;

#[derive(Clone, Copy)]
struct Obstacle {
    tile: Tile,
    longest: i32,
}

const PILLARS: Obstacle = Obstacle { tile: Tile::Wall, longest: 1 };
const WALLS: Obstacle = Obstacle { tile: Tile::Wall, longest: 3 };
const CHASMS: Obstacle = Obstacle { tile: Tile::Chasm, longest: 2 };
const OBSTACLES: [Obstacle; 3] = [PILLARS, WALLS, CHASMS];

/// A level with one part made anew.
pub struct Rerolled {
    pub map: TileMap,
    /// The tiles that were made anew. All that stood on them is gone, unless it was essential.
    pub tiles: Vec<Point>,
    /// What stands on them now.
    pub added: Vec<Entity>,
}

/// `None` where the stick does nothing: in a corridor, an arena, a shop or a puzzle.
pub fn reroll(map: &TileMap, hero: Point, random: &mut Stream) -> Option<Rerolled> {
    let tiles = tiles_round(map, hero)?;
    let before = check(map);
    for _ in 0..ATTEMPTS {
        let mut level = Rerolled { map: map.clone(), tiles: tiles.clone(), added: Vec::new() };
        level.clear();
        level.add_obstacles(hero, random);
        level.add_things(hero, random);
        let after = check(&level.map);
        if after.verdict == before.verdict && after.faults.len() <= before.faults.len() {
            return Some(level);
        }
    }
    None
}

/// The floor of the room round `hero`, and the pillars and chasms that it encloses.
fn tiles_round(map: &TileMap, hero: Point) -> Option<Vec<Point>> {
    const FEWEST: usize = 16;
    let Setting::Dungeon(dungeon) = &map.setting else { return None };
    let room = dungeon.rooms.iter().find(|room| room.area.contains(hero));
    let area =
        room.map_or(Rect::around(hero, REACH), |room| room.area).overlap(Rect::around(hero, REACH_IN_A_ROOM));
    let is_fixed = |entity: &Entity| entity.thing.circuit().is_some() && area.contains(entity.at);
    if room.is_some_and(|room| matches!(room.theme, Theme::Arena | Theme::Store | Theme::Puzzle))
        || map.entities.iter().any(is_fixed)
        || crates::yards(map).iter().any(|yard| yard.contains(hero))
    {
        return None;
    }
    let mut is_open = map.tiles.map(|tile| !tile.is_solid());
    for entity in map.entities.iter().filter(|entity| matches!(entity.thing, Thing::Door | Thing::SecretWall))
    {
        is_open[entity.at] = false;
    }
    let bounds = map.tiles.bounds();
    let floor = Search::flood(bounds, &[hero], |tile| area.contains(tile) && is_open[tile]);
    let is_other = |tile: Point| floor.steps(tile).is_none();
    let is_outer = |tile: &Point| is_other(*tile) && (!area.contains(*tile) || !map.is_solid(*tile));
    let outer: Vec<Point> = area.shrunk(-1).points().filter(is_outer).collect();
    let outside = Search::flood(bounds, &outer, |tile| area.contains(tile) && is_other(tile));
    let tiles: Vec<Point> =
        area.overlap(bounds.shrunk(1)).points().filter(|tile| outside.steps(*tile).is_none()).collect();
    let is_roomy = |tile: &Point| Rect::around(*tile, 1).points().all(|near| tiles.contains(&near));
    (tiles.len() >= FEWEST && tiles.iter().any(is_roomy)).then_some(tiles)
}

impl Rerolled {
    fn clear(&mut self) {
        for tile in &self.tiles {
            self.map.tiles[*tile] = Tile::Floor;
        }
        self.map.entities.retain(|entity| entity.thing.is_essential() || !self.tiles.contains(&entity.at));
    }

    fn is_bare(&self, tile: Point, hero: Point) -> bool {
        let crowds = |entity: &Entity| {
            let berth = if entity.thing.is_essential() { 1 } else { 0 };
            entity.at.steps_to(tile) <= berth
        };
        self.tiles.contains(&tile)
            && !self.map.is_solid(tile)
            && !Rect::around(hero, 1).contains(tile)
            && !self.map.entities.iter().any(crowds)
    }

    /// Pillars, stretches of wall or chasms, in mirror image so that they look meant.
    fn add_obstacles(&mut self, hero: Point, random: &mut Stream) {
        let area = Rect::holding(&self.tiles);
        let danger = traps::danger(&self.map);
        let Obstacle { tile: kind, longest } = OBSTACLES[random.index(OBSTACLES.len())];
        for _ in 0..FEWEST_THROWS + self.tiles.len() / TILES_FOR_A_THROW {
            let corner = self.tiles[random.index(self.tiles.len())];
            let length = random.between(1, longest);
            let [width, height] = if kind == Tile::Chasm {
                [2, length]
            } else if random.chance(0.5) {
                [length, 1]
            } else {
                [1, length]
            };
            // As far from the right of the area as `corner` is from its left.
            let mirrored = area.right() - (corner.x - area.x) - width;
            for x in [corner.x, mirrored] {
                let patch: Vec<Point> = Rect::new(x, corner.y, width, height).points().collect();
                let is_inland = |tile: &Point| {
                    Rect::around(*tile, 1).points().all(|near| self.map.tiles.get(near) == Some(Tile::Floor))
                };
                if patch.iter().all(|tile| self.is_bare(*tile, hero) && !danger[*tile] && is_inland(tile))
                    && traps::can_be_passed(&self.map, &patch, 0, &|tile| !danger[tile])
                {
                    for tile in patch {
                        self.map.tiles[tile] = kind;
                    }
                }
            }
        }
    }

    fn add_things(&mut self, hero: Point, random: &mut Stream) {
        let treasure = |random: &mut Stream| Thing::Treasure {
            value: stats::TREASURES[random.index(stats::TREASURES.len())],
        };
        let gift = if random.chance(0.5) { Thing::Apple } else { Thing::Weapon(stats::any_weapon(random)) };
        let spikes = Thing::Trap(traps::aimed(&self.map, hero, TrapKind::Spikes));
        for thing in [gift, treasure(random), treasure(random), spikes, spikes] {
            let danger = traps::danger(&self.map);
            let mut spots = self.tiles.clone();
            spots.retain(|tile| self.is_bare(*tile, hero) && !danger[*tile]);
            let Some(&at) = random.pick(&spots) else { return };
            if thing != spikes
                || traps::can_be_passed(&self.map, &[at], LONGEST_CROSSING, &|tile| !danger[tile])
            {
                self.map.entities.push(Entity::new(thing, at));
                self.added.push(Entity::new(thing, at));
            }
        }
    }
}
