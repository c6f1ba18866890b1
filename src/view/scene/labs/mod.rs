//! The scenes of the labs. Those that are seen from the side are drawn as planets instead.

mod board;
mod drawing;
mod mosaic;
mod names;
mod quests;
mod relief;
mod sandbox;
mod terrain;
#[cfg(test)]
mod tests;
mod zones;

pub use board::draw_board;
pub(super) use drawing::DrawingScene;
pub(super) use mosaic::MosaicPicture;
pub(super) use names::NamesScene;
pub(super) use quests::QuestScene;
pub use sandbox::draw_sandbox;
pub(super) use terrain::TerrainScene;
pub(super) use zones::ZonePicture;
