//! Brings macroquad back to life in a new WebGL context. It has no call of its own for that.

use macroquad::camera::set_default_camera;
use macroquad::color::BLACK;
use macroquad::material::{gl_use_default_material, gl_use_material};
use macroquad::prelude::QuadGl;
use macroquad::shapes::draw_rectangle;
use macroquad::window::get_internal_gl;

use super::batch::{INDEX_CAPACITY, VERTEX_CAPACITY};
use super::materials;

/// All materials and textures that were made before this are dead.
pub fn renew_macroquad() -> Result<(), macroquad::Error> {
    replace_shaders_and_buffers();
    switch_blending_off()
}

#[expect(unsafe_code, reason = "macroquad gives no other way to its shaders and buffers")]
fn replace_shaders_and_buffers() {
    // SAFETY: this borrows from macroquad's global state, which nothing else touches until it is given back.
    let internals = unsafe { get_internal_gl() };
    *internals.quad_gl = QuadGl::new(internals.quad_context, VERTEX_CAPACITY, INDEX_CAPACITY);
}

/// A new context does not blend, but macroquad remembers that the old one did, and so would never ask
/// for it. One draw without blending puts its memory right.
fn switch_blending_off() -> Result<(), macroquad::Error> {
    let opaque = materials::for_quads(None)?;
    gl_use_material(&opaque);
    draw_rectangle(0.0, 0.0, 1.0, 1.0, BLACK);
    gl_use_default_material();
    // This sends the rectangle to the GPU while its material still exists.
    set_default_camera();
    Ok(())
}
