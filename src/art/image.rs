//! A bitmap that a GPU can keep a copy of.

use std::cell::{Cell, OnceCell};
use std::rc::{Rc, Weak};

use glam::{IVec2, Vec2};

use super::Colour;

/// A premultiplied pixel.
pub type Texel = [u8; 4];

pub struct Image {
    size: IVec2,
    texels: Vec<Texel>,
    /// Counts changes. Its address names the image, and weak pointers to it notice the image's end.
    revision: Rc<Cell<u32>>,
    half: OnceCell<Box<Image>>,
}

impl Image {
    /// A clear image, at least one pixel wide and high.
    pub fn new(width: i32, height: i32) -> Self {
        let size = IVec2::new(width, height).max(IVec2::ONE);
        let texels = vec![[0; 4]; (size.x * size.y) as usize];
        Self { size, texels, revision: Rc::default(), half: OnceCell::new() }
    }

    pub fn from_fn(width: i32, height: i32, mut colour: impl FnMut(i32, i32) -> Colour) -> Self {
        let mut image = Self::new(width, height);
        for (y, row) in (0..height).zip(image.texels.chunks_mut(image.size.x as usize)) {
            (0..width).zip(row).for_each(|(x, texel)| *texel = colour(x, y).texel());
        }
        image
    }

    pub fn size(&self) -> IVec2 {
        self.size
    }

    pub fn texels(&self) -> &[Texel] {
        &self.texels
    }

    pub fn texels_mut(&mut self) -> &mut [Texel] {
        self.revision.set(self.revision.get().wrapping_add(1));
        self.half.take();
        &mut self.texels
    }

    /// A handle that reads the number of changes for as long as the image lives.
    pub fn watch(&self) -> Weak<Cell<u32>> {
        Rc::downgrade(&self.revision)
    }

    /// The pixel at (`x`, `y`), or the nearest one on the edge.
    pub fn texel(&self, x: i32, y: i32) -> Texel {
        self.texels[(y.clamp(0, self.size.y - 1) * self.size.x + x.clamp(0, self.size.x - 1)) as usize]
    }

    /// Changes a pixel; outside the image it does nothing.
    pub fn set(&mut self, x: i32, y: i32, texel: Texel) {
        if x >= 0 && y >= 0 && x < self.size.x && y < self.size.y {
            let index = (y * self.size.x + x) as usize;
            self.texels_mut()[index] = texel;
        }
    }

    /// Fills a disc. `texel` is given each pixel's place in it, from -1 to 1.
    pub fn blot(&mut self, centre: Vec2, radius: f32, texel: impl Fn(Vec2) -> Texel) {
        let size = self.size;
        let [first, end] =
            [centre - radius, centre + radius + 1.0].map(|corner| corner.as_ivec2().clamp(IVec2::ZERO, size));
        let texels = self.texels_mut();
        for y in first.y..end.y {
            for x in first.x..end.x {
                let offset = (IVec2::new(x, y).as_vec2() + 0.5 - centre) / radius;
                if offset.length_squared() <= 1.0 {
                    texels[(y * size.x + x) as usize] = texel(offset);
                }
            }
        }
    }

    /// Copies all of `other` so that its top left pixel is at `corner`. It must fit.
    pub fn paste(&mut self, other: &Self, corner: IVec2) {
        let rows = self.size.x as usize;
        let targets = self.texels_mut().chunks_mut(rows).skip(corner.y as usize);
        for (target, source) in targets.zip(other.texels.chunks(other.size.x as usize)) {
            target[corner.x as usize..][..source.len()].copy_from_slice(source);
        }
    }

    /// The colour at a place between pixels, whose centres are at `x + 0.5`.
    pub fn sample(&self, place: Vec2) -> Colour {
        let corner = (place - 0.5).floor();
        let (share, x, y) = (place - 0.5 - corner, corner.x as i32, corner.y as i32);
        let row =
            |y| Colour::from_texel(self.texel(x, y)).mixed(Colour::from_texel(self.texel(x + 1, y)), share.x);
        row(y).mixed(row(y + 1), share.y)
    }

    /// The image at half its size, for drawing it small without sparkle. It is made once.
    pub fn half(&self) -> &Self {
        self.half.get_or_init(|| {
            let mut half = Self::new((self.size.x + 1) / 2, (self.size.y + 1) / 2);
            for (y, row) in (0..).step_by(2).zip(half.texels.chunks_mut(half.size.x as usize)) {
                for (x, texel) in (0..).step_by(2).zip(row) {
                    let four = [
                        self.texel(x, y),
                        self.texel(x + 1, y),
                        self.texel(x, y + 1),
                        self.texel(x + 1, y + 1),
                    ];
                    let sum =
                        |channel: usize| four.iter().map(|texel| u16::from(texel[channel])).sum::<u16>();
                    *texel = [0, 1, 2, 3].map(|channel| ((sum(channel) + 2) / 4) as u8);
                }
            }
            Box::new(half)
        })
    }
}
