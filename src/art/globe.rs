//! Planets as they look from space.

use glam::Vec3;
use noise::{NoiseFn, Perlin};
use seedscope_core::content::{Planet, PlanetType};

use super::palette::Palette;
use super::{Colour, Image, dither, salt_of};

/// The planet's disc, lit from the right.
pub fn globe(planet: &Planet) -> Image {
    let side = 30 + (planet.size * 14.0) as i32;
    let palette = Palette::of(planet);
    let perlin = Perlin::new(salt_of(&planet.name));
    let fractal = |place: Vec3| {
        let octave = |scale: f32| perlin.get((place * scale + 11.3).as_dvec3().to_array()) as f32 / scale;
        octave(1.0) + octave(2.1) + octave(4.3)
    };
    Image::from_fn(side, side, |x, y| {
        let across = (glam::IVec2::new(x, y).as_vec2() + 0.5) * 2.0 / (side - 2) as f32
            - side as f32 / (side - 2) as f32;
        if across.length() >= 1.0 {
            return Colour::CLEAR;
        }
        let normal = across.extend((1.0 - across.length_squared()).sqrt());
        let (ground, shines) = ground(planet, &palette, fractal(normal * 1.6));
        let cloud = fractal(normal * Vec3::new(1.3, 3.0, 1.3) + 40.0) - 0.85 + 0.75 * planet.humidity as f32;
        let colour = if cloud > 0.1 { ground.mixed(Colour::WHITE, 0.8) } else { ground };
        let daylight = normal.dot(Vec3::new(0.8, 0.0, 0.6)) * 1.3 + 0.25;
        let daylight = ((daylight * 4.0 + dither(x, y)).floor() / 4.0).clamp(0.0, 1.0);
        let air = palette.horizon.glow((1.0 - normal.z).powi(3) * (0.15 + 0.5 * daylight));
        air.over(Colour::hex(0x0e1030).mixed(colour, if shines { 1.0 } else { 0.16 + 0.84 * daylight }))
    })
}

/// The colour of the ground at `height`, and whether it gives its own light.
fn ground(planet: &Planet, palette: &Palette, height: f32) -> (Colour, bool) {
    let sea_level = planet.humidity as f32 * 0.8 - 0.55;
    let band = (3.4 + height * 2.5).clamp(2.0, 5.0) as usize;
    match planet.kind {
        PlanetType::Lava if height.abs() < 0.09 => {
            (palette.lava[if height.abs() < 0.035 { 5 } else { 3 }], true)
        }
        PlanetType::Lava => (palette.rock[band], false),
        _ if height < sea_level => (palette.water[if height < sea_level - 0.15 { 2 } else { 3 }], false),
        PlanetType::Verdant if height < 0.55 => (palette.cover[band.min(4)], false),
        _ => (palette.soil[band], false),
    }
}
