//! What a landform and a trait add to the sky: far islands and trees, a neighbour, smoke and auroras.

use glam::Vec2;
use seedscope_core::content::Planet;
use seedscope_core::internal::exploration::{self, Geography, Gravity, Landform, Trait};

use crate::art::palette::Palette;
use crate::art::sprites::{Cutout, Shape};
use crate::art::{Colour, Image, horizon, scatter};
use crate::view::{Area, Camera, Quad, Surface};

/// Where the far things of a sky are, for one camera.
#[derive(Clone, Copy)]
pub(super) struct Vista {
    pub camera: Camera,
    /// The part of the screen that the world covers.
    pub frame: Area,
    /// From the top of the sky to the horizon, in tiles.
    pub air: Area,
    /// How much smaller far things are drawn than the ground.
    pub size: f32,
    /// How far the camera is right of the world's middle.
    pub pan: f32,
    pub time: f32,
}

pub(super) struct Distance {
    neighbour: Option<Image>,
    /// The landform's own silhouette.
    far: Option<Image>,
}

impl Distance {
    pub fn new(planet: &Planet) -> Self {
        let seed = planet.look.seed;
        let landform = exploration::landform(planet);
        let has_neighbour =
            landform == Some(Landform::Moon) || (landform.is_some() && scatter(0, 5, seed) < 0.6);
        let far = match landform {
            Some(Landform::Islands) => Some(horizon::island(seed)),
            Some(Landform::Forest) => Some(horizon::giant(seed)),
            _ => None,
        };
        Self { neighbour: has_neighbour.then(|| horizon::neighbour(seed)), far }
    }

    /// What is behind the clouds.
    pub fn draw_heavens(&self, surface: &mut dyn Surface, vista: Vista, planet: &Planet, palette: &Palette) {
        let Vista { camera, frame, air, size, .. } = vista;
        let seed = planet.look.seed;
        if let Some(image) = &self.neighbour {
            let is_airless = exploration::landform(planet) == Some(Landform::Moon);
            let across = (if seed % 4 < 2 { 0.33 } else { -0.33 }) * size;
            let at = Vec2::new(
                air.size().x * (0.5 + across) + 0.96 * vista.pan,
                air.min.y + 0.16 * air.size().y + 9.0 * size,
            );
            let zoom = (0.16 + 0.002 * air.size().y / size) * size * camera.scale;
            let tint = palette.bloom[5].mixed(palette.horizon, if is_airless { 0.0 } else { 0.45 });
            let quad = Quad::scaled(Cutout::crisp(image), camera.to_screen(at), zoom);
            surface.clipped(quad.tinted(tint.faded(if is_airless { 1.0 } else { 0.75 })), frame);
        }
        if exploration::has_trait(planet, Trait::Darkness) {
            const RAYS: i32 = 150;
            for ray in 0..RAYS {
                let phase = ray as f32 / 11.0 + 0.25 * vista.time + (seed % 64) as f32;
                let foot =
                    air.min.y + air.size().y * (0.42 + 0.12 * phase.sin() + 0.05 * (2.7 * phase).sin());
                let (width, height) =
                    (air.size().x / RAYS as f32, air.size().y * (0.2 + 0.16 * scatter(ray, 6, seed)));
                let curtain =
                    Area::new(Vec2::new(ray as f32 * width, foot - height), Vec2::new(width, height));
                let tints = [Colour::CLEAR, Colour::hex(0x4cf0a8).glow(0.26 + 0.2 * (0.6 * phase).sin())];
                surface.clipped(
                    Quad { tints, ..Quad::filling(Shape::Block.cutout(), camera.project(curtain)) },
                    frame,
                );
            }
        }
    }

