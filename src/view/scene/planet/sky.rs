//! A planet's sky: its star, its clouds and the hills on its horizon.

use glam::Vec2;
use seedscope_core::content::Planet;
use seedscope_core::internal::exploration::{self, Landform, Trait};

use super::distance::{Distance, Vista};
use crate::art::palette::Palette;
use crate::art::sprites::{Cutout, Shape};
use crate::art::{Colour, Image, horizon, scatter};
use crate::view::scene::draw_starry_sky;
use crate::view::{Area, Camera, Quad, Surface};

/// A range's size in pixels, and in tiles.
const RANGE_PIXELS: (usize, i32) = (1024, 200);
const RANGE: Vec2 = Vec2::new(128.0, 25.0);

/// What a sky stands over, in tiles.
#[derive(Clone, Copy)]
pub(super) struct Land {
    pub bounds: Area,
    /// The row that the horizon lies on.
    pub ground_level: f32,
}

pub(super) struct Sky {
    pub planet: Planet,
    /// Furthest first.
    pub ranges: [Image; 3],
    /// What `ranges` were painted from.
    heights: [Vec<f64>; 3],
    pub clouds: [Image; 4],
    distance: Distance,
}

impl Sky {
    /// Its pictures are grey, so those of `previous` do for as long as their shapes are the same.
    pub fn new(planet: &Planet, previous: Option<Self>) -> Self {
        let paint =
            |heights: &[Vec<f64>; 3]| heights.each_ref().map(|range| horizon::hills(range, RANGE_PIXELS.1));
        let is_alike = |old: &Self| {
            (old.planet.look.seed, exploration::landform(&old.planet))
                == (planet.look.seed, exploration::landform(planet))
        };
        let heights = planet.parallax(RANGE_PIXELS.0);
        match previous.filter(is_alike) {
            Some(old) if old.heights == heights => Self { planet: planet.clone(), ..old },
            Some(old) => Self { planet: planet.clone(), ranges: paint(&heights), heights, ..old },
            None => Self {
                planet: planet.clone(),
                ranges: paint(&heights),
                heights,
                clouds: [0, 1, 2, 3].map(|number| horizon::cloud(planet.look.seed ^ number)),
                distance: Distance::new(planet),
            },
        }
    }

