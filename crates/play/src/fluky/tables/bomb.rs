//! The numbers of a blast, for the rows that make one.

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bomb {
    pub radius: f32,
    /// The seconds of warning.
    pub delay: f32,
    /// What it does to enemies.
    pub damage: u32,
}
