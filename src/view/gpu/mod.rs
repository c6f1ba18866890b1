//! The screen, through macroquad. Each pane is a camera, and quads that share a texture and a material
//! become one mesh.

mod batch;
mod materials;
#[cfg(target_arch = "wasm32")]
mod recovery;
mod textures;

use glam::Vec2;
use macroquad::camera::{Camera2D, set_camera, set_default_camera};
use macroquad::conf::Conf;
use macroquad::material::{Material, gl_use_material};
use macroquad::window::{clear_background, screen_dpi_scale, screen_height, screen_width};

use self::batch::{Batch, Sampling};
use self::materials::Materials;
use self::textures::Textures;
use super::{Area, Quad, Surface};
use crate::art::sprites::Cutout;
use crate::art::tiles::TileLayer;
use crate::art::{Colour, Image};

/// The settings of a window that a [`Gpu`] can draw in.
pub fn window_settings() -> Conf {
    let mut settings = Conf {
        draw_call_vertex_capacity: batch::VERTEX_CAPACITY,
        draw_call_index_capacity: batch::INDEX_CAPACITY,
        ..Conf::default()
    };
    settings.miniquad_conf.high_dpi = true;
    settings
}

/// All that is on the GPU belongs to this, and is a copy of something in memory.
pub struct Gpu {
    materials: Materials,
    textures: Textures,
    batch: Batch,
    /// Looks at the pane that is being drawn.
    camera: Camera2D,
    pane_size: Vec2,
    density: f32,
}

impl Gpu {
    pub fn new() -> Result<Self, macroquad::Error> {
        Ok(Self {
            materials: Materials::load()?,
            textures: Textures::default(),
            batch: Batch::new(),
            camera: Camera2D::default(),
            pane_size: Vec2::ONE,
            density: 1.0,
        })
    }

    /// Starts afresh, after a browser has taken the WebGL context away and given a new one.
    #[cfg(target_arch = "wasm32")]
    pub fn recovered(self) -> Result<Self, macroquad::Error> {
        // Dropping it would ask the new context to delete textures that only the old one knew.
        std::mem::forget(self);
        recovery::renew_macroquad()?;
        Self::new()
    }

    /// Draws one frame on a screen that is `viewport` logical pixels large. `draw` is called with the
    /// number of each of `panes`, and sees that pane as the whole screen.
    pub fn frame(&mut self, viewport: Vec2, panes: &[Area], mut draw: impl FnMut(&mut dyn Surface, usize)) {
        let device_pixels = (Vec2::new(screen_width(), screen_height()) * screen_dpi_scale()).round();
        let scale = device_pixels / viewport;
        self.density = scale.x;
        clear_background(Colour::NIGHT.0.to_array().into());
        gl_use_material(&self.materials.over);
        for (number, pane) in panes.iter().enumerate() {
            self.pane_size = pane.size();
            self.camera = camera_for(*pane, viewport, scale);
            set_camera(&self.camera);
            draw(self, number);
            self.batch.draw();
        }
        set_default_camera();
        self.textures.forget_unused();
    }

    fn add(&mut self, quad: &Quad<'_>, sampling: Sampling) {
        let image = quad.cutout.image;
        if !self.batch.has_texture_of(image) {
            self.batch.draw();
            self.batch.use_texture(self.textures.of(image), image);
        }
        self.batch.add(quad, sampling);
    }

    fn with_material(&mut self, material: &Material, draw: impl FnOnce(&mut Self)) {
        self.batch.draw();
        gl_use_material(material);
        draw(self);
        self.batch.draw();
        gl_use_material(&self.materials.over);
    }
}

/// Shows logical pixels from the top left corner of `pane`. `scale` turns them into device pixels.
fn camera_for(pane: Area, viewport: Vec2, scale: Vec2) -> Camera2D {
    // OpenGL counts device pixels, from the bottom.
    let corner = (Vec2::new(pane.min.x, viewport.y - pane.max.y) * scale).round().as_ivec2();
    let size = (pane.size() * scale).round().as_ivec2();
    Camera2D {
        target: pane.size() / 2.0,
        // A camera sees from -1 to 1.
        zoom: 2.0 / pane.size(),
        viewport: Some((corner.x, corner.y, size.x, size.y)),
        ..Camera2D::default()
    }
}

impl Surface for Gpu {
    fn density(&self) -> f32 {
        self.density
    }

    fn quad(&mut self, quad: Quad<'_>) {
        let reach = (quad.across.abs() + quad.down.abs()) / 2.0;
        let middle = self.pane_size / 2.0;
        let is_in_view = (quad.centre - middle).abs().cmplt(middle + reach).all();
        if is_in_view {
            let (cutout, sharpness) = quad.sampling(self.density);
            self.add(&Quad { cutout, ..quad }, Sampling { sharpness, tile_side: 0.0 });
        }
    }

    fn tiles(&mut self, layer: &TileLayer, target: Area) {
        let cells = layer.positions().size().as_vec2();
        let pixels_per_tile = target.size().x / cells.x * self.density;
        let (atlas, tile_side) = layer.atlas(pixels_per_tile);
        let sampling = Sampling { sharpness: (pixels_per_tile / tile_side).max(1.0), tile_side };
        let whole_map = Quad::filling(Cutout { size: cells, ..Cutout::crisp(atlas) }, target);

        let material = self.materials.tiles_at(self.textures.of(layer.positions()), cells);
        self.with_material(&material, |gpu| gpu.add(&whole_map, sampling));
        // macroquad reads a material's textures only when it sends its meshes to the GPU, by when the next
        // layer would have replaced them. Setting a camera sends them now.
        set_camera(&self.camera);
    }

    fn light(&mut self, light: &Image, target: Area) {
        let material = self.materials.multiply.clone();
        self.with_material(&material, |gpu| gpu.quad(Quad::filling(Cutout::smooth(light), target)));
    }
}
