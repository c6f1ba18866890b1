//! The screen, through miniquad. A frame's quads are gathered in one list, and then drawn in a few calls.

use std::cell::Cell;
use std::ops::Range;
use std::rc::{Rc, Weak};

use glam::{IVec2, Vec2};
use miniquad::{
    BlendFactor, BlendState, BlendValue, BufferId, BufferLayout, BufferSource, BufferType, BufferUsage,
    Equation, PassAction, Pipeline, PipelineParams, RenderingBackend, ShaderError, ShaderMeta, ShaderSource,
    TextureId, UniformBlockLayout, UniformDesc, UniformType, UniformsSource, VertexAttribute, VertexFormat,
};
use seedscope_core::Rect;

use super::{Area, Quad, Surface};
use crate::art::sprites::Cutout;
use crate::art::tiles::TileLayer;
use crate::art::{Colour, Image};

/// WebGL 1 numbers a buffer's vertices with 16 bits.
const QUADS_IN_A_BUFFER: usize = 1 << 13;

pub struct Gpu {
    backend: Box<dyn RenderingBackend>,
    /// In the order of [`Paint`].
    pipelines: [Pipeline; 3],
    indices: BufferId,
    buffers: Vec<BufferId>,
    copies: Vec<TextureCopy>,
    quads: Vec<[Vertex; 4]>,
    batches: Vec<Batch>,
    pane: Area,
    density: f32,
}

#[repr(C)]
#[derive(Clone, Copy)]
struct Vertex {
    position: [f32; 2],
    place: [f32; 2],
    colour: [u8; 4],
    /// The image's size, how sharply to sample it, and for a tile map the side of a tile.
    sampling: [f32; 4],
}

#[derive(Clone, Copy, PartialEq)]
enum Paint {
    Over,
    Multiply,
    /// A tile map, with the texture that says which tile goes where, and its size.
    Tiles(TextureId, Vec2),
}

/// Quads that one call draws.
struct Batch {
    quads: Range<usize>,
    paint: Paint,
    pane: Area,
    texture: TextureId,
    original: Weak<Cell<Option<Rect>>>,
}

/// The GPU's copy of an [`Image`].
struct TextureCopy {
    texture: TextureId,
    size: IVec2,
    original: Weak<Cell<Option<Rect>>>,
}

const OVER: [BlendFactor; 2] = [BlendFactor::One, BlendFactor::OneMinusValue(BlendValue::SourceAlpha)];
const MULTIPLY: [BlendFactor; 2] =
    [BlendFactor::Value(BlendValue::DestinationColor), BlendFactor::Value(BlendValue::SourceColor)];

fn pipeline(
    backend: &mut dyn RenderingBackend,
    fragment: &str,
    images: &[&str],
    [source, behind]: [BlendFactor; 2],
) -> Result<Pipeline, ShaderError> {
    let uniforms = ["PaneSize", "MapSize"].map(|name| UniformDesc::new(name, UniformType::Float2)).to_vec();
    let meta = ShaderMeta {
        uniforms: UniformBlockLayout { uniforms },
        images: images.iter().map(|name| (*name).to_owned()).collect(),
    };
    let shader = backend
        .new_shader(ShaderSource::Glsl { vertex: include_str!("shaders/quad.vert"), fragment }, meta)?;
    let attributes = [
        VertexAttribute::new("corner_position", VertexFormat::Float2),
        VertexAttribute::new("corner_place", VertexFormat::Float2),
        VertexAttribute::new("corner_colour", VertexFormat::Byte4),
        VertexAttribute::new("corner_sampling", VertexFormat::Float4),
    ];
    let color_blend = Some(BlendState::new(Equation::Add, source, behind));
    Ok(backend.new_pipeline(
        &[BufferLayout::default()],
        &attributes,
        shader,
        PipelineParams { color_blend, ..PipelineParams::default() },
    ))
}

