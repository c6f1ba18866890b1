//! A planet from the side: sky, far hills and ground.

use glam::Vec2;
use seedscope_core::content::{Planet, TileMap};
use seedscope_play::centre_of;

use crate::art::TILE;
use crate::art::sky::Palette;
use crate::art::sprites;
use crate::art::tiles::TileLayer;
use crate::view::{Area, Camera, Quad, Surface};

pub struct PlanetScene {
    layer: TileLayer,
    palette: Palette,
}

impl PlanetScene {
    pub fn new(map: &TileMap, planet: &Planet, previous: Option<Self>) -> Self {
        Self { layer: TileLayer::new(map, previous.map(|old| old.layer)), palette: Palette::of(planet) }
    }

    pub fn bounds(&self) -> Area {
        Area::new(Vec2::ZERO, self.layer.positions().size().as_vec2())
    }

    pub fn draw(&self, surface: &mut dyn Surface, map: &TileMap, camera: Camera) {
        self.draw_terrain(surface, camera);
        if let Some(spawn) = map.start() {
            let zoom = (camera.scale / TILE as f32).max(0.6);
            surface.quad(Quad::scaled(sprites::frame("rover", 0), camera.to_screen(centre_of(spawn)), zoom));
        }
    }

    pub fn draw_terrain(&self, surface: &mut dyn Surface, camera: Camera) {
        let sky = Area::new(Vec2::ZERO, self.bounds().size() * Vec2::new(1.0, 0.6));
        surface.gradient(camera.project(sky), self.palette.zenith, self.palette.horizon);
        surface.tiles(&self.layer, camera.project(self.bounds()));
    }
}