    pub fn draw(
        &self,
        surface: &mut dyn Surface,
        camera: Camera,
        extent: Area,
        land: Land,
        palette: &Palette,
        time: f32,
    ) {
        let Land { bounds: world, ground_level } = land;
        let Some(frame) = camera.project(extent).overlap(camera.screen()) else { return };
        // Close up, what is far off grows less than the ground does, and keeps to eye level.
        let closeness = (1.0 - 1.3 * camera.visible().size().y / world.size().y).max(0.0);
        let size = 1.0 - 0.75 * closeness;
        let horizon = ground_level + (camera.centre.y + 1.0 - ground_level) * closeness;
        let air =
            Area { min: Vec2::new(0.0, horizon - ground_level * size), max: Vec2::new(world.max.x, horizon) };
        let vista = Vista { camera, frame, air, size, pan: camera.centre.x - world.centre().x, time };
        surface.fill(frame, palette.zenith);
        if exploration::landform(&self.planet) == Some(Landform::Moon) {
            draw_starry_sky(surface, frame.grown(-4.0), camera.centre * 0.3, 1.6);
            return self.distance.draw_heavens(surface, vista, &self.planet, palette);
        }
        let below = Area { min: Vec2::new(0.0, horizon), max: world.max.max(air.max) };
        surface.clipped(
            Quad::filling(Shape::Block.cutout(), camera.project(below)).tinted(palette.horizon),
            frame,
        );
        let sky = Quad::filling(Shape::Block.cutout(), camera.project(air));
        surface.clipped(Quad { tints: [palette.zenith, palette.horizon], ..sky }, frame);
        if let Some(part) = camera.project(air).overlap(frame) {
            let darkness = 1.0 - 3.2 * palette.zenith.rgb().element_sum() / 3.0;
            if darkness > 0.0 {
                draw_starry_sky(surface, part.grown(-4.0), camera.centre * 0.3, (3.0 * darkness).min(1.0));
            }
        }
        // The further off a thing is, the more it travels with the camera.
        let shift = |distance: f32| (camera.centre.x - world.centre().x) * distance;
        let sun =
            Vec2::new(world.centre().x - 12.0 + shift(0.94), horizon - (ground_level - 6.0).min(25.0) * size);
        if !exploration::has_trait(&self.planet, Trait::Darkness) {
            self.draw_sun(surface, camera.to_screen(sun), camera.scale * size, frame, palette.sun);
        }
        self.distance.draw_heavens(surface, vista, &self.planet, palette);
        let drift = shift(0.6) + time * (0.15 + 0.06 * self.planet.wind as f32);
        for cloud in self.clouds(camera, air, size, drift, palette) {
            surface.clipped(cloud, frame);
        }
        self.distance.draw_silhouettes(surface, vista, &self.planet, palette);

        let land = palette.cover[2].mixed(palette.rock[2], 0.55).mixed(palette.zenith, 0.3);
        for (number, range) in (0..).zip(&self.ranges) {
            let nearness = number as f32 / 2.0;
            let extent = RANGE * size;
            let tints = [0.24, 0.1].map(|clarity| palette.horizon.mixed(land, clarity + 0.44 * nearness));
            let base = horizon + 1.0 + 3.0 * nearness;
            let offset = shift(0.8 - 0.3 * nearness);
            let first = ((camera.visible().min.x.max(0.0) - offset) / extent.x).floor();
            let lefts = (0..).map(|copy| offset + (first + copy as f32) * extent.x);
            for left in lefts.take_while(|left| *left < camera.visible().max.x.min(world.max.x)) {
                let area = camera.project(Area::new(Vec2::new(left, base - extent.y), extent));
                surface.clipped(Quad { tints, ..Quad::filling(Cutout::crisp(range), area) }, frame);
            }
            let below = camera.project(Area { min: Vec2::new(0.0, base - 0.1), ..world });
            if let Some(below) = below.overlap(frame) {
                surface.fill(below, tints[1].lit(0.92));
            }
        }
    }

    fn draw_sun(&self, surface: &mut dyn Surface, at: Vec2, scale: f32, frame: Area, light: Colour) {
        // Hot planets are near their star, which looks the larger for it.
        let radius = (1.7 + self.planet.temperature as f32 / 170.0).clamp(0.8, 4.0) * scale;
        let layers = [
            (Shape::Disc, 1.0, light.mixed(Colour::WHITE, 0.55)),
            (Shape::Glow, 12.0, light.glow(0.3)),
            (Shape::Glow, 3.0, light.glow(0.5)),
        ];
        for (shape, size, colour) in layers {
            surface.clipped(
                Quad::new(shape.cutout(), at, Vec2::splat(2.0 * radius * size)).tinted(colour),
                frame,
            );
        }
    }

    fn clouds(
        &self,
        camera: Camera,
        air: Area,
        size: f32,
        drift: f32,
        palette: &Palette,
    ) -> impl Iterator<Item = Quad<'_>> {
        let look = self.planet.look;
        let lap = air.size().x + 60.0;
        let tint = palette.horizon.mixed(Colour::WHITE, 0.6 * palette.horizon.rgb().min_element().sqrt());
        (0..(look.cloudiness as f32 * lap / 11.0) as i32).map(move |number| {
            let luck = |salt| scatter(number, salt, look.seed);
            let image = &self.clouds[number as usize % 4];
            let zoom = (0.07 + 0.12 * luck(2)) * size;
            let x = (luck(0) * lap + drift * (0.8 + 0.4 * luck(2))).rem_euclid(lap) - 30.0;
            let at = camera.to_screen(Vec2::new(x, air.min.y + air.size().y * (0.12 + 0.5 * luck(1))));
            let cloud = Quad::scaled(Cutout::crisp(image), at, zoom * camera.scale);
            Quad { tints: [tint.faded(0.85), tint.faded(0.5)], ..cloud }
        })
    }
}
