//! Turns the graph into rooms and corridors.
//!
//! A room keeps inside its cell, and a corridor bends only on the line between two cells. So nothing
//! meets that the graph does not join.

use std::collections::BTreeMap;

use super::super::draft::{Draft, RoomNote, any_tile, span};
use super::graph::Graph;
use super::patterns::Link;
use crate::blocks::lattice::Lattice;
use crate::content::Tile;
use crate::trace::Trace;
use crate::{Grid, Point, Rect, Stream};

pub(super) struct Layout {
    /// The room of each cell; an unused cell's is empty.
    pub rooms: Grid<Rect>,
    /// Where a door on each link would stand.
    pub doorways: BTreeMap<Link, Point>,
}

impl Layout {
    pub fn build(draft: &mut Draft, graph: &Graph, trace: &mut Trace) -> Self {
        let mut random = draft.streams.stage("rooms");
        let mut layout = Self { rooms: graph.themes.map(|_| Rect::default()), doorways: BTreeMap::new() };
        for (number, path) in graph.paths.iter().enumerate() {
            for &cell in path.own_cells() {
                let room = room_in(graph.lattice.cell(cell), number == 0, &mut random);
                let note = RoomNote { path: number, importance: path.importance, ..RoomNote::default() };
                draft.add_noted_room(room, graph.themes[cell], note);
                round_corners(draft, room);
                layout.rooms[cell] = room;
            }
            trace.step("Rooms", || {
                draft
                    .step("Each node of this path becomes a room of a random size.")
                    .with(graph.picture(number))
            });
        }
        for (number, path) in graph.paths.iter().enumerate() {
            for link in path.links() {
                layout.join(draft, graph.lattice, link, &mut random);
            }
            trace.step("Corridors", || {
                let caption =
                    "Its links become corridors, which zigzag where there is space between the rooms.";
                draft.step(caption).with(graph.picture(number))
            });
        }
        layout
    }

    fn join(&mut self, draft: &mut Draft, lattice: Lattice, link: Link, random: &mut Stream) {
        let heading = link[1] - link[0];
        let rooms = link.map(|cell| self.rooms[cell]);
        let line = lattice.post(link[0].max(link[1]));
        let onto_line = |tile: Point| {
            if heading.x == 0 { Point::new(tile.x, line.y) } else { Point::new(line.x, tile.y) }
        };
        let mut ends = rooms.map(|room| any_tile(room.shrunk(1), random));
        if rooms.iter().any(|room| room.shrunk(-1).contains(onto_line(room.centre()))) {
            ends = link.map(|cell| lattice.cell(cell).centre());
        }
        for [from, to] in [[ends[0], onto_line(ends[0])], ends.map(onto_line), [onto_line(ends[1]), ends[1]]]
        {
            draft.carve(span(from, to));
        }
        let mut doorway = ends[0];
        while rooms[0].contains(doorway) {
            doorway = doorway + heading;
        }
        self.doorways.insert(link, doorway);
    }
}

/// A room that holds the middle of its cell and the eight tiles round that. The main path has the halls.
fn room_in(cell: Rect, is_hall: bool, random: &mut Stream) -> Rect {
    const SMALLEST_SIDE: i32 = 3;
    let mut fit = |start: i32, length: i32| {
        let size = if is_hall {
            random.between((length - 1).max(SMALLEST_SIDE), length)
        } else {
            random.between((length / 2).max(SMALLEST_SIDE), (length - 2).max(SMALLEST_SIDE))
        };
        // It must reach from `middle - 1` to `middle + 1`, and keep inside the cell.
        let middle = start + length / 2;
        let earliest = (middle + 2 - size).max(start);
        let latest = (middle - 1).min(start + length - size);
        (random.between(earliest, latest), size)
    };
    let (x, width) = fit(cell.x, cell.width);
    let (y, height) = fit(cell.y, cell.height);
    Rect::new(x, y, width, height)
}

fn round_corners(draft: &mut Draft, room: Rect) {
    const SMALLEST_ROUNDED: i32 = 5;
    if room.width.min(room.height) >= SMALLEST_ROUNDED {
        for x in [room.x, room.right() - 1] {
            for y in [room.y, room.bottom() - 1] {
                draft.map.tiles[Point::new(x, y)] = Tile::Wall;
            }
        }
    }
}
