//! The door agent, which walks from the goal to the start, and its key runners.

use super::super::draft::{Draft, ring, span};
use super::room_centres;
use crate::Point;
use crate::blocks::lattice::Lattice;
use crate::content::{Ink, Overlay, Thing, Tile};
use crate::trace::Trace;

pub(super) fn lock(draft: &mut Draft, lattice: Lattice, door_chance: f64, trace: &mut Trace) {
    // Doors nearer than this to each other, or to an end, would leave nowhere to hide a key.
    const LEAST_APART: usize = 12;
    let mut random = draft.streams.stage("doors");
    let mut route = draft.from_start.path_to(draft.goal);
    route.reverse();
    let mut last_door = None;
    for (steps, &tile) in route.iter().enumerate().take(route.len().saturating_sub(LEAST_APART)) {
        let Some(posts) = posts_beside(draft, lattice, tile) else { continue };
        // If chance has hung no door in the first third of the way, the next narrow place gets one.
        let is_overdue = last_door.is_none() && steps >= route.len() / 3;
        let is_due = random.chance(door_chance) && steps >= last_door.unwrap_or(0) + LEAST_APART;
        if (is_due || is_overdue)
            && let Some(door) = hang_door(draft, posts)
        {
            last_door = Some(steps);
            trace.step("Locks", || {
                let walked = Overlay::through(route[..=steps].iter().copied(), Ink::Guide);
                let caption = "On its way back from the goal, the door agent hangs a door between two walls.";
                draft.step(caption).with([walked, ring(door)])
            });
        }
    }
    draft.measure();
    draft.bar_the_way(trace);

    // A runner can go a third of the way from corner to corner.
    let stamina = (draft.shared.width + draft.shared.height) as u32 / 3;
    let run = |draft: &Draft, _, spots: &[Point], _: &mut _| {
        let in_range = spots.partition_point(|spot| draft.scratch.steps(*spot) <= Some(stamina));
        draft.most_out_of_the_way(&spots[..in_range])
    };
    draft.hide_keys("A runner carries a key as far from its door as it can, and drops it.", run, trace);
    let why = "The golden key takes the room that is farthest from both start and goal.";
    draft.hide_goal_key(&room_centres(draft), why, trace);
}

/// If `tile` is on a line of the lattice between two posts that are wall, their tiles.
fn posts_beside(draft: &Draft, lattice: Lattice, tile: Point) -> Option<[Point; 2]> {
    let cell = lattice.cell_at(tile);
    let first = lattice.post(cell);
    let is_on_a_row = tile.y == first.y;
    let is_on_a_column = tile.x == first.x;
    let along = match (is_on_a_row, is_on_a_column) {
        (true, false) => Point::new(1, 0),
        (false, true) => Point::new(0, 1),
        (true, true) => Point::new(1, 1),
        (false, false) => return None,
    };
    let posts = [first, lattice.post(cell + along)];
    posts.iter().all(|post| !draft.is_floor(*post)).then_some(posts)
}

/// Narrows the passage between two posts to one tile and locks it, unless that would be pointless.
fn hang_door(draft: &mut Draft, [a, b]: [Point; 2]) -> Option<Point> {
    let line = span(a, b);
    let door = line.centre();
    if !draft.is_floor(door) || !draft.is_lonely(door) {
        return None;
    }
    let jambs: Vec<Point> = line.points().filter(|tile| *tile != door && draft.is_floor(*tile)).collect();
    for tile in &jambs {
        draft.map.tiles[*tile] = Tile::Wall;
    }
    if !draft.suits_a_door(door) {
        for tile in &jambs {
            draft.map.tiles[*tile] = Tile::Floor;
        }
        return None;
    }
    draft.put(door, Thing::Door);
    Some(door)
}
