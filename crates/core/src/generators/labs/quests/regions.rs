//! From usable chunks to a graph: seed the regions, let them grow and join those that touch
//! (Kulavuz 2020, sections 4.3 and 4.4).

use std::collections::BTreeSet;

use crate::basics::text::counted;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::order::Order;
use crate::content::{Chunks, Ground, QuestMap, Region};
use crate::trace::{Step, Trace};
use crate::{Grid, Point, Rect, Stream, Streams};

/// The chance that a region takes a free neighbour in a round. Were it certain, all borders would
/// be straight or diagonal.
const EAGERNESS: f64 = 0.55;

/// A map that is nothing but chunks.
pub(super) fn on_grid(cells: Grid<i32>) -> QuestMap {
    QuestMap {
        size: [cells.width(), cells.height()],
        chunks: Some(Chunks { size: 1, cells }),
        ..QuestMap::default()
    }
}

/// Gives `land` its regions and edges. If none of its chunks is claimed, `count` regions are seeded.
pub(super) fn divide(mut land: QuestMap, count: usize, streams: Streams, trace: &mut Trace) -> QuestMap {
    let Some(mut chunks) = land.chunks.take() else { return land };
    let picture = |chunks: &Chunks| QuestMap {
        regions: measure_regions(chunks),
        chunks: Some(chunks.clone()),
        ..land.clone()
    };
    let is_blank = chunks.cells.cells().iter().all(|owner| *owner < 0);
    if is_blank {
        let seeded = seed(&mut chunks.cells, count, &mut streams.stage("seeds"));
        trace.step("Seeds", || {
            Step::new(
                format!("A random usable chunk begins each of {}.", counted(seeded, "region")),
                picture(&chunks),
            )
        });
    } else {
        trace.step("Seeds", || Step::new("This map comes with its regions marked.", picture(&chunks)));
    }
    // Rooms spread along their corridors, but a pasted grid is taken as it stands.
    if is_blank || matches!(land.ground, Some(Ground::Map(_))) {
        let mut frontier: Vec<Point> =
            chunks.cells.bounds().points().filter(|at| chunks.cells[*at] >= 0).collect();
        let mut stream = streams.stage("growth");
        while !frontier.is_empty() {
            let taken = grow(&mut chunks.cells, &mut frontier, &mut stream);
            if taken > 0 {
                trace.step("Growth", || {
                    Step::new(
                        format!("The regions take {} beside them.", counted(taken, "free chunk")),
                        picture(&chunks),
                    )
                });
            }
        }
    }
    QuestMap {
        regions: measure_regions(&chunks),
        edges: borders(&chunks.cells),
        chunks: Some(chunks),
        ..land
    }
}

/// Claims up to `count` chunks. While it can, it keeps them apart and off the smallest islets.
fn seed(cells: &mut Grid<i32>, count: usize, stream: &mut Stream) -> usize {
    let mut free: Vec<Point> = cells.bounds().points().filter(|at| cells[*at] == Chunks::UNCLAIMED).collect();
    stream.shuffle(&mut free);
    let share = (free.len() / count) as u32;
    let islands = Regions::of(&BitGrid::from_grid(cells, |owner| owner == Chunks::UNCLAIMED));
    let mut is_roomy = islands.without_pockets(share / 4).to_grid(false, true);
    let mut seeded = 0;
    for is_choosy in [true, false] {
        for &chunk in &free {
            if seeded < count && cells[chunk] == Chunks::UNCLAIMED && (is_roomy[chunk] || !is_choosy) {
                cells[chunk] = seeded as i32;
                seeded += 1;
                is_roomy.fill(Rect::around(chunk, share.isqrt() as i32 * 2 / 3), false);
            }
        }
    }
    seeded
}

/// One round of growth. `frontier` holds the claimed chunks that may still have a free neighbour.
fn grow(cells: &mut Grid<i32>, frontier: &mut Vec<Point>, stream: &mut Stream) -> usize {
    let mut taken = Vec::new();
    frontier.retain(|chunk| {
        let mut has_room = false;
        for side in chunk.sides() {
            if cells.get(side) != Some(Chunks::UNCLAIMED) {
                continue;
            }
            if stream.chance(EAGERNESS) {
                cells[side] = cells[*chunk];
                taken.push(side);
            } else {
                has_room = true;
            }
        }
        has_room
    });
    frontier.extend(&taken);
    taken.len()
}

/// Measures each region. Its middle is its chunk nearest to its centre of mass, which may be outside it.
fn measure_regions(chunks: &Chunks) -> Vec<Region> {
    let cells = &chunks.cells;
    let mut claimed: Vec<Point> = cells.bounds().points().filter(|at| cells[*at] >= 0).collect();
    claimed.order_by(|at| cells[*at]);
    let region = |members: &[Point]| {
        let mean = |part: fn(&Point) -> i32| {
            (members.iter().map(|at| i64::from(part(at))).sum::<i64>() / members.len() as i64) as i32
        };
        let centre = Point::new(mean(|at| at.x), mean(|at| at.y));
        let middle = members.iter().min_by_key(|at| at.steps_to(centre)).unwrap_or(&centre);
        let place = [middle.x, middle.y].map(|part| (part as f32 + 0.5) * chunks.size as f32);
        Region::new(cells[*middle] as u32, place, members.len() as u32)
    };
    claimed.chunk_by(|a, b| cells[*a] == cells[*b]).map(region).collect()
}

/// The pairs of regions that share a side of a chunk.
fn borders(cells: &Grid<i32>) -> Vec<[u32; 2]> {
    let mut edges = BTreeSet::new();
    for chunk in cells.bounds().points().filter(|at| cells[*at] >= 0) {
        for other in
            [Point::new(1, 0), Point::new(0, 1)].into_iter().filter_map(|step| cells.get(chunk + step))
        {
            if other >= 0 && other != cells[chunk] {
                edges.insert([other.min(cells[chunk]) as u32, other.max(cells[chunk]) as u32]);
            }
        }
    }
    edges.into_iter().collect()
}
