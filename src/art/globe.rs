//! Planets as they look from space.

use glam::Vec3;
use noise::{NoiseFn, Perlin};
use seedscope_core::content::{Planet, PlanetType};
use seedscope_core::internal::exploration::{self, Landform, Trait};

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
        let height = fractal(normal * 1.6);
        let (ground, shines) = match exploration::landform(planet) {
            Some(Landform::Islands) if fractal(normal * 3.4) < 0.0 => return palette.horizon.faded(0.22),
            Some(Landform::Moon) if fractal(normal * 3.0 + 7.0) > 0.42 && normal.z < 0.55 => {
                return Colour::CLEAR;
            }
            landform => landmarks(landform, &palette, normal, height, fractal(normal * 3.0 + 7.0))
                .unwrap_or_else(|| ground(planet, &palette, height)),
        };
        let cloud = fractal(normal * Vec3::new(1.3, 3.0, 1.3) + 40.0) - 0.85 + 0.75 * cloudiness(planet);
        let colour = if cloud > 0.1 { ground.mixed(Colour::WHITE, 0.8) } else { ground };
        let daylight = normal.dot(Vec3::new(0.8, 0.0, 0.6)) * 1.3 + 0.25;
        let daylight = ((daylight * 4.0 + dither(x, y)).floor() / 4.0).clamp(0.0, 1.0);
        let air = palette.horizon.glow((1.0 - normal.z).powi(3) * (0.15 + 0.5 * daylight));
        air.over(Colour::hex(0x0e1030).mixed(colour, if shines { 1.0 } else { 0.16 + 0.84 * daylight }))
    })
}

/// A landform has few clouds over it, so that it can be seen, unless it is stormy.
fn cloudiness(planet: &Planet) -> f32 {
    match exploration::landform(planet) {
        _ if exploration::has_trait(planet, Trait::Storms) => 0.9,
        Some(Landform::Moon | Landform::Hollow | Landform::IceShell) => -1.0,
        Some(_) => 0.5 * planet.humidity as f32,
        None => planet.humidity as f32,
    }
}

/// Like [`ground`], where a landform shows. `normal` points out of the globe, and `detail` is a finer noise.
fn landmarks(
    landform: Option<Landform>,
    palette: &Palette,
    normal: Vec3,
    height: f32,
    detail: f32,
) -> Option<(Colour, bool)> {
    let from_middle = normal.distance(Vec3::new(0.3, -0.1, 0.95));
    Some(match landform? {
        Landform::Ocean if height > 0.5 => (palette.cover[4], false),
        Landform::Ocean => (palette.water[if height > 0.35 { 5 } else { 3 }], false),
        Landform::Canyons if height.abs() < 0.1 => (palette.rock[usize::from(height.abs() > 0.05)], false),
        Landform::Canyons => (palette.soil[if height.abs() < 0.3 { 3 } else { 4 }], false),
        Landform::Islands => (if detail < 0.14 { palette.rock[2] } else { palette.cover[4] }, false),
        Landform::IceShell if detail.abs() < 0.05 => (palette.water[2], false),
        Landform::IceShell => (Colour::hex(0xdff4ff).lit(0.92 + 0.1 * height), false),
        Landform::Volcano if from_middle < 0.2 || (from_middle < 0.8 && detail.abs() < 0.06) => {
            (palette.lava[4], true)
        }
        Landform::Volcano => (palette.rock[if from_middle < 0.5 { 1 } else { 3 }], false),
        Landform::Hollow if from_middle < 0.18 => (Colour::WHITE, true),
        Landform::Hollow if from_middle < 0.55 + 0.1 * detail => {
            (palette.bloom[5 - (from_middle * 6.0) as usize], true)
        }
        Landform::Forest => (palette.flora[(3.2 + 4.0 * detail).clamp(1.0, 5.0) as usize], false),
        Landform::Dunes => {
            (palette.soil[3 + ((7.0 * normal.y + 1.5 * height).rem_euclid(1.0) * 2.6) as usize], false)
        }
        Landform::Moon => (
            palette.rock[if detail > 0.3 {
                0
            } else if detail > 0.2 {
                2
            } else {
                5
            }],
            false,
        ),
        Landform::Hills | Landform::Hollow => return None,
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
