//! Landforms: the large shapes that make one planet another kind of place than the next.
//!
//! Idea: noise with other numbers is still the same noise. So each landform is one idea with an
//! algorithm of its own. The same [octaves](surface) roughen them all, and only then do the passes
//! that all share add caves, ruins and life.
//!
//! Source: Broman et al. 2018 end (5.5 and 6) on the problem that all their planets feel alike.
//!
//! Trade-off: a planet is known at a glance, but there are only as many kinds as have been written.

pub(super) mod canyons;
pub(super) mod dunes;
pub(super) mod forest;
pub(super) mod hills;
pub(super) mod hollow;
pub(super) mod ice_shell;
pub(super) mod islands;
pub(super) mod moon;
pub(super) mod ocean;
mod overhangs;
pub(super) mod surface;
pub(super) mod volcano;

use super::site::Site;
use crate::content::Planet;
use crate::content::exploration::{Landform, Upgrade};
use crate::trace::Trace;
use crate::{Point, Recipe};

/// All that is declared about one landform.
pub(super) struct Row {
    pub suits: fn(&Planet) -> bool,
    /// Its odds against the others that suit.
    pub weight: u32,
    /// The reason on a planet's card, which must hold wherever it suits.
    pub why: &'static str,
    /// From 1 to 3, before traits and luck.
    pub danger: u8,
    /// What its vaults need, if the landform decides that.
    pub lock: Option<Upgrade>,
    /// The width and height of a planet as large as the Earth.
    pub size: [i32; 2],
    /// How much more of its rock the automaton leaves than under hills, in percent.
    pub solidity: f64,
    /// Shapes the ground, and returns the place where the ruin with the clue should stand.
    pub shape: fn(&mut Site, &Recipe, &mut Trace) -> Point,
}

pub(super) fn row(landform: Landform) -> &'static Row {
    match landform {
        Landform::Hills => &hills::ROW,
        Landform::Ocean => &ocean::ROW,
        Landform::Canyons => &canyons::ROW,
        Landform::Islands => &islands::ROW,
        Landform::IceShell => &ice_shell::ROW,
        Landform::Volcano => &volcano::ROW,
        Landform::Hollow => &hollow::ROW,
        Landform::Forest => &forest::ROW,
        Landform::Dunes => &dunes::ROW,
        Landform::Moon => &moon::ROW,
    }
}
