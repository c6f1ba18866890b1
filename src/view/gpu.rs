//! The screen, through macroquad.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use glam::{IVec2, Vec2, Vec4};
use macroquad::camera::{Camera2D, set_camera, set_default_camera};
use macroquad::material::{
    Material, MaterialParams, gl_use_default_material, gl_use_material, load_material,
};
use macroquad::miniquad::{
    BlendFactor, BlendState, BlendValue, Equation, PipelineParams, ShaderSource, UniformDesc, UniformType,
};
use macroquad::models::{Mesh, Vertex, draw_mesh};
use macroquad::texture::Texture2D;
use seedscope_core::Rect;

use super::{Area, Quad, Surface};
use crate::art::sprites::Cutout;
use crate::art::tiles::TileLayer;
use crate::art::{Colour, Image};

/// macroquad cuts a mesh short at 5,000 indices.
const QUADS_IN_A_BATCH: usize = 800;
const LAYERS_IN_A_FRAME: usize = 2;

pub struct Gpu {
    paint: Material,
    multiply: Material,
    /// Used in turn: macroquad keeps only one set of textures for a material in each frame.
    tiles: Vec<Material>,
    copies: Vec<TextureCopy>,
    /// Quads that share a texture and have not been handed over yet.
    batch: Mesh,
    /// The image that the batch's texture is a copy of.
    batch_original: Weak<Cell<Option<Rect>>>,
    viewport: Vec2,
    density: f32,
}

/// The GPU's copy of an [`Image`].
struct TextureCopy {
    texture: Texture2D,
    size: IVec2,
    original: Weak<Cell<Option<Rect>>>,
}

const PAINT: [BlendFactor; 2] = [BlendFactor::One, BlendFactor::OneMinusValue(BlendValue::SourceAlpha)];
const MULTIPLY: [BlendFactor; 2] =
    [BlendFactor::Value(BlendValue::DestinationColor), BlendFactor::Value(BlendValue::SourceColor)];

fn material(
    fragment: &str,
    [source, behind]: [BlendFactor; 2],
    params: MaterialParams,
) -> Result<Material, macroquad::Error> {
    let color_blend = Some(BlendState::new(Equation::Add, source, behind));
    let pipeline_params = PipelineParams { color_blend, ..PipelineParams::default() };
    let shader = ShaderSource::Glsl { vertex: include_str!("shaders/quad.vert"), fragment };
    load_material(shader, MaterialParams { pipeline_params, ..params })
}

fn tile_material() -> Result<Material, macroquad::Error> {
    let uniforms = vec![UniformDesc::new("MapSize", UniformType::Float2)];
    let params =
        MaterialParams { uniforms, textures: vec!["Positions".to_owned()], ..MaterialParams::default() };
    material(include_str!("shaders/tiles.frag"), PAINT, params)
}

impl Gpu {
    pub fn new() -> Result<Self, macroquad::Error> {
        let quad = include_str!("shaders/quad.frag");
        Ok(Self {
            paint: material(quad, PAINT, MaterialParams::default())?,
            multiply: material(quad, MULTIPLY, MaterialParams::default())?,
            tiles: (0..LAYERS_IN_A_FRAME).map(|_| tile_material()).collect::<Result<_, _>>()?,
            copies: Vec::new(),
            batch: Mesh { vertices: Vec::new(), indices: Vec::new(), texture: None },
            batch_original: Weak::new(),
            viewport: Vec2::ONE,
            density: 1.0,
        })
    }

    /// Draws one frame on a screen that is `viewport` logical pixels large. `draw` is called with the
    /// number of each of `panes`, and sees that pane as the whole screen.
    pub fn frame(&mut self, viewport: Vec2, panes: &[Area], mut draw: impl FnMut(&mut dyn Surface, usize)) {
        let screen = Vec2::from(macroquad::miniquad::window::screen_size());
        self.density = screen.x / viewport.x;
        macroquad::window::clear_background(Colour::NIGHT.0.to_array().into());
        for (number, pane) in panes.iter().enumerate() {
            self.viewport = pane.size();
            // OpenGL counts device pixels, from the bottom.
            let [corner, size] = [Vec2::new(pane.min.x, viewport.y - pane.max.y), pane.size()]
                .map(|logical| (logical * screen / viewport).round().as_ivec2());
            set_camera(&Camera2D {
                target: pane.size() / 2.0,
                zoom: 2.0 / pane.size(),
                viewport: Some((corner.x, corner.y, size.x, size.y)),
                ..Camera2D::default()
            });
            gl_use_material(&self.paint);
            draw(self, number);
            self.flush();
        }
        gl_use_default_material();
        set_default_camera();
        self.copies.retain(|copy| copy.original.strong_count() > 0);
    }

