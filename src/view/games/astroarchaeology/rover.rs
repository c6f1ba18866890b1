//! The Rover itself, with its jet, its drill and its scanner.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_play::centre_of;
use seedscope_play::internal::landing::parts;
use seedscope_play::landing::Landing;
use seedscope_play::rover::Rover;

use crate::art::sprites::{self, Shape};
use crate::art::{Colour, TILE};
use crate::view::scene::planet::RELIC_LIGHT;
use crate::view::{Area, Camera, Quad, Surface, hud};

pub(super) const EXHAUST: Colour = Colour::hex(0xffb347);

pub(super) fn nozzle(rover: &Rover) -> Vec2 {
    rover.at + Vec2::new(-0.55 * rover.facing, 0.4)
}

/// The parts that the world's light falls on.
pub(super) fn draw(surface: &mut dyn Surface, camera: Camera, landing: &Landing, time: f32) {
    let rover = landing.rover();
    let zoom = camera.scale / TILE as f32;
    if rover.thrust > 0.0 {
        let flame = sprites::frame("flame", (time * 24.0) as usize);
        let size = flame.size * zoom * Vec2::new(0.7, -(0.5 + rover.thrust));
        surface.quad(Quad::new(flame, camera.to_screen(nozzle(rover)) - Vec2::Y * size.y * 0.42, size));
    }
    let lean = if rover.is_grounded { 0.0 } else { rover.velocity.x * 0.014 };
    let frame = sprites::frame("rover", if rover.is_grounded { (rover.at.x * 4.0) as usize } else { 0 });
    let body = Quad::scaled(frame, camera.to_screen(rover.at), zoom)
        .facing(rover.facing)
        .pointing(Vec2::from_angle(lean));
    let alarm =
        if parts(landing).hull.is_reeling() { 0.5 + 0.4 * (time * 16.0).sin() } else { landing.heat() };
    surface.quad(body.tinted(Colour::WHITE.mixed(Colour::hex(0xff5a3c), alarm)));
}

/// The parts that shine by themselves, or go in front of the rock.
pub(super) fn draw_tools(surface: &mut dyn Surface, camera: Camera, landing: &Landing, time: f32) {
    let rover = landing.rover();
    surface.shape(
        Shape::Glow,
        camera.to_screen(nozzle(rover)),
        camera.scale * 2.5,
        EXHAUST.glow(0.5 * rover.thrust),
    );
    let lamp = camera.to_screen(rover.at + Vec2::new(0.66 * rover.facing, 0.22));
    surface.shape(Shape::Glow, lamp, camera.scale * 0.9, Colour::hex(0xfff3c4).glow(0.6));
    if let Some(drilling) = landing.drilling() {
        let at = camera.to_screen(rover.at + drilling.direction * (0.85 + 0.3 * drilling.progress));
        let bit = sprites::frame("drill", (time * 30.0) as usize);
        surface.quad(Quad::scaled(bit, at, camera.scale / TILE as f32).pointing(drilling.direction));
    }
    if let Some((at, progress)) =
        landing
            .scan()
            .map(|scan| (centre_of(scan.at), scan.progress))
            .or(parts(landing).wildlife.study().map(|study| (study.at, study.progress)))
    {
        let relic = camera.to_screen(at);
        for ray in 0..3 {
            let sweep = Vec2::Y * camera.scale * 0.6 * (time * 9.0 + 2.1 * ray as f32).sin();
            surface.line(
                camera.to_screen(rover.at - Vec2::Y * 0.25),
                relic + sweep,
                1.5,
                RELIC_LIGHT.glow(0.6),
            );
        }
        let on_ring = |piece: i32| {
            relic + Vec2::from_angle(TAU * (progress * piece as f32 / 32.0 - 0.25)) * camera.scale * 1.3
        };
        surface.path((0..=32).map(on_ring), 4.0, Colour::PALE);
    }
    if landing.heat() > 0.02 {
        let bar =
            Area::around(camera.to_screen(rover.at - Vec2::Y * 1.2), Vec2::new(0.8 * camera.scale, 2.5));
        hud::meter(surface, bar, landing.heat(), Colour::hex(0xff7a45));
    }
}
