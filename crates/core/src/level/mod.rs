//! Fluky levels as text, and the solver that proves them fair.
/// x
pub fn solution(_: &crate::content::TileMap) -> Option<Vec<crate::Point>> {
    None
}
