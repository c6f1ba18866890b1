//! The scenes of the labs that make tile maps.

mod sandbox;
mod zones;

use seedscope_core::content::{Setting, TileMap};

use super::Picture;
pub use sandbox::draw_sandbox;

/// `None` if the map is drawn as a dungeon or a planet, as all that are seen from the side are.
pub fn picture(map: &TileMap) -> Option<Box<dyn Picture>> {
    let Setting::Zones(zoning) = &map.setting else { return None };
    Some(Box::new(zones::ZonePicture::new(map, zoning)))
}