    /// What is in front of them: two rows of silhouettes, the further one paler.
    pub fn draw_silhouettes(
        &self,
        surface: &mut dyn Surface,
        vista: Vista,
        planet: &Planet,
        palette: &Palette,
    ) {
        let Some(image) = &self.far else { return };
        let Vista { camera, frame, air, size, .. } = vista;
        let stands = exploration::landform(planet) == Some(Landform::Forest);
        let count = (16.0 / size) as i32;
        let land = palette.cover[2].mixed(palette.zenith, 0.45);
        for number in 0..count {
            let luck = |salt| scatter(number, salt, planet.look.seed);
            let nearness = (2 * number / count) as f32;
            let zoom = (0.6 + 0.4 * luck(7))
                * size
                * if stands { 0.42 + 0.16 * nearness } else { 0.16 + 0.14 * nearness };
            let x = (2.0 * (number as f32 + luck(8)) / count as f32).fract() * air.size().x
                + (0.75 - 0.2 * nearness) * vista.pan;
            let y = if stands {
                air.max.y - 96.0 * zoom
            } else {
                air.min.y + air.size().y * (0.15 + 0.65 * luck(9))
            };
            let sky = palette.zenith.mixed(palette.horizon, (y - air.min.y) / air.size().y);
            let quad =
                Quad::scaled(Cutout::crisp(image), camera.to_screen(Vec2::new(x, y)), zoom * camera.scale);
            surface.clipped(quad.tinted(sky.mixed(land, 0.25 + 0.25 * nearness)), frame);
        }
    }
}

/// The sky inside a hollow world, and the smoke over a volcano.
pub(super) fn draw_landmarks(
    surface: &mut dyn Surface,
    camera: Camera,
    geography: &Geography,
    planet: &Planet,
    palette: &Palette,
    time: f32,
) {
    if let Gravity::Outwards { cavity } = geography.gravity {
        let area = camera.project(Area::from(cavity.shrunk(-1)));
        surface.fill(area, palette.zenith.mixed(palette.bloom[1], 0.5));
        let glow = |size: f32, colour| {
            Quad::new(Shape::Glow.cutout(), area.centre(), area.size() * size).tinted(colour)
        };
        surface.clipped(glow(2.2, palette.bloom[3].mixed(palette.horizon, 0.4).faded(0.9)), area);
        surface.clipped(glow(1.1, Colour::ACCENT.glow(0.55)), area);
        surface.clipped(glow(0.4, Colour::WHITE.glow(0.7)), area);
    }
    if let (Some(Landform::Volcano), Some(throat)) =
        (exploration::landform(planet), geography.currents.first())
    {
        let crater = Vec2::new(throat.area.centre().x as f32, throat.area.y as f32 + 12.0);
        let frame =
            camera.project(Area::new(Vec2::ZERO, Vec2::new(geography.skyline.len() as f32, crater.y + 40.0)));
        let disc = |shape: Shape, at, radius: f32| {
            Quad::new(shape.cutout(), camera.to_screen(at), Vec2::splat(2.0 * radius * camera.scale))
        };
        for puff in (0..44).rev() {
            let age = (puff as f32 / 44.0 + 0.02 * time).fract();
            let stray = Vec2::new(scatter(puff, 0, 3), scatter(puff, 1, 3)) - 0.5;
            let at = crater
                + Vec2::new(62.0 * age * age, -(crater.y - 8.0) * age.sqrt())
                + stray * (5.0 + 12.0 * age);
            let colour = palette.lava[4].mixed(palette.rock[1].lit(0.8 + 0.5 * stray.x), 0.2 + 3.0 * age);
            surface.clipped(
                disc(Shape::Disc, at, 3.0 + 6.0 * age).tinted(colour.faded(2.2 * (1.0 - age))),
                frame,
            );
        }
        surface.clipped(disc(Shape::Glow, crater, 34.0).tinted(palette.lava[4].glow(0.9)), frame);
    }
}

/// Streaks that show which way each current flows.
pub(super) fn draw_currents(surface: &mut dyn Surface, camera: Camera, geography: &Geography, time: f32) {
    for current in &geography.currents {
        let area = Area::from(current.area);
        let push = glam::IVec2::from(current.push).as_vec2();
        if area.overlap(camera.visible()).is_none() {
            continue;
        }
        for number in 0..current.area.width * current.area.height / 22 {
            let luck = Vec2::new(scatter(number, 0, 8), scatter(number, 1, 8));
            let at = area.min + (luck * area.size() + 0.4 * push * time).rem_euclid(area.size());
            if camera.visible().contains(at) {
                let tail = (at - 0.06 * push).clamp(area.min, area.max);
                surface.line(
                    camera.to_screen(tail),
                    camera.to_screen(at),
                    (camera.scale / 12.0).max(1.0),
                    Colour::WHITE.faded(0.28),
                );
            }
        }
    }
}
