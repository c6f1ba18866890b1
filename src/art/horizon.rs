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
    let laps = &laps[..];
    let reaches = &reaches[..];
    let first_rows = &first_rows[..];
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
        let along = scatter(puff, 0, salt);
        let luck = scatter(puff, 1, salt);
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

/// A far island in the sky.
pub fn island(salt: u32) -> Image {
    Image::from_fn(72, 56, |x, y| {
        let inland = 1.0 - (x as f32 / 36.0 - 1.0).abs();
        let (top, bottom) =
            (9.0 - 7.0 * inland.sqrt(), 10.0 + 46.0 * inland * (0.7 + 0.3 * scatter(x / 3, 0, salt)));
        match y as f32 {
            row if row < top || row > bottom => Colour::CLEAR,
            row => Colour::WHITE.lit(if row < top + 3.0 || x < 30 - y / 8 { 1.0 } else { 0.92 }),
        }
    })
}

/// A far giant of the forest.
pub fn giant(salt: u32) -> Image {
    let mut image = Image::from_fn(96, 200, |x, y| {
        let girth = 2.0 + y as f32 / 45.0 + ((y - 170).max(0) as f32 / 11.0).powi(2);
        if y > 20 && (x as f32 - 48.0).abs() < girth { Colour::WHITE.lit(0.92) } else { Colour::CLEAR }
    });
    for puff in 0..46 {
        let tier = (puff % 4) as f32;
        let out = scatter(puff, 0, salt) - 0.5;
        let centre = Vec2::new(48.0 + out * (40.0 + 11.0 * tier), 14.0 + 27.0 * tier + 26.0 * out * out);
        image.blot(centre, 6.0 + 4.0 * scatter(puff, 1, salt), |_| Colour::WHITE.texel());
    }
    image
}

/// A banded planet that fills part of the sky, with a ring if `salt` is odd.
pub fn neighbour(salt: u32) -> Image {
    const RADIUS: f32 = 30.0;
    let tilt = Vec2::from_angle(scatter(0, 3, salt) - 0.5);
    Image::from_fn(136, 84, |x, y| {
        let place = tilt.rotate(Vec2::new(x as f32 - 67.5, y as f32 - 41.5)) / RADIUS;
        let out = place.length();
        let on_ring = (place * Vec2::new(1.0, 4.2)).length();
        let is_ring = salt % 2 == 1 && (1.35..2.15).contains(&on_ring) && !(1.75..1.83).contains(&on_ring);
        if is_ring && (out > 1.0 || place.y > 0.0) {
            return Colour::WHITE.faded(0.85);
        }
        let band = 0.78 + 0.22 * scatter((7.0 * (place.y + 1.0) + 0.8 * place.x * place.x) as i32, 4, salt);
        let daylight = ((1.5 - place.distance(Vec2::new(-0.45, -0.3))) * 4.0 + dither(x, y)).floor() / 4.0;
        if out > 1.0 { Colour::CLEAR } else { Colour::WHITE.lit(band).faded(daylight.clamp(0.15, 1.0)) }
    })
}
