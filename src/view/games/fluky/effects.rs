//! What the game's events look like: sparks, numbers, shock waves and a shaking screen.

use glam::Vec2;
use seedscope_core::content::Thing;
use seedscope_play::fluky::Event;

use super::{BLOOD, FRIENDLY};
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::view::particles::{Particles, Spray};
use crate::view::{Camera, Surface};

const DUST: Colour = Colour::hex(0xa0948a);
const GREEN: Colour = Colour::hex(0x86dd5f);
const FLASH_SECONDS: f32 = 0.25;

/// A ring that spreads, or a line between two places.
struct Flash {
    from: Vec2,
    to: Vec2,
    radius: f32,
    age: f32,
}

#[derive(Default)]
pub struct Effects {
    particles: Particles,
    flashes: Vec<Flash>,
}

impl Effects {
    /// Shows `event`, and returns how hard it shakes the screen.
    pub fn show(&mut self, event: Event, hero: Vec2) -> f32 {
        let mut say = |at, text: String, colour| self.particles.float(at, text, colour);
        match event {
            Event::Hit(at, damage) => say(at, damage.to_string(), Colour::PALE),
            Event::Blocked(at) => say(at, "Blocked".to_owned(), Colour::MUTED),
            Event::Took(at, Thing::Treasure { value }) => say(at, format!("+{value}"), Colour::ACCENT),
            Event::Roused(at) => say(at, "!".to_owned(), BLOOD),
            Event::Burst(at, radius) => self.flashes.push(Flash { from: at, to: at, radius, age: 0.0 }),
            Event::Vanquished(at) => self.flashes.push(Flash { from: at, to: at, radius: 7.0, age: 0.0 }),
            Event::Sparked(from, to) => self.flashes.push(Flash { from, to, radius: 0.0, age: 0.0 }),
            _ => {}
        }
        let (at, colour, count, shake) = match event {
            Event::Hit(at, _) => (at, Colour::WHITE, 7, 0.07),
            Event::Slain(at) => (at, Colour::hex(0xd9c7f5), 24, 0.14),
            Event::Vanquished(at) => (at, Colour::ACCENT, 120, 0.6),
            Event::Hurt => (hero, BLOOD, 16, 0.3),
            Event::Broke => (hero, Colour::MUTED, 18, 0.1),
            Event::Dodged => (hero, DUST, 8, 0.0),
            Event::Learnt(_) | Event::Reset => (hero, FRIENDLY, 40, 0.0),
            Event::Burst(at, radius) => (at, DUST, (radius * 9.0) as u32, 0.06 * radius),
            Event::Unlocked(at) | Event::Opened(at) => (at, Colour::hex(0xc98f5a), 20, 0.12),
            Event::Pushed(at, _) | Event::Landed(at) | Event::Fell(at) => (at, DUST, 6, 0.0),
            Event::Switched(at) | Event::Blocked(at) => (at, FRIENDLY, 10, 0.0),
            Event::Misstepped(at) => (at, BLOOD, 10, 0.05),
            Event::Took(at, Thing::Treasure { .. }) => (at, Colour::ACCENT, 9, 0.0),
            Event::Took(at, Thing::Apple | Thing::Altar) | Event::Healed(at) => (at, GREEN, 14, 0.0),
            Event::Took(at, _) => (at, Colour::PALE, 10, 0.0),
            _ => return 0.0,
        };
        self.particles.emit(at, Spray::burst(colour, count, 5.5));
        shake
    }

    /// Dust at the feet of a hero who is walking.
    pub fn kick_up_dust(&mut self, at: Vec2, seconds: f32) {
        if self.particles.now_and_then(9.0, seconds) {
            self.particles.emit(at + Vec2::Y * 0.35, Spray::burst(DUST.faded(0.5), 1, 0.8));
        }
    }

    pub fn advance(&mut self, seconds: f32) {
        self.particles.advance(seconds);
        for flash in &mut self.flashes {
            flash.age += seconds;
        }
        self.flashes.retain(|flash| flash.age < FLASH_SECONDS);
    }

    pub fn draw(&self, surface: &mut dyn Surface, camera: Camera) {
        for &Flash { from, to, radius, age } in &self.flashes {
            let fade = 1.0 - age / FLASH_SECONDS;
            let start = camera.to_screen(from);
            if from == to {
                let pixels = radius * camera.scale * (1.0 - 0.35 * fade * fade);
                surface.shape(Shape::Disc, start, pixels, Colour::hex(0xffe0b0).glow(0.35 * fade));
                surface.ellipse(start, Vec2::splat(pixels), 4.0 * fade, Colour::WHITE.faded(fade));
            } else {
                surface.line(start, camera.to_screen(to), 4.0 * fade, Colour::hex(0xbfe0ff).faded(fade));
            }
        }
        self.particles.draw(surface, camera);
    }
}
