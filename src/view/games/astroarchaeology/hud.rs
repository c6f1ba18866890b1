//! The Rover's heads-up display: the way to the next find, and the minimap.

use glam::Vec2;
use seedscope_core::content::{Tag, Tile};
use seedscope_core::{Point, Rect};
use seedscope_play::centre_of;
use seedscope_play::internal::space::Source;
use seedscope_play::landing::{Hint, Landing};

use super::hunt_hud;
use crate::art::palette::{Palette, biome_colour};
use crate::art::sprites::{self, Shape};
use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::scene::planet::{RELIC_LIGHT, VAULT_LIGHT};
use crate::view::{Align, Camera, Quad, Surface, hud};

const WIDEST_MINIMAP: i32 = 512;

pub struct FlightHud {
    minimap: Image,
    /// The tiles along one side of a pixel of the minimap.
    stride: i32,
    palette: Palette,
}

impl FlightHud {
    pub fn new(landing: &Landing) -> Self {
        let map = landing.elements().terrain().bounds();
        let stride = 1 + (map.width - 1) / WIDEST_MINIMAP;
        let pixels = Rect::new(0, 0, map.width / stride, map.height / stride);
        let minimap = Image::new(pixels.width, pixels.height);
        let mut hud = Self { minimap, stride, palette: Palette::of(landing.planet()) };
        hud.repaint(landing, pixels.points().map(|pixel| pixel * stride));
        hud
    }

    pub fn repaint(&mut self, landing: &Landing, tiles: impl Iterator<Item = Point>) {
        let palette = &self.palette;
        for tile in tiles.filter(|tile| tile.x % self.stride == 0 && tile.y % self.stride == 0) {
            let colour = match landing.elements().tile(tile).unwrap_or(Tile::Bedrock) {
                Tile::Sky => palette.zenith.lit(0.6),
                Tile::Soil => palette.soil[3],
                Tile::Water => palette.water[3],
                Tile::Lava => palette.lava[3],
                Tile::AlienWall => Colour::PALE,
                Tile::Leaves => palette.flora[3],
                Tile::Crystal => palette.bloom[3],
                Tile::Ore | Tile::Seal => Colour::ACCENT,
                other if other.is(Tag::Solid) => landing.biome(tile).map_or(palette.rock[3], biome_colour),
                _ => Colour::NIGHT,
            };
            self.minimap.set(tile.x / self.stride, tile.y / self.stride, colour.texel());
        }
    }

    pub fn draw(
        &self,
        surface: &mut dyn Surface,
        landing: &Landing,
        camera: Camera,
        time: f32,
        shows_dots: bool,
    ) {
        let hint = landing.hint().filter(|_| shows_dots);
        hunt_hud::draw_pulse(surface, camera, landing);
        if let Some(hint) = hint.filter(|hint| hint.distance > 5.0) {
            draw_way(surface, camera, hint, time);
        }
        let map = hud::minimap(surface, &self.minimap, camera.viewport);
        let mark = |place: Vec2| map.to_screen(place / self.stride as f32);
        hunt_hud::mark_signals(surface, landing, mark);
        if let Some(hint) = hint {
            let (name, zoom) = if hint.kind == Source::Vault { ("vault", 0.55) } else { ("relic", 0.85) };
            surface.quad(Quad::scaled(sprites::frame(name, 0), mark(centre_of(hint.target)), zoom));
            let corner = map.to_screen(self.minimap.size().as_vec2()) + Vec2::new(4.0, 20.0);
            surface.text(
                &format!("{:?}: {:.0} tiles", hint.kind, hint.distance.abs()),
                corner,
                Size::Small,
                Align::Right,
                Colour::PALE,
            );
        }
        hud::you_are_here(surface, mark(landing.rover().at));
    }
}

/// The start of the route, as dots along which a ripple runs.
fn draw_way(surface: &mut dyn Surface, camera: Camera, hint: &Hint, time: f32) {
    const DOTS: usize = 14;
    let colour = if hint.kind == Source::Vault { VAULT_LIGHT } else { RELIC_LIGHT };
    for (number, three) in hint.route.windows(3).enumerate().skip(1).take(DOTS) {
        // Counted from the far end, so that the dots stay where they are as the Rover moves.
        let to_go = hint.route.len() - number;
        if to_go.is_multiple_of(2) {
            let at = camera.to_screen(three.iter().sum::<Vec2>() / 3.0);
            let strength = (1.0 - number as f32 / (DOTS + 3) as f32)
                * (0.8 + 0.2 * (time * 6.0 + to_go as f32 * 0.6).sin());
            surface.shape(Shape::Disc, at, 4.5, Colour::NIGHT.faded(0.5 * strength));
            surface.shape(Shape::Disc, at, 3.0, colour.faded(strength * 1.3));
        }
    }
}
