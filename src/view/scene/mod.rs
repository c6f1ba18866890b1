//! How each kind of content is drawn.

pub mod dungeon;
pub mod galaxy;
pub mod labs;
pub mod planet;
pub mod system;

use std::any::Any;

use glam::Vec2;
use seedscope_core::content::{Content, Entity};

use super::{Align, Area, Camera, Surface};
use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::art::{Colour, scatter};
use crate::kind::Kind;

/// The images that a world is drawn from, made once for each world.
pub enum Scene {
    Dungeon(Box<dungeon::DungeonScene>),
    Planet(Box<planet::PlanetScene>),
    Galaxy(galaxy::GalaxyScene),
    System(system::SystemScene),
    Lab(Box<dyn Picture>),
}

/// A scene that no game needs to look inside.
pub trait Picture: Any {
    /// The extent of the world, in the units that its overlays use.
    fn bounds(&self) -> Area;

    /// `content` is what the picture was made from.
    fn draw(&self, surface: &mut dyn Surface, content: &Content, camera: Camera);
}

struct NoPicture;

impl Picture for NoPicture {
    fn bounds(&self) -> Area {
        Area::around(Vec2::ZERO, Vec2::ONE)
    }

    fn draw(&self, surface: &mut dyn Surface, _: &Content, camera: Camera) {
        let text = "This version of Seedscope cannot draw this kind of world.";
        surface.text(text, camera.viewport / 2.0, Size::Body, Align::Centre, Colour::PALE);
    }
}

/// What changes in a picture while its world stays the same.
#[derive(Clone, Copy, Default)]
pub struct Moment {
    /// The seconds for which things have been moving.
    pub time: f32,
    /// The star or planet that is pointed at.
    pub hovered: Option<usize>,
}

impl Scene {
    /// `previous` is taken apart for whatever of it can be used again.
    pub fn new(content: &Content, previous: Option<Self>) -> Self {
        match Kind::of(content) {
            Kind::Dungeon(map) => {
                let old = if let Some(Self::Dungeon(old)) = previous { Some(*old) } else { None };
                Self::Dungeon(Box::new(dungeon::DungeonScene::new(map, old)))
            }
            Kind::Planet(map, facts) | Kind::Worms(map, facts) | Kind::Sandbox(map, facts) => {
                let old = if let Some(Self::Planet(old)) = previous { Some(*old) } else { None };
                Self::Planet(Box::new(planet::PlanetScene::new(map, facts, old)))
            }
            Kind::Galaxy(stars) => Self::Galaxy(galaxy::GalaxyScene::new(stars)),
            Kind::System(planets) => {
                let old = if let Some(Self::System(old)) = previous { Some(old) } else { None };
                Self::System(system::SystemScene::new(planets, old))
            }
            Kind::Zones(map, zoning) => Self::Lab(Box::new(labs::ZonePicture::new(map, zoning))),
            Kind::Quests(map) => {
                let old = if let Some(Self::Lab(old)) = previous {
                    (old as Box<dyn Any>).downcast().ok()
                } else {
                    None
                };
                Self::Lab(Box::new(labs::QuestScene::new(map, old.map(|old| *old))))
            }
            Kind::Terrain(terrain) => Self::Lab(Box::new(labs::TerrainScene::new(terrain))),
            Kind::Figure(figure) => Self::Lab(Box::new(labs::DrawingScene::new(figure))),
            Kind::Names(list) => Self::Lab(Box::new(labs::NamesScene::new(list))),
            Kind::Mosaic(mosaic) => Self::Lab(Box::new(labs::MosaicPicture::new(mosaic))),
            Kind::Unknown => Self::Lab(Box::new(NoPicture)),
        }
    }

    /// The extent of the world, in its own units.
    pub fn bounds(&self) -> Area {
        match self {
            Self::Dungeon(scene) => scene.bounds(),
            Self::Planet(scene) => scene.bounds(),
            Self::Galaxy(_) => Area::around(Vec2::ZERO, Vec2::splat(1020.0)),
            Self::System(scene) => scene.bounds(),
            Self::Lab(picture) => picture.bounds(),
        }
    }

    /// Draws one of the world's entities, and nothing else.
    pub fn draw_entity(&self, surface: &mut dyn Surface, camera: Camera, entity: &Entity) {
        match self {
            Self::Dungeon(_) => dungeon::things::draw_item(surface, camera, entity, 0.0, true),
            Self::Planet(scene) => scene.draw_things(surface, camera, &[*entity], 0.0),
            Self::Galaxy(_) | Self::System(_) | Self::Lab(_) => {}
        }
    }

    /// Draws the world as the workbench shows it. `content` is what the scene was made from.
    pub fn draw(&self, surface: &mut dyn Surface, content: &Content, camera: Camera, moment: Moment) {
        match (self, content) {
            (Self::Dungeon(scene), Content::TileMap(map)) => scene.draw(surface, map, camera),
            (Self::Planet(scene), Content::TileMap(map)) => scene.draw(surface, map, camera),
            (Self::Galaxy(scene), Content::Galaxy(stars)) => scene.draw(surface, stars, camera, Vec2::X),
            (Self::System(scene), Content::System(planets)) => scene.draw(surface, planets, camera, moment),
            (Self::Lab(picture), _) => picture.draw(surface, content, camera),
            // No scene is made from such content.
            (Self::Dungeon(_) | Self::Planet(_) | Self::Galaxy(_) | Self::System(_), _) => {}
        }
    }
}

/// Far stars that fill `area` of the screen and shift a little with `drift`.
fn draw_starry_sky(surface: &mut dyn Surface, area: Area, drift: Vec2, brightness: f32) {
    let size = area.size();
    for number in 0..(size.x * size.y / 3500.0).min(900.0) as i32 {
        let random = |salt| scatter(number, 0, salt);
        let at = (Vec2::new(random(0), random(1)) * size - drift * (0.3 + random(2))).rem_euclid(size);
        let colour =
            Colour::of_star(3500 + (random(3) * 9000.0) as u32).glow((0.2 + 0.5 * random(4)) * brightness);
        surface.shape(Shape::Star, area.min + at, 2.5 + 3.0 * random(2).powi(4), colour);
    }
}
