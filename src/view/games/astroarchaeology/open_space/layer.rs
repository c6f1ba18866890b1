//! Things that are strewn evenly at some distance behind the Rover.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_play::tile_of;

use crate::art::scatter;
use crate::view::{Area, Camera};

/// From where and when open space is seen.
#[derive(Clone, Copy)]
pub struct Outlook {
    pub camera: Camera,
    pub time: f32,
    /// How much of it shows, from 0 with the whole planet in view to 1 in play.
    pub strength: f32,
}

impl Outlook {
    pub fn tile_at(self, pixel: Vec2) -> Point {
        tile_of(self.camera.to_world(pixel))
    }
}

/// One thing in each square of a grid.
pub struct Layer {
    /// How much it moves with the ground: 0 at the horizon, and 1 beside the Rover.
    pub nearness: f32,
    /// The side of a square, in tiles.
    pub spacing: f32,
    /// In tiles a second.
    pub drift: Vec2,
    pub salt: u32,
}

/// One of a layer's things.
#[derive(Clone, Copy)]
pub struct Speck {
    /// On the screen.
    pub at: Vec2,
    seed: u32,
}

impl Speck {
    /// Its own number between 0 and 1, for each `question`.
    pub fn luck(self, question: i32) -> f32 {
        scatter(question, 0, self.seed)
    }
}

impl Layer {
    /// Those that are on the screen, or within half a square of it.
    pub fn specks(&self, outlook: Outlook) -> impl Iterator<Item = Speck> {
        let centre = outlook.camera.centre * self.nearness - self.drift * outlook.time;
        let camera = Camera { centre, ..outlook.camera };
        let view = camera.visible().grown(self.spacing / 2.0);
        let squares = Area { min: view.min / self.spacing, max: view.max / self.spacing }.tiles();
        squares.points().map(move |square| {
            let seed = scatter(square.x, square.y, self.salt).to_bits();
            let within = Vec2::new(scatter(0, 1, seed), scatter(1, 1, seed));
            let corner = Vec2::new(square.x as f32, square.y as f32);
            Speck { at: camera.to_screen((corner + within) * self.spacing), seed }
        })
    }
}
