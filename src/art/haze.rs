//! A galaxy's glow: the light of the countless stars that are too faint to have names.

use std::sync::LazyLock;

use glam::{Vec2, Vec3};
use noise::{NoiseFn, Perlin};
use seedscope_core::content::Galaxy;

use super::{Colour, Image, scatter};

/// Both images reach this far from the galaxy's centre.
pub const REACH: f32 = 1250.0;
const GLOW_SIDE: usize = 256;
const DUST_SIDE: i32 = 1024;
/// More stars than this make the glow no smoother.
const SAMPLE: usize = 6000;

/// Clouds of brighter and darker gas. They are the same in every galaxy; the stars pick them out.
static CLOUDS: LazyLock<Vec<f32>> = LazyLock::new(|| {
    let perlin = Perlin::new(7);
    let cloud = |index: usize| {
        let (x, y) = ((index % GLOW_SIDE) as f64, (index / GLOW_SIDE) as f64);
        [(0.055, 0.5), (0.13, 0.4), (0.31, 0.25)]
            .iter()
            .map(|(scale, weight)| perlin.get([x * scale, y * scale]) * weight)
            .sum::<f64>()
    };
    (0..GLOW_SIDE * GLOW_SIDE).map(|index| cloud(index) as f32).collect()
});

/// Old golden stars in the middle, young blue ones in the arms.
fn tint(from_centre: f32) -> Colour {
    let (core, disc, rim) = (Colour::hex(0xffc285), Colour::hex(0xa88cf0), Colour::hex(0x4a8cff));
    core.mixed(disc, (from_centre - 90.0) / 280.0).mixed(rim, (from_centre - 330.0) / 330.0)
}

fn places(galaxy: &Galaxy) -> impl ExactSizeIterator<Item = Vec2> {
    galaxy.stars.iter().take(SAMPLE).map(|star| Vec2::new(star.x as f32, star.y as f32))
}

/// The smooth light.
pub fn glow(galaxy: &Galaxy) -> Image {
    let cell = 2.0 * REACH / GLOW_SIDE as f32;
    let mut near = vec![0.0; GLOW_SIDE * GLOW_SIDE];
    let weight = 3000.0 / places(galaxy).len().max(3000) as f32;
    for place in places(galaxy).filter(|place| place.abs().max_element() < REACH - cell) {
        let at = (place + REACH) / cell;
        near[at.y as usize * GLOW_SIDE + at.x as usize] += weight;
    }
    blur(&mut near, 2);
    let mut far = near.clone();
    blur(&mut far, 10);
    Image::from_fn(GLOW_SIDE as i32, GLOW_SIDE as i32, |x, y| {
        let index = y as usize * GLOW_SIDE + x as usize;
        if far[index] < 1e-4 {
            return Colour::CLEAR;
        }
        let from_centre = (Vec2::new(x as f32 + 0.5, y as f32 + 0.5) * cell - REACH).length();
        let outwards = (from_centre / 300.0).min(1.0);
        let cloud = CLOUDS[index] * outwards;
        let gas = near[index] * (0.8 + 1.3 * outwards) * (1.0 + cloud).max(0.2) + far[index] * 1.3;
        let nebula = Vec3::new(1.0, 0.15, 0.4) * near[index] * (cloud - 0.25).max(0.0) * 9.0;
        let light =
            (tint(from_centre).rgb() * gas + nebula) * ((REACH - from_centre) / 250.0).clamp(0.0, 1.0);
        // Bright light saturates towards white, as it does on film.
        Colour((light / (0.8 + light * 0.85)).extend(0.0))
    })
}

/// The grain: a swarm of specks round each star.
pub fn dust(galaxy: &Galaxy) -> Image {
    let mut image = Image::new(DUST_SIDE, DUST_SIDE);
    let texels = image.texels_mut();
    let specks = (36_000 / places(galaxy).len().max(3000)) as i32;
    for (number, place) in (0..).zip(places(galaxy)) {
        let colour = tint(place.length()).mixed(Colour::WHITE, 0.35);
        for speck in 0..specks {
            let stray = |salt| scatter(number, speck, salt) + scatter(number, speck, salt + 1) - 1.0;
            let reach = if speck % 4 == 0 { 130.0 } else { 42.0 };
            let at = ((place + Vec2::new(stray(0), stray(2)) * reach + REACH) * DUST_SIDE as f32
                / (2.0 * REACH))
                .as_ivec2();
            if at.min_element() >= 0 && at.max_element() < DUST_SIDE {
                let light = colour.glow(0.1 + 0.5 * scatter(number, speck, 4).powi(3)).texel();
                let texel = &mut texels[(at.y * DUST_SIDE + at.x) as usize];
                *texel = [0, 1, 2, 3].map(|channel| texel[channel].saturating_add(light[channel]));
            }
        }
    }
    image
}

/// Two box blurs along each axis, which is close to a bell curve.
fn blur(cells: &mut [f32], radius: usize) {
    let mut turned = vec![0.0; cells.len()];
    for _ in 0..2 {
        blur_rows_and_turn(cells, &mut turned, radius);
        blur_rows_and_turn(&turned, cells, radius);
    }
}

fn blur_rows_and_turn(from: &[f32], to: &mut [f32], radius: usize) {
    let share = 1.0 / (2 * radius + 1) as f32;
    for (y, row) in from.chunks(GLOW_SIDE).enumerate() {
        let mut sum: f32 = row[..radius].iter().sum();
        for x in 0..GLOW_SIDE {
            sum += row.get(x + radius).unwrap_or(&0.0);
            to[x * GLOW_SIDE + y] = sum * share;
            sum -= row.get(x.wrapping_sub(radius)).unwrap_or(&0.0);
        }
    }
}
