//! Places for the regions of a bare graph, so that it can be drawn.
//!
//! Idea: each connected part is laid out as a tree of rings round its middle. In a small graph the
//! regions then move until their distances on the page match those along the edges.
//!
//! Trade-off: the rings take linear time but ignore every edge that closes a loop. The settling
//! minds them all, and is quadratic.

use std::f32::consts::TAU;

use crate::blocks::graph::Graph;
use crate::content::{QuestMap, rounded};

const MOST_SETTLED: usize = 200;
const SETTLING_ROUNDS: usize = 40;
/// The length of an edge, in the map's units.
const EDGE: f32 = 10.0;

pub(super) fn arrange(mut map: QuestMap) -> QuestMap {
    let count = map.regions.len();
    let mut graph = Graph::new(count, map.links());
    let mut places = vec![[0.0_f32; 2]; count];
    let mut wedges = vec![Wedge::default(); count];
    let mut parts = Vec::new();
    for first in 0..count {
        if wedges[first].tips == 0 {
            let members = spread_in_rings(&mut graph, first, &mut wedges, &mut places);
            if count <= MOST_SETTLED {
                settle(&mut graph, &members, &mut places);
            }
            parts.push(members);
        }
    }
    let size = shelve(&parts, &mut places);
    map.size = size.map(|side| (side * EDGE).ceil() as i32);
    for (region, place) in map.regions.iter_mut().zip(places) {
        [region.x, region.y] = place.map(|part| rounded(f64::from(part * EDGE), 2) as f32);
    }
    map
}

/// A node's share of the circle, counted in the tips of the tree.
#[derive(Clone, Copy, Default)]
struct Wedge {
    tips: u32,
    /// Where the wedge of its next child begins.
    next: u32,
}

/// Lays out the part that holds `first`, and returns its nodes.
fn spread_in_rings(
    graph: &mut Graph,
    first: usize,
    wedges: &mut [Wedge],
    places: &mut [[f32; 2]],
) -> Vec<usize> {
    // The middle of the way between two far ends is near the middle of the graph.
    let mut farthest = |from| graph.search(from, u32::MAX).last().copied().unwrap_or(from);
    let one_end = farthest(first);
    let other_end = farthest(one_end);
    let middle = graph.path_to(other_end).map_or(first, |path| path[path.len() / 2]);
    let members = graph.search(middle, u32::MAX).to_vec();
    for &node in members.iter().rev() {
        wedges[node].tips = wedges[node].tips.max(1);
        if node != middle {
            wedges[graph.previous(node)].tips += wedges[node].tips;
        }
    }
    for &node in &members[1..] {
        let tips = wedges[node].tips;
        let start = wedges[graph.previous(node)].next;
        wedges[node].next = start;
        wedges[graph.previous(node)].next += tips;
        let middle_of_wedge = start as f32 + tips as f32 / 2.0;
        let (sin, cos) = libm::sincosf(TAU * middle_of_wedge / wedges[middle].tips as f32);
        let radius = graph.steps(node).unwrap_or(0) as f32;
        places[node] = [radius * sin, radius * cos];
    }
    members
}

/// Stress majorisation: each node goes to the mean of where the others would like it, near ones counting most.
fn settle(graph: &mut Graph, members: &[usize], places: &mut [[f32; 2]]) {
    let mut distances_from = |node: &usize| -> Vec<(usize, f32)> {
        graph.search(*node, u32::MAX);
        graph.visited()[1..].iter().filter_map(|other| Some((*other, graph.steps(*other)? as f32))).collect()
    };
    let distances: Vec<_> = members.iter().map(&mut distances_from).collect();
    for _ in 0..SETTLING_ROUNDS {
        for (&node, others) in members.iter().zip(&distances).filter(|(_, others)| !others.is_empty()) {
            let mut sum = [0.0; 2];
            let mut weights = 0.0;
            for &(other, wanted) in others {
                let apart = [0, 1].map(|axis| places[node][axis] - places[other][axis]);
                let stretch = wanted / (apart[0] * apart[0] + apart[1] * apart[1]).sqrt().max(1e-3);
                let weight = 1.0 / (wanted * wanted);
                sum = [0, 1].map(|axis| sum[axis] + weight * (places[other][axis] + apart[axis] * stretch));
                weights += weight;
            }
            places[node] = sum.map(|part| part / weights);
        }
    }
}

/// Puts the parts side by side in rows, and returns the size of the whole.
fn shelve(parts: &[Vec<usize>], places: &mut [[f32; 2]]) -> [f32; 2] {
    /// Round each part, in edges.
    const MARGIN: f32 = 0.6;
    // Where a part begins and how long it is, across and down.
    let frame = |part: &Vec<usize>| {
        [0, 1].map(|axis| {
            let along = || part.iter().map(|node| places[*node][axis]);
            let low = along().fold(f32::MAX, f32::min) - MARGIN;
            let high = along().fold(f32::MIN, f32::max) + MARGIN;
            (low, high - low)
        })
    };
    let frames: Vec<_> = parts.iter().map(frame).collect();
    let area: f32 = frames.iter().map(|[(_, width), (_, height)]| width * height).sum();
    // Somewhat wider than a square of that area, as a screen is.
    let shelf = 1.3 * area.sqrt();
    let mut corner = [0.0_f32; 2];
    let mut size = [0.0_f32; 2];
    for (part, [(left, width), (top, height)]) in parts.iter().zip(frames) {
        if corner[0] + width / 2.0 > shelf {
            corner = [0.0, size[1]];
        }
        for node in part {
            places[*node] = [places[*node][0] - left + corner[0], places[*node][1] - top + corner[1]];
        }
        corner[0] += width;
        size = [size[0].max(corner[0]), size[1].max(corner[1] + height)];
    }
    size
}