impl Gpu {
    /// All that is on the GPU belongs to this. If a browser takes the GPU away, a new one starts afresh.
    pub fn new() -> Result<Self, ShaderError> {
        let mut backend = miniquad::window::new_rendering_backend();
        let (quad, tiles) = (include_str!("shaders/quad.frag"), include_str!("shaders/tiles.frag"));
        let pipelines = [
            pipeline(&mut *backend, quad, &["Texture"], OVER)?,
            pipeline(&mut *backend, quad, &["Texture"], MULTIPLY)?,
            pipeline(&mut *backend, tiles, &["Texture", "Positions"], OVER)?,
        ];
        let two_triangles = |quad: u16| [0, 1, 2, 2, 1, 3].map(|corner| 4 * quad + corner);
        let indices: Vec<u16> = (0..QUADS_IN_A_BUFFER as u16).flat_map(two_triangles).collect();
        Ok(Self {
            indices: backend.new_buffer(
                BufferType::IndexBuffer,
                BufferUsage::Immutable,
                BufferSource::slice(&indices),
            ),
            backend,
            pipelines,
            buffers: Vec::new(),
            copies: Vec::new(),
            quads: Vec::new(),
            batches: Vec::new(),
            pane: Area::new(Vec2::ZERO, Vec2::ONE),
            density: 1.0,
        })
    }

    /// Draws one frame on a screen that is `viewport` logical pixels large. `draw` is called with the
    /// number of each of `panes`, and sees that pane as the whole screen.
    pub fn frame(&mut self, viewport: Vec2, panes: &[Area], mut draw: impl FnMut(&mut dyn Surface, usize)) {
        let scale = Vec2::from(miniquad::window::screen_size()) / viewport;
        self.density = scale.x;
        for (number, pane) in panes.iter().enumerate() {
            self.pane = *pane;
            draw(self, number);
        }
        self.upload_quads();
        let [red, green, blue, alpha] = Colour::NIGHT.0.to_array();
        self.backend.begin_default_pass(PassAction::clear_color(red, green, blue, alpha));
        for batch in std::mem::take(&mut self.batches) {
            // OpenGL counts device pixels, from the bottom.
            let [corner, size] =
                [Vec2::new(batch.pane.min.x, viewport.y - batch.pane.max.y), batch.pane.size()]
                    .map(|logical| (logical * scale).round().as_ivec2());
            self.backend.apply_viewport(corner.x, corner.y, size.x, size.y);
            self.draw_batch(&batch);
        }
        self.backend.end_render_pass();
        self.backend.commit_frame();
        for copy in self.copies.extract_if(.., |copy| copy.original.strong_count() == 0) {
            self.backend.delete_texture(copy.texture);
        }
    }

    fn upload_quads(&mut self) {
        for (number, quads) in self.quads.chunks(QUADS_IN_A_BUFFER).enumerate() {
            if number == self.buffers.len() {
                let room = BufferSource::empty::<Vertex>(4 * QUADS_IN_A_BUFFER);
                self.buffers.push(self.backend.new_buffer(
                    BufferType::VertexBuffer,
                    BufferUsage::Stream,
                    room,
                ));
            }
            self.backend.buffer_update(self.buffers[number], BufferSource::slice(quads.as_flattened()));
        }
        self.quads.clear();
    }

    fn draw_batch(&mut self, batch: &Batch) {
        let (pipeline, textures, map_size) = match batch.paint {
            Paint::Over => (0, &[batch.texture][..], Vec2::ONE),
            Paint::Multiply => (1, &[batch.texture][..], Vec2::ONE),
            Paint::Tiles(positions, size) => (2, &[batch.texture, positions][..], size),
        };
        let (buffer, first) = (batch.quads.start / QUADS_IN_A_BUFFER, batch.quads.start % QUADS_IN_A_BUFFER);
        self.backend.apply_pipeline(&self.pipelines[pipeline]);
        self.backend.apply_bindings_from_slice(&[self.buffers[buffer]], self.indices, textures);
        self.backend
            .apply_uniforms(UniformsSource::table(&[batch.pane.size().to_array(), map_size.to_array()]));
        self.backend.draw(6 * first as i32, 6 * batch.quads.len() as i32, 1);
    }

