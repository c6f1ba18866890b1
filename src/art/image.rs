//! A bitmap that a GPU can keep a copy of.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use glam::{IVec2, Vec2};
use seedscope_core::Rect;

use super::colour::{Colour, Texel};

pub struct Image {
    size: IVec2,
    /// As plain bytes, which are cleared far faster than arrays of them.
    bytes: Vec<u8>,
    /// What has changed since the GPU last looked. Its address names the image, and weak pointers to
    /// it notice the image's end.
    changes: Rc<Cell<Option<Rect>>>,
    half: OnceCell<Box<Image>>,
}

impl Image {
    /// A clear image, at least one pixel wide and high.
    pub fn new(width: i32, height: i32) -> Self {
        let size = IVec2::new(width, height).max(IVec2::ONE);
        let bytes = vec![0; 4 * (size.x * size.y) as usize];
        Self { size, bytes, changes: Rc::default(), half: OnceCell::new() }
    }

    pub fn from_fn(width: i32, height: i32, mut colour: impl FnMut(i32, i32) -> Colour) -> Self {
        let mut image = Self::new(width, height);
        for (y, row) in (0..height).zip(image.rows_mut()) {
            for (x, texel) in (0..width).zip(row) {
                *texel = colour(x, y).texel();
            }
        }
        image
    }

    pub fn size(&self) -> IVec2 {
        self.size
    }

    pub fn texels(&self) -> &[Texel] {
        self.bytes.as_chunks().0
    }

    pub fn texels_mut(&mut self) -> &mut [Texel] {
        self.edit(Rect::new(0, 0, self.size.x, self.size.y))
    }

    pub fn rows_mut(&mut self) -> std::slice::ChunksMut<'_, Texel> {
        let width = self.size.x as usize;
        self.texels_mut().chunks_mut(width)
    }

    /// All pixels, for changing only those in `area`.
    pub fn edit(&mut self, area: Rect) -> &mut [Texel] {
        let old = self.changes.get().unwrap_or(area);
        let (x, y) = (old.x.min(area.x), old.y.min(area.y));
        let right = old.right().max(area.right());
        let bottom = old.bottom().max(area.bottom());
        self.changes.set(Some(Rect::new(x, y, right - x, bottom - y)));
        self.half.take();
        self.bytes.as_chunks_mut().0
    }

    /// A box round all that has changed. Whoever keeps a copy of the image empties it.
    pub fn changes(&self) -> &Rc<Cell<Option<Rect>>> {
        &self.changes
    }

    /// The bytes of `area`, row by row.
    pub fn bytes_of(&self, area: Rect) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(4 * (area.width * area.height) as usize);
        for y in area.y..area.bottom() {
            let start = (y * self.size.x + area.x) as usize;
            bytes.extend_from_slice(self.texels()[start..][..area.width as usize].as_flattened());
        }
        bytes
    }

    /// The pixel at (`x`, `y`), or the nearest one on the edge.
    pub fn texel(&self, x: i32, y: i32) -> Texel {
        // `clamp` would be two calls in a build for size.
        let inside = |at: i32, side: i32| {
            if at < 0 {
                0
            } else if at < side {
                at
            } else {
                side - 1
            }
        };
        self.texels()[(inside(y, self.size.y) * self.size.x + inside(x, self.size.x)) as usize]
    }

    /// Changes a pixel; outside the image it does nothing.
    pub fn set(&mut self, x: i32, y: i32, texel: Texel) {
        if x >= 0 && y >= 0 && x < self.size.x && y < self.size.y {
            let index = (y * self.size.x + x) as usize;
            self.edit(Rect::new(x, y, 1, 1))[index] = texel;
        }
    }

    /// Fills a disc. `texel` is given each pixel's place in it, from -1 to 1.
    pub fn blot(&mut self, centre: Vec2, radius: f32, texel: impl Fn(Vec2) -> Texel) {
        let size = self.size;
        let within = |corner: Vec2| corner.as_ivec2().clamp(IVec2::ZERO, size);
        let first = within(centre - radius);
        let end = within(centre + radius + 1.0);
        let scale = 1.0 / radius;
        let texels = self.texels_mut();
        for y in first.y..end.y {
            for x in first.x..end.x {
                let offset = (IVec2::new(x, y).as_vec2() + 0.5 - centre) * scale;
                if offset.length_squared() <= 1.0 {
                    texels[(y * size.x + x) as usize] = texel(offset);
                }
            }
        }
    }

    /// Copies all of `other` so that its top left pixel is at `corner`. It must fit.
    pub fn paste(&mut self, other: &Self, corner: IVec2) {
        let rows = self.size.x as usize;
        let area = Rect::new(corner.x, corner.y, other.size.x, other.size.y);
        let targets = self.edit(area)[corner.y as usize * rows..].chunks_mut(rows);
        for (target, source) in targets.zip(other.texels().chunks(other.size.x as usize)) {
            target[corner.x as usize..][..source.len()].copy_from_slice(source);
        }
    }

    /// The colour at a place between pixels, whose centres are at `x + 0.5`.
    pub fn sample(&self, place: Vec2) -> Colour {
        let corner = (place - 0.5).floor();
        let share = place - 0.5 - corner;
        let x = corner.x as i32;
        let y = corner.y as i32;
        let row =
            |y| Colour::from_texel(self.texel(x, y)).mixed(Colour::from_texel(self.texel(x + 1, y)), share.x);
        row(y).mixed(row(y + 1), share.y)
    }

    /// The image at half its size, for drawing it small without sparkle. It is made once.
    pub fn half(&self) -> &Self {
        self.half.get_or_init(|| {
            let mut half = Self::new((self.size.x + 1) / 2, (self.size.y + 1) / 2);
            let width = self.size.x as usize;
            for (row, pair) in half.rows_mut().zip(self.texels().chunks(2 * width)) {
                // An odd row or column at the edge is paired with itself.
                let upper = &pair[..width];
                let lower = &pair[pair.len() - width..];
                for (x, texel) in row.iter_mut().enumerate() {
                    let (left, right) = (2 * x, (2 * x + 1).min(width - 1));
                    *texel = average(upper[left], upper[right], lower[left], lower[right]);
                }
            }
            Box::new(half)
        })
    }
}

