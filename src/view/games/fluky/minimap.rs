//! The map in the corner: what has been seen, and what matters on it.

use seedscope_core::content::{Thing, Tile};
use seedscope_core::{Point, Rect};
use seedscope_play::fluky::{Game, Sight};
use seedscope_play::internal::fluky::is_lit;
use seedscope_play::{centre_of, tile_of};

use super::quests;
use crate::art::{Colour, Image, sprites};
use crate::view::{Area, Quad, Surface, hud};

pub struct Minimap {
    image: Image,
    /// The hero's tile and the number of items when it was last painted.
    painted_for: Option<(Point, usize)>,
}

impl Minimap {
    pub fn new(game: &Game) -> Self {
        Self { image: Image::new(game.sight().width(), game.sight().height()), painted_for: None }
    }

    pub fn draw(&mut self, surface: &mut dyn Surface, game: &Game, room: Area) {
        self.paint(game);
        let camera = hud::minimap(surface, &self.image, room);
        for item in game.items().iter().filter(|item| game.sight()[item.at] != Sight::Unknown) {
            let name = match item.thing {
                Thing::Door | Thing::Key | Thing::GoalKey | Thing::Goal { .. } | Thing::Altar => {
                    sprites::name_of(item.thing)
                }
                Thing::Lever { .. } if !is_lit(game, item.at) => sprites::name_of(item.thing),
                Thing::Ware { .. } => Some("coin"),
                _ => None,
            };
            if let Some(name) = name {
                surface.quad(Quad::scaled(
                    sprites::frame(name, 0),
                    camera.to_screen(centre_of(item.at)),
                    0.6,
                ));
            }
        }
        quests::draw_marks(surface, camera, game);
        hud::you_are_here(surface, camera.to_screen(game.hero().at));
    }

    fn paint(&mut self, game: &Game) {
        let now = (tile_of(game.hero().at), game.items().len());
        let tiles = &game.map().tiles;
        let area = match self.painted_for.replace(now) {
            Some(before) if before == now => return,
            Some((_, items)) if items == now.1 => {
                Rect::around(now.0, Sight::RANGE + 3).overlap(tiles.bounds())
            }
            // A tome shows the whole level.
            _ => tiles.bounds(),
        };
        for tile in area.points().filter(|tile| game.sight()[*tile] != Sight::Unknown) {
            let colour = match tiles[tile] {
                Tile::Chasm => 0x14162a,
                solid if solid.is_solid() => 0x2c3050,
                _ => 0x8088b0,
            };
            self.image.set(tile.x, tile.y, Colour::hex(colour).texel());
        }
    }
}
