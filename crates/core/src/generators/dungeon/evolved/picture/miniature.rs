//! A level in a few thousand cells: its walls, and the solver's walk.

use crate::content::TileMap;
use crate::content::diagram::Rgb;
use crate::{Grid, Point, Rect, level};

/// No card shows more, and a step of the largest population then takes a third of a megabyte.
const LONGEST_SIDE: u32 = 80;
/// From solid rock to open floor, and then the walk.
pub(super) const COLOURS: [Rgb; 5] = [0x151a2e, 0x2c3555, 0x435078, 0x5d6c9c, 0xffffff];
pub(super) const FADED_COLOURS: [Rgb; 5] = [0x0f1220, 0x181d30, 0x21273f, 0x2a314e, 0x666e8c];
const FLOOR: usize = 3;
pub(super) const WALK: u8 = 4;

/// Each cell is a place in [`COLOURS`]. On a large map it stands for a square of tiles.
pub(super) fn of(map: &TileMap) -> Grid<u8> {
    let width = map.tiles.width() as u32;
    let height = map.tiles.height() as u32;
    let side = width.max(height).div_ceil(LONGEST_SIDE);
    let mut cells = Grid::from_fn(width.div_ceil(side) as i32, height.div_ceil(side) as i32, |cell| {
        let corner = cell * side as i32;
        let square = Rect::new(corner.x, corner.y, side as i32, side as i32);
        let open = square.points().filter(|tile| !map.is_solid(*tile)).count();
        (FLOOR * open).div_ceil((side * side) as usize) as u8
    });
    for tile in level::solution(map).unwrap_or_default() {
        cells[Point::new(tile.x / side as i32, tile.y / side as i32)] = WALK;
    }
    cells
}
