//! What is far away on a planet: ranges of hills and clouds. They are painted in greys, for tinting.

use glam::Vec2;

use super::{Colour, Image, dither, scatter};

/// A range that is `rows` pixels high where its height is 1. It repeats as seamlessly as `heights`.
pub fn hills(heights: &[f64], rows: i32) -> Image {
    let columns = heights.len();
    let tops: Vec<f32> = heights.iter().map(|height| (1.0 - height) as f32 * (rows - 2) as f32).collect();
    // Three laps, so that looking to either side needs no wrapping.
    let laps = tops.repeat(3);
    let [lit, shaded] = [1.0, 0.92].map(|light| Colour::WHITE.lit(light).texel());
    let reaches: Vec<usize> = (0..=rows as usize).map(|depth| (3 + depth * 35 / 100).min(columns)).collect();
    let first_rows: Vec<usize> = tops.iter().map(|top| top.ceil() as usize).collect();
    let (laps, reaches, first_rows) = (&laps[..], &reaches[..], &first_rows[..]);
    let mut image = Image::new(columns as i32, rows);
    for (y, row) in image.rows_mut().enumerate() {
        let fade = 1.0 - (y as f32 / rows as f32).powi(3);
        let thresholds = [0, 1, 2, 3].map(|x| 0.12 + 0.16 * dither(x, y as i32));
        for x in 0..columns {
            let Some(depth) = y.checked_sub(first_rows[x]) else { continue };
            // Slopes that face left catch the light, which fades further down.
            let reach = reaches[depth];
            let rise = laps[columns + x - reach] - laps[columns + x + reach];
            let is_lit = rise * fade > (thresholds[x % 4] + depth as f32 * 0.004) * reach as f32;
            row[x] = if is_lit | (depth == 0) { lit } else { shaded };
        }
    }
    image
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
