//! A planet while the Rover flies over and through it.

use glam::{Vec2, Vec3};
use seedscope_core::Grid;
use seedscope_core::content::Tile;
use seedscope_play::rover::Rover;

use super::lamplight::Lamplight;
use super::{Follower, LightMap};
use crate::art::sprites::{self, Shape};
use crate::art::{Colour, TILE};
use crate::view::particles::{Particles, Spray};
use crate::view::scene::planet::PlanetScene;
use crate::view::{Camera, Quad, Surface};

const EXHAUST: Colour = Colour::hex(0xffb347);

pub struct FlightView {
    follower: Follower,
    particles: Particles,
    light: LightMap,
    time: f32,
}

impl FlightView {
    pub fn new(rover: &Rover) -> Self {
        Self {
            follower: Follower::at(rover.at),
            particles: Particles::default(),
            light: LightMap::default(),
            time: 0.0,
        }
    }

    pub fn camera(&self, tiles: &Grid<Tile>, viewport: Vec2) -> Camera {
        let zoom = (viewport.min_element() / 230.0).floor().clamp(2.0, 6.0) / 2.0;
        let bounds = crate::view::Area::from(tiles.bounds());
        let scale = (zoom * TILE as f32).max((viewport / bounds.size()).max_element());
        self.follower.camera(scale, viewport, self.time).confined(bounds)
    }

    pub fn advance(&mut self, rover: &Rover, seconds: f32) {
        self.time += seconds;
        self.follower.follow(rover.at + rover.velocity * 0.2, seconds);
        self.particles.advance(seconds);
        if self.particles.now_and_then(70.0 * rover.thrust, seconds) {
            let spray = Spray { drift: Vec2::Y * 9.0, ..Spray::burst(EXHAUST, 2, 2.0) };
            self.particles.emit(nozzle(rover) + Vec2::Y * 0.5, spray);
        }
    }

    pub fn land(&mut self, rover: &Rover, speed: f32, is_calm: bool) {
        let dust = Spray {
            drift: Vec2::Y * -1.5,
            ..Spray::burst(Colour::hex(0xcfc4b0).faded(0.7), speed as u32, speed * 0.4)
        };
        self.particles.emit(rover.at + Vec2::Y * Rover::HALF, dust);
        self.follower.jolt(if is_calm { 0.0 } else { (speed - 9.0) * 0.025 });
    }

    pub fn draw(
        &mut self,
        surface: &mut dyn Surface,
        rover: &Rover,
        tiles: &Grid<Tile>,
        scene: &PlanetScene,
        viewport: Vec2,
    ) {
        let camera = self.camera(tiles, viewport);
        scene.draw_terrain(surface, camera);
        let light = Lamplight::spread(tiles, LightMap::window(camera), |tile| {
            if tiles[tile] == Tile::Sky { Vec3::ONE } else { Vec3::ZERO }
        });
        self.light.apply(surface, camera, |tile| light.on(tile, tiles, rover.at, rover.facing));
        self.particles.draw(surface, camera);
        self.draw_rover(surface, camera, rover);
    }

    fn draw_rover(&self, surface: &mut dyn Surface, camera: Camera, rover: &Rover) {
        let zoom = camera.scale / TILE as f32;
        if rover.thrust > 0.0 {
            let flame = sprites::frame("flame", (self.time * 24.0) as usize);
            let size = flame.size * zoom * Vec2::new(0.7, -(0.5 + rover.thrust));
            let at = camera.to_screen(nozzle(rover));
            surface.shape(Shape::Glow, at, camera.scale * 2.5, EXHAUST.glow(0.6 * rover.thrust));
            surface.quad(Quad::new(flame, at - Vec2::Y * size.y * 0.42, size));
        }
        let lean = if rover.is_grounded { 0.0 } else { rover.velocity.x * 0.014 };
        let body = sprites::frame("rover", if rover.is_grounded { (rover.at.x * 4.0) as usize } else { 0 });
        surface.quad(
            Quad::scaled(body, camera.to_screen(rover.at), zoom)
                .facing(rover.facing)
                .pointing(Vec2::from_angle(lean)),
        );
        let lamp = camera.to_screen(rover.at + Vec2::new(0.66 * rover.facing, 0.22));
        surface.shape(Shape::Glow, lamp, camera.scale * 0.9, Colour::hex(0xfff3c4).glow(0.6));
    }
}

fn nozzle(rover: &Rover) -> Vec2 {
    rover.at + Vec2::new(-0.55 * rover.facing, 0.4)
}
