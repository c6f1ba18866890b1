//! Behind the Rover in a sea: far reefs, shoals, drifting specks and shafts of light.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Tile;
use seedscope_play::internal::landing::parts;
use seedscope_play::landing::Landing;

use super::layer::{Layer, Outlook};
use crate::art::Colour;
use crate::art::sprites::{Cutout, Shape};
use crate::view::scene::planet::PlanetScene;
use crate::view::scene::planet::pools::Band;
use crate::view::{Area, Quad, Surface};

/// The size of a reef's picture, in tiles.
const REEF: Vec2 = Vec2::new(110.0, 26.0);
const FISH_IN_A_SHOAL: i32 = 14;
/// How much brighter a shaft of light is, at the top of the map.
const SHAFT_BRIGHTNESS: f32 = 0.55;

#[derive(Clone, Copy)]
pub struct Sea<'a> {
    outlook: Outlook,
    landing: &'a Landing,
    /// The row from which the water is too deep without a pressure hull.
    deep_water: f32,
}

impl<'a> Sea<'a> {
    /// `None` if the planet has only pools, or none of it shows.
    pub fn of(landing: &'a Landing, outlook: Outlook) -> Option<Self> {
        let deep_water = parts(landing).geography?.deep_water? as f32;
        (outlook.strength > 0.0).then_some(Self { outlook, landing, deep_water })
    }

    fn is_water(self, tile: Point) -> bool {
        self.landing.elements().tile(tile) == Some(Tile::Water)
    }

    /// It comes after the `liquids`, and stays within them.
    pub fn draw(self, surface: &mut dyn Surface, scene: &PlanetScene, liquids: &[Band]) {
        let camera = self.outlook.camera;
        let water = Vec::from_iter(liquids.iter().filter_map(Band::water).map(|area| camera.project(area)));
        if !water.is_empty() {
            self.draw_reefs(surface, scene, &water);
            self.draw_shoals(surface, scene.palette.water[0]);
        }
    }

    fn draw_reefs(self, surface: &mut dyn Surface, scene: &PlanetScene, water: &[Area]) {
        let Outlook { camera, strength, .. } = self.outlook;
        let colour = scene.palette.water[0].faded(0.3 * strength);
        let size = REEF * camera.scale;
        for (image, nearness) in scene.ranges().iter().zip([0.1, 0.22, 0.4]) {
            // The further off, the more it keeps to eye level.
            let under_eye = (self.deep_water - camera.centre.y + 10.0) * nearness + 16.0;
            let foot = camera.viewport.y / 2.0 + under_eye * camera.scale;
            let first =
                -(camera.centre.x * nearness * camera.scale - camera.viewport.x / 2.0).rem_euclid(size.x);
            let lefts = (0..).map(|copy| first + size.x * copy as f32);
            for left in lefts.take_while(|left| *left < camera.viewport.x) {
                let reef =
                    Quad::filling(Cutout::crisp(image), Area::new(Vec2::new(left, foot - size.y), size));
                water.iter().for_each(|area| surface.clipped(reef.tinted(colour), *area));
            }
            // Its foot is lost in the murk.
            let murk = Area::new(Vec2::new(0.0, foot), Vec2::new(camera.viewport.x, size.y));
            let murk = Quad {
                tints: [colour.lit(0.92), Colour::CLEAR],
                ..Quad::filling(Shape::Block.cutout(), murk)
            };
            water.iter().for_each(|area| surface.clipped(murk, *area));
        }
    }

    /// They are far off and have no colour, so that none is taken for an animal to scan.
    fn draw_shoals(self, surface: &mut dyn Surface, shadow: Colour) {
        let Outlook { camera, time, strength } = self.outlook;
        for (salt, nearness, heading) in [(6, 0.45, 1.0), (7, 0.65, -1.0)] {
            let layer =
                Layer { nearness, spacing: 40.0 * nearness, drift: Vec2::X * 2.0 * nearness * heading, salt };
            let length = 1.5 * nearness * camera.scale;
            let colour = shadow.faded(nearness * strength);
            for shoal in layer.specks(self.outlook) {
                for fish in 0..(shoal.luck(0) * FISH_IN_A_SHOAL as f32) as i32 {
                    let phase = 1.3 * time + 6.0 * shoal.luck(3 * fish + 1);
                    let stray = Vec2::new(shoal.luck(3 * fish + 2), shoal.luck(3 * fish + 3)) - 0.5;
                    let at =
                        shoal.at + (stray * Vec2::new(9.0, 4.0) + Vec2::from_angle(phase) * 0.3) * length;
                    if self.is_water(self.outlook.tile_at(at)) {
                        draw_fish(surface, at, length * heading, colour);
                    }
                }
            }
        }
    }

    /// They come after the light, and shine a little, so that the deep is not blank.
    pub fn draw_specks(self, surface: &mut dyn Surface, scene: &PlanetScene) {
        let light = scene.palette.water[5].mixed(Colour::WHITE, 0.4).lit(0.7);
        let Outlook { camera, time, strength } = self.outlook;
        for (salt, nearness) in [(8, 0.6), (9, 0.9)] {
            let layer = Layer { nearness, spacing: 7.0, drift: Vec2::new(0.15, -0.5) * nearness, salt };
            for speck in
                layer.specks(self.outlook).filter(|speck| self.is_water(self.outlook.tile_at(speck.at)))
            {
                let twinkle = 0.5 + 0.3 * (1.5 * time + 6.0 * speck.luck(0)).sin();
                let radius = nearness * camera.scale * (0.25 + 0.4 * speck.luck(1));
                surface.shape(Shape::Star, speck.at, radius, light.glow(twinkle * strength));
            }
        }
    }

    /// What the light on `tile` is multiplied by. The shafts slant, sway, and end where the deep water begins.
    pub fn shafts(self, tile: Point) -> f32 {
        let Outlook { camera, time, strength } = self.outlook;
        let reach = 1.0 - tile.y as f32 / self.deep_water;
        if reach <= 0.0 || !self.is_water(tile) {
            return 1.0;
        }
        let across = tile.x as f32 + 0.35 * tile.y as f32 - 0.3 * camera.centre.x;
        let beam = (0.42 * across + 0.3 * time).sin() * (0.17 * across - 0.2 * time).sin();
        1.0 + SHAFT_BRIGHTNESS * strength * reach.sqrt() * beam * beam.abs()
    }
}

/// It swims to the left if `length` is negative.
fn draw_fish(surface: &mut dyn Surface, at: Vec2, length: f32, colour: Colour) {
    let oval = |at, size: Vec2| Quad::new(Shape::Disc.cutout(), at, size * length.abs()).tinted(colour);
    surface.quad(oval(at, Vec2::new(1.0, 0.38)));
    surface.quad(oval(at - Vec2::X * 0.56 * length, Vec2::new(0.18, 0.42)));
}