#[inline(always)]
fn average(a: Texel, b: Texel, c: Texel, d: Texel) -> Texel {
    /// Gives each channel 16 bits, so that one addition does for all four.
    #[inline(always)]
    fn spaced(texel: Texel) -> u64 {
        let bits = u64::from(u32::from_le_bytes(texel));
        bits & 0x00ff_00ff | (bits & 0xff00_ff00) << 24
    }
    const LOW_BYTES: u64 = 0x00ff_00ff_00ff_00ff;
    let mean = (spaced(a) + spaced(b) + spaced(c) + spaced(d) + 0x0002_0002_0002_0002) >> 2 & LOW_BYTES;
    ((mean | mean >> 24) as u32).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_changes_are_a_box_round_what_was_edited() {
        let mut image = Image::new(9, 9);
        image.set(2, 5, [1, 2, 3, 4]);
        image.paste(&Image::from_fn(2, 1, |_, _| Colour::WHITE), IVec2::new(3, 4));
        let changed = image.changes().take().unwrap();
        assert_eq!(changed, Rect::new(2, 4, 3, 2));
        assert_eq!(
            image.bytes_of(changed),
            [[0; 4], [255; 4], [255; 4], [1, 2, 3, 4], [0; 4], [0; 4]].concat()
        );
    }

    #[test]
    fn halving_averages_each_channel_and_repeats_an_odd_edge() {
        let mut image = Image::new(3, 1);
        image.texels_mut().copy_from_slice(&[[255, 0, 10, 255], [255, 3, 20, 0], [7, 8, 9, 10]]);
        assert_eq!(image.half().texels(), [[255, 2, 15, 128], [7, 8, 9, 10]]);
    }
}
