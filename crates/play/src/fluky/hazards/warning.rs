//! Where it will soon hurt to stand. Every blow is shown so before it falls.

use glam::Vec2;

/// All that is within `radius` of a line. A ring is a line of no length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Warning {
    /// One end of the line.
    pub from: Vec2,
    /// Its other end.
    pub to: Vec2,
    /// How far from the line it will hurt.
    pub radius: f32,
    /// The seconds until it does.
    pub left: f32,
    /// The seconds of warning in all.
    pub total: f32,
    /// Whether it is the hero's own, which spares them.
    pub is_friendly: bool,
}
