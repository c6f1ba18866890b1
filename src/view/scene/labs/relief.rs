//! A height field as a shaded map.

use std::sync::LazyLock;

use glam::{IVec2, Vec2, Vec3};
use seedscope_core::content::HeightField;
use seedscope_core::{Grid, Point};

use crate::art::{Colour, Image, Texel, scatter};

/// About how many pixels a map gets, however many cells it has.
const PIXELS: i32 = 620_000;
/// A map has too many pixels for floats, so its fractions are whole numbers out of this.
const ONE: i32 = 256;
const SHADES: usize = 1024;
/// The strengths of light that are told apart. They cover all that [`light_on`] gives.
const LIGHTS: usize = 128;
const DIMMEST: f32 = 0.32;
const LIGHT_STEP: f32 = 0.0082;

/// Colours by altitude, from -1 on the sea bed through 0 at the shore to 1 on the highest peak.
type Stops = [(f32, u32)];

pub const LANDSCAPE: &Stops = &[
    (-1.0, 0x0a1430),
    (-0.62, 0x0e2a55),
    (-0.3, 0x15588a),
    (-0.1, 0x2796ad),
    (-0.022, 0x62cfc8),
    (-0.006, 0xd8f5ea),
    (0.0, 0xe6d6a0),
    (0.022, 0xd9cb8e),
    (0.05, 0x93b85c),
    (0.2, 0x5c9a4c),
    (0.38, 0x4a7a48),
    (0.52, 0x85855c),
    (0.66, 0x8d7f76),
    (0.76, 0x9d979c),
    (0.82, 0xe8edf5),
    (1.0, 0xffffff),
];

/// For heights that are no landscape yet.
pub const LAYER: &Stops =
    &[(0.0, 0x151a45), (0.35, 0x4a4f9c), (0.5, 0x8a7fb8), (0.65, 0xe09a7a), (1.0, 0xffedb8)];

pub static LIT_LANDSCAPE: LazyLock<Vec<Texel>> = LazyLock::new(|| lit_colours(LANDSCAPE));
pub static LIT_LAYER: LazyLock<Vec<Texel>> = LazyLock::new(|| lit_colours(LAYER));

pub fn colour_at(stops: &Stops, altitude: f32) -> Colour {
    let above = stops.iter().position(|stop| stop.0 > altitude).unwrap_or(stops.len() - 1).max(1);
    let (low, high) = (stops[above - 1], stops[above]);
    Colour::hex(low.1).mixed(Colour::hex(high.1), (altitude - low.0) / (high.0 - low.0))
}

pub fn altitude(field: &HeightField, height: u16) -> f32 {
    let height = f32::from(height);
    let water = f32::from(field.water);
    (height - water) / if height < water { water } else { (65_535.0 - water).clamp(1.0, 65_535.0) }
}

/// The light on a cell, from the upper left: 1 on level ground.
fn light_on(field: &HeightField, cell: Point) -> f32 {
    let sun = Vec3::new(-0.55, -0.55, 0.63);
    let normal = (-1.5 * Vec2::from(field.slope(cell))).extend(1.0);
    let light = 0.42 + 0.58 / sun.z * (normal.dot(sun) / normal.length()).clamp(-0.1, 1.0);
    // Water hides most of the relief under it.
    if field.heights[cell] < field.water { 0.88 + 0.12 * light } else { light }
}

