//! A dungeon or a cave, seen from above.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Entity, Thing, TileMap};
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
        for entity in &map.entities {
            draw_item(surface, camera, entity, 0.0);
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

/// A dark patch that makes a sprite stand on the floor. `at` is the sprite's centre.
pub fn draw_shadow(surface: &mut dyn Surface, camera: Camera, at: Vec2) {
    let (feet, size) = (camera.to_screen(at + Vec2::Y * 0.36), Vec2::new(0.7, 0.26) * camera.scale);
    surface.quad(Quad::new(Shape::Disc.cutout(), feet, size).tinted(Colour::BLACK.faded(0.35)));
}

pub fn draw_item(surface: &mut dyn Surface, camera: Camera, entity: &Entity, time: f32) {
    let (Some(name), at) = (sprites::name_of(entity.thing), centre_of(entity.at)) else { return };
    if !camera.visible().grown(2.0).contains(at) {
        return;
    }
    // What the level turns on is made to stand out, most of all when the map is small.
    let beacon = match entity.thing {
        Thing::Start => Some(Colour::hex(0x55e0d0)),
        Thing::Goal { .. } | Thing::GoalKey => Some(Colour::ACCENT),
        Thing::Key => Some(Colour::hex(0xbcd0ff)),
        _ => None,
    };
    if let Some(colour) = beacon {
        surface.shape(Shape::Glow, camera.to_screen(at), (camera.scale * 1.7).max(22.0), colour.glow(0.65));
    }
    let is_fixture = matches!(entity.thing, Thing::Start | Thing::Goal { .. } | Thing::Door);
    let hover = if is_fixture || time == 0.0 { 0.0 } else { 0.06 + 0.06 * (time * 3.0 + at.x + at.y).sin() };
    if !is_fixture {
        draw_shadow(surface, camera, at);
    }
    let zoom = (camera.scale / TILE as f32).max(if beacon.is_some() { 1.0 } else { 0.0 });
    let sprite = Quad::scaled(
        sprites::frame(name, (time * 3.0) as usize),
        camera.to_screen(at - Vec2::Y * hover),
        zoom,
    );
    let is_weapon = matches!(entity.thing, Thing::Weapon(_));
    surface.quad(if is_weapon { sprite.pointing(Vec2::new(1.0, -1.0).normalize()) } else { sprite });
}
