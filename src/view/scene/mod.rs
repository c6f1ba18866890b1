//! How each kind of content is drawn.

pub mod dungeon;
pub mod galaxy;
pub mod labs;
pub mod planet;
pub mod system;

use glam::Vec2;
use seedscope_core::content::Content;

use super::{Area, Camera, Surface};
use crate::art::sprites::Shape;
use crate::art::{Colour, scatter};

/// The images that a world is drawn from, made once for each world.
pub enum Scene {
    Dungeon(Box<dungeon::DungeonScene>),
    Planet(Box<planet::PlanetScene>),
    Galaxy(galaxy::GalaxyScene),
    System(system::SystemScene),
    Lab(Box<dyn Picture>),
}

/// A scene that no game needs to look inside.
pub trait Picture {
    /// The extent of the world, in the units that its overlays use.
    fn bounds(&self) -> Area;

    /// `content` is what the picture was made from.
    fn draw(&self, surface: &mut dyn Surface, content: &Content, camera: Camera);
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
        if let Some(picture) = labs::picture(content) {
            return Self::Lab(picture);
        }
        match (content, previous) {
            (Content::TileMap(map), previous) => match (map.planet(), previous) {
                (Some(facts), Some(Self::Planet(old))) => {
                    Self::Planet(Box::new(planet::PlanetScene::new(map, facts, Some(*old))))
                }
                (Some(facts), _) => Self::Planet(Box::new(planet::PlanetScene::new(map, facts, None))),
                (_, Some(Self::Dungeon(old))) => {
                    Self::Dungeon(Box::new(dungeon::DungeonScene::new(map, Some(*old))))
                }
                _ => Self::Dungeon(Box::new(dungeon::DungeonScene::new(map, None))),
            },
            (Content::Galaxy(stars), _) => Self::Galaxy(galaxy::GalaxyScene::new(stars)),
            (Content::System(planets), _) => Self::System(system::SystemScene::new(planets)),
            _ => unreachable!("every kind of content has a scene"),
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

    /// Draws the world as the workbench shows it. `content` is what the scene was made from.
    pub fn draw(&self, surface: &mut dyn Surface, content: &Content, camera: Camera, moment: Moment) {
        match (self, content) {
            (Self::Dungeon(scene), Content::TileMap(map)) => scene.draw(surface, map, camera),
            (Self::Planet(scene), Content::TileMap(map)) => scene.draw(surface, map, camera),
            (Self::Galaxy(scene), Content::Galaxy(stars)) => scene.draw(surface, stars, camera, Vec2::X),
            (Self::System(scene), Content::System(planets)) => scene.draw(surface, planets, camera, moment),
            (Self::Lab(picture), _) => picture.draw(surface, content, camera),
            _ => {}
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
