//! Walls and doors for the leaves of the partition.
//!
//! The quarters grow a room at a time, and each new room gets a door to an older one. So all are
//! joined, although the leaves that stick out of the ground are left unbuilt.

use crate::content::{Ink, Overlay, Tile};
use crate::generators::space::site::Site;
use crate::trace::{Step, Trace};
use crate::{Point, Rect};

/// How wide an opening is: room for the Rover, and a tile to spare.
pub(super) const DOOR: i32 = 3;
/// How much of a leaf must lie in the ground for it to be built, in percent.
const BURIED: usize = 70;
/// The odds of a door in a side wall against a hatch in a floor. Doors string rooms into storeys.
const DOORS_A_HATCH: u32 = 4;

/// A room that could be built next, and its way in.
#[derive(Clone, Copy)]
struct Annexe {
    room: Rect,
    door: Rect,
}

/// Returns the rooms, each with its walls.
pub(super) fn wall_in(site: &mut Site, leaves: &[Rect], trace: &mut Trace) -> Vec<Rect> {
    // A room reaches a tile beyond its leaf, to the right and below, so that neighbours share a wall.
    let mut unbuilt: Vec<Rect> =
        leaves.iter().map(|leaf| Rect::new(leaf.x, leaf.y, leaf.width + 1, leaf.height + 1)).collect();
    let Some(first) = unbuilt.iter().copied().max_by_key(|room| ground_in(site, *room)) else {
        return Vec::new();
    };
    unbuilt.retain(|room| *room != first && 100 * ground_in(site, *room) >= BURIED * room.points().count());

    let mut stream = site.streams.stage("quarters");
    let odds = |annexe: &Annexe| if annexe.door.width == 1 { DOORS_A_HATCH } else { 1 };
    let mut annexes = vec![Annexe { room: first, door: Rect::new(first.x, first.y, 0, 0) }];
    let mut rooms = Vec::new();
    while let Some(&Annexe { room, door }) = stream.weighted(&annexes, odds) {
        site.tiles.fill(room, Tile::AlienWall);
        site.tiles.fill(room.shrunk(1), Tile::Interior);
        site.tiles.fill(door, Tile::Interior);
        rooms.push(room);
        unbuilt.retain(|other| *other != room);
        trace.step("Quarters", || show_room(site, &rooms, &unbuilt));

        annexes.retain(|annexe| annexe.room != room);
        for &next in &unbuilt {
            annexes.extend(door_between(room, next).map(|door| Annexe { room: next, door }));
        }
    }
    rooms
}

fn ground_in(site: &Site, room: Rect) -> usize {
    room.points().filter(|tile| site.body.get(*tile)).count()
}

/// An opening in the wall or the floor that two rooms share, if they share enough of one.
fn door_between(one: Rect, other: Rect) -> Option<Rect> {
    // Both ends of what they share are corners, which must stay.
    const LEAST_SHARED: i32 = DOOR + 2;
    let shared = one.overlap(other);
    if shared.width == 1 && shared.height >= LEAST_SHARED {
        Some(door_in(shared, shared.x))
    } else if shared.height == 1 && shared.width >= LEAST_SHARED {
        Some(hatch_in(shared))
    } else {
        None
    }
}

/// In column `x`, at the foot of `walls`.
fn door_in(walls: Rect, x: i32) -> Rect {
    Rect::new(x, walls.bottom() - 1 - DOOR, 1, DOOR)
}

/// In the top row of `walls`, beside the left corner.
fn hatch_in(walls: Rect) -> Rect {
    Rect::new(walls.x + 1, walls.y, DOOR, 1)
}

/// Opens the outer wall to the left, to the right and at the top. The passages will find these doors.
pub(super) fn open_entrances(site: &mut Site, rooms: &[Rect], trace: &mut Trace) -> Vec<Rect> {
    let [up, right, _, left] = Point::SIDES;
    let leftmost = rooms.iter().min_by_key(|room| room.x).map(|room| (door_in(*room, room.x), left));
    let rightmost =
        rooms.iter().max_by_key(|room| room.right()).map(|room| (door_in(*room, room.right() - 1), right));
    let highest = rooms.iter().min_by_key(|room| room.y).map(|room| (hatch_in(*room), up));

    let mut entrances = Vec::new();
    for (door, outwards) in [leftmost, rightmost, highest].into_iter().flatten() {
        site.tiles.fill(door, Tile::Interior);
        for tile in door.points() {
            for depth in 1..=DOOR {
                site.dig(tile + outwards * depth);
            }
        }
        entrances.push(door);
    }
    trace.step("Quarters", || {
        let ring = |door: &Rect| Overlay::Circle(Overlay::centre(door.centre()), 4.0, Ink::Focus);
        Step::new("Entrances are opened at both ends and in the roof.", site.picture())
            .with(entrances.iter().map(ring))
    });
    entrances
}

fn show_room(site: &Site, rooms: &[Rect], unbuilt: &[Rect]) -> Step {
    let caption = match rooms.len() {
        1 => "Room 1 is walled in, in the leaf that holds the most ground.".to_owned(),
        number => format!("Room {number} is walled in, with a way through to an older room."),
    };
    Step::new(caption, site.picture())
        .with(unbuilt.iter().map(|room| Overlay::Rect(room.shrunk(1), Ink::Group(0))))
        .with(rooms.last().map(|room| Overlay::Rect(*room, Ink::Focus)))
}
