//! Two ways to fill a map with rooms that do not touch, and the choice of the main ones.

use super::super::draft::{Draft, RoomNote, any_heading, any_rect, overlaps, percent};
use super::Settings;
use crate::basics::text::counted;
use crate::blocks::order::Order;
use crate::content::{Ink, Overlay, Theme};
use crate::trace::Trace;
use crate::{Grid, Point, Rect, Stream};

const STAGE: &str = "Rooms";
const SMALLEST_SIDE: i32 = 3;
/// Joining them takes quadratic time.
const MOST_MAIN_ROOMS: usize = 2000;
const FEWEST_MAIN_ROOMS: usize = 6;

/// A room in `area` with sides up to `side`. Small ones are the likelier.
fn random_room(area: Rect, side: i32, random: &mut Stream) -> Rect {
    let mut length = || random.between(SMALLEST_SIDE, side).min(random.between(SMALLEST_SIDE, side));
    let (width, height) = (length(), length());
    any_rect(area, width, height, random)
}

fn size(room: &Rect) -> i32 {
    room.width * room.height
}

fn outlines(rooms: &[Rect], ink: Ink) -> impl Iterator<Item = Overlay> {
    rooms.iter().map(move |room| Overlay::Rect(*room, ink))
}

/// Marks `room` in `is_taken` and says so, unless it would touch one that is there.
fn claim(is_taken: &mut Grid<bool>, room: Rect) -> bool {
    let fits = room.points().all(|tile| !is_taken[tile]);
    if fits {
        is_taken.fill(room.shrunk(-1), true);
    }
    fits
}

/// Fluky's way: throw far more rooms than can fit, and keep those that land clear.
pub(super) fn scatter(draft: &Draft, side: i32, trace: &mut Trace) -> Vec<Rect> {
    const BATCHES: i32 = 10;
    const TILES_FOR_A_FIRST_THROW: i32 = 600;
    const FEWEST_THROWS: i32 = 4;
    let mut random = draft.streams.stage("rooms");
    let mut is_taken = draft.map.tiles.map(|_| false);
    let mut rooms = Vec::new();
    for batch in 1..=BATCHES {
        let before = rooms.len();
        // Ever fewer land as the map fills up, so the batches grow by the square.
        let throws = (draft.area() * batch * batch / TILES_FOR_A_FIRST_THROW).max(FEWEST_THROWS);
        let thrown = (0..throws).map(|_| random_room(draft.inside(), side, &mut random));
        rooms.extend(thrown.filter(|room| claim(&mut is_taken, *room)));
        trace.step(STAGE, || {
            let landed = rooms.len() - before;
            let caption = format!("{throws} rooms are thrown at the map. Clear of all others: {landed}.");
            draft
                .step(caption)
                .with(outlines(&rooms[..before], Ink::Guide))
                .with(outlines(&rooms[before..], Ink::Focus))
        });
    }
    rooms
}

/// The original way: drop the rooms in a heap, and let each push away those that it touches.
pub(super) fn separate(draft: &Draft, side: i32, trace: &mut Trace) -> Vec<Rect> {
    const MOST_ROUNDS: usize = 40;
    /// The heap keeps a fifth of the map from each edge, but no more tiles than this.
    const WIDEST_MARGIN: i32 = 8;
    /// The rooms, each with the wall on two of its sides, would cover this share of the map.
    const COVER_PERCENT: i32 = 80;
    let mut random = draft.streams.stage("rooms");
    let inside = draft.inside();
    let heap = inside.shrunk((inside.width.min(inside.height) / 5).min(WIDEST_MARGIN));
    let mut rooms = Vec::new();
    let mut space = size(&inside) * COVER_PERCENT / 100;
    while space > 0 {
        let room = random_room(heap, side, &mut random);
        space -= (room.width + 1) * (room.height + 1);
        rooms.push(room);
    }
    trace.step(STAGE, || {
        draft.step(format!("{} rooms are dropped in a heap.", rooms.len())).with(outlines(&rooms, Ink::Focus))
    });
    for _ in 0..MOST_ROUNDS {
        let pushes = push_apart(&mut rooms, inside, &mut random);
        if pushes == 0 {
            break;
        }
        trace.step(STAGE, || {
            let caption =
                format!("Rooms that touch push each other a tile apart: {}.", counted(pushes, "pair"));
            draft.step(caption).with(outlines(&rooms, Ink::Focus))
        });
    }
    let mut is_taken = draft.map.tiles.map(|_| false);
    rooms.order_by(|room| -size(room));
    let (clear, stuck): (Vec<Rect>, Vec<Rect>) =
        rooms.into_iter().partition(|room| claim(&mut is_taken, *room));
    trace.step(STAGE, || {
        let caption = format!(
            "Of two rooms that still touch, the smaller is dropped: {}.",
            counted(stuck.len(), "room")
        );
        draft.step(caption).with(outlines(&clear, Ink::Guide)).with(outlines(&stuck, Ink::Rejected))
    });
    clear
}

