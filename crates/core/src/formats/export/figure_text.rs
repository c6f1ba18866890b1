//! Quests, terrains and drawings as plain text. A character is about twice as tall as it is wide.

use crate::content::{Figure, QuestMap, Terrain};
use crate::{Grid, Point};

const COLUMNS: i32 = 96;

/// The edges as an edge list and all else as comments, so that `quests` can read it back.
pub(super) fn quest_log(map: &QuestMap) -> String {
    let mut text = String::new();
    for (number, quest) in (1..).zip(&map.quests) {
        text += &format!("# Quest {number}. {}\n", quest.story);
        let mut objectives = quest.objectives.iter().peekable();
        for id in &quest.path {
            let objective = objectives.next_if(|objective| objective.region == *id);
            let task = objective.map_or("Pass through".to_owned(), |objective| objective.describe());
            text += &format!("#   {id} {}: {task}\n", map[*id].name);
        }
    }
    let mut is_alone = vec![true; map.regions.len()];
    map.links().flatten().for_each(|position| is_alone[position] = false);
    text.extend(map.edges.iter().map(|[a, b]| format!("{a} {b}\n")));
    let alone = map.regions.iter().zip(is_alone).filter(|(_, is_alone)| *is_alone);
    text.extend(alone.map(|(region, _)| format!("{}\n", region.id)));
    text
}

/// The map, darker where it is higher and with `~` for water, and under it the profile.
pub(super) fn relief(terrain: &Terrain) -> String {
    const SHADES: [char; 8] = ['.', ':', '-', '=', '+', '*', '#', '@'];
    const LEVELS: i32 = 12;
    let (heights, water) = (&terrain.field.heights, i32::from(terrain.field.water));
    let columns = COLUMNS.min(heights.width());
    let rows = (heights.height() * columns / heights.width() / 2).max(1);
    let height = |column, y| i32::from(heights[Point::new(column * heights.width() / columns, y)]);
    let map = Grid::from_fn(columns, rows, |at| match height(at.x, at.y * heights.height() / rows) - water {
        ..0 => '~',
        above => SHADES[(above * 8 / (65_536 - water)) as usize],
    });
    let profile = Grid::from_fn(columns, LEVELS, |at| match (LEVELS - 1 - at.y) * 65_536 / LEVELS {
        level if level <= height(at.x, terrain.section) => '#',
        level if level < water => '~',
        _ => ' ',
    });
    format!("{}\n{}", map.text(), profile.text())
}

/// The drawing, with `*` for leaves, and on the last line its string.
pub(super) fn sketch(figure: &Figure) -> String {
    let [low, high] = figure.strokes.extent();
    let scale = (COLUMNS - 1) as f32 / (high[0] - low[0]).max(high[1] - low[1]).max(1.0);
    let cell =
        |[x, y]: [f32; 2]| Point::new(((x - low[0]) * scale) as i32, ((y - low[1]) * scale / 2.0) as i32);
    let mut paper = Grid::new(cell(high).x + 1, cell(high).y + 1, ' ');
    for leaf in &figure.strokes.leaves {
        paper.fill(crate::Rect::around(cell(*leaf), 0), '*');
    }
    for segment in &figure.strokes.segments {
        let (right, down) = (segment.to[0] - segment.from[0], segment.to[1] - segment.from[1]);
        let symbol = match down / right {
            ..-2.5 | 2.5.. => '|',
            ..-0.4 => '/',
            0.4.. => '\\',
            _ => '-',
        };
        let (from, span) = (cell(segment.from), cell(segment.to) - cell(segment.from));
        let steps = span.x.abs().max(span.y.abs()).max(1);
        for step in 0..=steps {
            let mark = &mut paper[from + Point::new(span.x * step / steps, span.y * step / steps)];
            *mark = if *mark == '*' { '*' } else { symbol };
        }
    }
    format!("{}\n{}\n", paper.text(), figure.string)
}
