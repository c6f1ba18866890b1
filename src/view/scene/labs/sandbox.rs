//! The sandbox while it runs.

use seedscope_play::sandbox::Sandbox;

use crate::view::scene::planet::{PlanetScene, draw_flames, pools};
use crate::view::{Camera, Surface};

/// `scene` is the one that was made for the sandbox's recipe, and has followed it since.
pub fn draw_sandbox(
    surface: &mut dyn Surface,
    sandbox: &Sandbox,
    scene: &PlanetScene,
    camera: Camera,
    time: f32,
) {
    let elements = sandbox.elements();
    let bands = pools::bands_now(elements.terrain().bounds(), elements);
    scene.draw_background(surface, camera, time);
    scene.draw_lit(surface, camera, &bands, time);
    draw_flames(surface, camera, elements.burning(), time);
}
