//! A tile map as plain text.

use super::ascii::lines;
use crate::content::TileMap;

pub(super) fn write(map: &TileMap) -> String {
    let mut symbols = map.tiles.map(|tile| tile.symbol());
    for entity in &map.entities {
        symbols[entity.at] = entity.thing.symbol();
    }
    lines(&symbols)
}
