//! The algorithms that grow one tree outwards from a first cell.

use super::{Maze, Remark, Watcher, mark, trail};
use crate::content::{Ink, Overlay};
use crate::{Grid, Point, Stream};

/// A depth-first search: go on while there is a new cell to go to, and else go back.
pub(super) fn backtracker(maze: &mut Maze, random: &mut Stream, watcher: &mut dyn Watcher) {
    let mut stack = vec![maze.any_cell(random)];
    maze.open(stack[0]);
    let mut cells_left = maze.cells.width * maze.cells.height - 1;
    while let Some(&cell) = stack.last().filter(|_| cells_left > 0) {
        let caption = if let Some(next) = maze.beside(cell, |side| !maze.has(side), random) {
            maze.join(cell, next);
            stack.push(next);
            cells_left -= 1;
            "The digger breaks into a random cell that it has not seen."
        } else {
            stack.pop();
            "Nothing new lies beside the digger, so it backs up along its trail."
        };
        watcher.see(maze, &|| (caption.into(), trail(&stack)));
    }
}

/// Keeps a frontier of the cells beside the maze, and takes in a random one of them.
pub(super) fn prim(maze: &mut Maze, random: &mut Stream, watcher: &mut dyn Watcher) {
    let mut frontier = vec![maze.any_cell(random)];
    let mut is_seen = Grid::new(maze.cells.width, maze.cells.height, false);
    is_seen[frontier[0]] = true;
    while !frontier.is_empty() {
        let cell = frontier.swap_remove(random.index(frontier.len()));
        match maze.beside(cell, |side| maze.has(side), random) {
            Some(inside) => maze.join(cell, inside),
            None => maze.open(cell),
        }
        for side in cell.sides() {
            if is_seen.get(side) == Some(false) {
                is_seen[side] = true;
                frontier.push(side);
            }
        }
        watcher.see(maze, &|| show_frontier(maze, &frontier, cell));
    }
}

fn show_frontier(maze: &Maze, frontier: &[Point], newest: Point) -> Remark {
    let mut tinted = maze.is_open.map(|_| 0);
    for cell in frontier {
        tinted[Maze::tile_of(*cell)] = 1;
    }
    let caption =
        format!("A random cell of the frontier joins the maze. The frontier now has {}.", frontier.len());
    (caption, vec![Overlay::Groups(tinted), mark(Maze::tile_of(newest), Ink::Focus)])
}

/// Random walks with their loops erased, which make every possible maze equally likely.
pub(super) fn wilson(maze: &mut Maze, random: &mut Stream, watcher: &mut dyn Watcher) {
    /// Several times what the walks need. After that they head for the first cell, so that they must end.
    const STEPS_FOR_A_CELL: i32 = 500;
    let first = maze.any_cell(random);
    maze.open(first);
    let mut budget = STEPS_FOR_A_CELL * maze.cells.width * maze.cells.height;
    let mut is_on_walk = Grid::new(maze.cells.width, maze.cells.height, false);
    for start in maze.cells.points() {
        let mut walk = vec![start];
        let mut head = start;
        is_on_walk[start] = true;
        while !maze.has(head) {
            budget -= 1;
            let may_go = |side: Point| budget > 0 || side.steps_to(first) < head.steps_to(first);
            head = maze.beside(head, may_go, random).unwrap_or(first);
            let caption = if is_on_walk[head] {
                while let Some(erased) = walk.pop_if(|last| *last != head) {
                    is_on_walk[erased] = false;
                }
                "The walk has crossed itself, so the loop is erased."
            } else {
                is_on_walk[head] = true;
                walk.push(head);
                "A walk wanders at random until it meets the maze."
            };
            watcher.see(maze, &|| (caption.into(), trail(&walk)));
        }
        for cell in &walk {
            is_on_walk[*cell] = false;
        }
        if walk.len() > 1 {
            for pair in walk.windows(2) {
                maze.join(pair[0], pair[1]);
            }
            watcher.see(maze, &|| ("The walk has met the maze, and is dug out.".into(), trail(&walk)));
        }
    }
}
