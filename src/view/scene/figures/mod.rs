//! The scenes of the labs that make something other than a tile map.

mod board;
mod drawing;
mod names;
mod quests;
mod relief;
mod terrain;
#[cfg(test)]
mod tests;

#[allow(unused_imports, reason = "the app calls it once a quest is being walked")]
pub use board::draw_board;
use seedscope_core::content::Content;

use super::Picture;

pub fn picture(content: &Content) -> Box<dyn Picture> {
    match content {
        Content::Quests(map) => Box::new(quests::QuestScene::new(map)),
        Content::Terrain(terrain) => Box::new(terrain::TerrainScene::new(terrain)),
        Content::Figure(figure) => Box::new(drawing::DrawingScene::new(figure)),
        Content::Names(list) => Box::new(names::NamesScene::new(list)),
        _ => unreachable!("every kind of content has a scene"),
    }
}