    /// An up-to-date copy of `image`. While a slider moves, each new image takes over the texture of
    /// the one that it replaces.
    fn texture(&mut self, image: &Image) -> TextureId {
        let (original, size, changed) =
            (Rc::downgrade(image.changes()), image.size(), image.changes().take());
        let bytes = image.texels().as_flattened();
        let own = self.copies.iter().position(|copy| copy.original.ptr_eq(&original));
        let orphan =
            || self.copies.iter().position(|copy| copy.size == size && copy.original.strong_count() == 0);
        let Some(index) = own.or_else(orphan) else {
            let texture = self.backend.new_texture_from_rgba8(size.x as u16, size.y as u16, bytes);
            self.copies.push(TextureCopy { texture, size, original });
            return texture;
        };
        let copy = &mut self.copies[index];
        match changed {
            // Digging changes a few pixels of an image that may have millions.
            Some(part) if own.is_some() && part.width * part.height < size.x * size.y / 2 => {
                let pixels = image.bytes_of(part);
                self.backend.texture_update_part(
                    copy.texture,
                    part.x,
                    part.y,
                    part.width,
                    part.height,
                    &pixels,
                );
            }
            None if own.is_some() => {}
            _ => self.backend.texture_update(copy.texture, bytes),
        }
        copy.original = original;
        copy.texture
    }

    fn push(&mut self, quad: &Quad<'_>, cutout: Cutout<'_>, paint: Paint, [sharpness, tile_side]: [f32; 2]) {
        let (changes, number, pane) = (cutout.image.changes(), self.quads.len(), self.pane);
        let takes_it = |batch: &&mut Batch| {
            let is_same_image = batch.original.as_ptr() == Rc::as_ptr(changes) && changes.get().is_none();
            is_same_image
                && (batch.paint, batch.pane) == (paint, pane)
                && !number.is_multiple_of(QUADS_IN_A_BUFFER)
        };
        match self.batches.last_mut().filter(takes_it) {
            Some(batch) => batch.quads.end += 1,
            None => {
                let (texture, original) = (self.texture(cutout.image), Rc::downgrade(changes));
                self.batches.push(Batch { quads: number..number + 1, paint, pane, texture, original });
            }
        }
        let (size, colours) = (cutout.image.size().as_vec2(), [quad.tints[0].texel(), quad.tints[1].texel()]);
        let vertex = |x: f32, y: f32, colour| Vertex {
            position: (quad.centre + quad.across * (x - 0.5) + quad.down * (y - 0.5)).into(),
            place: (cutout.corner + cutout.size * Vec2::new(x, y)).into(),
            colour,
            sampling: [size.x, size.y, sharpness, tile_side],
        };
        let [top, bottom] = colours;
        self.quads.push([
            vertex(0.0, 0.0, top),
            vertex(1.0, 0.0, top),
            vertex(0.0, 1.0, bottom),
            vertex(1.0, 1.0, bottom),
        ]);
    }

    fn push_if_in_view(&mut self, quad: Quad<'_>, paint: Paint) {
        let (reach, middle) = ((quad.across.abs() + quad.down.abs()) / 2.0, self.pane.size() / 2.0);
        if (quad.centre - middle).abs().cmplt(middle + reach).all() {
            let (cutout, sharpness) = quad.sampling(self.density);
            self.push(&quad, cutout, paint, [sharpness, 0.0]);
        }
    }
}

impl Surface for Gpu {
    fn density(&self) -> f32 {
        self.density
    }

    fn quad(&mut self, quad: Quad<'_>) {
        self.push_if_in_view(quad, Paint::Over);
    }

    fn tiles(&mut self, layer: &TileLayer, target: Area) {
        let cells = layer.positions().size().as_vec2();
        let pixels = target.size().x / cells.x * self.density;
        let (atlas, side) = layer.atlas(pixels);
        let (paint, cutout) = (
            Paint::Tiles(self.texture(layer.positions()), cells),
            Cutout { size: cells, ..Cutout::crisp(atlas) },
        );
        self.push(&Quad::filling(cutout, target), cutout, paint, [(pixels / side).max(1.0), side]);
    }

    fn light(&mut self, light: &Image, target: Area) {
        self.push_if_in_view(Quad::filling(Cutout::smooth(light), target), Paint::Multiply);
    }
}
