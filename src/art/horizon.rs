//! What is far away on a planet: ranges of hills and clouds. They are painted in greys, for tinting.

use glam::Vec2;

use super::{Colour, Image, dither, scatter};

/// A range that is `rows` pixels high where its height is 1. It repeats as seamlessly as `heights`.
pub fn hills(heights: &[f64], rows: i32) -> Image {
    let top =
        |x: i32| (1.0 - heights[x.rem_euclid(heights.len() as i32) as usize]) as f32 * (rows - 2) as f32;
    Image::from_fn(heights.len() as i32, rows, |x, y| {
        let depth = y as f32 - top(x);
        if depth < 0.0 {
            return Colour::CLEAR;
        }
        // Slopes that face left catch the light, which fades further down.
        let reach = 3 + (depth * 0.35) as i32;
        let slope = (top(x - reach) - top(x + reach)) / reach as f32;
        let is_lit =
            slope * (1.0 - (y as f32 / rows as f32).powi(3)) > 0.12 + 0.16 * dither(x, y) + depth * 0.004;
        Colour::WHITE.lit(if is_lit || depth < 1.0 { 1.0 } else { 0.92 })
    })
}

/// A heap of puffs on a flat base.
pub fn cloud(salt: u32) -> Image {
    const SIZE: Vec2 = Vec2::new(128.0, 36.0);
    let mut image = Image::new(SIZE.x as i32, SIZE.y as i32);
    for puff in 0..22 {
        let (along, luck) = (scatter(puff, 0, salt), scatter(puff, 1, salt));
        let swell = 1.0 - (2.0 * along - 1.0).abs();
        let radius = 4.0 + swell * (5.0 + 8.0 * luck);
        // Later puffs lie lower, and so in front.
        let centre = Vec2::new(6.0 + along * (SIZE.x - 12.0), SIZE.y - radius * (1.05 - puff as f32 / 22.0));
        image.blot(centre, radius, |offset| {
            let shadow =
                offset.distance(Vec2::new(-0.2, -0.35)) + (centre.y + offset.y * radius) / SIZE.y * 0.4;
            Colour::WHITE
                .lit(if shadow > 1.2 {
                    0.88
                } else if shadow > 0.95 {
                    0.95
                } else {
                    1.0
                })
                .texel()
        });
    }
    image
}
