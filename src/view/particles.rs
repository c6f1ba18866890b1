//! Sparks, dust and floating numbers. They draw on a random stream of their own.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::{Seed, Stream};

use super::{Align, Area, Camera, Surface};
use crate::art::text::Size;
use crate::art::{Colour, TILE};

const MOST: usize = 600;

/// A kind of spray.
#[derive(Clone, Copy)]
pub struct Spray {
    pub colour: Colour,
    pub count: u32,
    /// The greatest speed in a random direction, in tiles a second.
    pub speed: f32,
    /// A velocity that all of it has besides.
    pub drift: Vec2,
    pub gravity: f32,
}

impl Spray {
    pub fn burst(colour: Colour, count: u32, speed: f32) -> Self {
        Self { colour, count, speed, drift: Vec2::ZERO, gravity: 0.0 }
    }
}

struct Particle {
    at: Vec2,
    velocity: Vec2,
    gravity: f32,
    /// The seconds that it has left.
    life: f32,
    colour: Colour,
    text: Option<String>,
}

pub struct Particles {
    live: Vec<Particle>,
    stream: Stream,
}

impl Default for Particles {
    fn default() -> Self {
        Self { live: Vec::new(), stream: Seed::default().streams().stage("particles") }
    }
}

impl Particles {
    pub fn emit(&mut self, at: Vec2, spray: Spray) {
        for _ in 0..(spray.count as usize).min(MOST.saturating_sub(self.live.len())) {
            let mut unit = || self.stream.unit() as f32;
            let velocity =
                spray.drift + Vec2::from_angle(TAU * unit()) * spray.speed * (0.25 + 0.75 * unit());
            let life = 0.2 + 0.4 * unit();
            self.live.push(Particle {
                at,
                velocity,
                gravity: spray.gravity,
                life,
                colour: spray.colour,
                text: None,
            });
        }
    }

    /// A few characters that rise from `at` and fade.
    pub fn float(&mut self, at: Vec2, text: String, colour: Colour) {
        let at = at - Vec2::Y * 0.5;
        let velocity = Vec2::Y * -2.4;
        self.live.push(Particle { at, velocity, gravity: 0.0, life: 0.9, colour, text: Some(text) });
    }

    /// True `rate` times a second on average.
    pub fn now_and_then(&mut self, rate: f32, seconds: f32) -> bool {
        self.stream.chance(f64::from(rate * seconds))
    }

    pub fn advance(&mut self, seconds: f32) {
        self.live.retain_mut(|particle| {
            particle.velocity =
                particle.velocity * (-3.0 * seconds).exp() + Vec2::Y * particle.gravity * seconds;
            particle.at += particle.velocity * seconds;
            particle.life -= seconds;
            particle.life > 0.0
        });
    }

    pub fn draw(&self, surface: &mut dyn Surface, camera: Camera) {
        let pixel = camera.scale / TILE as f32;
        for particle in &self.live {
            let at = camera.to_screen(particle.at);
            let colour = particle.colour.faded(particle.life * 5.0);
            match &particle.text {
                Some(text) => surface.text(text, at, Size::Body, Align::Centre, colour),
                None => surface.fill(Area::around(at, Vec2::splat(pixel * (0.5 + particle.life))), colour),
            }
        }
    }
}
