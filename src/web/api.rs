//! The functions behind `window.seedscope`, and the one that the benchmark calls.

use std::cell::RefCell;
use std::hint::black_box;

use glam::Vec2;
use seedscope_core::Recipe;
use seedscope_core::content::Content;
use seedscope_play::landing::Landing;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::app::{Action, App, Command, Input};
use crate::art::Image;
use crate::art::tiles::TileLayer;
use crate::jobs::CREW;
use crate::view::scene::{Moment, Scene};
use crate::view::{Area, Camera, Quad, Surface};

/// The document of the world that `link` names. It throws if anything in the link is wrong.
#[wasm_bindgen]
pub fn generate(link: &str) -> Result<JsValue, JsError> {
    // By way of text, since a 32-bit float handed over as it is would gain digits that the command line lacks.
    let json = serde_json::to_string(&Recipe::from_link(link)?.document()?)?;
    js_sys::JSON::parse(&json).map_err(|_| JsError::new("the document is too large for this browser"))
}

/// What is on the screen.
#[wasm_bindgen]
pub fn state() -> Result<JsValue, JsError> {
    Ok(super::APP.with_borrow(App::state).serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

thread_local! {
    /// An app that nobody sees, and the last world that was generated on its own.
    static UNDERSTUDY: RefCell<(App, Option<Content>)> = RefCell::default();
}

/// Does one piece of the page's work off the screen, so that `scripts/bench` can time it.
#[wasm_bindgen]
pub fn rehearse(task: &str, link: &str) -> Result<(), JsError> {
    const SCREEN: Vec2 = Vec2::new(1280.0, 800.0);
    // Without workers every world is made on the spot, so that no frame is timed while it waits for one.
    let crew = CREW.take();
    let outcome = UNDERSTUDY.with_borrow_mut(|(app, world)| {
        match (task, &*world) {
            ("generate", _) => *world = Some(Recipe::from_link(link)?.generate()?),
            ("scene", Some(world)) => {
                let scene = Scene::new(world, None);
                let camera = Camera::fitting(scene.bounds(), SCREEN, 0.0);
                scene.draw(&mut Nowhere, world, camera, Moment::default());
            }
            ("landing", Some(world)) => _ = black_box(world.tile_map().and_then(Landing::new)),
            ("metrics", Some(world)) => _ = black_box(world.metrics()),
            ("open", _) => app.obey(Command::Open(link.to_owned())),
            ("bot", _) => app.obey(Command::Do(Action::Bot)),
            _ => {
                app.update(&Input::default(), SCREEN, 1.0 / 60.0);
                app.draw(&mut Nowhere, &Input::default(), 0);
                app.sounds.clear();
            }
        }
        Ok(())
    });
    CREW.set(crew);
    outcome
}

/// A surface that has every picture prepared as the screen would, and then discards it.
struct Nowhere;

impl Surface for Nowhere {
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
