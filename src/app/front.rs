//! The turning galaxy behind the front page.

use glam::Vec2;
use seedscope_core::Recipe;
use seedscope_core::content::{Content, Galaxy};

use crate::view::scene::galaxy::GalaxyScene;
use crate::view::{Camera, Surface};

/// Radians a second. Negative, so that the arms trail.
const SPIN: f32 = -0.025;

pub struct Backdrop {
    galaxy: Galaxy,
    scene: GalaxyScene,
    angle: f32,
}

impl Backdrop {
    pub fn new() -> Option<Self> {
        let Ok(Content::Galaxy(galaxy)) = Recipe::new("galaxy").and_then(|recipe| recipe.generate()) else {
            return None;
        };
        Some(Self { scene: GalaxyScene::new(&galaxy), galaxy, angle: 0.0 })
    }

    pub fn advance(&mut self, seconds: f32) {
        self.angle = (self.angle + SPIN * seconds) % std::f32::consts::TAU;
    }

    pub fn draw(&self, surface: &mut dyn Surface, viewport: Vec2) {
        // Beside the words on a wide screen, and above them on a narrow one.
        let (place, scale) = match viewport.x > 860.0 {
            true => (Vec2::new(0.73, 0.47), viewport.y.min(viewport.x * 0.6) / 1650.0),
            false => (Vec2::new(0.5, 0.22), viewport.x.min(viewport.y * 0.5) / 1600.0),
        };
        let camera = Camera { centre: (0.5 - place) * viewport / scale, scale, viewport };
        self.scene.draw(surface, &self.galaxy, camera, Vec2::from_angle(self.angle));
    }
}
