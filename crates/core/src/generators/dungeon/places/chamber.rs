//! A small room that is designed on its own, entrance down, and then turned to fit the level.

use super::super::draft::Site;
use crate::content::{Entity, Theme, Thing, Tile};
use crate::{Grid, Point, Rect};

pub(super) struct Chamber {
    pub theme: Theme,
    /// With the walls.
    pub tiles: Grid<Tile>,
    pub things: Vec<Entity>,
    /// In the bottom wall.
    pub entrance: Point,
    pub prize: Point,
}

impl Chamber {
    /// Bare floor of this size, with the entrance in column `door` and the prize at the far wall.
    pub fn new(theme: Theme, width: i32, height: i32, door: i32) -> Self {
        let mut tiles = Grid::new(width + 2, height + 2, Tile::Wall);
        tiles.fill(Rect::new(1, 1, width, height), Tile::Floor);
        let entrance = Point::new(door, height + 1);
        tiles[entrance] = Tile::Floor;
        Self { theme, tiles, things: Vec::new(), entrance, prize: Point::new(1 + width / 2, 1) }
    }

    /// The same with the entrance in the middle.
    pub fn plain(theme: Theme, width: i32, height: i32) -> Self {
        Self::new(theme, width, height, 1 + width / 2)
    }

    pub fn put(&mut self, at: Point, thing: Thing) {
        self.things.push(Entity::new(thing, at));
    }

    /// Its size once the entrance faces `Point::SIDES[side]`.
    pub fn size(&self, side: usize) -> Point {
        let (width, height) = (self.tiles.width(), self.tiles.height());
        if side.is_multiple_of(2) { Point::new(width, height) } else { Point::new(height, width) }
    }

    /// Where `tile` goes when the entrance is turned to face `Point::SIDES[side]`.
    pub fn turned(&self, tile: Point, side: usize) -> Point {
        let up = self.tiles.height() - 1 - tile.y;
        let facing_up = Point::new(tile.x, up);
        let facing_right = Point::new(tile.y, tile.x);
        let facing_left = Point::new(up, tile.x);
        [facing_up, facing_right, tile, facing_left][side]
    }

    pub fn at(&self, corner: Point, side: usize) -> Site {
        let size = self.size(side);
        let place = |tile| corner + self.turned(tile, side);
        let mut tiles = Grid::new(size.x, size.y, Tile::Wall);
        for tile in self.tiles.bounds().points() {
            tiles[self.turned(tile, side)] = self.tiles[tile];
        }
        Site {
            theme: self.theme,
            area: Rect::new(corner.x, corner.y, size.x, size.y),
            tiles,
            things: self.things.iter().map(|entity| Entity { at: place(entity.at), ..*entity }).collect(),
            entrance: place(self.entrance),
            porch: place(self.entrance) + Point::SIDES[side],
            prize: place(self.prize),
        }
    }
}
