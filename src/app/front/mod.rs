//! The front page. Its words and cards are HTML; this is the turning galaxy behind them.

use glam::Vec2;
use seedscope_core::content::{Content, Galaxy};
use seedscope_core::{Mode, Recipe};

use super::shared::{Frame, Input, Screen, Session, Transition};
use crate::view::scene::galaxy::GalaxyScene;
use crate::view::{Camera, Surface};

/// Radians a second. Negative, so that the arms trail.
const SPIN: f32 = -0.025;

#[derive(Default)]
pub struct Front {
    backdrop: Option<Backdrop>,
}

impl Screen for Front {
    fn leave(&mut self, _: &mut Session, _: Mode) {
        self.backdrop = None;
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        if self.backdrop.is_none() {
            self.backdrop = Backdrop::new();
        }
        if !session.is_calm
            && let Some(backdrop) = &mut self.backdrop
        {
            backdrop.advance(frame.seconds);
            frame.is_moving = true;
        }
        Transition::Stay
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &mut Session, _: &Input, _: usize) {
        if let Some(backdrop) = &self.backdrop {
            backdrop.draw(surface, session.viewport);
        }
    }
}

struct Backdrop {
    galaxy: Galaxy,
    scene: GalaxyScene,
    angle: f32,
}

impl Backdrop {
    fn new() -> Option<Self> {
        let Ok(Content::Galaxy(galaxy)) =
            Recipe::from_link("v=latest&g=galaxy").and_then(|recipe| recipe.generate())
        else {
            return None;
        };
        Some(Self { scene: GalaxyScene::new(&galaxy), galaxy, angle: 0.0 })
    }

    fn advance(&mut self, seconds: f32) {
        self.angle = (self.angle + SPIN * seconds) % std::f32::consts::TAU;
    }

    fn draw(&self, surface: &mut dyn Surface, viewport: Vec2) {
        // Beside the words on a wide screen, and above them on a narrow one.
        let (place, scale) = match viewport.x > 860.0 {
            true => (Vec2::new(0.73, 0.47), viewport.y.min(viewport.x * 0.6) / 1650.0),
            false => (Vec2::new(0.5, 0.22), viewport.x.min(viewport.y * 0.5) / 1600.0),
        };
        let camera = Camera { centre: (0.5 - place) * viewport / scale, scale, viewport };
        self.scene.draw(surface, &self.galaxy, camera, Vec2::from_angle(self.angle));
    }
}
