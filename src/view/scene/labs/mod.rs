//! The scenes of the labs. Those that are seen from the side are drawn as planets instead.

mod board;
mod drawing;
mod names;
mod quests;
mod relief;
mod sandbox;
mod terrain;
#[cfg(test)]
mod tests;
mod zones;

pub use board::draw_board;
pub use sandbox::draw_sandbox;
use seedscope_core::content::{Content, Setting};

use super::Picture;

/// `None` if `content` is drawn as one of the games' worlds.
pub fn picture(content: &Content) -> Option<Box<dyn Picture>> {
    Some(match content {
        Content::TileMap(map) => {
            let Setting::Zones(zoning) = &map.setting else { return None };
            Box::new(zones::ZonePicture::new(map, zoning))
        }
        Content::Quests(map) => Box::new(quests::QuestScene::new(map)),
        Content::Terrain(terrain) => Box::new(terrain::TerrainScene::new(terrain)),
        Content::Figure(figure) => Box::new(drawing::DrawingScene::new(figure)),
        Content::Names(list) => Box::new(names::NamesScene::new(list)),
        _ => return None,
    })
}