/// One round of pushing. Returns how many pairs touched.
fn push_apart(rooms: &mut [Rect], inside: Rect, random: &mut Stream) -> usize {
    /// A push in any direction now and then frees rooms that have jammed.
    const CHANCE_OF_A_JOLT: f64 = 0.1;
    let mut pushes = 0;
    // In order from the left, a room need only be compared with the next few.
    rooms.order_by(|room| room.x);
    for first in 0..rooms.len() {
        for second in first + 1..rooms.len() {
            let a = rooms[first];
            let b = rooms[second];
            if b.x > a.right() + 1 {
                break;
            }
            if overlaps(a.shrunk(-1), b) {
                let shared = a.shrunk(-1).overlap(b);
                let apart = b.centre() - a.centre();
                // They part along the axis on which they overlap least.
                let push = if apart == Point::default() || random.chance(CHANCE_OF_A_JOLT) {
                    any_heading(random)
                } else if shared.width < shared.height {
                    Point::new(apart.x.signum(), 0)
                } else {
                    Point::new(0, apart.y.signum())
                };
                rooms[first] = moved(a, push * -1, inside);
                rooms[second] = moved(b, push, inside);
                pushes += 1;
            }
        }
    }
    pushes
}

fn moved(room: Rect, step: Point, inside: Rect) -> Rect {
    let moved = Rect { x: room.x + step.x, y: room.y + step.y, ..room };
    if moved.overlap(inside) == moved { moved } else { room }
}

/// A room's claim to be the next main one.
struct Claim {
    centre: Point,
    weight: i32,
    /// From the nearest main room so far.
    distance: i32,
}

/// Carves the main rooms, and returns them and the rest.
///
/// After the largest, each is the room that is farthest from those so far. Distance counts thrice for
/// a large room, so a small one is kept only where the map would otherwise be bare.
pub(super) fn keep_main(
    draft: &mut Draft,
    mut rooms: Vec<Rect>,
    settings: &Settings,
    trace: &mut Trace,
) -> (Vec<Rect>, Vec<Rect>) {
    const WEIGHT_IF_LARGE: i32 = 3;
    let mean = f64::from(rooms.iter().map(size).sum::<i32>()) / rooms.len() as f64;
    rooms.order_by(|room| -size(room));
    let is_large = |room: &Rect| f64::from(size(room)) >= mean * percent(settings.threshold);
    let large = rooms.partition_point(is_large);
    // The large ones, and a quarter as many again to fill gaps.
    let usual_count = (large + large / 4).clamp(FEWEST_MAIN_ROOMS, MOST_MAIN_ROOMS);
    let count = settings.main_rooms.map_or(usual_count, |count| count as usize);
    let count = trace.chose("main_rooms", count.min(rooms.len()));
    let claim = |room: &Rect| Claim {
        centre: room.centre(),
        weight: if is_large(room) { WEIGHT_IF_LARGE } else { 1 },
        distance: draft.area(),
    };
    let mut claims: Vec<Claim> = rooms.iter().map(claim).collect();
    let mut next = 0;
    // The main rooms gather at the front of the list, and the others renew their claims after each.
    for chosen in 0..count {
        rooms.swap(chosen, next);
        claims.swap(chosen, next);
        draft.add_noted_room(rooms[chosen], Theme::Plain, RoomNote { is_main: true, ..RoomNote::default() });
        let newest = claims[chosen].centre;
        let mut strongest = -1;
        for (room, claim) in claims.iter_mut().enumerate().skip(chosen + 1) {
            claim.distance = claim.centre.steps_to(newest).min(claim.distance);
            let strength = claim.distance * claim.weight;
            if strength > strongest {
                next = room;
                strongest = strength;
            }
        }
    }
    let spare = rooms.split_off(count);
    trace.step("Main rooms", || {
        let caption = format!(
            "The mean room has {mean:.0} tiles. The level keeps {}, well spread, and sets the rest aside.",
            counted(count, "main room")
        );
        draft.step(caption).with(outlines(&spare, Ink::Guide)).with(outlines(&rooms, Ink::Focus))
    });
    (rooms, spare)
}
