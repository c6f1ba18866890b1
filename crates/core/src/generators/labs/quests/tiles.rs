//! Regions on a tile map, where each open tile is a chunk: a dungeon's rooms or a planet's caves.

use super::{properties, regions};
use crate::content::{Chunks, Content, Ground, Property, QuestMap, Setting, Thing, Tile, TileMap};
use crate::generators::questing::assign::{self, Brief};
use crate::generators::questing::story;
use crate::generators::questing::thresholds::Table;
use crate::level::zones::Zones;
use crate::trace::Trace;
use crate::{Error, Point, Recipe, Seed};

/// A smaller goal is listed beside each larger one, so that thinly stocked rooms have quests too.
const SIDE_QUESTS: &str = "
    eliminate: enemies >= 1
    eliminate: enemies >= 2
    eliminate: enemies >= 3
    gather: resources >= 1
    gather: resources >= 2
    gather: resources >= 3
    interact: mechanisms >= 1
    explore: landmarks >= 1
    unharmed: enemies >= 2";

/// The size of a region in a level that has no rooms.
const TILES_IN_A_REGION: usize = 80;

/// The tile map of `recipe`, with its rooms marked as regions.
pub(super) fn of_world(recipe: &Recipe) -> Result<QuestMap, Error> {
    let refusal = |cause| Error::Impossible { key: "graph", cause };
    // A link to more quests could hold another link, and so on without end.
    let content = (recipe.generator() != &super::GENERATOR).then(|| recipe.generate());
    match content {
        Some(Ok(Content::TileMap(map))) => {
            Ok(land(&map, |tile| !map.is_solid(tile) && map.tiles[tile] != Tile::Sky))
        }
        Some(Err(error)) => Err(refusal(format!("the linked world cannot be made ({error})"))),
        _ => Err(refusal(format!("{} makes no tile map to find regions on", recipe.generator().id))),
    }
}

fn land(map: &TileMap, is_usable: impl Fn(Point) -> bool) -> QuestMap {
    let bounds = map.tiles.bounds();
    let mut cells = map.tiles.map(|_| Chunks::UNUSABLE);
    bounds.points().filter(|tile| is_usable(*tile)).for_each(|tile| cells[tile] = Chunks::UNCLAIMED);
    if let Setting::Dungeon(dungeon) = &map.setting {
        let mut id = 0;
        for room in &dungeon.rooms {
            let floor: Vec<Point> =
                room.area.points().filter(|tile| cells.get(*tile) == Some(Chunks::UNCLAIMED)).collect();
            floor.iter().for_each(|tile| cells[*tile] = id);
            id += i32::from(!floor.is_empty());
        }
    }
    QuestMap { ground: Some(Ground::Map(Box::new(map.clone()))), ..regions::on_grid(cells) }
}

impl QuestMap {
    /// The rooms of `level`, named, and what joins them. A level without rooms is cut into regions.
    pub(crate) fn of_rooms(level: &TileMap) -> Self {
        let (streams, usable) = (Seed::default().streams(), |tile| !level.is_solid(tile));
        let mut map =
            regions::divide(land(level, usable), super::USUAL_REGIONS as usize, streams, &mut Trace::idle());
        story::name_regions(&mut map, streams);
        map
    }

    /// Up to `count` side quests for a level of Fluky. They ask only for enemies, treasure, doors and
    /// rooms that the player can get to in whatever order doors are opened, without crossing the goal.
    pub fn for_level(level: &TileMap, seed: &Seed, count: usize) -> Self {
        let (streams, trace) = (seed.streams().nested("side quests", 0), &mut Trace::idle());
        let is_sure = sure_ground(level);
        let floor = level.tiles.bounds().points().filter(|tile| is_sure(*tile)).count();
        let mut map =
            regions::divide(land(level, is_sure), (floor / TILES_IN_A_REGION).max(1), streams, trace);
        if map.edges.is_empty() {
            return map;
        }
        properties::stock(&mut map, 0, streams);
        story::name_regions(&mut map, streams);
        // The goal's own tile is in no region, so the census has missed it.
        for tile in goals(level).flat_map(Point::sides) {
            if let Some(id) = map.chunks.as_ref().and_then(|chunks| chunks.owner(tile)) {
                map[id].unassigned[Property::Landmarks] = 0;
            }
        }
        let table =
            Table::parse(SIDE_QUESTS, &mut Vec::new()).expect("the table of side quests is well formed");
        let brief = Brief { quests: count, length: 3, from: None, to: None, depletes: true, table };
        assign::hand_out(&mut map, &brief, streams, trace).expect("only fixed ends can be refused");
        map.quests.retain(|quest| !quest.objectives.is_empty());
        map
    }
}

fn goals(level: &TileMap) -> impl Iterator<Item = Point> {
    level.entities.iter().filter(|entity| matches!(entity.thing, Thing::Goal { .. })).map(|entity| entity.at)
}

/// Whether the player is sure to be able to get to a tile before the level ends.
fn sure_ground(level: &TileMap) -> impl Fn(Point) -> bool + use<> {
    let mut closed = level.clone();
    goals(level).for_each(|goal| closed.tiles[goal] = Tile::Wall);
    let zones = Zones::of(&closed);
    let gates = zones.gates();
    let every_door_opens = gates.has_a_key_before_every_door(&zones);
    move |tile| match zones.at(tile) {
        Zones::ROCK => false,
        zone => zone == zones.start || (every_door_opens && gates.reaches(zone)),
    }
}
