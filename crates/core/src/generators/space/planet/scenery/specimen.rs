//! One tree, enlarged, above the string that it is drawn from. On the map a tree is too small to study.

use crate::content::diagram::{Anchor, Area, Diagram, GOLD, GREEN, MUTED, PALE, PLATE, Rgb, Shape};
use crate::content::{Overlay, TileMap, Tree};
use crate::lsystem::Strokes;

/// In the diagram's points. The plate stands to the right of the map, and is as high.
const FRAME: Area = Area::new(0.0, 0.0, 250.0, 450.0);
const GAP: f32 = 10.0;
const HEADING: [f32; 2] = [125.0, 18.0];
const TREE: Area = Area::new(14.0, 38.0, 222.0, 236.0);
const STRING: Area = Area::new(12.0, 286.0, 226.0, 156.0);

const TEXT_SIZE: f32 = 15.0;
const COLUMNS: usize = 16;
const ROWS: usize = 7;
/// How many symbols are shown before the marked ones, and of those. The rest of the rows is for what follows.
const MOST_BEFORE: usize = 30;
const MOST_MARKED: usize = 40;
const MOST_AFTER: usize = COLUMNS * ROWS - MOST_BEFORE - MOST_MARKED;

const WOOD: Rgb = 0xd9a066;
const THINNEST_TWIG: f32 = 1.2;
const LEAF_RADIUS: f32 = 2.0;

/// `parts` is the tree's string, of which the middle part is marked.
pub(super) fn beside(map: &TileMap, tree: &Tree, parts: &[Vec<char>; 3]) -> Overlay {
    let point = map.tiles.height() as f32 / FRAME.height;
    let map_width = map.tiles.width() as f32 / point;
    let mut diagram = Diagram::new(FRAME, [-map_width - GAP, 0.0], point);
    diagram.block(FRAME, PLATE);
    diagram.text(HEADING, "The ringed tree, enlarged", TEXT_SIZE, Anchor::Middle, MUTED);
    draw_tree(&mut diagram, &map.strokes_of(tree), tree.height as f32);
    draw_string(&mut diagram, parts);
    Overlay::Diagram(diagram)
}

fn draw_tree(diagram: &mut Diagram, strokes: &Strokes, height: f32) {
    let [[left, top], [right, bottom]] = strokes.extent();
    // A seedling of one stroke has no width to be fitted by.
    let scale = (TREE.width / (right - left).max(height / 2.0)).min(TREE.height / (bottom - top).max(height));
    let [middle, _] = TREE.centre();
    let place = |[x, y]: [f32; 2]| {
        [middle + scale * (x - left.midpoint(right)), TREE.bottom() + scale * (y - bottom)]
    };
    for segment in &strokes.segments {
        let width = (scale * segment.thickness / 2.0).max(THINNEST_TWIG);
        diagram.line([segment.from, segment.to].map(place), width, WOOD);
    }
    for leaf in &strokes.leaves {
        diagram.shapes.push(Shape::Dot { centre: place(*leaf), radius: LEAF_RADIUS, colour: GREEN });
    }
}

fn draw_string(diagram: &mut Diagram, [before, marked, after]: &[Vec<char>; 3]) {
    const UNDERLINE: f32 = 2.0;
    let width = STRING.width / COLUMNS as f32;
    let height = STRING.height / ROWS as f32;
    let mut symbols = Vec::new();
    for (part, most, colour) in
        [(before, MOST_BEFORE, PALE), (marked, MOST_MARKED, GOLD), (after, MOST_AFTER, PALE)]
    {
        symbols.extend(shortened(part, most).into_iter().map(|symbol| (symbol, colour)));
    }
    for (number, (symbol, colour)) in symbols.into_iter().enumerate() {
        let left = STRING.left + (number % COLUMNS) as f32 * width;
        let top = STRING.top + (number / COLUMNS) as f32 * height;
        let cell = Area::new(left, top, width, height);
        diagram.text(cell.centre(), &symbol.to_string(), TEXT_SIZE, Anchor::Middle, colour);
        if colour == GOLD {
            diagram.block(Area::new(left, cell.bottom() - UNDERLINE, width, UNDERLINE), GOLD);
        }
    }
}

/// At most `most` symbols, of which the last is an ellipsis if any are left out.
fn shortened(part: &[char], most: usize) -> Vec<char> {
    if part.len() <= most {
        return part.to_vec();
    }
    [&part[..most - 1], &['…']].concat()
}
