//! The shortest corridor between the two halves of each cut.
//!
//! Being the shortest, it cannot run into other floor on its way, so the level stays a tree.

use super::super::draft::{Draft, span};
use crate::basics::text::counted;
use crate::blocks::partition::Piece;
use crate::content::{Ink, Overlay};
use crate::trace::Trace;
use crate::{Point, Rect, Stream};

/// Works from the leaves up. `floors` holds the rooms and corridors of each piece.
pub(super) fn join_halves(
    draft: &mut Draft,
    pieces: &[Piece],
    mut floors: Vec<Vec<Rect>>,
    trace: &mut Trace,
) {
    let mut random = draft.streams.stage("corridors");
    for (number, piece) in pieces.iter().enumerate().rev() {
        let Some(halves) = piece.halves else { continue };
        let areas = halves.map(|half| pieces[half].area);
        let [first, second] = halves.map(|half| std::mem::take(&mut floors[half]));
        let Some((a, b)) = nearest_pair(&first, &second, areas) else { continue };
        let [from, to] = facing_tiles(a, b, &mut random);
        let bend = if random.chance(0.5) { Point::new(from.x, to.y) } else { Point::new(to.x, from.y) };
        let legs = [span(from, bend), span(bend, to)];
        for leg in legs {
            draft.carve(leg);
        }
        floors[number] = [&first[..], &second, &legs].concat();
        trace.step("Corridors", || {
            let length = counted(from.steps_to(to) as usize - 1, "tile");
            draft
                .step(format!("The two halves of a cut are joined where they come closest: {length}."))
                .with(areas.map(|area| Overlay::Rect(area, Ink::Guide)))
                .with([Overlay::through([from, bend, to], Ink::Focus)])
        });
    }
    draft.widen_pinches();
}

fn nearest_pair(first: &[Rect], second: &[Rect], areas: [Rect; 2]) -> Option<(Rect, Rect)> {
    // Floor that is farther from the other half than some pair is apart cannot be in the nearest pair.
    let closest = |floor: &[Rect], to| floor.iter().copied().min_by_key(|rect| distance(*rect, to));
    let a = closest(first, areas[1])?;
    let limit = distance(a, closest(second, a)?);
    let near =
        |floor: &[Rect], to| floor.iter().copied().filter(|rect| distance(*rect, to) <= limit).collect();
    let first: Vec<Rect> = near(first, areas[1]);
    let second: Vec<Rect> = near(second, areas[0]);
    let pairs = first.iter().flat_map(|a| second.iter().map(move |b| (*a, *b)));
    pairs.min_by_key(|(a, b)| distance(*a, *b))
}

/// The steps between the nearest tiles of two rectangles.
fn distance(a: Rect, b: Rect) -> i32 {
    // From the last column of the left one to the first of the right one. It is 0 or less if they share any.
    let across = a.x.max(b.x) - a.right().min(b.right()) + 1;
    let down = a.y.max(b.y) - a.bottom().min(b.bottom()) + 1;
    across.max(0) + down.max(0)
}

/// A tile of each rectangle, as near to the other as can be, and away from corners if there is a choice.
fn facing_tiles(a: Rect, b: Rect, random: &mut Stream) -> [Point; 2] {
    let mut along = |low: i32, high: i32| {
        let margin = if high - low >= 2 { 1 } else { 0 };
        random.between(low + margin, high - margin)
    };
    let x = along(a.x.max(b.x), a.right().min(b.right()) - 1);
    let y = along(a.y.max(b.y), a.bottom().min(b.bottom()) - 1);
    [a, b].map(|rect| Point::new(x.clamp(rect.x, rect.right() - 1), y.clamp(rect.y, rect.bottom() - 1)))
}
