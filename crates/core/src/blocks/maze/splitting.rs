//! The one algorithm that adds walls instead of removing them.

use super::{Maze, Watcher, mark};
use crate::content::{Ink, Overlay};
use crate::{Point, Rect, Stream};

/// Parts a chamber with a wall that has one gap, and then does the same to both halves.
pub(super) fn division(maze: &mut Maze, random: &mut Stream, watcher: &mut dyn Watcher) {
    maze.is_open.fill(tiles_of(maze.cells), true);
    watcher.see(maze, &|| ("The whole map begins as one open chamber.".into(), Vec::new()));
    let mut chambers = vec![maze.cells];
    while let Some(chamber) = chambers.pop() {
        let Rect { x, y, width, height } = chamber;
        if width < 2 || height < 2 {
            continue;
        }
        let inside = tiles_of(chamber);
        let is_upright = width > height || (width == height && random.chance(0.5));
        // Walls lie on even rows and columns, and a gap lies beside a cell, on every second tile.
        let (wall, gap) = if is_upright {
            let left = random.between(1, width - 1);
            chambers.extend([Rect::new(x + left, y, width - left, height), Rect { width: left, ..chamber }]);
            let wall = Rect { x: 2 * (x + left), width: 1, ..inside };
            (wall, Point::new(wall.x, wall.y + 2 * random.between(0, height - 1)))
        } else {
            let upper = random.between(1, height - 1);
            chambers
                .extend([Rect::new(x, y + upper, width, height - upper), Rect { height: upper, ..chamber }]);
            let wall = Rect { y: 2 * (y + upper), height: 1, ..inside };
            (wall, Point::new(wall.x + 2 * random.between(0, width - 1), wall.y))
        };
        maze.is_open.fill(wall, false);
        maze.is_open[gap] = true;
        watcher.see(maze, &|| {
            let caption = format!("A wall with one gap parts a chamber of {width}×{height} cells.");
            (caption, vec![Overlay::Rect(inside, Ink::Group(1)), mark(gap, Ink::Focus)])
        });
    }
}

fn tiles_of(cells: Rect) -> Rect {
    Rect::new(2 * cells.x + 1, 2 * cells.y + 1, 2 * cells.width - 1, 2 * cells.height - 1)
}
