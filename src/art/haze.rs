//! A galaxy's glow: the light of the countless stars that are too faint to have names.

use std::sync::LazyLock;

use glam::{Vec2, Vec3};
use noise::{NoiseFn, Perlin};
use seedscope_core::content::Galaxy;

use super::{Colour, Image, scatter};

/// Both images reach this far from the galaxy's centre.
pub const REACH: f32 = 1250.0;
const GLOW_SIDE: usize = 256;
const GLOW_CELL: f32 = 2.0 * REACH / GLOW_SIDE as f32;
const DUST_SIDE: i32 = 1024;
/// More stars than this make the glow no smoother.
const SAMPLE: usize = 6000;

/// What is the same in every galaxy, for one pixel of the glow. The stars pick out its clouds of gas.
struct Gas {
    /// The colour that it shines in for the stars nearby, and for those further off.
    near: Vec3,
    far: Vec3,
}

static GAS: LazyLock<Vec<Gas>> = LazyLock::new(|| {
    let perlin = Perlin::new(7);
    let gas = |index: usize| {
        let (x, y) = ((index % GLOW_SIDE) as f64, (index / GLOW_SIDE) as f64);
        let octaves = [(0.055, 0.5), (0.13, 0.4), (0.31, 0.25)];
        let noise: f64 =
            octaves.iter().map(|(scale, weight)| perlin.get([x * scale, y * scale]) * weight).sum();
        let from_centre = (Vec2::new(x as f32 + 0.5, y as f32 + 0.5) * GLOW_CELL - REACH).length();
        let outwards = (from_centre / 300.0).min(1.0);
        let fade = ((REACH - from_centre) / 250.0).clamp(0.0, 1.0);
        let colour = tint(from_centre).rgb();
        let cloud = noise as f32 * outwards;
        let nebula = Vec3::new(1.0, 0.15, 0.4) * (cloud - 0.25).max(0.0) * 9.0;
        let near = colour * (0.8 + 1.3 * outwards) * (1.0 + cloud).max(0.2) + nebula;
        Gas { near: near * fade, far: colour * 1.3 * fade }
    };
    (0..GLOW_SIDE * GLOW_SIDE).map(gas).collect()
});

/// Old golden stars in the middle, young blue ones in the arms.
fn tint(from_centre: f32) -> Colour {
    let core = Colour::hex(0xffc285);
    let disc = Colour::hex(0xa88cf0);
    let rim = Colour::hex(0x4a8cff);
    core.mixed(disc, (from_centre - 90.0) / 280.0).mixed(rim, (from_centre - 330.0) / 330.0)
}

fn places(galaxy: &Galaxy) -> impl ExactSizeIterator<Item = Vec2> {
    galaxy.stars.iter().take(SAMPLE).map(|star| Vec2::new(star.x as f32, star.y as f32))
}

/// The smooth light.
pub fn glow(galaxy: &Galaxy) -> Image {
    let mut near = vec![0.0; GLOW_SIDE * GLOW_SIDE];
    let weight = 3000.0 / places(galaxy).len().max(3000) as f32;
    for place in places(galaxy).filter(|place| place.abs().max_element() < REACH - GLOW_CELL) {
        let at = (place + REACH) / GLOW_CELL;
        near[at.y as usize * GLOW_SIDE + at.x as usize] += weight;
    }
    blur(&mut near, 2);
    let mut far = near.clone();
    blur(&mut far, 10);
    let mut image = Image::new(GLOW_SIDE as i32, GLOW_SIDE as i32);
    let texels = image.texels_mut();
    let gas = &GAS[..];
    let near = &near[..];
    let far = &far[..];
    for index in (0..texels.len()).filter(|index| far[*index] >= 1e-4) {
        let light = gas[index].near * near[index] + gas[index].far * far[index];
        // Bright light saturates towards white, as it does on film.
        texels[index] = Colour((light / (0.8 + light * 0.85)).extend(0.0)).texel();
    }
    image
}

/// The grain: a swarm of specks round each star.
pub fn dust(galaxy: &Galaxy) -> Image {
    const PIXELS_PER_UNIT: f32 = DUST_SIDE as f32 / (2.0 * REACH);
    let mut image = Image::new(DUST_SIDE, DUST_SIDE);
    let texels = image.texels_mut();
    let specks = (36_000 / places(galaxy).len().max(3000)) as i32;
    for (number, place) in (0..).zip(places(galaxy)) {
        let [red, green, blue, _] = tint(place.length()).mixed(Colour::WHITE, 0.35).texel();
        let centre = (place + REACH) * PIXELS_PER_UNIT;
        for speck in 0..specks {
            let reach = PIXELS_PER_UNIT * if speck % 4 == 0 { 130.0 } else { 42.0 };
            // Two dice together fall near the middle most often. Each byte of a number is one die.
            let stray = |salt| {
                let [first, second, third, _] =
                    ((scatter(number, speck, salt) * 16_777_216.0) as u32).to_le_bytes();
                (((f32::from(first) + f32::from(second)) / 255.0 - 1.0) * reach, f32::from(third) / 255.0)
            };
            let (right, luck) = stray(0);
            let (down, _) = stray(1);
            let (x, y) = ((centre.x + right) as i32, (centre.y + down) as i32);
            if x >= 0 && y >= 0 && x < DUST_SIDE && y < DUST_SIDE {
                let strength = ((0.1 + 0.5 * luck * luck * luck) * 256.0) as u32;
                let add = |old: u8, light: u8| old.saturating_add(((u32::from(light) * strength) >> 8) as u8);
                let texel = &mut texels[(y * DUST_SIDE + x) as usize];
                *texel = [add(texel[0], red), add(texel[1], green), add(texel[2], blue), 0];
            }
        }
    }
    image
}

/// Two box blurs along each axis, which is close to a bell curve.
fn blur(cells: &mut [f32], radius: usize) {
    let mut other = vec![0.0; cells.len()];
    for _ in 0..2 {
        blur_rows(cells, &mut other, radius);
        blur_columns(&other, cells, radius);
    }
}

fn blur_rows(from: &[f32], to: &mut [f32], radius: usize) {
    let share = 1.0 / (2 * radius + 1) as f32;
    for (row, blurred) in from.as_chunks::<GLOW_SIDE>().0.iter().zip(to.as_chunks_mut::<GLOW_SIDE>().0) {
        let mut sum: f32 = row[..radius].iter().sum();
        for (x, blurred) in blurred.iter_mut().enumerate() {
            sum += row.get(x + radius).unwrap_or(&0.0) - row.get(x.wrapping_sub(radius + 1)).unwrap_or(&0.0);
            *blurred = sum * share;
        }
    }
}

/// All columns go down side by side, so that memory is read in order.
fn blur_columns(from: &[f32], to: &mut [f32], radius: usize) {
    let share = 1.0 / (2 * radius + 1) as f32;
    let rows = from.as_chunks::<GLOW_SIDE>().0;
    let row = |y: usize| rows.get(y).unwrap_or(&[0.0; GLOW_SIDE]);
    let mut sums: [f32; GLOW_SIDE] = std::array::from_fn(|x| rows[..radius].iter().map(|row| row[x]).sum());
    for (y, blurred) in to.as_chunks_mut::<GLOW_SIDE>().0.iter_mut().enumerate() {
        let entering = row(y + radius);
        let leaving = row(y.wrapping_sub(radius + 1));
        for x in 0..GLOW_SIDE {
            sums[x] += entering[x] - leaving[x];
            blurred[x] = sums[x] * share;
        }
    }
}
