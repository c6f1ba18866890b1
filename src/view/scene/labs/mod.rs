//! The scenes of the labs that make tile maps.

use seedscope_core::content::TileMap;

use super::Picture;

/// `None` if the map is drawn as a dungeon or a planet.
pub fn picture(_map: &TileMap) -> Option<Box<dyn Picture>> {
    None
}
