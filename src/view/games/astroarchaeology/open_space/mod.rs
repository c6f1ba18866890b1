//! What gives a flight's open sea and sky their depth. It is scenery only, and no export shows it.
//!
//! Where each thing is follows from the time alone, so nothing is stored.

mod air;
mod layer;
mod sea;

pub(super) use air::draw as draw_air;
pub(super) use layer::Outlook;
pub(super) use sea::Sea;
