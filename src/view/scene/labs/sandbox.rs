//! The sandbox while it runs.

use seedscope_core::Point;
use seedscope_play::sandbox::Sandbox;

use crate::view::scene::planet::{PlanetScene, draw_flames, pools};
use crate::view::{Camera, Surface};

/// `scene` is the one that was made for the sandbox's recipe. It is brought up to date, and so worn.
pub fn draw_sandbox(
    surface: &mut dyn Surface,
    sandbox: &Sandbox,
    scene: &mut PlanetScene,
    camera: Camera,
    time: f32,
) {
    let elements = sandbox.elements();
    let bands = pools::bands_now(elements.terrain().bounds(), elements);
    let burning: Vec<Point> = elements.burning().collect();
    scene.follow(elements, &burning);
    scene.draw_background(surface, camera, time);
    scene.draw_lit(surface, camera, &bands, time);
    draw_flames(surface, camera, burning.into_iter(), time);
}
