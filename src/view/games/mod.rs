//! How the two games look while they are played.

pub mod astroarchaeology;
pub mod fluky;
pub mod layout;
pub mod note;
pub mod poster;
pub mod title;

use glam::{Vec2, Vec3};
use seedscope_core::{Point, Rect};

use super::{Area, Camera, Surface};
use crate::art::{Colour, Image, scatter};

/// A camera that eases after the player and can be shaken.
pub struct FollowCamera {
    centre: Vec2,
    /// In tiles; it dies away by itself.
    shake: f32,
}

impl FollowCamera {
    pub fn at(centre: Vec2) -> Self {
        Self { centre, shake: 0.0 }
    }

    pub fn jolt(&mut self, strength: f32) {
        self.shake = self.shake.max(strength);
    }

    pub fn follow(&mut self, target: Vec2, seconds: f32) {
        self.centre = target + (self.centre - target) * (-6.0 * seconds).exp();
        self.shake *= (-11.0 * seconds).exp();
    }

    pub fn camera(&self, scale: f32, viewport: Vec2, time: f32) -> Camera {
        let beat = (time * 45.0) as i32;
        let tremor = (Vec2::new(scatter(beat, 0, 0), scatter(beat, 1, 0)) - 0.5) * 2.0 * self.shake;
        Camera { centre: self.centre + tremor, scale, viewport }
    }
}

/// The light on the tiles in view, one pixel for each. Stretching it over them makes it soft.
pub struct LightMap {
    image: Image,
}

impl Default for LightMap {
    fn default() -> Self {
        Self { image: Image::new(1, 1) }
    }
}

impl LightMap {
    /// The tiles that `camera` needs light for. Its size does not change as the camera moves.
    pub fn window(camera: Camera) -> Rect {
        let corner = camera.visible().min.floor().as_ivec2();
        let size = camera.visible().size().ceil().as_ivec2();
        Rect::new(corner.x - 1, corner.y - 1, size.x + 3, size.y + 3)
    }

    /// Lights what has been drawn so far. A `light` of 1 leaves a tile as it is.
    pub fn apply(&mut self, surface: &mut dyn Surface, camera: Camera, mut light: impl FnMut(Point) -> Vec3) {
        let window = Self::window(camera);
        if self.image.size() != (window.width, window.height).into() {
            self.image = Image::new(window.width, window.height);
        }
        for (texel, tile) in self.image.texels_mut().iter_mut().zip(window.points()) {
            *texel = Colour::opaque(light(tile) / 2.0).texel();
        }
        surface.light(&self.image, camera.project(Area::from(window)));
    }
}
