//! What each buried room was for, what stands in it, and the coffers that reward a search.

use super::rooms::DOOR;
use crate::basics::text::counted;
use crate::content::exploration::Furniture::{self, *};
use crate::content::exploration::{BuriedRoom, RoomUse};
use crate::content::{Ink, Overlay, Thing, Tile};
use crate::generators::space::site::Site;
use crate::trace::{Step, Trace};
use crate::{Point, Rect};

/// Each use, with the two pieces that take turns along its floors.
const FURNISHINGS: [(RoomUse, [Furniture; 2]); 5] = [
    (RoomUse::Dormitory, [Bunks, Bunks]),
    (RoomUse::Refectory, [Table, Planter]),
    (RoomUse::Store, [Crates, Crates]),
    (RoomUse::Study, [Shelves, Orrery]),
    (RoomUse::Garden, [Planter, Planter]),
];
/// In tiles: from one piece to the next, and from one floor of a tall room to the next.
const SPACING: usize = 3;
const STOREY: i32 = 6;

const ROOMS_A_COFFER: usize = 6;
/// Small leaves make many rooms, but must not make the Rover rich.
const MOST_COFFERS: usize = 3;

/// Puts a coffer in each of the rooms that are furthest from any entrance.
pub(super) fn hide_coffers(site: &mut Site, rooms: &[Rect], entrances: &[Rect], trace: &mut Trace) {
    let from_outside = |room: &Rect| entrances.iter().map(|door| door.centre().steps_to(room.centre())).min();
    let mut nearest_first = rooms.to_vec();
    nearest_first.sort_by_key(from_outside);
    let count = rooms.len().div_ceil(ROOMS_A_COFFER).min(MOST_COFFERS);

    let mut coffers = Vec::new();
    for room in nearest_first.iter().rev().take(count) {
        let floor = Rect::new(room.x + 1, room.bottom() - 2, room.width - 2, 1);
        let spots = floor.points().filter(|tile| has_floor(site, *tile));
        if let Some(at) = spots.min_by_key(|tile| tile.steps_to(room.centre())) {
            site.place(Thing::Coffer { number: coffers.len() as u32 }, at);
            coffers.push(at);
        }
    }
    trace.step("Quarters", || {
        let caption =
            format!("Furthest from the entrances, ore is left in {}.", counted(coffers.len(), "coffer"));
        Step::new(caption, site.picture())
            .with(coffers.iter().map(|at| Overlay::Circle(Overlay::centre(*at), 3.0, Ink::Focus)))
    });
}

pub(super) fn furnish(site: &mut Site, rooms: &[Rect], trace: &mut Trace) {
    let mut furnishings = FURNISHINGS;
    site.streams.stage("furnishings").shuffle(&mut furnishings);
    for (&area, (purpose, pieces)) in rooms.iter().zip(furnishings.into_iter().cycle()) {
        let inside = area.shrunk(1);
        add_galleries(site, inside);
        for y in (inside.y..inside.bottom()).rev().step_by(STOREY as usize) {
            let columns = (inside.x + 1..inside.right() - 1).step_by(SPACING);
            for (x, form) in columns.zip(pieces.into_iter().cycle()) {
                let at = Point::new(x, y);
                if has_room_for_a_piece(site, at) {
                    site.place(Thing::Furniture { form }, at);
                }
            }
        }
        site.geography.quarters.push(BuriedRoom { purpose, area });
    }
    site.report(trace, "Quarters", || "Each room is given a use, and furniture to suit it.".to_owned());
}

/// Upper floors for a tall room. They keep a door's width from its walls and roof, so they close no way.
fn add_galleries(site: &mut Site, inside: Rect) {
    let width = inside.width - 2 * DOOR;
    if width < SPACING as i32 {
        return;
    }
    for y in (inside.y + DOOR..=inside.bottom() - STOREY).rev().step_by(STOREY as usize) {
        site.tiles.fill(Rect::new(inside.x + DOOR, y, width, 1), Tile::AlienWall);
    }
}

fn has_floor(site: &Site, tile: Point) -> bool {
    site.tiles[tile + Point::new(0, 1)] == Tile::AlienWall
}

/// A piece is three tiles wide, and must not hide a coffer.
fn has_room_for_a_piece(site: &Site, at: Point) -> bool {
    let mut coffers = site.entities().iter().filter(|entity| matches!(entity.thing, Thing::Coffer { .. }));
    Rect::new(at.x - 1, at.y, 3, 1).points().all(|tile| has_floor(site, tile))
        && coffers.all(|coffer| coffer.at.steps_to(at) >= SPACING as i32)
}
