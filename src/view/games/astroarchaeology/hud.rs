//! The Rover's heads-up display: the way to the next find, and the minimap.

use glam::Vec2;
use seedscope_core::content::{Tag, Tile};
use seedscope_core::internal::exploration::Upgrade;
use seedscope_core::internal::text::counted;
use seedscope_core::{Point, Rect};
use seedscope_play::centre_of;
use seedscope_play::internal::landing::{Echo, destination, parts, signals};
use seedscope_play::landing::Landing;

use super::flight_layout::{self, DISTANCE_HEIGHT, FlightLayout};
use super::pulse::{self, look_of};
use crate::art::palette::{Palette, biome_colour};
use crate::art::sprites::{self, Shape};
use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::games::layout::Notices;
use crate::view::scene::planet::RELIC_LIGHT;
use crate::view::{Align, Area, Camera, Quad, Surface, hud};

/// Nearer than so many tiles, a find needs no dots.
const IN_PLAIN_SIGHT: f32 = 5.0;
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

    /// The part of the screen that it needs.
    pub fn corner(&self, viewport: Vec2, shows_dots: bool) -> Area {
        let size = self.minimap.size().as_vec2();
        flight_layout::corner(viewport, size.y / size.x.max(1.0), shows_dots)
    }

    /// The minimap, and with `shows_dots` where they lead and how far that is.
    pub fn draw(&self, surface: &mut dyn Surface, landing: &Landing, corner: Area, shows_dots: bool) {
        let map = hud::minimap(surface, &self.minimap, corner);
        let mark = |place: Vec2| map.to_screen(place / self.stride as f32);
        // With the deep scanner, all that answers a pulse stays on the minimap.
        if parts(landing).kit.has(Upgrade::Scanner) {
            for signal in signals(landing) {
                draw_signal(surface, mark(centre_of(signal.at)), signal.kind, landing);
            }
        }
        if let Some((hint, echo)) = landing.hint().zip(destination(landing)).filter(|_| shows_dots) {
            let at = mark(centre_of(hint.target));
            match echo {
                Echo::Vault => surface.quad(Quad::scaled(sprites::frame("vault", 0), at, 0.55)),
                Echo::Clue | Echo::Relic => surface.quad(Quad::scaled(sprites::frame("relic", 0), at, 0.85)),
                Echo::Machine | Echo::Cache | Echo::Coffer => draw_signal(surface, at, echo, landing),
            }
            let (name, colour) = look_of(echo, landing);
            draw_distance(surface, corner, [(name, colour), (&in_tiles(hint.distance), Colour::PALE)]);
        }
        hud::you_are_here(surface, mark(landing.rover().at));
    }
}

fn draw_distance(surface: &mut dyn Surface, corner: Area, lines: [(&str, Colour); 2]) {
    const LEADING: f32 = 15.0;
    let width = lines.iter().map(|(text, _)| surface.face(Size::Small).width(text)).fold(0.0, f32::max);
    let plate = Area { min: corner.max - Vec2::new(width + 12.0, DISTANCE_HEIGHT - 3.0), ..corner };
    surface.panel(plate, 7.0, Colour::NIGHT.faded(0.75));
    for ((text, colour), down) in lines.into_iter().zip([-0.5, 0.5]) {
        surface.text(text, plate.centre() + Vec2::Y * down * LEADING, Size::Small, Align::Centre, colour);
    }
}

fn in_tiles(distance: f32) -> String {
    counted(distance.round() as usize, "tile")
}

fn draw_signal(surface: &mut dyn Surface, at: Vec2, echo: Echo, landing: &Landing) {
    let radius = if echo == Echo::Clue { 5.0 } else { 3.0 };
    surface.shape(Shape::Disc, at, radius + 1.5, Colour::NIGHT);
    surface.shape(Shape::Disc, at, radius, look_of(echo, landing).1);
}

/// The answers to a pulse, clear of the rest of the display.
pub fn draw_pulse(
    surface: &mut dyn Surface,
    camera: Camera,
    landing: &Landing,
    layout: &FlightLayout,
    notices: &Notices,
) {
    pulse::draw(surface, camera, landing, &[&layout.parts(), notices.taken()].concat());
}

/// The start of the route, as dots along which a ripple runs.
pub fn draw_dots(surface: &mut dyn Surface, camera: Camera, landing: &Landing, time: f32) {
    const DOTS: usize = 14;
    let Some(hint) = landing.hint().filter(|hint| hint.distance > IN_PLAIN_SIGHT) else { return };
    let colour = match destination(landing) {
        Some(Echo::Relic) | None => RELIC_LIGHT,
        Some(echo) => look_of(echo, landing).1,
    };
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

#[cfg(test)]
mod tests {
    #[test]
    fn a_distance_that_rounds_to_one_is_in_the_singular() {
        assert_eq!([-0.0, 0.8, 1.4, 1.6].map(super::in_tiles), ["0 tiles", "1 tile", "1 tile", "2 tiles"]);
    }
}
