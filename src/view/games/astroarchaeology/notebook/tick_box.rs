//! The box that applies a clue, or crosses a suspect out.

use glam::Vec2;

use crate::art::Colour;
use crate::view::{Area, Surface};

pub type Mark = [(f32, f32); 3];

pub const TICK: Mark = [(-4.0, 0.0), (-1.0, 3.5), (4.5, -4.0)];
pub const SLASH: Mark = [(-5.0, 5.0), (0.0, 0.0), (5.0, -5.0)];

pub fn draw(surface: &mut dyn Surface, centre: Vec2, colour: Colour, mark: Option<&Mark>) {
    surface.outline(Area::around(centre, Vec2::splat(6.5)), 1.0, colour);
    surface.path(mark.into_iter().flatten().map(|corner| centre + Vec2::from(*corner)), 2.0, colour);
}
