//! Drawing. Everything is drawn on a [`Surface`], which is either the GPU or an image in memory, so
//! a PNG export and a thumbnail show just what the page shows.

pub mod callout;
mod camera;
mod diagram;
pub mod games;
pub mod gpu;
pub mod hud;
pub mod overlays;
pub mod particles;
pub mod raster;
pub mod scatter;
pub mod scene;
mod surface;
pub mod veil;

pub use camera::{Area, Camera};
pub use surface::{Align, Quad, Surface};
