//! Has the browser draw the lines of text that our own font has no letters for. It works in workers too.

use glam::Vec2;
use wasm_bindgen::JsCast;
use web_sys::{OffscreenCanvas, OffscreenCanvasRenderingContext2d};

use crate::art::Image;
use crate::art::text::{self, Line};

const WIDEST: u32 = 4096;

pub fn connect() {
    text::OTHER_FONTS.set(Some(draw));
}

/// A whole line at once, so that the browser joins letters and orders them as their script does.
fn draw(text: &str, pixels: f32) -> Option<Line> {
    let canvas = OffscreenCanvas::new(1, 1).ok()?;
    let font = format!("{pixels}px Inter, sans-serif");
    let pen: OffscreenCanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    pen.set_font(&font);
    let advance = pen.measure_text(text).ok()?.width() as f32;
    let origin = Vec2::new(2.0, (pixels * 1.25).round());
    let width = (advance as u32 + 5).min(WIDEST);
    let height = (pixels * 1.75) as u32;
    canvas.set_width(width);
    canvas.set_height(height);
    pen.set_font(&font);
    pen.fill_text(text, origin.x.into(), origin.y.into()).ok()?;
    let drawn = pen.get_image_data(0.0, 0.0, width.into(), height.into()).ok()?.data();
    let mut image = Image::new(width as i32, height as i32);
    for (texel, pixel) in image.texels_mut().iter_mut().zip(drawn.chunks_exact(4)) {
        *texel = text::texel_of(pixel[3]);
    }
    Some(Line { image, origin, advance })
}
