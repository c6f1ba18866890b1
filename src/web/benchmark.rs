//! What `scripts/bench` calls in the page.

use std::cell::RefCell;
use std::hint::black_box;

use glam::Vec2;
use seedscope_core::Recipe;
use seedscope_core::content::Content;
use seedscope_play::landing::Landing;
use wasm_bindgen::prelude::*;

use crate::app::{Action, App, Command, Input};
use crate::art::Image;
use crate::art::tiles::TileLayer;
use crate::jobs::WORKER_POOL;
use crate::view::scene::{Moment, Scene};
use crate::view::{Area, Camera, Quad, Surface};

thread_local! {
    /// An app that nobody sees, and the last world that was generated on its own.
    static OFF_SCREEN: RefCell<(App, Option<Content>)> = RefCell::default();
}

/// Does one piece of the page's work off the screen, so that `scripts/bench` can time it.
#[wasm_bindgen(js_name = runOffScreen)]
pub fn run_off_screen(task: &str, link: &str) -> Result<(), JsError> {
    const SCREEN: Vec2 = Vec2::new(1280.0, 800.0);
    // Without workers every world is made on the spot, so that no frame is timed while it waits for one.
    let pool = WORKER_POOL.take();
    let outcome = OFF_SCREEN.with_borrow_mut(|(app, world)| {
        match (task, &*world) {
            ("generate", _) => *world = Some(Recipe::from_link(link)?.generate()?),
            ("scene", Some(world)) => {
                let scene = Scene::new(world, None);
                let camera = Camera::fitting(scene.bounds(), SCREEN, 0.0);
                scene.draw(&mut DiscardingSurface, world, camera, Moment::default());
            }
            ("landing", Some(world)) => _ = black_box(world.tile_map().and_then(Landing::new)),
            ("metrics", Some(world)) => _ = black_box(world.metrics()),
            ("open", _) => app.obey(Command::Open(link.to_owned())),
            ("bot", _) => app.obey(Command::Do(Action::Bot)),
            _ => {
                app.update(&Input::default(), SCREEN, 1.0 / 60.0);
                app.draw(&mut DiscardingSurface, &Input::default(), 0);
                app.session.sounds.clear();
            }
        }
        Ok(())
    });
    WORKER_POOL.set(pool);
    outcome
}

/// A surface that has every picture prepared as the screen would, and then discards it.
struct DiscardingSurface;

impl Surface for DiscardingSurface {
    fn density(&self) -> f32 {
        1.0
    }

    fn quad(&mut self, quad: Quad<'_>) {
        black_box(quad.sampling(1.0));
    }

    fn tiles(&mut self, _: &TileLayer, _: Area) {}

    fn light(&mut self, light: &Image, target: Area) {
        self.quad(Quad::filling(crate::art::sprites::Cutout::smooth(light), target));
    }
}
