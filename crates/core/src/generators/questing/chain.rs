//! Quests that form a chain: each begins where the last one ended, and none goes back.
//!
//! Kulavuz 2020 ends (chapter 6) by wishing for quests that each tell a part of a story. A chain
//! gives those parts their order.

use super::assign::{self, Brief};
use super::thresholds::Table;
use crate::Streams;
use crate::content::{Objective, Properties, QuestMap, Region};
use crate::trace::Trace;

/// Up to `count` objectives, in a chain from the first of `places`. An objective's region is its
/// position in `places`. The chain ends early at a place that supports none of the `thresholds`.
pub(crate) fn chain(
    places: &[([f32; 2], Properties)],
    count: usize,
    thresholds: &str,
    streams: Streams,
) -> Vec<Objective> {
    let Ok(table) = Table::parse(thresholds, &mut Vec::new()) else { return Vec::new() };
    let mut map = QuestMap::default();
    for (id, (at, stock)) in (0..).zip(places) {
        map.regions.push(Region { properties: *stock, unassigned: *stock, ..Region::new(id, *at, 1) });
    }
    let mut brief = Brief { quests: 1, length: 2, from: Some(0), to: None, depletes: false, table };
    let (mut here, mut unvisited) = (0, Vec::from_iter(1..places.len() as u32));
    let mut objectives = Vec::new();
    for link in 0..count.min(unvisited.len()) {
        map.edges = unvisited.iter().map(|other| [here.min(*other), here.max(*other)]).collect();
        brief.from = Some(here as usize);
        let handed_out =
            assign::hand_out(&mut map, &brief, streams.nested("link", link as u32), &mut Trace::idle());
        let last = handed_out.ok().and_then(|()| map.quests[0].objectives.last().copied());
        let Some(objective) = last.filter(|objective| objective.region != here) else { break };
        here = objective.region;
        unvisited.retain(|other| *other != here);
        objectives.push(objective);
    }
    objectives
}