/// The map, with a whole number of pixels to a cell. Altitudes are blended before they become
/// colours, so that the coast stays sharp. `colours` are [`LIT_LANDSCAPE`] or [`LIT_LAYER`].
pub fn paint(field: &HeightField, colours: &[Texel]) -> Image {
    let (columns, rows) = (field.heights.width(), field.heights.height());
    let zoom = (PIXELS / (columns * rows)).isqrt().clamp(1, 12);
    // Where each cell is in `colours`.
    let cells = Grid::from_fn(columns, rows, |cell| {
        let shade = (altitude(field, field.heights[cell]) + 1.0) * 0.5 * (SHADES as f32 - 0.01);
        let light = (light_on(field, cell) - DIMMEST) / LIGHT_STEP + 0.5;
        (Vec2::new(shade, light) * ONE as f32).as_ivec2()
    });
    // The cells on either side of each pixel along an axis, and how far it is from the first.
    let between = |pixel: i32, cells: i32| {
        let place = ((2 * pixel + 1 - zoom) * ONE / (2 * zoom)).max(0);
        ((place / ONE) as usize, (place / ONE + 1).min(cells - 1) as usize, place % ONE)
    };
    let across: Vec<_> = (0..columns * zoom).map(|x| between(x, columns)).collect();
    let lines: Vec<&[IVec2]> = cells.rows().collect();
    let mut image = Image::new(columns * zoom, rows * zoom);
    let mut line = vec![IVec2::ZERO; columns as usize];
    let across = &across[..];
    let line = &mut line[..];
    for (y, texels) in (0..).zip(image.rows_mut()) {
        let (above, below, share) = between(y, rows);
        let above = lines[above];
        let below = lines[below];
        for (x, blended) in line.iter_mut().enumerate() {
            *blended = blend(above[x], below[x], share) >> const { ONE.ilog2() };
        }
        for (texel, &(left, right, share)) in texels.iter_mut().zip(across) {
            const FRACTION: u32 = 2 * ONE.ilog2();
            let IVec2 { x: shade, y: light } = blend(line[left], line[right], share);
            *texel = colours[(shade >> FRACTION) as usize * LIGHTS + (light >> FRACTION) as usize];
        }
    }
    image
}

/// `share` of the way from one pair to another, times [`ONE`].
#[inline(always)]
fn blend(from: IVec2, to: IVec2, share: i32) -> IVec2 {
    IVec2::new(from.x * ONE + (to.x - from.x) * share, from.y * ONE + (to.y - from.y) * share)
}

/// Every shade in every light, which is fewer colours to work out than a map has pixels.
fn lit_colours(stops: &Stops) -> Vec<Texel> {
    let lights: [[u32; 2]; LIGHTS] = std::array::from_fn(|step| {
        let light = DIMMEST + LIGHT_STEP * step as f32;
        // Shadows keep more of their blue, as they do under an open sky.
        [light, 0.22 + 0.78 * light].map(|light| (light * 256.0) as u32)
    });
    let mut colours = vec![[0; 4]; SHADES * LIGHTS];
    for (shade, row) in colours.chunks_mut(LIGHTS).enumerate() {
        let [red, green, blue, _] = colour_at(stops, (2 * shade + 1) as f32 / SHADES as f32 - 1.0).texel();
        let lit = |level: u8, light: u32| ((u32::from(level) * light) >> 8).min(255) as u8;
        for (texel, &[warm, cool]) in row.iter_mut().zip(&lights) {
            *texel = [lit(red, warm), lit(green, warm), lit(blue, cool), 255];
        }
    }
    colours
}

/// Dabs trees onto a map that [`paint`] has made of `field`.
pub fn plant(image: &mut Image, field: &HeightField, trees: &[Point]) {
    let zoom = (image.size().x / field.heights.width()) as f32;
    for tree in trees {
        let luck = |salt| scatter(tree.x, tree.y, salt);
        let centre = (Vec2::new(tree.x as f32, tree.y as f32) + Vec2::new(luck(0), luck(1))) * zoom;
        let radius = zoom * (0.8 + 0.4 * luck(2));
        let leaves = Colour::hex(0x3f8f45)
            .mixed(Colour::hex(0x1f5c48), 2.0 * altitude(field, field.heights[*tree]) + 0.4 * luck(3));
        let [shadow, dark, middle, bright] = [0.5, 0.72, 1.0, 1.35].map(|light| leaves.lit(light).texel());
        image.blot(centre + 0.4 * radius, radius, |_| shadow);
        image.blot(centre, radius, |offset| match offset.x + offset.y {
            ..-0.4 => bright,
            ..0.5 => middle,
            _ => dark,
        });
    }
}
