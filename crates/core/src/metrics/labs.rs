//! The measurements of quests, terrains, drawings, names and mosaics.

use std::collections::BTreeSet;

use super::{Metrics, mean, share};
use crate::blocks::sets::DisjointSets;
use crate::content::{Figure, HeightField, Mosaic, Names, QuestMap};

pub(super) fn quests(map: &QuestMap) -> Metrics {
    let mut islands = DisjointSets::new(map.regions.len());
    let joins = map.links().filter(|[a, b]| islands.join(*a as u32, *b as u32)).count();
    let quests = &map.quests;
    let objectives = || quests.iter().flat_map(|quest| &quest.objectives);
    let with_option = objectives().filter(|objective| objective.option.is_some()).count();
    vec![
        ("regions", map.regions.len() as f64),
        ("edges", map.edges.len() as f64),
        // Each edge that joins two islands leaves one fewer.
        ("islands", (map.regions.len() - joins) as f64),
        ("quests", quests.len() as f64),
        ("mean_path_length", mean(quests.iter().map(|quest| quest.path.len() as f64))),
        ("mean_objectives", share(objectives().count(), quests.len())),
        ("option_share", share(with_option, objectives().count())),
        ("empty_quests", quests.iter().filter(|quest| quest.objectives.is_empty()).count() as f64),
    ]
}

pub(super) fn terrain(field: &HeightField) -> Metrics {
    let heights = &field.heights;
    let steepness = |[right, down]: [f32; 2]| f64::from((right * right + down * down).sqrt());
    let slopes: f64 = heights.bounds().points().map(|cell| steepness(field.slope(cell))).sum();
    let is_peak = |cell: &crate::Point| {
        let is_lower = |side| heights.get(side).is_some_and(|height| height < heights[*cell]);
        heights[*cell] >= field.water && cell.sides().into_iter().all(is_lower)
    };
    let land = heights.cells().iter().filter(|height| **height >= field.water).count();
    vec![
        ("mean_height", mean(heights.cells().iter().map(|height| f64::from(*height))) / f64::from(u16::MAX)),
        ("mean_slope", slopes / heights.cells().len() as f64),
        ("peaks", heights.bounds().points().filter(is_peak).count() as f64),
        ("land_share", share(land, heights.cells().len())),
    ]
}

pub(super) fn drawing(figure: &Figure) -> Metrics {
    let [low, high] = figure.strokes.extent();
    vec![
        ("symbols", figure.string.chars().count() as f64),
        ("strokes", figure.strokes.segments.len() as f64),
        ("leaves", figure.strokes.leaves.len() as f64),
        ("width", f64::from(high[0] - low[0])),
        ("height", f64::from(high[1] - low[1])),
    ]
}

pub(super) fn names(list: &Names) -> Metrics {
    let count = list.names.len();
    let rejected = list.rejected as usize;
    let distinct = BTreeSet::from_iter(&list.names).len();
    vec![
        ("names", count as f64),
        ("duplicate_rate", share(count - distinct, count)),
        ("rejection_rate", share(rejected, count + rejected)),
        ("mean_length", mean(list.names.iter().map(|name| name.chars().count() as f64))),
        ("contexts", list.transitions.chunk_by(|a, b| a.context == b.context).count() as f64),
    ]
}

pub(super) fn mosaic(mosaic: &Mosaic) -> Metrics {
    let cells = mosaic.cells.cells();
    let tally = mosaic.tally;
    let sample_size: u32 = mosaic.legend.iter().map(|swatch| swatch.in_sample).sum();
    // The share of the cells that would have to change for the colours to be as common as in the sample.
    let mut drift = 0.0;
    for (index, swatch) in (0..).zip(&mosaic.legend) {
        let own = share(cells.iter().filter(|cell| **cell == Some(index)).count(), cells.len());
        // Halved, since a cell that changes mends one colour's excess and another's lack.
        drift += (own - share(swatch.in_sample as usize, sample_size as usize)).abs() / 2.0;
    }
    vec![
        ("colour_drift", drift),
        ("patterns_used", f64::from(tally.patterns_used)),
        ("patterns", f64::from(tally.patterns)),
        ("choices", f64::from(tally.choices)),
        ("backtracks", f64::from(tally.backtracks)),
    ]
}
