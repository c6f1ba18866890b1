//! Pictures in memory: sprites, tiles, planets, text. Nothing here knows of a screen or a GPU.

mod assets;
mod colour;
pub mod creature;
pub mod enlarge;
pub mod globe;
pub mod haze;
pub mod horizon;
mod image;
pub mod palette;
pub mod png;
pub mod sprites;
pub mod text;
pub mod tiles;
pub mod tree;

pub use colour::{Colour, Texel};
pub use image::Image;

/// The pixels along one side of a tile.
pub const TILE: i32 = 16;

/// A number from 0 to 1 that looks random but is always the same for the same three integers.
/// Decoration uses it, so that it never draws on a world's random streams.
pub fn scatter(x: i32, y: i32, salt: u32) -> f32 {
    let mut bits = (x as u32).wrapping_mul(0x9E37_79B1)
        ^ (y as u32).wrapping_mul(0x85EB_CA77)
        ^ salt.wrapping_mul(0xC2B2_AE3D);
    bits = (bits ^ bits >> 15).wrapping_mul(0x7FEB_352D);
    bits = (bits ^ bits >> 15).wrapping_mul(0x846C_A68B);
    (bits >> 8) as f32 / (1 << 24) as f32
}

/// A threshold between 0 and 1 that turns a gradient into an even pattern of pixels (Bayer's).
pub fn dither(x: i32, y: i32) -> f32 {
    const ORDER: [[u8; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];
    (f32::from(ORDER[(y & 3) as usize][(x & 3) as usize]) + 0.5) / 16.0
}

/// A salt for [`scatter`] from a name.
pub fn salt_of(name: &str) -> u32 {
    name.bytes().fold(17, |salt: u32, byte| salt.wrapping_mul(31).wrapping_add(u32::from(byte)))
}
