//! A dungeon or a cave, seen from above.

pub mod things;

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::TileMap;
use seedscope_play::centre_of;

use crate::art::sprites::{self, Shape};
use crate::art::tiles::{self, TileLayer};
use crate::art::{Colour, TILE};
use crate::view::{Area, Camera, Quad, Surface};

pub const FIRELIGHT: Colour = Colour::hex(0xffa24a);

pub struct DungeonScene {
    layer: TileLayer,
    torches: Vec<Point>,
}

impl DungeonScene {
    pub fn new(map: &TileMap, previous: Option<Self>) -> Self {
        Self { layer: TileLayer::dungeon(map, previous.map(|old| old.layer)), torches: tiles::torches(map) }
    }

    pub fn bounds(&self) -> Area {
        Area::new(Vec2::ZERO, self.layer.positions().size().as_vec2())
    }

    /// The walls that carry a torch.
    pub fn torches(&self) -> &[Point] {
        &self.torches
    }

    /// The whole level, evenly lit.
    pub fn draw(&self, surface: &mut dyn Surface, map: &TileMap, camera: Camera) {
        self.draw_terrain(surface, camera, 0.0);
        for are_flat in [true, false] {
            for entity in map.entities.iter().filter(|entity| things::is_flat(entity.thing) == are_flat) {
                things::draw_item(surface, camera, entity, 0.0, false);
            }
        }
    }

    pub fn draw_terrain(&self, surface: &mut dyn Surface, camera: Camera, time: f32) {
        surface.tiles(&self.layer, camera.project(self.bounds()));
        let in_view = camera.visible().grown(4.0);
        for torch in
            self.torches.iter().filter(|torch| camera.scale > 5.0 && in_view.contains(centre_of(**torch)))
        {
            let at = camera.to_screen(centre_of(*torch) + Vec2::Y * 0.1);
            let frame = (time * 7.0) as usize + torch.x as usize;
            surface.quad(Quad::scaled(sprites::frame("torch", frame), at, camera.scale / TILE as f32));
            let flicker = 0.3 + 0.02 * (frame % 3) as f32;
            surface.shape(
                Shape::Glow,
                at + Vec2::Y * camera.scale * 0.7,
                camera.scale * 3.6,
                FIRELIGHT.glow(flicker),
            );
        }
    }
}
