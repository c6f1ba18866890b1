//! A terrain: the shaded map, and under it the profile along a cut.

use glam::Vec2;
use seedscope_core::content::{Content, Terrain};

use super::relief::{self, LANDSCAPE, LAYER, LIT_LANDSCAPE, LIT_LAYER};
use crate::art::sprites::Cutout;
use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::scene::Picture;
use crate::view::{Align, Area, Camera, Quad, Surface};

/// The most pixels across the picture of the profile.
const PROFILE_PIXELS: i32 = 960;

pub struct TerrainScene {
    map: Image,
    map_area: Area,
    profile: Image,
    profile_area: Area,
}

impl TerrainScene {
    pub fn new(terrain: &Terrain) -> Self {
        let map_area = Area::from(terrain.field.heights.bounds());
        let size = map_area.size();
        let profile_area = Area::new(Vec2::new(0.0, size.y + 0.015 * size.x), size.x * Vec2::new(1.0, 0.16));
        let map = relief::paint(&terrain.field, if terrain.is_layer { &LIT_LAYER } else { &LIT_LANDSCAPE });
        Self { map, map_area, profile: paint_profile(terrain), profile_area }
    }
}

impl Picture for TerrainScene {
    fn bounds(&self) -> Area {
        self.map_area.union(self.profile_area)
    }

    fn draw(&self, surface: &mut dyn Surface, content: &Content, camera: Camera) {
        let Content::Terrain(terrain) = content else { return };
        let map = camera.project(self.map_area);
        let profile = camera.project(self.profile_area);
        // Dim copies all round show that the edges meet.
        for (x, y) in [(-1, 0), (1, 0), (-1, -1), (0, -1), (1, -1)].into_iter().filter(|_| terrain.seamless) {
            let copy = Area::new(map.min + map.size() * Vec2::new(x as f32, y as f32), map.size());
            surface.quad(Quad::filling(Cutout::smooth(&self.map), copy).tinted(Colour::WHITE.lit(0.55)));
        }
        surface.quad(Quad::filling(Cutout::smooth(&self.map), map));
        surface.gradient(profile, Colour::hex(0x111633), Colour::hex(0x2a2f58));
        surface.quad(Quad::filling(Cutout::smooth(&self.profile), profile));

        let cut = camera.to_screen(Vec2::Y * (terrain.section as f32 + 0.5)).y;
        let (left, right) = (map.min.x.max(0.0), map.max.x.min(camera.viewport.x));
        for dash in 0..((right - left) / 12.0) as i32 {
            let start = Vec2::new(left + 3.0 + 12.0 * dash as f32, cut);
            surface.fill(Area::new(start, Vec2::new(7.0, 2.5)), Colour::NIGHT.faded(0.4));
            surface.fill(Area::new(start, Vec2::new(7.0, 1.5)), Colour::PALE.faded(0.85));
        }
        if profile.size().y > 50.0 {
            let corner = profile.min + Vec2::new(8.0, 13.0);
            surface.text("Profile along the dashed line", corner, Size::Small, Align::Left, Colour::MUTED);
        }
    }
}

/// The ground from the side, with each stratum in the colour that the map has at that height.
fn paint_profile(terrain: &Terrain) -> Image {
    let field = &terrain.field;
    let heights = terrain.profile();
    let stops = if terrain.is_layer { LAYER } else { LANDSCAPE };
    let rows = PROFILE_PIXELS * 16 / 100;
    // A little rock under the lowest point and a little sky over the highest.
    let floor = 0.94 * rows as f32;
    let span = 0.88 * rows as f32;
    let row_of = |height: f32| floor - span * height / 65_535.0;
    let surface: Vec<f32> = (0..PROFILE_PIXELS)
        .map(|x| {
            let place = ((x as f32 + 0.5) * heights.len() as f32 / PROFILE_PIXELS as f32 - 0.5).max(0.0);
            let [left, right] =
                [0, 1].map(|step| f32::from(heights[(place as usize + step).min(heights.len() - 1)]));
            row_of(left + (right - left) * place.fract())
        })
        .collect();
    let strata: Vec<(Colour, Colour)> = (0..rows)
        .map(|y| {
            let altitude = relief::altitude(field, ((floor - y as f32) / span * 65_535.0) as u16);
            let water =
                if altitude < 0.0 { relief::colour_at(stops, 0.6 * altitude - 0.03) } else { Colour::CLEAR };
            (relief::colour_at(stops, altitude.max(0.01)), water)
        })
        .collect();
    let bedrock = Colour::hex(0x171528);
    let mut image = Image::new(PROFILE_PIXELS, rows);
    let surface = &surface[..];
    for ((y, texels), (ground, water)) in (1..).zip(image.rows_mut()).zip(strata) {
        // Most of a row is one of these two.
        let above = water.texel();
        let deep = ground.mixed(bedrock, 0.85).texel();
        for x in 0..texels.len() {
            let depth = y as f32 - surface[x];
            texels[x] = match depth {
                ..0.0 => above,
                ..3.0 => water.mixed(ground, depth).texel(),
                ..35.0 => ground.mixed(bedrock, 0.35 + depth / 70.0).texel(),
                _ => deep,
            };
        }
    }
    image
}
