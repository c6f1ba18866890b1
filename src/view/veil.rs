//! What a game that waits adds to its map on the workbench: darkness over the unseen, and the player's place.

use glam::Vec2;
use seedscope_core::{Grid, Point};

use super::{Area, Camera, Quad, Surface, hud};
use crate::art::sprites::{Cutout, Shape};
use crate::art::{Colour, Image};

/// A faint chequer tells darkness from rock.
const DARK: [Colour; 2] = [Colour::NIGHT, Colour::hex(0x0c0f1b)];
/// In pixels.
const RING: f32 = 11.0;
const LABEL_ABOVE: f32 = 26.0;

/// A pixel for each tile.
pub struct Veil(Image);

impl Veil {
    pub fn new(seen: &Grid<bool>) -> Self {
        let colour = |x, y| if seen[Point::new(x, y)] { Colour::CLEAR } else { DARK[(x + y) as usize % 2] };
        Self(Image::from_fn(seen.width(), seen.height(), colour))
    }

    /// A slider may have made the `map` larger than it was played.
    pub fn draw(&self, surface: &mut dyn Surface, camera: Camera, map: Area) {
        let played = Area::new(Vec2::ZERO, self.0.size().as_vec2());
        surface.quad(Quad::filling(Cutout::crisp(&self.0), camera.project(played)));
        for corner in [played.max * Vec2::X, played.max * Vec2::Y] {
            if let Some(beyond) = map.overlap(Area { min: corner, max: map.max }) {
                surface.fill(camera.project(beyond), Colour::NIGHT);
            }
        }
    }
}

pub fn draw_player(surface: &mut dyn Surface, camera: Camera, place: Vec2) {
    let at = camera.to_screen(place);
    surface.shape(Shape::Disc, at, RING, Colour::NIGHT.faded(0.6));
    surface.ellipse(at, Vec2::splat(RING), 2.0, Colour::ACCENT);
    hud::you_are_here(surface, at);
    hud::tag(surface, "You are here", at - Vec2::Y * LABEL_ABOVE, Colour::ACCENT);
}
