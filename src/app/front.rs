//! The front page. Its words and cards are HTML; this is the turning galaxy behind them.

use glam::Vec2;
use seedscope_core::content::{Content, Galaxy};
use seedscope_core::{Error, Mode, Recipe, Seed};

use super::shared::{Frame, Input, Screen, Session, Transition};
use crate::view::scene::galaxy::GalaxyScene;
use crate::view::{Camera, Surface};

/// Radians a second. Negative, so that the arms trail.
const SPIN: f32 = -0.025;

#[derive(Default)]
pub struct Front {
    /// The seed that has been typed, or nothing.
    pub word: String,
    backdrop: Option<Backdrop>,
    angle: f32,
}

impl Front {
    /// A text that can be no seed leaves the word as it was.
    pub fn set_word(&mut self, text: &str) -> Result<(), Error> {
        Seed::new(text)?;
        self.word = text.trim().to_owned();
        self.backdrop = None;
        Ok(())
    }
}

impl Screen for Front {
    fn leave(&mut self, _: &mut Session, _: Mode) {
        self.backdrop = None;
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        if self.backdrop.is_none() {
            self.backdrop = Backdrop::new(&self.word);
        }
        if !session.is_calm() {
            self.angle = (self.angle + SPIN * frame.seconds) % std::f32::consts::TAU;
            frame.is_moving = true;
        }
        Transition::Stay
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &Session, _: &Input, _: usize) {
        if let Some(backdrop) = &self.backdrop {
            backdrop.draw(surface, session.viewport(), self.angle);
        }
    }
}

struct Backdrop {
    galaxy: Galaxy,
    scene: GalaxyScene,
}

impl Backdrop {
    fn new(word: &str) -> Option<Self> {
        let usual = Recipe::from_link("v=latest&g=galaxy").ok()?;
        let recipe = usual.clone().with_seed(word).ok().filter(|_| !word.is_empty()).unwrap_or(usual);
        let Ok(Content::Galaxy(galaxy)) = recipe.generate() else { return None };
        Some(Self { scene: GalaxyScene::new(&galaxy), galaxy })
    }

    fn draw(&self, surface: &mut dyn Surface, viewport: Vec2, angle: f32) {
        // Beside the words on a wide screen, and above them on a narrow one.
        let (place, scale) = match viewport.x > 860.0 {
            true => (Vec2::new(0.73, 0.47), viewport.y.min(viewport.x * 0.6) / 1650.0),
            false => (Vec2::new(0.55, 0.17), viewport.x.min(viewport.y * 0.42) / 1700.0),
        };
        let camera = Camera { centre: (0.5 - place) * viewport / scale, scale, viewport };
        self.scene.draw(surface, &self.galaxy, camera, Vec2::from_angle(angle));
    }
}
