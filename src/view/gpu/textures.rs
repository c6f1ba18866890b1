//! The GPU's copies of the images in memory. A copy follows its image's changes, and ends with it.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use glam::IVec2;
use macroquad::texture::Texture2D;
use seedscope_core::Rect;

use crate::art::Image;

/// Names an [`Image`] without keeping it alive.
#[derive(Default)]
pub struct Original(Weak<Cell<Option<Rect>>>);

impl Original {
    pub fn of(image: &Image) -> Self {
        Self(Rc::downgrade(image.changes()))
    }

    pub fn is(&self, image: &Image) -> bool {
        self.0.as_ptr() == Rc::as_ptr(image.changes())
    }

    fn is_gone(&self) -> bool {
        self.0.strong_count() == 0
    }
}

#[derive(Default)]
pub struct Textures {
    copies: Vec<TextureCopy>,
}

struct TextureCopy {
    texture: Texture2D,
    size: IVec2,
    original: Original,
}

impl Textures {
    /// An up-to-date copy of `image`.
    pub fn of(&mut self, image: &Image) -> Texture2D {
        let changed = image.changes().take();
        if let Some(own) = self.copies.iter().find(|copy| copy.original.is(image)) {
            if let Some(part) = changed {
                own.update_part(image, part);
            }
            return own.texture.clone();
        }
        // While a slider moves, each new image takes over the texture of the one that it replaces.
        let size = image.size();
        if let Some(spare) = self.copies.iter_mut().find(|copy| copy.size == size && copy.original.is_gone())
        {
            spare.original = Original::of(image);
            spare.update(image);
            return spare.texture.clone();
        }
        let texture = Texture2D::from_rgba8(size.x as u16, size.y as u16, image.texels().as_flattened());
        self.copies.push(TextureCopy { texture: texture.clone(), size, original: Original::of(image) });
        texture
    }

    pub fn forget_unused(&mut self) {
        self.copies.retain(|copy| !copy.original.is_gone());
    }
}

impl TextureCopy {
    fn update(&self, image: &Image) {
        self.texture.update_from_bytes(self.size.x as u32, self.size.y as u32, image.texels().as_flattened());
    }

    /// Digging changes a few pixels of an image that may have millions.
    fn update_part(&self, image: &Image, part: Rect) {
        let is_most_of_it = part.width * part.height >= self.size.x * self.size.y / 2;
        if is_most_of_it {
            return self.update(image);
        }
        let pixels = macroquad::texture::Image {
            bytes: image.bytes_of(part),
            width: part.width as u16,
            height: part.height as u16,
        };
        self.texture.update_part(&pixels, part.x, part.y, part.width, part.height);
    }
}
