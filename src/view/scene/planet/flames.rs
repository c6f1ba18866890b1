//! Fire.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_play::centre_of;

use crate::art::sprites::{self, Shape};
use crate::art::{Colour, TILE, scatter};
use crate::view::scene::dungeon::FIRELIGHT;
use crate::view::{Camera, Quad, Surface};

/// What is left of the fuel behind a flame.
const CHAR: Colour = Colour::hex(0x5a140c);
const EMBER: Colour = Colour::hex(0xff9850);

/// A flickering flame on each of `tiles`. No two are alike, or a large fire would show the grid.
pub fn draw_flames(surface: &mut dyn Surface, camera: Camera, tiles: impl Iterator<Item = Point>, time: f32) {
    let view = camera.visible().grown(3.0);
    let tiles: Vec<Point> = tiles.filter(|tile| view.contains(centre_of(*tile))).collect();
    for tile in &tiles {
        surface.shape(Shape::Disc, camera.to_screen(centre_of(*tile)), camera.scale * 0.72, CHAR.faded(0.8));
    }
    for tile in tiles.iter().filter(|tile| scatter(tile.x, tile.y, 0) < 0.4) {
        surface.shape(
            Shape::Glow,
            camera.to_screen(centre_of(*tile)),
            camera.scale * 3.0,
            FIRELIGHT.glow(0.25),
        );
    }
    for tile in &tiles {
        let luck = |salt| scatter(tile.x, tile.y, salt);
        let beat = (time * 10.0 + 60.0 * luck(1)) as usize;
        let size = 1.3 + 1.3 * luck(2) * luck(2) + 0.2 * (time * 7.0 + 9.0 * luck(3)).sin();
        let at = centre_of(*tile) + Vec2::new(0.7 * (luck(4) - 0.5), 0.3 + 0.4 * luck(5) - 0.35 * size);
        let flame = Quad::scaled(
            sprites::frame("flame", beat),
            camera.to_screen(at),
            size * camera.scale / TILE as f32,
        );
        surface.quad(flame.facing((beat % 2) as f32 - 0.5).tinted(Colour::WHITE.mixed(EMBER, luck(6))));
    }
}
