//! Enlarges a sprite without making its pixels larger than those round it.

use super::sprites::Cutout;
use super::{Colour, Image};

/// `cutout` at twice its size, `doublings` times over.
pub fn enlarged(cutout: Cutout<'_>, doublings: u32) -> Image {
    let corner = cutout.corner.as_ivec2();
    let size = cutout.size.as_ivec2();
    let mut image = Image::from_fn(size.x, size.y, |x, y| {
        Colour::from_texel(cutout.image.texel(corner.x + x, corner.y + y))
    });
    for _ in 0..doublings {
        image = doubled(&image);
    }
    image
}

/// Scale2x: a quarter of a pixel takes the colour of the two neighbours at its corner, if they agree
/// and an edge runs between them.
fn doubled(image: &Image) -> Image {
    Image::from_fn(2 * image.size().x, 2 * image.size().y, |x, y| {
        let right = 2 * (x & 1) - 1;
        let down = 2 * (y & 1) - 1;
        let at = |right: i32, down: i32| image.texel(x / 2 + right, y / 2 + down);
        let is_corner =
            at(right, 0) == at(0, down) && at(right, 0) != at(0, -down) && at(0, down) != at(-right, 0);
        Colour::from_texel(if is_corner { at(right, 0) } else { at(0, 0) })
    })
}
