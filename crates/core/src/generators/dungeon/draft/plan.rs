//! What the stages that lay a level out leave for those that furnish it.

use super::Site;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::content::{Room, Tile};
use crate::{Grid, Point, Rect};

#[derive(Default)]
pub(in super::super) struct Plan {
    /// One for each of the level's rooms, in their order.
    pub notes: Vec<RoomNote>,
    pub doorways: Vec<Doorway>,
    pub ends: Option<Ends>,
    /// Where the goal must go, whatever the layout says.
    pub goal: Option<Point>,
    pub sites: Vec<Site>,
    /// Empty until a stage calls `Draft::link_rooms`.
    pub graph: RoomGraph,
}

/// What a layout meant a room to be.
#[derive(Clone, Default)]
pub(in super::super) struct RoomNote {
    /// The path that it is on. The main path is 0.
    pub path: usize,
    /// How many forks lie between it and the main path.
    pub importance: u32,
    /// Whether it was chosen for its own sake, and not only brought in by a corridor.
    pub is_main: bool,
    /// What it should hold, in the symbols of the level grammar.
    pub contents: String,
    pub name: String,
}

/// A place for a door.
#[derive(Clone, Copy)]
pub(in super::super) struct Doorway {
    pub tile: Point,
    /// Why the layout wants it locked, if it does.
    pub lock: Option<&'static str>,
    /// The room that its key should be in.
    pub key_room: Option<Rect>,
}

impl Doorway {
    pub fn open(tile: Point) -> Self {
        Self { tile, lock: None, key_room: None }
    }
}

/// Where the start and the goal should go, and why.
#[derive(Clone, Copy)]
pub(in super::super) struct Ends {
    pub tiles: [Point; 2],
    pub why: &'static str,
}

/// Rooms and corridors as a graph. The rooms come first, with the numbers that they have in the draft.
pub(in super::super) struct RoomGraph {
    rooms: usize,
    /// The room or corridor of each floor tile.
    pub places: Grid<usize>,
    pub links: Vec<Vec<usize>>,
}

impl Default for RoomGraph {
    fn default() -> Self {
        Self { rooms: 0, places: Grid::new(0, 0, 0), links: Vec::new() }
    }
}

impl RoomGraph {
    pub fn of(tiles: &Grid<Tile>, rooms: &[Room]) -> Self {
        let mut outside = tiles.clone();
        for room in rooms {
            outside.fill(room.area, Tile::Wall);
        }
        let outside = BitGrid::from_grid(&outside, |tile| tile == Tile::Floor);
        let corridors = Regions::of(&outside);
        let mut places = corridors.labels.map(|label| rooms.len() + label as usize);
        for (number, room) in rooms.iter().enumerate() {
            places.fill(room.area, number);
        }

        let mut links = vec![Vec::new(); rooms.len() + 1 + corridors.count()];
        for tile in outside.points() {
            for (room, corridor) in tile.sides().map(|side| (places[side], places[tile])) {
                if room < rooms.len() && !links[room].contains(&corridor) {
                    links[room].push(corridor);
                    links[corridor].push(room);
                }
            }
        }
        Self { rooms: rooms.len(), places, links }
    }

    #[inline]
    pub fn room_at(&self, tile: Point) -> Option<usize> {
        Some(self.places[tile]).filter(|place| *place < self.rooms)
    }

    pub fn is_blind_alley(&self, room: usize) -> bool {
        self.links[room].len() == 1
    }

    /// In a tree, the room farthest from any room is one end of a longest route.
    pub fn longest_route(&self, any_room: usize) -> Vec<usize> {
        self.route_from_farthest(self.route_from_farthest(any_room)[0])
    }

    /// The rooms on the way to `room` from the one that is farthest from it.
    fn route_from_farthest(&self, room: usize) -> Vec<usize> {
        let mut towards = vec![None; self.links.len()];
        let mut order = vec![room];
        let mut next = 0;
        while let Some(&place) = order.get(next) {
            for &link in &self.links[place] {
                if link != room && towards[link].is_none() {
                    towards[link] = Some(place);
                    order.push(link);
                }
            }
            next += 1;
        }
        let farthest = order.into_iter().rfind(|place| *place < self.rooms);
        std::iter::successors(farthest, |place| towards[*place]).filter(|place| *place < self.rooms).collect()
    }
}
