//! The algorithms that join many small trees into one, and keep track of which cells are joined.

use super::{Maze, Watcher, mark, wall_between};
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::order::Order;
use crate::blocks::sets::DisjointSets;
use crate::content::{Ink, Overlay};
use crate::{Point, Rect, Stream};

const RIGHT: Point = Point::new(1, 0);
const DOWN: Point = Point::new(0, 1);

/// Takes the walls in a random order, and removes each one that parts two trees.
pub(super) fn kruskal(maze: &mut Maze, random: &mut Stream, watcher: &mut dyn Watcher) {
    let cells = maze.cells;
    let mut walls: Vec<[Point; 2]> =
        cells.points().flat_map(|cell| [[cell, cell + RIGHT], [cell, cell + DOWN]]).collect();
    walls.retain(|[_, other]| cells.contains(*other));
    random.shuffle(&mut walls);
    let mut trees = DisjointSets::new((cells.width * cells.height) as usize);
    for [cell, other] in walls {
        let falls = trees.join(number(cells, cell), number(cells, other));
        let caption = if falls {
            maze.join(cell, other);
            "A random wall parts two trees, so it falls and they become one."
        } else {
            "This wall has one tree on both sides. It stays, or there would be a loop."
        };
        let ink = if falls { Ink::Focus } else { Ink::Rejected };
        watcher
            .see(maze, &|| (caption.into(), vec![tinted_trees(maze), mark(wall_between(cell, other), ink)]));
    }
}

/// Works a row at a time: joins some neighbours, then sends every tree on into the next row.
pub(super) fn eller(maze: &mut Maze, random: &mut Stream, watcher: &mut dyn Watcher) {
    const CHANCE_TO_JOIN: f64 = 0.5;
    const CHANCE_TO_GO_DOWN: f64 = 0.3;
    let cells = maze.cells;
    let mut trees = DisjointSets::new((cells.width * cells.height) as usize);
    for y in 0..cells.height {
        let is_last = y == cells.height - 1;
        let mut row: Vec<Point> = (0..cells.width).map(|x| Point::new(x, y)).collect();
        for cell in &row {
            maze.open(*cell);
        }
        for &cell in &row[..row.len() - 1] {
            let is_due = is_last || random.chance(CHANCE_TO_JOIN);
            if is_due && trees.join(number(cells, cell), number(cells, cell + RIGHT)) {
                maze.join(cell, cell + RIGHT);
                let caption =
                    "Along the row, two different trees are joined: by chance, or in the last row always.";
                watcher.see(maze, &|| (caption.into(), marks_in_row(maze, cell, RIGHT)));
            }
        }
        if is_last {
            break;
        }
        // The cells of each tree come together, with a random one first.
        random.shuffle(&mut row);
        row.order_by(|cell| trees.root(number(cells, *cell)));
        let mut previous = None;
        for cell in row {
            let tree = trees.root(number(cells, cell));
            let is_first_of_its_tree = previous.replace(tree) != Some(tree);
            if is_first_of_its_tree || random.chance(CHANCE_TO_GO_DOWN) {
                trees.join(tree, number(cells, cell + DOWN));
                maze.join(cell, cell + DOWN);
                let caption = "Every tree goes down into the next row at least once.";
                watcher.see(maze, &|| (caption.into(), marks_in_row(maze, cell, DOWN)));
            }
        }
    }
}

/// The trees, the row of `cell`, and the wall that has fallen a `step` from it.
fn marks_in_row(maze: &Maze, cell: Point, step: Point) -> Vec<Overlay> {
    let row = Rect::new(1, Maze::tile_of(cell).y, 2 * maze.cells.width - 1, 1);
    vec![
        tinted_trees(maze),
        Overlay::Rect(row, Ink::Guide),
        mark(wall_between(cell, cell + step), Ink::Focus),
    ]
}

fn number(cells: Rect, cell: Point) -> u32 {
    (cell.y * cells.width + cell.x) as u32
}

/// Each tree is tinted by its first tile, so that its colour lasts from step to step.
fn tinted_trees(maze: &Maze) -> Overlay {
    let trees = Regions::of(&BitGrid::from_grid(&maze.is_open, |is_open| is_open));
    let mut tints = vec![0; trees.count() + 1];
    for (place, tree) in (0..).zip(trees.labels.cells()) {
        if *tree > 0 && tints[*tree as usize] == 0 {
            tints[*tree as usize] = place;
        }
    }
    Overlay::Groups(trees.labels.map(|tree| tints[tree as usize]))
}
