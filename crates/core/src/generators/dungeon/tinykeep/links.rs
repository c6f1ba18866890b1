//! Two ways to decide which main rooms get a corridor between them.

use super::super::draft::Draft;
use crate::Point;
use crate::basics::text::counted;
use crate::blocks::delaunay;
use crate::blocks::order::Order;
use crate::blocks::sets::DisjointSets;
use crate::content::{Ink, Overlay};
use crate::trace::Trace;

type Link = [Point; 2];

fn length_squared([a, b]: &Link) -> i32 {
    (a.x - b.x).pow(2) + (a.y - b.y).pow(2)
}

/// Fluky's way: in a random order, each room is joined to the nearest that is joined to the start.
/// Then the start gets a second way out.
pub(super) fn nearest_first(draft: &Draft, centres: &[Point], start: Point, loops: f64) -> Vec<Link> {
    let mut random = draft.streams.stage("links");
    let mut order = centres.to_vec();
    random.shuffle(&mut order);
    // Shuffling only within rings round the start keeps the first corridors from crossing the map.
    // A ring is twice as wide as a room's share of the map.
    let ring = 2.0 * (f64::from(draft.area()) / centres.len() as f64).sqrt();
    order.order_by(|room| (f64::from(room.steps_to(start)) / ring).ceil() as i32);

    let nearest = |room: Point, among: &[Point], links: &[Link]| {
        let is_joined: Vec<Point> =
            links.iter().filter(|link| link.contains(&room)).flatten().copied().collect();
        let others = among.iter().filter(|other| **other != room && !is_joined.contains(other));
        others.map(|other| [room, *other]).min_by_key(length_squared)
    };
    let mut links: Vec<Link> =
        (1..order.len()).filter_map(|next| nearest(order[next], &order[..next], &[])).collect();
    for &room in &order {
        if random.chance(loops) || room == start {
            links.extend(nearest(room, &order, &links));
        }
    }
    links
}

/// The original way: the shortest spanning tree of the triangulation, and a share of its other edges.
pub(super) fn spanning_tree(draft: &Draft, centres: &[Point], loops: f64, trace: &mut Trace) -> Vec<Link> {
    let link = |edge: &[usize; 2]| edge.map(|room| centres[room]);
    let lines = |edges: &[[usize; 2]], ink| {
        edges.iter().map(|edge| Overlay::through(link(edge), ink)).collect::<Vec<_>>()
    };
    let mut edges = delaunay::edges(centres);
    trace.step("Graph", || {
        let caption = format!(
            "A Delaunay triangulation finds each main room's neighbours: {}.",
            counted(edges.len(), "edge")
        );
        draft.step(caption).with(lines(&edges, Ink::Focus))
    });

    // Kruskal's algorithm: `join` says whether two rooms were still apart.
    edges.order_by(|edge| length_squared(&link(edge)));
    let mut joined = DisjointSets::new(centres.len());
    let (tree, mut others): (Vec<_>, Vec<_>) =
        edges.into_iter().partition(|[a, b]| joined.join(*a as u32, *b as u32));
    trace.step("Graph", || {
        let caption = "From the shortest up, an edge is kept if it joins rooms that are not joined yet.";
        draft.step(caption).with(lines(&others, Ink::Rejected)).with(lines(&tree, Ink::Focus))
    });

    // The slivers along the hull would be corridors right across the map. So none may be more than twice
    // as long as the tree's longest, which is four times in squares.
    let longest = tree.last().map_or(0, |edge| 4 * length_squared(&link(edge)));
    others.retain(|edge| length_squared(&link(edge)) <= longest);
    draft.streams.stage("links").shuffle(&mut others);
    others.truncate((others.len() as f64 * loops).round() as usize);
    trace.step("Graph", || {
        let caption = format!("A tree has no loops, so it gets back {}.", counted(others.len(), "edge"));
        draft.step(caption).with(lines(&tree, Ink::Guide)).with(lines(&others, Ink::Focus))
    });
    tree.iter().chain(&others).map(link).collect()
}
