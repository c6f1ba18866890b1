//! Rings on the floor that go off after a warning: curses, glyphs and bombs.

use glam::Vec2;

use super::warning::Warning;
use crate::TICK;
use crate::fluky::level::Terrain;
use crate::fluky::log::Cause;
use crate::fluky::tables::bomb::Bomb;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Blast {
    pub at: Vec2,
    pub bomb: Bomb,
    /// `None` if it spares the hero.
    pub cause: Option<Cause>,
    /// The seconds until it goes off.
    left: f32,
}

impl Blast {
    /// Whether it catches a body of this `radius` at `place`. Walls give shelter.
    pub fn reaches(&self, place: Vec2, radius: f32, terrain: &Terrain) -> bool {
        place.distance(self.at) < self.bomb.radius + radius && terrain.is_clear_view(self.at, place)
    }

    fn warning(&self) -> Warning {
        Warning {
            from: self.at,
            to: self.at,
            radius: self.bomb.radius,
            left: self.left,
            total: self.bomb.delay,
            is_friendly: self.cause.is_none(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Blasts(Vec<Blast>);

impl Blasts {
    /// One that spares the hero.
    pub fn lay_friendly(&mut self, at: Vec2, bomb: Bomb) {
        self.0.push(Blast { at, bomb, cause: None, left: bomb.delay });
    }

    pub fn lay_hostile(&mut self, at: Vec2, bomb: Bomb, cause: Cause) {
        self.0.push(Blast { at, bomb, cause: Some(cause), left: bomb.delay });
    }

    /// Lets a tick pass, and takes out those whose time has come.
    pub fn count_down(&mut self) -> Vec<Blast> {
        for blast in &mut self.0 {
            blast.left -= TICK;
        }
        self.0.extract_if(.., |blast| blast.left <= 0.0).collect()
    }

    pub fn warnings(&self) -> Vec<Warning> {
        self.0.iter().map(Blast::warning).collect()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}
