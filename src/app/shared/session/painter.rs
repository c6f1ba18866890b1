//! Painting cells with the pointer.

use glam::Vec2;
use seedscope_core::paint::{self, Brush};
use seedscope_core::{Point, Recipe, Rect};
use seedscope_play::{centre_of, tile_of};

use crate::app::shared::input::Input;
use crate::art::Colour;
use crate::view::{Camera, Surface};

/// How far from the pointer each size of brush reaches, in tiles.
const RADII: [f32; 3] = [0.5, 1.6, 3.6];

pub struct Painter {
    /// With none, a drag pans as usual.
    pub symbol: Option<char>,
    /// An index into [`RADII`].
    pub size: usize,
    /// Where the stroke that is under way has got to.
    last: Option<Vec2>,
}

impl Default for Painter {
    fn default() -> Self {
        Self { symbol: None, size: 1, last: None }
    }
}

impl Painter {
    pub fn brush(&self, recipe: &Recipe) -> Option<Brush> {
        paint::brushes(recipe).iter().copied().find(|brush| Some(brush.symbol) == self.symbol)
    }

    pub fn next_size(&mut self) {
        self.size = (self.size + 1) % RADII.len();
    }

    /// Ends any stroke.
    pub fn lift(&mut self) {
        self.last = None;
    }

    pub fn is_painting(&self) -> bool {
        self.last.is_some()
    }

    /// The cells that the pointer has swept in this frame. Two fingers pinch instead.
    pub fn sweep(&mut self, input: &Input, camera: Camera) -> Vec<Point> {
        let [pointer] = input.pointers[..] else {
            self.last = None;
            return Vec::new();
        };
        let to = camera.to_world(pointer.at);
        let from = self.last.replace(to).unwrap_or_else(|| camera.to_world(pointer.start));
        let dabs = (2.0 * from.distance(to)).ceil().clamp(1.0, 2000.0);
        let mut cells: Vec<Point> =
            (0..=dabs as i32).flat_map(|dab| self.dab(from.lerp(to, dab as f32 / dabs))).collect();
        cells.dedup();
        cells
    }

    fn dab(&self, place: Vec2) -> impl Iterator<Item = Point> + use<> {
        let middle = tile_of(place);
        let radius = RADII[self.size];
        let is_under = move |cell: &Point| centre_of(*cell).distance(centre_of(middle)) < radius;
        Rect::around(middle, radius as i32).points().filter(is_under)
    }

    /// A ring where the brush would paint.
    pub fn draw(&self, surface: &mut dyn Surface, input: &Input, camera: Camera) {
        if let Some(pixel) = input.hover.filter(|_| !input.uses_touch) {
            let at = camera.to_screen(centre_of(tile_of(camera.to_world(pixel))));
            let radii = Vec2::splat(RADII[self.size] * camera.scale);
            surface.ellipse(at, radii, 3.5, Colour::NIGHT.faded(0.6));
            surface.ellipse(at, radii, 1.5, Colour::PALE);
        }
    }
}
