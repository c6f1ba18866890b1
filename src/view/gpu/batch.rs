//! Quads that share a texture, gathered in one mesh so that one call draws them all.

use glam::{Vec2, Vec4};
use macroquad::models::{Mesh, Vertex, draw_mesh};
use macroquad::texture::Texture2D;

use super::textures::Original;
use crate::art::Image;
use crate::view::Quad;

/// macroquad keeps buffers of this size on the GPU for each draw call of a frame, however little it draws.
/// A frame with many labels has a hundred calls, so more would waste a phone's memory.
const MOST_QUADS: usize = 512;
/// Of a quad's corners, which are numbered row by row.
const TWO_TRIANGLES: [u16; 6] = [0, 1, 2, 2, 1, 3];
const CORNERS: usize = 4;

/// The room that macroquad must have for a mesh. It complains of one that fills it, hence one more.
pub const VERTEX_CAPACITY: usize = MOST_QUADS * CORNERS + 1;
pub const INDEX_CAPACITY: usize = MOST_QUADS * TWO_TRIANGLES.len() + 1;

/// How the shaders read a quad's image.
#[derive(Clone, Copy)]
pub struct Sampling {
    /// 1 is smooth, and more keeps enlarged pixels square.
    pub sharpness: f32,
    /// In the image's pixels, if it is an atlas of tiles.
    pub tile_side: f32,
}

pub struct Batch {
    mesh: Mesh,
    /// The image that the mesh's texture is a copy of.
    original: Original,
}

impl Batch {
    pub fn new() -> Self {
        let mesh = Mesh { vertices: Vec::new(), indices: Vec::new(), texture: None };
        Self { mesh, original: Original::default() }
    }

    /// Whether the texture is a copy of `image` as that is now.
    pub fn has_texture_of(&self, image: &Image) -> bool {
        self.original.is(image) && image.changes().get().is_none()
    }

    pub fn use_texture(&mut self, texture: Texture2D, original: &Image) {
        self.mesh.texture = Some(texture);
        self.original = Original::of(original);
    }

    pub fn add(&mut self, quad: &Quad<'_>, sampling: Sampling) {
        if self.mesh.vertices.len() == MOST_QUADS * CORNERS {
            self.draw();
        }
        let cutout = quad.cutout;
        let image_size = cutout.image.size().as_vec2();
        // macroquad leaves a vertex's normal to a shader's own use.
        let normal = Vec4::new(image_size.x, image_size.y, sampling.sharpness, sampling.tile_side);
        let corner = |x: f32, y: f32, color| Vertex {
            position: (quad.centre + quad.across * (x - 0.5) + quad.down * (y - 0.5)).extend(0.0),
            uv: cutout.corner + cutout.size * Vec2::new(x, y),
            color,
            normal,
        };
        let top = quad.tints[0].texel();
        let bottom = quad.tints[1].texel();
        let first = self.mesh.vertices.len() as u16;
        self.mesh.indices.extend_from_slice(&TWO_TRIANGLES.map(|corner| first + corner));
        self.mesh.vertices.extend_from_slice(&[
            corner(0.0, 0.0, top),
            corner(1.0, 0.0, top),
            corner(0.0, 1.0, bottom),
            corner(1.0, 1.0, bottom),
        ]);
    }

    /// Hands the quads to macroquad, which draws them with its current camera and material.
    pub fn draw(&mut self) {
        if !self.mesh.vertices.is_empty() {
            draw_mesh(&self.mesh);
            self.mesh.vertices.clear();
            self.mesh.indices.clear();
        }
    }
}