    /// An up-to-date copy of `image`. While a slider moves, each new image takes over the texture of
    /// the one that it replaces.
    fn texture(&mut self, image: &Image) -> Texture2D {
        let (original, size, changed) =
            (Rc::downgrade(image.changes()), image.size(), image.changes().take());
        let bytes = image.texels().as_flattened();
        let own = self.copies.iter().position(|copy| copy.original.ptr_eq(&original));
        let orphan =
            || self.copies.iter().position(|copy| copy.size == size && copy.original.strong_count() == 0);
        let Some(index) = own.or_else(orphan) else {
            let texture = Texture2D::from_rgba8(size.x as u16, size.y as u16, bytes);
            self.copies.push(TextureCopy { texture: texture.clone(), size, original });
            return texture;
        };
        let copy = &mut self.copies[index];
        match changed {
            // Digging changes a few pixels of an image that may have millions.
            Some(part) if own.is_some() && part.width * part.height < size.x * size.y / 2 => {
                let (width, height) = (part.width as u16, part.height as u16);
                let pixels = macroquad::texture::Image { bytes: image.bytes_of(part), width, height };
                copy.texture.update_part(&pixels, part.x, part.y, part.width, part.height);
            }
            None if own.is_some() => {}
            _ => copy.texture.update_from_bytes(size.x as u32, size.y as u32, bytes),
        }
        copy.original = original;
        copy.texture.clone()
    }

    /// `sampling` is what the vertex shader calls `normal`.
    fn push(&mut self, quad: &Quad<'_>, cutout: Cutout<'_>, sampling: Vec4) {
        let changes = cutout.image.changes();
        if self.batch_original.as_ptr() != Rc::as_ptr(changes) || changes.get().is_some() {
            self.flush();
            self.batch.texture = Some(self.texture(cutout.image));
            self.batch_original = Rc::downgrade(changes);
        } else if self.batch.vertices.len() == 4 * QUADS_IN_A_BATCH {
            self.flush();
        }
        let first = self.batch.vertices.len() as u16;
        self.batch.indices.extend_from_slice(&[first, first + 1, first + 2, first + 2, first + 1, first + 3]);
        for (y, tint) in [(0.0, quad.tints[0]), (1.0, quad.tints[1])] {
            let (middle, color) = (quad.centre + quad.down * (y - 0.5), tint.texel());
            for x in [0.0, 1.0] {
                let position = (middle + quad.across * (x - 0.5)).extend(0.0);
                let uv = cutout.corner + cutout.size * Vec2::new(x, y);
                self.batch.vertices.push(Vertex { position, uv, color, normal: sampling });
            }
        }
    }

    fn flush(&mut self) {
        if !self.batch.vertices.is_empty() {
            draw_mesh(&self.batch);
            self.batch.vertices.clear();
            self.batch.indices.clear();
        }
    }

    fn with_material(&mut self, material: &Material, draw: impl FnOnce(&mut Self)) {
        self.flush();
        gl_use_material(material);
        draw(self);
        self.flush();
        gl_use_material(&self.paint);
    }
}

impl Surface for Gpu {
    fn density(&self) -> f32 {
        self.density
    }

    fn quad(&mut self, quad: Quad<'_>) {
        let reach = (quad.across.abs() + quad.down.abs()) / 2.0;
        if (quad.centre - self.viewport / 2.0).abs().cmplt(self.viewport / 2.0 + reach).all() {
            let (cutout, sharpness) = quad.sampling(self.density);
            self.push(&quad, cutout, (cutout.image.size().as_vec2(), sharpness, 0.0).into());
        }
    }

    fn tiles(&mut self, layer: &TileLayer, target: Area) {
        let cells = layer.positions().size().as_vec2();
        let pixels = target.size().x / cells.x * self.density;
        let (atlas, side) = layer.atlas(pixels);
        let positions = self.texture(layer.positions());
        self.tiles.rotate_left(1);
        let material = self.tiles[0].clone();
        self.with_material(&material, |gpu| {
            material.set_texture("Positions", positions);
            material.set_uniform("MapSize", cells);
            let cutout = Cutout { size: cells, ..Cutout::crisp(atlas) };
            gpu.push(
                &Quad::filling(cutout, target),
                cutout,
                (atlas.size().as_vec2(), (pixels / side).max(1.0), side).into(),
            );
        });
    }

    fn light(&mut self, light: &Image, target: Area) {
        self.with_material(&self.multiply.clone(), |gpu| {
            gpu.quad(Quad::filling(Cutout::smooth(light), target))
        });
    }
}
